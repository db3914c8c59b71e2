import { inReadingOrder, type Block } from './block.js';
import { bottomOf, cellOf, sharesColumns } from './cells.js';
import type { Cell } from '../model.js';
import { countUpTo, Occupancy } from './occupancy.js';

/** The cells of the fixed blocks. */
export const obstaclesIn = (blocks: readonly Block[]): Occupancy =>
  new Occupancy(inReadingOrder(blocks.filter((block) => block.fixed)));

/**
 * Stacks blocks in reading order on a per-column skyline, so that none overlaps and none passes
 * another. With `rise` each goes as high as it can; without, it only ever gives way downwards.
 */
function stack(blocks: readonly Block[], { rise }: { rise: boolean }): void {
  let cols = 0;
  const fixed: Block[] = [];
  for (const block of blocks) {
    cols = Math.max(cols, block.x + block.w);
    if (block.fixed) fixed.push(block);
  }
  const obstacles = obstaclesIn(fixed);
  // A fixed block that has had its turn is part of the skyline, and needs no looking out for.
  let ahead = fixed.length;
  const skyline = new Array<number>(cols).fill(0);
  for (const block of inReadingOrder(blocks)) {
    const end = block.x + block.w;
    if (block.fixed) ahead--;
    else {
      let y = rise ? 0 : block.y;
      for (let x = block.x; x < end; x++) y = Math.max(y, skyline[x]);
      block.y = y;
      if (ahead) block.y = obstacles.freeRow(block);
    }
    const bottom = block.y + block.h;
    for (let x = block.x; x < end; x++) skyline[x] = Math.max(skyline[x], bottom);
  }
}

/** Moves every block as high as it can go, and off those before it. */
export const pullUp = (blocks: readonly Block[]): void => stack(blocks, { rise: true });

/** Moves blocks down until none overlaps. Gaps stay. */
export const pushDown = (blocks: readonly Block[]): void => stack(blocks, { rise: false });

/**
 * The row nearest `cell.y` where the cell would rest on the top edge or on one of `blocks`, clear
 * of the fixed ones and within `rows`. A tie goes to the upper row, whichever way the item came.
 */
export function nearestRest(blocks: readonly Block[], cell: Cell, rows: number): number {
  const inColumns = blocks.filter((block) => sharesColumns(block, cell));
  const obstacles = obstaclesIn(inColumns);
  let best = Infinity;
  const probe = cellOf(cell);
  const consider = (y: number): void => {
    const gain = Math.abs(best - cell.y) - Math.abs(y - cell.y);
    const isBetter = gain > 0 || (gain === 0 && y < best);
    probe.y = y;
    if (isBetter && y + cell.h <= rows && obstacles.isFree(probe)) best = y;
  };
  consider(0);
  for (const block of inColumns) consider(block.y + block.h);
  return best;
}

/** Numbers the blocks' top and bottom edges by rank, so that empty rows cost nothing. */
export function rankRows(blocks: readonly Cell[]): (row: number) => number {
  const edges = new Uint32Array([...blocks.map(({ y }) => y), ...blocks.map(({ y, h }) => y + h)])
    .sort()
    .filter((edge, i, all) => edge !== all[i - 1]);
  return (row) => countUpTo(edges, row);
}

/** Runs `work` with rows and columns exchanged, so that the skyline also serves sideways. */
export function sideways(blocks: readonly Block[], work: (turned: Block[]) => void): void {
  const rank = bottomOf(blocks) > 4 * blocks.length ? rankRows(blocks) : (row: number) => row;
  const turned = blocks.map(({ x, y, w, h, fixed, index }): Block => {
    const top = rank(y);
    return { x: top, y: x, w: rank(y + h) - top, h: w, fixed, index };
  });
  work(turned);
  blocks.forEach((block, i) => (block.x = turned[i].y));
}
