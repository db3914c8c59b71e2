import { bottomOf, withCell } from './cells.js';
import { MAX_COLS, type Cell, type Layout, type LayoutItem } from './model.js';

/** The engine's scratch copy of a shown item: the only thing that placing ever mutates. */
export interface Block extends Cell {
  /** Others go around it. */
  fixed: boolean;
  /** Where its item is in the layout. */
  index: number;
}

/** Rows from here on mean "at the bottom", as `y: Infinity` does in other tools. */
const ABSURD_ROW = 1e8;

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

export function toBlocks(layout: Layout): Block[] {
  const blocks: Block[] = [];
  const unplaced: Block[] = [];
  layout.forEach((item, index) => {
    if (item.hidden) return;
    (item.y < ABSURD_ROW ? blocks : unplaced).push(toBlock(item, index, !!item.static));
  });
  const bottom = unplaced.length && bottomOf(blocks);
  for (const block of unplaced) blocks.push({ ...block, y: bottom });
  return blocks;
}

/** `layout` with the blocks' cells; `layout` itself when none differs. */
export function applyBlocks(layout: Layout, blocks: readonly Block[]): Layout {
  let result: LayoutItem[] | undefined;
  for (const block of blocks) {
    const item = withCell(layout[block.index], block);
    if (item !== layout[block.index]) (result ??= [...layout])[block.index] = item;
  }
  return result ?? layout;
}

/** A stable sort by row, then column. Packed numbers sort several times faster than a comparator. */
export function inReadingOrder<T extends Cell>(cells: readonly T[]): T[] {
  const count = cells.length;
  const keys = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const { x, y } = cells[i];
    keys[i] = (Math.min(y, ABSURD_ROW) * MAX_COLS + Math.min(x, MAX_COLS - 1)) * count + i;
  }
  keys.sort();
  return cells.map((_, i) => cells[keys[i] - Math.floor(keys[i] / count) * count]);
}
