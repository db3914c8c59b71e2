import { applyBlocks, toBlock, toBlocks, type Block } from './block.js';
import { cellOf, fitInto, indexById } from './cells.js';
import { flow } from './flow.js';
import { DEFAULT_COLS, type GridOptions, type Layout } from './model.js';
import { sideways, stack } from './skyline.js';

export type Grid = Required<GridOptions>;

/** Fills in the defaults. Items that may overlap have nothing to rest on, so they never compact. */
export const toGrid = ({
  cols = DEFAULT_COLS,
  maxRows = Infinity,
  compact = 'vertical',
  collision = 'push',
}: GridOptions = {}): Grid => ({
  cols,
  maxRows,
  collision,
  compact: collision === 'overlap' ? 'none' : compact,
});

/** Runs `work` while `pinned` count as fixed. */
function pinning(pinned: readonly Block[], work: () => void): void {
  const loose = pinned.filter((block) => !block.fixed);
  for (const block of loose) block.fixed = true;
  work();
  for (const block of loose) block.fixed = false;
}

/** Pushes blocks off one another and off `pinned`: down, or sideways where the grid runs so. */
export function separate(blocks: readonly Block[], pinned: readonly Block[], grid: Grid): void {
  if (grid.collision === 'overlap') return;
  pinning(pinned, () => {
    if (grid.compact !== 'horizontal') return stack(blocks, false);
    sideways(blocks, (turned) => stack(turned, false));
    // What was pushed over the edge drops into the first room below.
    const inside = blocks.filter((block) => block.x + block.w <= grid.cols);
    if (inside.length === blocks.length) return;
    for (const block of blocks) block.x = Math.min(block.x, grid.cols - block.w);
    pinning(inside, () => stack(blocks, false));
  });
}

/** Brings blocks that do not overlap to rest. */
export function settle(layout: Layout, blocks: readonly Block[], grid: Grid): void {
  const { compact, cols, maxRows } = grid;
  if (compact === 'vertical') stack(blocks, true);
  else if (compact === 'horizontal') sideways(blocks, (turned) => stack(turned, true));
  else if (compact === 'flow') flow(blocks, cols);
  else if (compact !== 'none') {
    const items = blocks.map((block) => ({ ...layout[block.index], ...cellOf(block) }));
    const rested = indexById(compact.compact(items, { cols, maxRows }));
    // A faulty compactor must not lose an item, move a static or leave the grid.
    for (const block of blocks) {
      const item = rested.get(layout[block.index].id);
      if (item && !block.fixed && [item.x, item.y, item.w, item.h].every(Number.isInteger))
        Object.assign(block, toBlock(fitInto(item, cols), block.index, false));
    }
    stack(blocks, false);
  }
}

/**
 * Brings a layout to rest: inside the columns and size limits, free of overlaps unless they are
 * allowed, and compacted. Items that did not move are the objects that came in.
 */
export function compact(layout: Layout, options?: GridOptions): Layout {
  const grid = toGrid(options);
  const fitted = layout.map((item) => (item.hidden ? item : fitInto(item, grid.cols)));
  const blocks = toBlocks(fitted);
  // These two remove overlaps as they go.
  if (grid.compact !== 'vertical' && grid.compact !== 'flow') separate(blocks, [], grid);
  settle(fitted, blocks, grid);
  return applyBlocks(fitted, blocks);
}
