import { inReadingOrder, type Block } from '../block.js';
import { bottomOf, boundsOf, overlaps, sharesColumns } from '../cells.js';
import type { Cell } from '../../model.js';
import { coversRow, isWall, nearestSlot, openSlot } from './row.js';

const isWithinColumns = (inner: Cell, outer: Cell): boolean =>
  inner.x >= outer.x && inner.x + inner.w <= outer.x + outer.w;

const isWithin = (inner: Cell, outer: Cell): boolean =>
  isWithinColumns(inner, outer) && inner.y >= outer.y && inner.y + inner.h <= outer.y + outer.h;

/**
 * The block of the same size and row that `cell` covers at least half of. Were only an exact hit to
 * count, a drag along equal tiles would flicker between trading and pushing.
 */
export function equalUnder(blocks: readonly Block[], cell: Cell): Block | undefined {
  const under = blocks.filter((block) => overlaps(block, cell));
  const equal = under.find(({ x, y, w, h, fixed }) => {
    const offset = 2 * (cell.x - x);
    // Half open, so that just one of two neighbours matches.
    return !fixed && y === cell.y && w === cell.w && h === cell.h && -w < offset && offset <= w;
  });
  // A block that is wholly covered is the one that is aimed at.
  return under.some((block) => block !== equal && isWithin(block, cell)) ? undefined : equal;
}

/** The blocks that have other columns after a trade, as copies, and the column of the mover. */
export interface Trade {
  x: number;
  changed: Block[];
}

/**
 * Along one row, exchanges the blocks that `cell` meets with an equally wide stretch around `home`.
 * That also works across a wall, which nothing can slide past. `undefined` if every such stretch
 * would cut a block in two.
 */
export function tradeStretches(
  blocks: readonly Block[],
  home: Cell,
  cell: Cell,
  cols: number,
): Trade | undefined {
  const crossing = blocks.filter((block) => coversRow(block, cell.y)).sort((a, b) => a.x - b.x);
  const blocksIn = (stretch: Cell): Block[] | undefined => {
    const met = crossing.filter((block) => sharesColumns(block, stretch));
    const canGo = (block: Block): boolean =>
      !isWall(block, cell.y) && isWithinColumns(block, stretch);
    return met.every(canGo) ? met : undefined;
  };
  const there = boundsOf([cell, ...crossing.filter((block) => sharesColumns(block, cell))]);
  const leaving = blocksIn(there);
  if (!leaving) return undefined;
  const first = Math.max(0, home.x + home.w - there.w);
  for (let x = Math.min(home.x, cols - there.w); x >= first; x--) {
    const here = { ...there, x };
    const coming = sharesColumns(here, there) ? undefined : blocksIn(here);
    if (!coming) continue;
    const shifted = (block: Block, by: number): Block => ({ ...block, x: block.x + by });
    const companions = coming.map((block) => shifted(block, there.x - here.x));
    const slot = nearestSlot({ blocks: companions, start: there.x, end: there.x + there.w }, cell)!;
    openSlot(slot, cell.w);
    const sentHome = leaving.map((block) => shifted(block, here.x - there.x));
    return { x: slot.x, changed: [...companions, ...sentHome] };
  }
  return undefined;
}

/**
 * Exchanges the columns of `home` with those that it passes on its way to column `x`, from its row
 * down to the first level edge. What is stacked under a short item so goes along with it. Returns
 * copies of the blocks that move, or `undefined` if one would be cut in two.
 */
export function exchangeColumns(
  blocks: readonly Block[],
  home: Cell,
  x: number,
): Block[] | undefined {
  const span = boundsOf([home, { ...home, x }]);
  const passed = { ...home, x: x < home.x ? x : home.x + home.w, w: span.w - home.w };
  const below = blocks.filter((block) => sharesColumns(block, span) && block.y + block.h > home.y);
  const moved: Block[] = [];
  let bottom = home.y + home.h;
  for (const block of inReadingOrder(below)) {
    if (block.y >= bottom) break;
    if (block.fixed || block.y < home.y) return undefined;
    if (isWithinColumns(block, home)) moved.push({ ...block, x: block.x + x - home.x });
    else if (isWithinColumns(block, passed))
      moved.push({ ...block, x: block.x + Math.sign(home.x - x) * home.w });
    else return undefined;
    bottom = Math.max(bottom, block.y + block.h);
  }
  return moved;
}

/**
 * The trade, with what is stacked under each of its blocks and under `home` going along, down to
 * the first level edge. `undefined` if something there lies under two that part, or is fixed.
 */
export function withStacks(blocks: readonly Block[], home: Cell, trade: Trade): Trade | undefined {
  const columns = new Map(trade.changed.map(({ index, x }) => [index, x]));
  const tops = blocks
    .filter(({ index }) => columns.has(index))
    .map((block) => ({ ...block, by: columns.get(block.index)! - block.x }));
  const moves = [{ ...home, by: trade.x - home.x }, ...tops].filter(({ by }) => by !== 0);
  const changed = [...trade.changed];
  let bottom = bottomOf(moves);
  for (const block of inReadingOrder(blocks.filter(({ y }) => y > home.y))) {
    if (block.y >= bottom) break;
    const above = moves.filter((move) => sharesColumns(move, block));
    if (!above.length) continue;
    const { by } = above[0];
    const follows =
      above.every((move) => move.by === by) && isWithinColumns(block, boundsOf(above));
    if (block.fixed || !follows) return undefined;
    changed.push({ ...block, x: block.x + by });
    bottom = Math.max(bottom, block.y + block.h);
  }
  return { x: trade.x, changed };
}
