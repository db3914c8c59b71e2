import { bottomOf, byRows, copyAt, sameCell } from './cells.js';
import { unexpected } from '../formats/reading.js';
import type { Cell, Layout, LayoutItem } from '../model.js';

/** The engine's scratch copy of a shown item: the only thing that placing ever mutates. */
export interface Block extends Cell {
  /** Others go around it. */
  fixed: boolean;
  /** Where its item is in the layout. */
  index: number;
}

/** Rows from here on mean "at the bottom", as `y: Infinity` does in other tools. */
export const ABSURD_ROW = 1e8;

const toBlock = ({ x, y, w, h }: Cell, index: number, fixed: boolean): Block => ({
  x,
  y,
  w,
  h,
  fixed,
  index,
});

export const copyBlocks = (blocks: readonly Block[]): Block[] =>
  blocks.map((block) => toBlock(block, block.index, block.fixed));

/** `prepare` may change each new block. */
export function toBlocks(
  layout: Layout,
  prepare?: (block: Block, item: LayoutItem) => void,
): Block[] {
  const blocks: Block[] = [];
  const unplaced: Block[] = [];
  for (let index = 0; index < layout.length; index++) {
    const item = layout[index];
    if (!item) throw unexpected('shape', `layout[${index}]`, 'an item', item);
    if (item.hidden) continue;
    const block = toBlock(item, index, !!item.static);
    prepare?.(block, item);
    if (block.y < ABSURD_ROW) blocks.push(block);
    else unplaced.push(block);
  }
  let bottom = unplaced.length ? bottomOf(blocks) : 0;
  for (const block of unplaced) {
    block.y = bottom;
    blocks.push(block);
    // Nothing later moves a static off another.
    if (block.fixed) bottom += block.h;
  }
  return blocks;
}

/** `layout` with the blocks' cells; `layout` itself when none differs. */
export function applyBlocks(layout: Layout, blocks: readonly Block[]): Layout {
  let result: LayoutItem[] | undefined;
  for (const block of blocks) {
    const item = layout[block.index];
    if (sameCell(item, block)) continue;
    result ??= [...layout];
    result[block.index] = copyAt(item, block);
  }
  return result ?? layout;
}

/** With more rows and columns than this for each cell, comparing is faster than counting. */
const SPARSE = 16;

/**
 * A stable sort by row, then column. Sorting is much of the cost of placing, so it is a counting
 * sort, which is many times faster than a comparator.
 */
export function inReadingOrder<T extends Cell>(cells: readonly T[]): T[] {
  const order = cells.slice();
  let right = 0;
  let bottom = 0;
  for (const { x, y } of cells) {
    if (x > right) right = x;
    if (y > bottom) bottom = y;
  }
  if (right + bottom > SPARSE * cells.length) return order.sort(byRows);
  // First how many cells each column and row has, then where the next of them goes.
  const columns = new Array<number>(right + 2).fill(0);
  const rows = new Array<number>(bottom + 2).fill(0);
  for (const { x, y } of cells) {
    columns[x + 1]++;
    rows[y + 1]++;
  }
  for (let x = 1; x <= right; x++) columns[x] += columns[x - 1];
  for (let y = 1; y <= bottom; y++) rows[y] += rows[y - 1];
  const byColumn = cells.slice();
  for (const cell of cells) byColumn[columns[cell.x]++] = cell;
  for (const cell of byColumn) order[rows[cell.y]++] = cell;
  return order;
}
