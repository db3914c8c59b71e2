import type { Block } from '../block.js';
import { overlaps } from '../cells.js';
import type { Cell } from '../../model.js';
import { coversRow, isWall } from './row.js';

/**
 * Sets the blocks that start on `row` around the movers, in their order, each as near its own
 * column as the rest allow. Returns their copies, or `undefined` if they do not fit.
 */
function fitRow(
  others: readonly Block[],
  movers: readonly Cell[],
  row: number,
  cols: number,
): Block[] | undefined {
  const crossing = others.filter((block) => coversRow(block, row));
  const walls = crossing.filter((block) => isWall(block, row));
  const taken = movers.filter((mover) => coversRow(mover, row));
  if (walls.some((wall) => taken.some((mover) => overlaps(wall, mover)))) return undefined;
  const isTaken = new Array<boolean>(cols).fill(false);
  for (const { x, w } of [...walls, ...taken]) isTaken.fill(true, x, x + w);
  const isFree = (x: number, w: number): boolean => !isTaken.slice(x, x + w).includes(true);

  const blocks = crossing.filter((block) => !isWall(block, row)).sort((a, b) => a.x - b.x);
  // Packing to the right finds the last column that each may have.
  const last: number[] = [];
  let edge = cols;
  for (let i = blocks.length - 1; i >= 0; i--) {
    edge -= blocks[i].w;
    while (edge >= 0 && !isFree(edge, blocks[i].w)) edge--;
    if (edge < 0) return undefined;
    last[i] = edge;
  }
  edge = 0;
  return blocks.map((block, i) => {
    let x = last[i];
    for (let column = x - 1; column >= edge; column--) {
      const isNearer = Math.abs(column - block.x) <= Math.abs(x - block.x);
      if (isNearer && isFree(column, block.w)) x = column;
    }
    edge = x + block.w;
    return { ...block, x };
  });
}

/**
 * Makes room for movers that have other blocks between them, row by row. Returns copies of the
 * blocks in those rows, or `undefined` if one of the rows is too full.
 */
export function slideBetween(
  others: readonly Block[],
  movers: readonly Cell[],
  cols: number,
): Block[] | undefined {
  const fitted: Block[] = [];
  for (const row of new Set(movers.map(({ y }) => y))) {
    const blocks = fitRow(others, movers, row, cols);
    if (!blocks) return undefined;
    fitted.push(...blocks);
  }
  return fitted;
}
