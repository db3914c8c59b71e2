import { applyBlocks, copyBlocks, inReadingOrder, toBlocks, type Block } from './block.js';
import { boundsOf, clamp, sameCell, samePosition } from './cells.js';
import { separate, settle, type Grid } from './compact.js';
import { flowInto } from './flow.js';
import { MAX_ROWS, type Cell, type Layout, type Position } from './model.js';
import { Occupancy } from './occupancy.js';
import { nearestRest, sideways } from './skyline.js';

/** The layout with its items at a target, or `undefined` when they cannot go there. */
export type Mover = (target: Position) => Layout | undefined;

export const lastRow = (grid: Grid): number => Math.min(grid.maxRows, MAX_ROWS);

/** Applies the blocks, unless that takes one past the last row, or further past it. */
export function applyWithinRows(
  layout: Layout,
  blocks: readonly Block[],
  grid: Grid,
): Layout | undefined {
  const rows = lastRow(grid);
  const spills = ({ y, h, index }: Block): boolean =>
    y + h > rows && y + h > layout[index].y + layout[index].h;
  return blocks.some(spills) ? undefined : applyBlocks(layout, blocks);
}

/** The item that trades places with `mover` when that goes to `cell`. */
function partnerAt(others: Block[], mover: Block, cell: Cell, grid: Grid): Block | undefined {
  const beside = cell.y === mover.y && Math.abs(cell.x - mover.x) === mover.w;
  return grid.collision === 'swap' || (grid.collision === 'push' && beside)
    ? others.find((other) => !other.fixed && sameCell(other, cell))
    : undefined;
}

/** Where `cell` would come to rest among blocks that are at rest. Infinite when nowhere. */
function restingPlace(rested: Block[], cell: Cell, grid: Grid): Cell {
  if (grid.compact === 'vertical') return { ...cell, y: nearestRest(rested, cell, lastRow(grid)) };
  const probe: Block = { ...cell, fixed: false, index: -1 };
  sideways([...rested, probe], (turned) => {
    const last = turned.at(-1)!;
    last.y = nearestRest(turned.slice(0, -1), last, grid.cols);
  });
  return probe;
}

/**
 * Prepares to move the items `ids` of a layout at rest, as one; targets are for the first of them.
 * Every target is solved from that same layout, so pushed items come back. An `arriving` item is
 * in `layout` but has no place there yet.
 */
export function createMover(
  layout: Layout,
  ids: readonly string[],
  grid: Grid,
  arriving = false,
): Mover {
  const moving = new Set(ids);
  const blocks = toBlocks(layout);
  const picked: Block[] = [];
  const others: Block[] = [];
  for (const block of blocks) (moving.has(layout[block.index].id) ? picked : others).push(block);
  const lead = picked.find((block) => layout[block.index].id === ids[0])!;
  const home = boundsOf(picked);
  const loose = grid.collision !== 'block' && !picked.some((block) => block.fixed);
  const falls = loose && (grid.compact === 'vertical' || grid.compact === 'horizontal');
  const flows = loose && grid.compact === 'flow';
  const blockers = new Occupancy(
    grid.collision === 'overlap' || flows
      ? []
      : inReadingOrder(others.filter((block) => block.fixed || grid.collision === 'block')),
  );
  // The gap that the movers leave closes first: that is what lets them pass a neighbour.
  const rested = copyBlocks(others);
  if (falls) settle(layout, rested, grid);

  const trade = (cell: Cell): Block[] | undefined => {
    const partner = !arriving && picked.length < 2 && partnerAt(others, lead, cell, grid);
    if (!partner) return undefined;
    return copyBlocks(blocks).map((block) => {
      const place = block.index === lead.index ? cell : block.index === partner.index && lead;
      return place ? { ...block, x: place.x, y: place.y } : block;
    });
  };

  return (target) => {
    const wanted: Cell = {
      ...home,
      x: clamp(home.x + target.x - lead.x, 0, grid.cols - home.w),
      y: clamp(home.y + target.y - lead.y, 0, Math.max(lastRow(grid) - home.h, home.y)),
    };
    const isHome = (cell: Cell): boolean => !arriving && samePosition(cell, home);
    if (isHome(wanted)) return layout;
    const cell = falls ? restingPlace(rested, wanted, grid) : wanted;
    let result = trade(wanted) ?? trade(cell);
    if (!result) {
      if (isHome(cell)) return layout;
      if (cell.x + cell.y === Infinity) return undefined;
      const movers = copyBlocks(picked);
      for (const block of movers) {
        block.x += cell.x - home.x;
        block.y += cell.y - home.y;
        if (!blockers.isFree(block)) return undefined;
      }
      const rest = copyBlocks(rested);
      result = [...rest, ...movers];
      if (flows) flowInto(rest, movers, grid.cols);
      else separate(result, movers, grid);
    }
    settle(layout, result, grid);
    const late = arriving && result.find((block) => block.index === lead.index)!;
    return late && late.y + late.h > lastRow(grid)
      ? undefined
      : applyWithinRows(layout, result, grid);
  };
}
