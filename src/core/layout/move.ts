import { applyBlocks, copyBlocks, inReadingOrder, toBlocks, type Block } from './block.js';
import { bottomOf, boundsOf, cellOf, clamp, sameCell, samePosition, sharesRows } from './cells.js';
import { separate, settle, type Grid } from './compact.js';
import { flowInto } from './flow.js';
import { MAX_ROWS, type Cell, type Layout, type LayoutItem, type Position } from '../model.js';
import { Occupancy } from './occupancy.js';
import { nearestRest, sideways } from './skyline.js';
import { Slider } from './slide/slider.js';

/** The layout with its items at a target, or `undefined` when they cannot go there. */
export type Mover = (target: Position) => Layout | undefined;

export const lastRow = (grid: Grid): number => Math.min(grid.maxRows, MAX_ROWS);

/** Applies the blocks, unless that takes one past the last row, or further past it. */
export function applyWithinRows(
  layout: Layout,
  blocks: readonly Block[],
  grid: Grid,
): Layout | undefined {
  const rows = lastRow(grid);
  const spills = ({ y, h, index }: Block): boolean =>
    y + h > rows && y + h > layout[index].y + layout[index].h;
  return blocks.some(spills) ? undefined : applyBlocks(layout, blocks);
}

/** Whether an item at `home` trades places with an equal one at `cell`, where it does not slide. */
function tradesAt(home: Cell, cell: Cell, { collision }: Grid): boolean {
  const beside = cell.y === home.y && Math.abs(cell.x - home.x) === home.w;
  return collision === 'swap' || (collision === 'push' && beside);
}

/** The item that trades places with one that is aimed at `cell` from outside of `layout`. */
export function partnerAmong(layout: Layout, cell: Cell, grid: Grid): LayoutItem | undefined {
  const partnerAt = (place?: Cell): LayoutItem | undefined =>
    place && layout.find((item) => sameCell(item, place) && !item.static);
  if (grid.collision === 'swap') return partnerAt(cell);
  if (grid.collision !== 'slide') return undefined;
  const outsider: Block = { ...cellOf(cell), y: bottomOf(layout), fixed: false, index: -1 };
  return partnerAt(new Slider(layout, [outsider], toBlocks(layout), grid).partnerAt(cell));
}

/** Where `cell` would come to rest among blocks that are at rest. Infinite when nowhere. */
function restingPlace(rested: Block[], cell: Cell, grid: Grid): Cell {
  if (grid.compact === 'vertical') return { ...cell, y: nearestRest(rested, cell, lastRow(grid)) };
  const probe: Block = { ...cell, fixed: false, index: -1 };
  sideways([...rested.filter((block) => sharesRows(block, cell)), probe], (turned) => {
    const last = turned.at(-1)!;
    last.y = nearestRest(turned.slice(0, -1), last, grid.cols);
  });
  return cellOf(probe);
}

/**
 * Prepares to move the items `ids` of a layout at rest, as one; targets are for the first of them.
 * Every target is solved from that same layout, so pushed items come back. An `arriving` item is
 * in `layout` but has no place there yet.
 */
export function createMover(
  layout: Layout,
  ids: readonly string[],
  grid: Grid,
  { arriving = false }: { arriving?: boolean } = {},
): Mover {
  const moving = new Set(ids);
  const picked: Block[] = [];
  const others: Block[] = [];
  for (const block of toBlocks(layout)) {
    if (moving.has(layout[block.index].id)) picked.push(block);
    else others.push(block);
  }
  const lead = picked.find((block) => layout[block.index].id === ids[0])!;
  const home = boundsOf(picked);
  const loose = grid.collision !== 'block' && !picked.some((block) => block.fixed);
  const falls = loose && (grid.compact === 'vertical' || grid.compact === 'horizontal');
  const flows = loose && grid.compact === 'flow';
  const blockers = new Occupancy(
    grid.collision === 'overlap' || flows
      ? []
      : inReadingOrder(others.filter((block) => block.fixed || grid.collision === 'block')),
  );
  const slider = grid.collision === 'slide' ? new Slider(layout, picked, others, grid) : undefined;
  // The gap that the movers leave closes first: that is what lets them pass a neighbour.
  if (falls) settle(layout, others, grid);

  const trade = (cell: Cell | undefined): Block[] | undefined => {
    if (!cell || arriving || picked.length > 1) return undefined;
    const partner = layout.find(
      (item, index) => sameCell(item, cell) && index !== lead.index && !item.static && !item.hidden,
    );
    if (!partner) return undefined;
    const blocks = toBlocks(layout, (block, item) => {
      if (item === partner) Object.assign(block, home);
      else if (block.index === lead.index) Object.assign(block, cellOf(cell));
    });
    settle(layout, blocks, grid);
    return blocks;
  };

  const push = (cell: Cell): Block[] | undefined => {
    if (cell.x === Infinity || cell.y === Infinity) return undefined;
    const movers = copyBlocks(picked);
    for (const block of movers) {
      block.x += cell.x - home.x;
      block.y += cell.y - home.y;
      if (!blockers.isFree(block)) return undefined;
    }
    const rest = copyBlocks(others);
    const blocks = rest.concat(movers);
    if (flows) flowInto(rest, movers, grid.cols);
    else separate(blocks, movers, grid, arriving ? undefined : home);
    // A single item takes a resting place, and what it pushes down lands on it: nothing can rise.
    if (!falls || grid.compact !== 'vertical' || picked.length > 1) settle(layout, blocks, grid);
    return blocks;
  };

  const apply = (blocks: Block[] | undefined): Layout | undefined => {
    if (!blocks) return undefined;
    if (arriving) {
      const { y, h } = blocks.find((block) => block.index === lead.index)!;
      if (y + h > lastRow(grid)) return undefined;
    }
    return applyWithinRows(layout, blocks, grid);
  };

  /** `cell` is where pushing would bring the movers. */
  const slide = (wanted: Cell, cell: Cell): Block[] | undefined => {
    if (!slider) return undefined;
    const at = (aim: Cell): Block[] | undefined =>
      trade(slider.partnerAt(aim)) ?? slider.slide(aim, cell.y);
    const staysInRow = !arriving && cell.y === home.y;
    let blocks = at(wanted);
    if (staysInRow && wanted.y !== home.y) blocks ??= at(cell);
    // Else a drag downwards would push past an equal item, then trade with it, and then push again.
    if (cell.y > wanted.y) blocks ??= trade(slider.partnerAt(cell));
    if (!blocks || !staysInRow || bottomOf(blocks) <= bottomOf(layout)) return blocks;
    // A tall item that slides onto a stack of short ones can cost more rows than pushing does.
    const pushed = push(cell);
    return pushed && bottomOf(pushed) < bottomOf(blocks) ? pushed : blocks;
  };

  return (target) => {
    const wanted: Cell = {
      ...home,
      x: clamp(home.x + target.x - lead.x, 0, grid.cols - home.w),
      y: clamp(home.y + target.y - lead.y, 0, Math.max(lastRow(grid) - home.h, home.y)),
    };
    const isHome = (cell: Cell): boolean => !arriving && samePosition(cell, home);
    if (isHome(wanted)) return layout;
    const cell = falls ? restingPlace(others, wanted, grid) : wanted;
    const slid = apply(slide(wanted, cell));
    if (slid) return slid;
    const tradeAt = (at: Cell): Block[] | undefined =>
      tradesAt(home, at, grid) ? trade(at) : undefined;
    const traded = tradeAt(wanted) ?? tradeAt(cell);
    if (!traded && isHome(cell)) return layout;
    return apply(traded ?? push(cell));
  };
}
