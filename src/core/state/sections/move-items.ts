import { boundsOf, clamp, findItem, indexById } from '../../layout/cells.js';
import { compact } from '../../layout/compact.js';
import { createMover, partnerAmong, type Mover } from '../../layout/move.js';
import type { Layout, LayoutItem, Position } from '../../model.js';
import { closing, gridWithin, indexOfBandWith, withItems, type BandRules } from './band-rules.js';
import {
  bandAt,
  bandTaking,
  headingRows,
  rowsOf,
  shifted,
  topOf,
  topsOf,
  type Band,
} from './bands.js';

/**
 * Moves items within their sections, or into another. Targets count in the rows of `bands`, and a
 * band that they leave keeps its height until the drop, or the headings would run from the pointer.
 */
export class ItemMover {
  readonly #bands: readonly Band[];
  readonly #rules: BandRules;
  /** In the rows of the board. The first is the one that is aimed. */
  readonly #movers: Layout;
  readonly #ids: ReadonlyMap<string, LayoutItem>;
  readonly #tops: readonly number[];
  /** The band of the aimed item; -1 if it comes from outside. */
  readonly #home: number;
  readonly #withinBand = new Map<number, Mover>();
  readonly #intoBand = new Map<number, Mover>();
  #vacated?: readonly Band[];

  constructor(bands: readonly Band[], movers: Layout, rules: BandRules) {
    this.#bands = bands;
    this.#rules = rules;
    this.#movers = movers;
    this.#ids = indexById(movers);
    this.#tops = topsOf(bands);
    this.#home = indexOfBandWith(bands, movers[0].id);
  }

  /** The band that the items are aimed at. */
  bandFor({ y }: Position, pointerRow?: number): number {
    const byTop = bandTaking(this.#tops, y);
    if (pointerRow === undefined) return byTop;
    const pointed = bandAt(this.#tops, pointerRow);
    if (pointed === this.#home && this.#onlyStrays(y)) return pointed;
    const isCollapsed = (band: Band): boolean => this.#rules.isCollapsed(band);
    if (this.#pointsAtCollapsed(pointerRow) || isCollapsed(this.#bands[byTop])) return pointed;
    // On the way up, the item must not push a collapsed heading away before the pointer gets there.
    const ahead = this.#home >= pointed ? this.#bands.slice(byTop + 1, pointed + 1) : [];
    return ahead.some(isCollapsed) ? pointed : byTop;
  }

  /** A hand that slides an item along a section's first row does not keep clear of the heading. */
  #onlyStrays(y: number): boolean {
    const overlap = this.#bodyTop(this.#home) - y;
    const slides = this.#rules.grid.collision === 'slide';
    return slides && overlap > 0 && 2 * overlap <= this.#movers[0].h;
  }

  #pointsAtCollapsed(pointerRow: number): boolean {
    const band = this.#bands[bandAt(this.#tops, pointerRow)];
    return pointerRow < this.#tops.at(-1)! && this.#rules.isCollapsed(band);
  }

  moveTo(index: number, target: Position): readonly Band[] | undefined {
    if (index === this.#home) return this.#moveWithinBands(target);
    const place = { x: target.x, y: Math.max(0, target.y - this.#bodyTop(index)) };
    if (this.#rules.isCollapsed(this.#bands[index])) place.y = 0;
    return this.#trade(index, place) ?? this.#moveInto(index, place);
  }

  #bodyTop(index: number): number {
    return this.#tops[index] + headingRows(this.#bands[index]);
  }

  /** Selected items in other sections go the same way, each in its own. */
  #moveWithinBands(target: Position): readonly Band[] | undefined {
    const { grid } = this.#rules;
    const [lead] = this.#movers;
    const bounds = boundsOf(this.#movers);
    const dx = clamp(target.x - lead.x, -bounds.x, grid.cols - bounds.x - bounds.w);
    const dy = target.y - lead.y;
    let bands = this.#bands;
    for (const [index, { items }] of this.#bands.entries()) {
      const own = items.filter(({ id }) => this.#ids.has(id));
      if (!own.length) continue;
      if (!this.#withinBand.has(index)) {
        const ids = own.map(({ id }) => id);
        const within = gridWithin(this.#bands, index, grid);
        this.#withinBand.set(index, createMover(items, ids, within));
      }
      const moved = this.#withinBand.get(index)!({ x: own[0].x + dx, y: own[0].y + dy });
      if (!moved) return undefined;
      bands = withItems(bands, index, moved);
    }
    return closing(bands, this.#home, grid);
  }

  #moveInto(index: number, place: Position): readonly Band[] | undefined {
    const { grid } = this.#rules;
    const bands = (this.#vacated ??= this.#bands.map((band) => {
      const rest = band.items.filter(({ id }) => !this.#ids.has(id));
      if (rest.length === band.items.length) return band;
      return { ...band, items: compact(rest, { ...grid, maxRows: Infinity }) };
    }));
    if (!this.#intoBand.has(index)) {
      const { items } = bands[index];
      const waiting = shifted(this.#movers, rowsOf(items) - topOf(this.#movers));
      const within = gridWithin(bands, index, grid);
      const mover = createMover([...items, ...waiting], [...this.#ids.keys()], within, {
        arriving: true,
      });
      this.#intoBand.set(index, mover);
    }
    const items = this.#intoBand.get(index)!(place);
    return items && withItems(bands, index, items);
  }

  /** Where items of one size trade places, they do so across sections too. */
  #trade(index: number, place: Position): readonly Band[] | undefined {
    const { grid } = this.#rules;
    if (this.#home < 0 || this.#movers.length > 1) return undefined;
    const home = this.#bands[this.#home].items;
    const there = this.#bands[index].items;
    const mover = findItem(home, this.#movers[0].id)!;
    const cell = { ...mover, x: clamp(place.x, 0, grid.cols - mover.w), y: place.y };
    const partner = partnerAmong(there, cell, grid);
    if (!partner) return undefined;
    const replaced = (items: Layout, old: LayoutItem, by: LayoutItem): Layout =>
      compact(
        items.map((item) => (item === old ? { ...by, x: old.x, y: old.y } : item)),
        { ...grid, maxRows: Infinity },
      );
    const bands = withItems(this.#bands, this.#home, replaced(home, mover, partner));
    return withItems(bands, index, replaced(there, partner, mover));
  }
}
