import { ABSURD_ROW, applyBlocks, inReadingOrder, toBlocks, type Block } from './block.js';
import { cellOf, fitCell, indexById, sharesRows } from './cells.js';
import { flow } from './flow.js';
import { unexpected } from '../formats/reading.js';
import { AXES, DEFAULT_COLS, MAX_COLS } from '../model.js';
import type { Cell, Collision, Compactor, CompactorName, GridOptions, Layout } from '../model.js';
import { Occupancy } from './occupancy.js';
import { pullUp, pushDown, sideways } from './skyline.js';

export type Grid = Required<GridOptions>;

const COMPACTOR_NAMES: readonly CompactorName[] = ['vertical', 'horizontal', 'flow', 'none'];
export const COLLISIONS: readonly Collision[] = ['push', 'slide', 'swap', 'block', 'overlap'];

const isCount = (value: number): boolean => value >= 1 && value === Math.floor(value);

/** Fills in the defaults. Items that may overlap have nothing to rest on, so they never compact. */
export function toGrid({
  cols = DEFAULT_COLS,
  maxRows,
  compact = 'vertical',
  collision = 'push',
  resizable = 'both',
}: GridOptions = {}): Grid {
  maxRows ??= Infinity;
  if (!isCount(cols) || cols > MAX_COLS)
    throw unexpected('value', 'cols', `1 to ${MAX_COLS}`, cols);
  if (!isCount(maxRows)) throw unexpected('value', 'maxRows', 'a number of rows', maxRows);
  if (!(compact as Compactor | null)?.compact) checkName(compact, 'compact', COMPACTOR_NAMES);
  checkName(collision, 'collision', COLLISIONS);
  checkName(resizable, 'resizable', AXES);
  if (collision === 'overlap') compact = 'none';
  return { cols, maxRows, compact, collision, resizable };
}

function checkName(value: unknown, path: string, names: readonly string[]): void {
  if (!names.includes(value as string)) throw unexpected('value', path, names.join('|'), value);
}

const isWhole = (cell?: Cell): boolean =>
  Number.isInteger(cell?.x) &&
  Number.isInteger(cell!.y) &&
  Number.isInteger(cell!.w) &&
  Number.isInteger(cell!.h);

/** Throws unless the cell is whole. A missing or infinite `y` means "at the bottom". */
function checkBlock(block: Block): void {
  if (isWhole(block)) return;
  if ((block.y ?? Infinity) === Infinity) block.y = ABSURD_ROW;
  const key = (['x', 'y', 'w', 'h'] as const).find((key) => !Number.isInteger(block[key]));
  if (key) throw unexpected('value', `layout[${block.index}].${key}`, 'a whole number', block[key]);
}

/** Runs `work` while `pinned` count as fixed. */
function pinning(pinned: readonly Block[], work: () => void): void {
  const loose = pinned.filter((block) => !block.fixed);
  for (const block of loose) block.fixed = true;
  work();
  for (const block of loose) block.fixed = false;
}

/** Moves the blocks that stick out of the grid up into the rows of `gap`, where they fit. */
function fillGap(blocks: readonly Block[], gap: Cell, cols: number): void {
  const isInside = (block: Block): boolean => block.x + block.w <= cols;
  const outside = blocks.filter((block) => !isInside(block) && block.y > gap.y);
  if (!outside.length) return;
  const rows = { ...gap, h: gap.h + outside.reduce((most, { h }) => Math.max(most, h), 0) };
  const inRows = blocks.filter((block) => isInside(block) && sharesRows(block, rows));
  const taken = new Occupancy(inReadingOrder(inRows));
  for (const block of inReadingOrder(outside)) {
    let limit = Math.min(gap.y + gap.h, block.y);
    for (let x = 0; x + block.w <= cols && limit > gap.y; x++) {
      const y = taken.freeRow({ x, y: gap.y, w: block.w, h: block.h }, limit);
      if (y >= limit) continue;
      block.x = x;
      block.y = y;
      limit = y;
    }
    if (isInside(block)) taken.take(block);
  }
}

/**
 * Pushes blocks off one another and off `pinned`: down, or sideways where the grid runs so. `gap`
 * is where the pinned ones came from.
 */
export function separate(
  blocks: readonly Block[],
  pinned: readonly Block[],
  grid: Grid,
  gap?: Cell,
): void {
  if (grid.collision === 'overlap') return;
  pinning(pinned, () => {
    if (grid.compact !== 'horizontal') return pushDown(blocks);
    sideways(blocks, pushDown);
    // What was pushed over the edge takes the gap above, or else drops into the first room below.
    if (gap) fillGap(blocks, gap, grid.cols);
    const inside = blocks.filter((block) => block.x + block.w <= grid.cols);
    if (inside.length === blocks.length) return;
    for (const block of blocks) block.x = Math.min(block.x, grid.cols - block.w);
    pinning(inside, () => pushDown(blocks));
  });
}

/** Brings blocks that do not overlap to rest. */
export function settle(layout: Layout, blocks: readonly Block[], grid: Grid): void {
  const { compact, cols, maxRows } = grid;
  if (compact === 'vertical') pullUp(blocks);
  else if (compact === 'horizontal') sideways(blocks, pullUp);
  else if (compact === 'flow') flow(blocks, cols);
  else if (compact !== 'none') {
    const items = blocks.map((block) => ({ ...layout[block.index], ...cellOf(block) }));
    const result = compact.compact(items, { cols, maxRows });
    if (!Array.isArray(result)) throw unexpected('value', 'compact', 'a layout back', result);
    const rested = indexById(
      (result as Layout).filter((item) => isWhole(item) && item.y < ABSURD_ROW),
    );
    // A faulty compactor must not lose an item, move a static, break a limit or leave the grid.
    for (const block of blocks) {
      const item = layout[block.index];
      const cell = rested.get(item.id);
      if (cell && !block.fixed) fitCell(Object.assign(block, cellOf(cell)), item, cols);
    }
    pushDown(blocks);
  }
}

/**
 * Brings a layout to rest: inside the columns and size limits, free of overlaps unless they are
 * allowed, and compacted. Items that did not move are the objects that came in.
 */
export function compact(layout: Layout, options?: GridOptions): Layout {
  const grid = toGrid(options);
  if (!Array.isArray(layout)) throw unexpected('shape', 'layout', 'an array', layout);
  const blocks = toBlocks(layout, (block, item) => {
    checkBlock(block);
    fitCell(block, item, grid.cols);
  });
  // These two remove overlaps as they go.
  if (grid.compact !== 'vertical' && grid.compact !== 'flow') separate(blocks, [], grid);
  settle(layout, blocks, grid);
  return applyBlocks(layout, blocks);
}
