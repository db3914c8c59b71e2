import { clamp, findItem, indexById, samePosition, withCell } from '../../layout/cells.js';
import { compact } from '../../layout/compact.js';
import { insert, placeAt, toNewcomer } from '../../layout/place.js';
import { resizeTo } from '../../layout/resize.js';
import { MAX_ROWS, type Cell, type Entry, type Layout, type LayoutItem } from '../../model.js';
import type { Placing, PointerMover } from '../placing.js';
import { BandAppender } from './band-appender.js';
import { closed, closing, gridWithin, indexOfBandWith, spills, withItems } from './band-rules.js';
import { withoutPosition, type BandRules } from './band-rules.js';
import { bandTaking, bodyRows, headingRows, splitIntoBands, stackBands, topsOf } from './bands.js';
import type { Band } from './bands.js';
import { ItemMover } from './move-items.js';
import { createSectionMover, cutBand } from './move-section.js';

/** `layout`, in its order, with the cells that `bands` give its items. */
function laidOut(layout: Layout, bands: readonly Band[]): Layout {
  const cells = indexById(stackBands(bands));
  return layout.map((item) => withCell(item, cells.get(item.id)!));
}

/** Runs the engine on one band at a time, and moves the bands below to make room. */
export class BandPlacing implements Placing {
  readonly #rules: BandRules;

  constructor(rules: BandRules) {
    this.#rules = rules;
  }

