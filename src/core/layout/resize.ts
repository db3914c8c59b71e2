import { toBlocks, type Block } from './block.js';
import { clamp, sameCell, sharesColumns, sharesRows } from './cells.js';
import { separate, settle, type Grid } from './compact.js';
import type { Cell, Layout, LayoutItem } from '../model.js';
import { applyWithinRows, lastRow } from './move.js';
import { slideForResize } from './slide/resize.js';

/** Nothing is in such an item's way: when it no longer fits, it goes on to where it does. */
const wraps = (item: LayoutItem, grid: Grid): boolean =>
  !item.static && grid.compact === 'flow' && grid.collision !== 'block';

/** Holds the pulled edges to the item's limits and the grid; the opposite edges stay. */
export function limitResize(item: LayoutItem, cell: Cell, grid: Grid): Cell {
  const mode = !item.static && grid.compact;
  // Compaction holds one edge in place, so pulling that edge grows the item the other way.
  const west = cell.x !== item.x && mode !== 'horizontal' && mode !== 'flow';
  const north = cell.y !== item.y && mode !== 'vertical' && mode !== 'flow';
  const right = item.x + item.w;
  const bottom = item.y + item.h;
  const room = west ? right : grid.cols - (wraps(item, grid) ? 0 : item.x);
  const rows = north ? bottom : Math.max(item.h, lastRow(grid) - item.y);
  const w = Math.min(room, clamp(cell.w, item.minW ?? 1, item.maxW ?? room));
  const h = Math.min(rows, clamp(cell.h, item.minH ?? 1, item.maxH ?? rows));
  return { x: west ? right - w : item.x, y: north ? bottom - h : item.y, w, h };
}

/** Cuts `cell` short, along one axis, at the nearest walls on either side of `from`. */
function stopAt(walls: Cell[], from: Cell, cell: Cell, start: 'x' | 'y', size: 'w' | 'h'): void {
  let near = cell[start];
  let far = near + cell[size];
  for (const wall of walls) {
    if (wall[start] >= from[start] + from[size]) far = Math.min(far, wall[start]);
    else if (wall[start] < from[start]) near = Math.max(near, wall[start] + wall[size]);
  }
  cell[start] = near;
  cell[size] = far - near;
}

/** The part of `cell` that is in the rows of `item`. */
function inRowsOf(item: Cell, cell: Cell): Cell {
  const top = Math.max(item.y, cell.y);
  return { ...cell, y: top, h: Math.min(item.y + item.h, cell.y + cell.h) - top };
}

/** Gives one item of a layout at rest the cell `wanted`, or as much of it as there is room for. */
export function resizeTo(layout: Layout, id: string, wanted: Cell, grid: Grid): Layout | undefined {
  const blocks = toBlocks(layout);
  const block = blocks.find(({ index }) => layout[index].id === id)!;
  const item = layout[block.index];
  const cell = limitResize(item, wanted, grid);
  const others = blocks.filter((other) => other !== block);
  if (grid.collision !== 'overlap' && !wraps(item, grid)) {
    const solid = (other: Block): boolean => other.fixed || grid.collision === 'block';
    const keptRows = inRowsOf(item, cell);
    const beside = others.filter((other) => solid(other) && sharesRows(other, keptRows));
    stopAt(beside, item, cell, 'x', 'w');
    // What is above is never pushed: it would have to jump over the item.
    const inLine = others.filter(
      (other) => (solid(other) || other.y + other.h <= item.y) && sharesColumns(other, cell),
    );
    stopAt(inLine, item, cell, 'y', 'h');
  }
  if (sameCell(cell, item)) return layout;
  if (grid.collision === 'slide' && cell.x + cell.w <= grid.cols)
    slideForResize(layout, others, item, inRowsOf(item, cell), grid);
  Object.assign(block, cell);
  if (grid.compact !== 'flow') separate(blocks, [block], grid);
  settle(layout, blocks, grid);
  return applyWithinRows(layout, blocks, grid);
}
