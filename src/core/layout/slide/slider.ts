import { copyBlocks, type Block } from '../block.js';
import { bottomOf, boundsOf, overlaps, sharesColumns } from '../cells.js';
import { separate, settle, type Grid } from '../compact.js';
import type { Cell, Layout, Position } from '../../model.js';
import {
  besideFixed,
  middleOf,
  nearestSlot,
  openSlot,
  rowAt,
  staysBefore,
  type Slot,
} from './row.js';
import { slideBetween } from './selection.js';
import { shiftAside, takeColumns } from './shift.js';
import { equalUnder, exchangeColumns, tradeStretches, withStacks, type Trade } from './trade.js';
import { reorderAroundWalls } from './walls.js';

/** Of two arrangements, the one that takes fewer rows; else the first. */
const lowerOf = (a?: Block[], b?: Block[]): Block[] | undefined =>
  !a || (b && bottomOf(b) < bottomOf(a)) ? b : a;

/**
 * Solves a move by sliding or trading. It looks at the layout as the person saw it at the start,
 * with the gap that the movers leave still open: a row would come apart if that closed first.
 */
export class Slider {
  readonly #layout: Layout;
  readonly #grid: Grid;
  readonly #movers: readonly Block[];
  readonly #others: readonly Block[];
  /** The movers' bounds. For an arriving item, that is below all the others. */
  readonly #home: Cell;
  /** Nothing else lies between the movers, so they can be treated as one item. */
  readonly #isSolid: boolean;

  constructor(layout: Layout, movers: readonly Block[], others: readonly Block[], grid: Grid) {
    this.#layout = layout;
    this.#grid = grid;
    this.#movers = movers;
    this.#others = copyBlocks(others);
    this.#home = boundsOf(movers);
    this.#isSolid = movers.length === 1 || !others.some((block) => overlaps(block, this.#home));
  }