  compact(layout: Layout): Layout {
    const grid = { ...this.#rules.grid, maxRows: Infinity };
    const rest = (band: Band): Band => closed({ ...band, items: compact(band.items, grid) }, grid);
    return laidOut(layout, this.#split(layout).map(rest));
  }

  insert(layout: Layout, entry: Entry): Layout | undefined {
    const { grid, isSection, isCollapsed } = this.#rules;
    const item = toNewcomer(layout, entry, grid);
    if (item.hidden) return layout;
    const bands = this.#split(layout);
    const tops = topsOf(bands);
    if (isSection(entry)) return this.#insertHeading(layout, item, entry.y ?? Infinity);

    const into = (index: number, wanted: Entry): Band[] | undefined => {
      const items = insert(bands[index].items, wanted, gridWithin(bands, index, grid));
      const after = items && withItems(bands, index, items);
      return after && !spills(bands, after, grid) ? after : undefined;
    };
    const open = [...bands.keys()].filter((index) => !isCollapsed(bands[index]));
    const inFreeCell = (): Band[] | undefined => {
      for (const index of open) {
        const after = into(index, withoutPosition(entry));
        const fillsHole = after && bodyRows(after[index]) === bodyRows(bands[index]);
        if (fillsHole || index === open.at(-1)) return after;
      }
      return undefined;
    };
    let after: Band[] | undefined;
    if (entry.x !== undefined || entry.y !== undefined) {
      const y = entry.y ?? Infinity;
      const index = bandTaking(tops, y);
      const row = Math.max(0, y - tops[index] - headingRows(bands[index]));
      after = into(index, { ...entry, y: row });
    }
    after ??= inFreeCell();
    return after && laidOut([...layout, item], after);
  }

  createAppender(layout: Layout): BandAppender {
    return new BandAppender(this.#split(layout), this.#rules);
  }

  createMover(
    layout: Layout,
    ids: readonly string[],
    { arriving }: { arriving: boolean },
  ): PointerMover {
    const rules = this.#rules;
    const byId = indexById(layout);
    const lead = byId.get(ids[0])!;
    const present = arriving ? layout.filter(({ id }) => !ids.includes(id)) : layout;
    const bands = this.#split(present);
    if (rules.isSection(lead)) {
      if (arriving) return ({ y }) => this.#insertHeading(present, lead, y);
      const index = bands.findIndex(({ heading }) => heading === lead);
      const move = createSectionMover(bands, index, rules);
      return (target) => laidOut(layout, move(target));
    }

    const movers = ids.map((id) => byId.get(id)!).filter((item) => !rules.isSection(item));
    const mover = new ItemMover(bands, movers, rules);
    return (target, pointerRow) => {
      const index = mover.bandFor(target, pointerRow);
      const after = mover.moveTo(index, target);
      if (!after || spills(bands, after, rules.grid)) return undefined;
      if (pointerRow === undefined || !rules.isCollapsed(bands[index]))
        return laidOut(layout, after);
      // The pointer holds the items over the heading, so no room opens for them under it.
      const others = laidOut(
        layout.filter((item) => !movers.includes(item)),
        withItems(after, index, []),
      );
      const { y } = findItem(others, bands[index].heading!.id)!;
      const cells = indexById([...others, ...movers.map((item) => withCell(item, { y }))]);
      return layout.map(({ id }) => cells.get(id)!);
    };
  }

  resizeTo(layout: Layout, id: string, cell: Cell): Layout | undefined {
    return this.#changeInBand(layout, id, cell, resizeTo);
  }

  placeAt(layout: Layout, id: string, cell: Cell): Layout | undefined {
    const item = findItem(layout, id)!;
    const bands = this.#split(layout);
    const mover = new ItemMover(bands, [item], this.#rules);
    const staysInBand = mover.bandFor(cell) === indexOfBandWith(bands, id);
    if (staysInBand || samePosition(item, cell))
      return this.#changeInBand(layout, id, cell, placeAt);
    // It travels at the smaller of its two widths, so that neither is stopped by the edge.
    const narrow = withCell(item, { w: Math.min(item.w, cell.w) });
    const start = layout.map((each) => (each === item ? narrow : each));
    const target = { x: Math.min(cell.x, this.#rules.grid.cols - cell.w), y: cell.y };
    const moved = this.createMover(start, [id], { arriving: false })(target);
    const arrived = moved && findItem(moved, id)!;
    return arrived && this.resizeTo(moved, id, { ...arrived, w: cell.w, h: cell.h });
  }

  #split(layout: Layout): Band[] {
    return splitIntoBands(layout, this.#rules.isSection);
  }

  /** Gives an item another cell in its own band. Of a heading, only the height can change. */
  #changeInBand(
    layout: Layout,
    id: string,
    cell: Cell,
    change: typeof placeAt,
  ): Layout | undefined {
    const { grid, isSection } = this.#rules;
    const item = findItem(layout, id)!;
    const bands = this.#split(layout);
    let after: Band[] | undefined;
    if (isSection(item)) {
      const h = clamp(cell.h, item.minH ?? 1, item.maxH ?? MAX_ROWS);
      const heading = withCell(item, { w: grid.cols, h });
      after = bands.map((band) => (band.heading === item ? { ...band, heading } : band));
    } else {
      const index = indexOfBandWith(bands, id);
      const { items } = bands[index];
      const y = Math.max(0, cell.y - item.y + findItem(items, id)!.y);
      const changed = change(items, id, { ...cell, y }, gridWithin(bands, index, grid));
      after = changed && closing(withItems(bands, index, changed), index, grid);
    }
    if (!after || spills(bands, after, grid)) return undefined;
    return laidOut(layout, after);
  }

  /** A new heading takes the items from `row` down to the next heading. */
  #insertHeading(layout: Layout, item: LayoutItem, row: number): Layout | undefined {
    const { grid } = this.#rules;
    const heading = withCell(item, { x: 0, w: grid.cols });
    const bands = this.#split(layout);
    const tops = topsOf(bands);
    const index = bandTaking(tops, row);
    const rowInBand = Math.max(0, row - tops[index] - headingRows(bands[index]));
    const halves = cutBand(bands[index], rowInBand, heading);
    const after = bands.flatMap((band, each) => (each === index ? halves : [band]));
    if (spills(bands, after, grid)) return undefined;
    return this.compact(laidOut([...layout, heading], after));
  }
}
