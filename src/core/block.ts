import { bottomOf, copyAt, sameCell } from './cells.js';
import { unexpected } from './formats/reading.js';
import type { Cell, Layout, LayoutItem } from './model.js';

/** The engine's scratch copy of a shown item: the only thing that placing ever mutates. */
export interface Block extends Cell {
  /** Others go around it. */
  fixed: boolean;
  /** Where its item is in the layout. */
  index: number;
}

/** Rows from here on mean "at the bottom", as `y: Infinity` does in other tools. */
export const ABSURD_ROW = 1e8;

export const toBlock = ({ x, y, w, h }: Cell, index: number, fixed: boolean): Block => ({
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
    (block.y < ABSURD_ROW ? blocks : unplaced).push(block);
  }
  let bottom = unplaced.length && bottomOf(blocks);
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
    if (!sameCell(item, block)) (result ??= [...layout])[block.index] = copyAt(item, block);
  }
  return result ?? layout;
}

const starts = /* @__PURE__ */ new Int32Array(1025);

/** Ten bits of the row, or the column for a negative `shift`. */
const digit = (cell: Cell, shift: number): number => (shift < 0 ? cell.x : cell.y >> shift) & 1023;

/**
 * A stable sort by row, then column. It is a radix sort, ten bits at a time, as that is several
 * times faster than a comparator and sorting is most of the cost of placing.
 */
export function inReadingOrder<T extends Cell>(cells: readonly T[]): T[] {
  let order = cells as T[];
  let rows = 1;
  for (let shift = -10; shift < 0 || (shift < 32 && rows >>> shift); shift += 10) {
    const sorted = order.slice();
    starts.fill(0);
    for (let i = 0; i < order.length; i++) {
      starts[digit(order[i], shift) + 1]++;
      rows |= order[i].y;
    }
    for (let i = 1, sum = 0; i < 1024; i++) starts[i] = sum += starts[i];
    for (let i = 0; i < order.length; i++) sorted[starts[digit(order[i], shift)]++] = order[i];
    order = sorted;
  }
  return order;
}
