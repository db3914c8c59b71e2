import { inReadingOrder, type Block } from '../block.js';
import { boundsOf, overlaps, sharesColumns } from '../cells.js';
import type { Cell } from '../../model.js';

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

/**
 * Sends all that lies under `cell` to `home`. Returns copies of those blocks, or `undefined` if one
 * sticks out of the cell.
 */
export function tradeAll(blocks: readonly Block[], home: Cell, cell: Cell): Block[] | undefined {
  const under = blocks.filter((block) => overlaps(block, cell));
  if (overlaps(home, cell) || !under.every((block) => isWithin(block, cell))) return undefined;
  return under.map((block) => ({ ...block, x: block.x + home.x - cell.x }));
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