  /** The place of the item that a single mover trades with when it is aimed at `wanted`. */
  partnerAt(wanted: Cell): Cell | undefined {
    const home = this.#home;
    const cell = this.#cellFor(wanted);
    const partner = equalUnder(this.#others, cell);
    if (!partner || partner.y !== home.y) return partner;
    const row = rowAt(this.#others, home, this.#grid.cols);
    if (!row?.blocks.includes(partner)) return partner;
    // Within a row the order changes instead, unless that is the same as a trade.
    const span = boundsOf([home, partner]);
    const isNext = !row.blocks.some((block) => block !== partner && sharesColumns(block, span));
    return isNext && partner.x === cell.x ? partner : undefined;
  }

  /**
   * Every block, at rest, with the movers at or near `wanted`. `undefined` leaves the move to
   * pushing, which would bring them to row `pushedTo`.
   */
  slide(wanted: Cell, pushedTo: number): Block[] | undefined {
    const { compact } = this.#grid;
    // These push sideways as it is.
    if (compact === 'horizontal' || compact === 'flow') return undefined;
    const cell = this.#cellFor(wanted);
    const movers = this.#moversAt(cell);
    const met = this.#others.filter(
      (block) => overlaps(block, cell) && movers.some((mover) => overlaps(block, mover)),
    );
    // In free columns of its own row, pushing might put it under what rises into the gap.
    const isAlongRow = wanted.y === this.#home.y || cell.x !== wanted.x;
    if (!met.length && isAlongRow) return this.#arrange(cell, []);
    if (met.every((block) => block.fixed)) return undefined;
    const blocks = this.#isSolid ? this.#slideSolid(cell) : this.#slideScattered(cell);
    if (!blocks || cell.y === this.#home.y) return blocks;
    // When the gap closes, the row may rise away from under the pointer.
    const { y } = boundsOf(blocks.slice(this.#others.length));
    const allowed = Math.max(Math.abs(pushedTo - wanted.y), Math.abs(cell.y - wanted.y));
    return y !== this.#home.y && Math.abs(y - wanted.y) <= allowed ? blocks : undefined;
  }

  /** The cell that is meant. On its way along its own row, an item does not dip under a static. */
  #cellFor(wanted: Cell): Cell {
    const cell = { ...wanted, y: this.#rowFor(wanted) };
    if (cell.y !== this.#home.y || !this.#isSolid) return cell;
    return besideFixed(this.#others, cell, this.#grid.cols);
  }

  /** The row that is meant by `wanted`: a hand does not keep to one exactly. */
  #rowFor(wanted: Cell): number {
    const rises = this.#grid.compact === 'vertical' && !this.#movers.some(({ fixed }) => fixed);
    let best = Infinity;
    const consider = (row: number): void => {
      const gain = Math.abs(best - wanted.y) - Math.abs(row - wanted.y);
      if (gain > 0 || (gain === 0 && row < best)) best = row;
    };
    if (rises) consider(0);
    if (wanted.y === this.#home.y) consider(wanted.y);
    for (const block of this.#others) {
      if (!sharesColumns(block, wanted)) continue;
      if (rises) {
        consider(block.y);
        consider(block.y + block.h);
      } else if (2 * Math.abs(block.y - wanted.y) < Math.min(block.h, wanted.h)) consider(block.y);
    }
    return best === Infinity ? wanted.y : best;
  }

  #slideSolid(aimed: Cell): Block[] | undefined {
    const others = this.#others;
    const { cols } = this.#grid;
    const home = aimed.y === this.#home.y ? this.#home : undefined;
    const row = rowAt(others, aimed, cols);
    const slot = row && nearestSlot(row, aimed, home);
    const cell = { ...aimed, x: slot?.x ?? aimed.x };
    if (others.some((block) => block.fixed && overlaps(block, cell))) return undefined;

    // What is stacked under the row follows the block above it.
    const lastBefore = slot?.before.at(-1);
    const firstAfter = slot?.after[0];
    const goesLeft = (block: Block): boolean => {
      if (lastBefore && middleOf(block) < lastBefore.x + lastBefore.w) return true;
      if (firstAfter && middleOf(block) > firstAfter.x) return false;
      return staysBefore(block, cell, home);
    };
    const shifted = shiftAside(others, cell, { cols, goesLeft });
    if (shifted) return this.#arrange(cell, shifted);
    if (slot) return this.#slideRowOnly(slot, cell);
    return home && (this.#tradeAlongRow(cell) ?? this.#reorderRow(cell));
  }

  #tradeAlongRow(cell: Cell): Block[] | undefined {
    const trade = tradeStretches(this.#others, this.#home, cell, this.#grid.cols);
    return trade && this.#arrangeTrade(trade);
  }

  /** This moves more items than a push does, so it has to save the rows that a push would add. */
  #reorderRow(cell: Cell): Block[] | undefined {
    const trade = reorderAroundWalls(this.#others, cell, this.#grid.cols);
    if (!trade) return undefined;
    // The same result as for an aim at that very column, or a drag would flicker.
    const blocks = this.#tradeAlongRow({ ...cell, x: trade.x }) ?? this.#arrangeTrade(trade);
    return blocks && bottomOf(blocks) <= bottomOf(this.#layout) ? blocks : undefined;
  }

  /** What is under the traded blocks stays, unless taking it along saves rows. */
  #arrangeTrade(trade: Trade): Block[] | undefined {
    const place = { x: trade.x, y: this.#home.y };
    const blocks = this.#arrange(place, trade.changed);
    if (bottomOf(blocks) <= bottomOf(this.#layout)) return blocks;
    const stacked = withStacks(this.#others, this.#home, trade);
    return lowerOf(blocks, stacked && this.#arrange(place, stacked.changed));
  }

  /** For a row with items of unlike heights: it slides, and what is under it gives way. */
  #slideRowOnly({ x, before, after }: Slot, cell: Cell): Block[] | undefined {
    const slot = { x, before: copyBlocks(before), after: copyBlocks(after) };
    openSlot(slot, cell.w);
    const blocks = this.#arrange(cell, [...slot.before, ...slot.after]);
    const rows = bottomOf(this.#layout);
    if (cell.y !== this.#home.y || bottomOf(blocks) <= rows) return blocks;
    const exchanged = exchangeColumns(this.#others, this.#home, x);
    const ways = [blocks, this.#tradeAlongRow(cell), exchanged && this.#arrange(cell, exchanged)];
    return ways.reduce(lowerOf);
  }

  #slideScattered(aimed: Cell): Block[] | undefined {
    const { cols } = this.#grid;
    const fixed = this.#others.filter((block) => block.fixed);
    // Along their own rows, the movers take the nearest place in the order.
    const reach = aimed.y === this.#home.y ? Math.abs(aimed.x - this.#home.x) : 0;
    for (let distance = 0; distance <= reach; distance++) {
      for (const x of new Set([aimed.x - distance, aimed.x + distance])) {
        if (x < 0 || x + aimed.w > cols) continue;
        const place = { x, y: aimed.y };
        const movers = this.#moversAt(place);
        if (fixed.some((block) => movers.some((mover) => overlaps(block, mover)))) continue;
        const fitted = slideBetween(this.#others, movers, cols);
        if (fitted) return this.#arrange(place, fitted);
      }
    }
    return undefined;
  }

  #moversAt({ x, y }: Position): Block[] {
    const movers = copyBlocks(this.#movers);
    for (const block of movers) {
      block.x += x - this.#home.x;
      block.y += y - this.#home.y;
    }
    return movers;
  }

  /** The others, with the columns in `changed`, and then the movers at `place`; all at rest. */
  #arrange(place: Position, changed: readonly Block[]): Block[] {
    const movers = this.#moversAt(place);
    const others = copyBlocks(this.#others);
    takeColumns(others, changed);
    const blocks = others.concat(movers);
    // Vertical compaction removes overlaps as it goes.
    if (this.#grid.compact !== 'vertical') separate(blocks, movers, this.#grid);
    settle(this.#layout, blocks, this.#grid);
    return blocks;
  }
}
