import type { Block } from '../block.js';
import { overlaps, sharesRows } from '../cells.js';
import type { Cell } from '../../model.js';
import { coversRow, isWall, rowAt } from './row.js';
import type { Trade } from './trade.js';

/** The columns at which a cell lies between `start` and `end`, those nearest its own first. */
function columnsNear({ x, w }: Cell, start: number, end: number): number[] {
  const columns = Array.from({ length: end - start - w + 1 }, (_, i) => start + i);
  return columns.sort((a, b) => Math.abs(a - x) - Math.abs(b - x));
}

/** Copies of `blocks`, each in turn in the free columns nearest its own; none if one has no room. */
function fitAround(
  blocks: readonly Block[],
  taken: readonly Cell[],
  cols: number,
): Block[] | undefined {
  const isTaken = new Array<boolean>(cols).fill(false);
  for (const { x, w } of taken) isTaken.fill(true, x, x + w);
  const fitted: Block[] = [];
  for (const block of blocks) {
    const isFree = (x: number): boolean => !isTaken.slice(x, x + block.w).includes(true);
    const x = columnsNear(block, 0, cols).find(isFree);
    if (x === undefined) return undefined;
    isTaken.fill(true, x, x + block.w);
    fitted.push({ ...block, x });
  }
  return fitted;
}

/**
 * Reorders a row that walls divide, for a mover that has crossed one. It takes the place nearest
 * `cell` on that side: were only the very column tried, a drag would flicker between this and pushing.
 */
export function reorderAroundWalls(
  blocks: readonly Block[],
  cell: Cell,
  cols: number,
): Trade | undefined {
  const side = rowAt(blocks, cell, cols);
  if (!side) return undefined;
  const crossing = blocks.filter((block) => coversRow(block, cell.y));
  const walls = crossing.filter((block) => isWall(block, cell.y));
  const fixed = blocks.filter((block) => block.fixed && sharesRows(block, cell));
  // Wide ones have the fewest places to go, so they choose first.
  const loose = crossing
    .filter((block) => !isWall(block, cell.y))
    .sort((a, b) => b.w - a.w || a.x - b.x);
  for (const x of columnsNear(cell, side.start, side.end)) {
    const place = { ...cell, x };
    if (fixed.some((block) => overlaps(block, place))) continue;
    const changed = fitAround(loose, [...walls, place], cols);
    if (changed) return { x, changed };
  }
  return undefined;
}
