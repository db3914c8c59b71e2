import { inReadingOrder } from '../../layout/block.js';
import { findItem, indexById } from '../../layout/cells.js';
import type { Grid } from '../../layout/compact.js';
import type { Entry, Layout, LayoutItem } from '../../model.js';
import type { Outline, Section } from '../outline.js';
import type { Setup } from '../setup.js';
import { BandPlacing } from './band-placing.js';
import { leavesGaps, spills, withItems, withItemsInFreeCells } from './band-rules.js';
import { bandAt, heightOf, shifted, splitIntoBands, stackBands, topsOf } from './bands.js';
import { isSavedCollapsed, isSection } from './headings.js';
import { asAuthored, asShown, type RestedBand } from './rested-band.js';

export class SectionOutline implements Outline {
  readonly sections = new Map<string, Section>();
  readonly collapsedItemIds = new Set<string>();
  readonly placing: BandPlacing;

  readonly #bands: readonly RestedBand[];
  readonly #grid: Grid;
  readonly #setup: Setup;
  readonly #owners = new Map<string, Section>();
  /** Where each band starts, in the layout and as it is shown. */
  readonly #tops: { authored: number[]; shown: number[] };

  constructor(bands: readonly RestedBand[], grid: Grid, setup: Setup) {
    this.#bands = bands;
    this.#grid = grid;
    this.#setup = setup;
    this.#tops = { authored: topsOf(bands.map(asAuthored)), shown: topsOf(bands.map(asShown)) };
    let collapsedRows = 0;
    for (const band of bands) {
      const { heading, collapsed } = band;
      if (!heading) continue;
      // A heading that is not shown lies in the band above, and is no item of it.
      const items = asAuthored(band).items.filter((entry) => !this.isSection(entry));
      const itemIds = inReadingOrder(items).map(({ id }) => id);
      const collapsedInLayout = isSavedCollapsed(heading, setup);
      const section = { id: heading.id, collapsed, collapsedInLayout, itemIds };
      this.sections.set(heading.id, section);
      for (const id of itemIds) this.#owners.set(id, section);
      for (const { id } of collapsed ? band.items : []) this.collapsedItemIds.add(id);
      collapsedRows += heightOf(band) - heightOf(asShown(band));
    }
    this.placing = new BandPlacing({
      // The last row holds for the open layout, so that a section can always be opened.
      grid: { ...grid, maxRows: grid.maxRows - collapsedRows },
      isSection: (entry) => this.isSection(entry),
      isCollapsed: ({ heading }) => !!heading && !!this.sections.get(heading.id)?.collapsed,
    });
  }

  isSection(entry: Entry): boolean {
    return isSection(entry, this.#setup);
  }

  sectionOf(id: string): Section | undefined {
    return this.#owners.get(id);
  }

  sectionIn(preview: Layout, item: LayoutItem): Section | undefined {
    if (this.isSection(item)) return undefined;
    let nearest: LayoutItem | undefined;
    for (const each of preview) {
      const isNearer = each.y <= item.y && each.y > (nearest?.y ?? -1);
      if (isNearer && this.sections.has(each.id)) nearest = each;
    }
    return nearest && this.sections.get(nearest.id);
  }

  layoutAfter(preview: Layout): Layout {
    const shown = indexById(preview);
    const isUnseen = ({ id }: Entry): boolean => !shown.has(id);
    const before = this.#bandsUnder(shown);
    const bands = splitIntoBands(preview, (entry) => this.isSection(entry)).map((band) => {
      const old = before.get(band.heading?.id);
      const absent = old?.absent.filter(isUnseen) ?? [];
      if (!old?.collapsed) {
        const minRows = leavesGaps(this.#grid) ? band.minRows : 0;
        return { ...band, minRows, absent, collapsed: false };
      }
      // What a preview shows under a collapsed heading is about to join the items that it hides.
      const items = withItemsInFreeCells(old.items.filter(isUnseen), band.items, this.#grid);
      return { ...old, heading: band.heading, items, absent };
    });
    return stackBands(bands.map(asAuthored));
  }

  shownRow(row: number): number {
    const { authored, shown } = this.#tops;
    const index = bandAt(authored, row);
    const wanted = shown[index] + row - authored[index];
    return index === this.#bands.length - 1 ? wanted : Math.min(wanted, shown[index + 1]);
  }

  layoutRow(row: number): number {
    const { authored, shown } = this.#tops;
    const index = bandAt(shown, row);
    return authored[index] + row - shown[index];
  }

  withItemsIn(shown: Layout, ids: readonly string[], sectionId: string | null): Layout | undefined {
    if (sectionId !== null && !this.sections.has(sectionId)) return undefined;
    const isSection = ({ id }: Entry): boolean => this.sections.has(id);
    const movers = ids
      .flatMap((id) => findItem(shown, id) ?? [])
      .filter((item) => !isSection(item) && (this.sectionOf(item.id)?.id ?? null) !== sectionId);
    if (!movers.length) return shown;

    const moving = indexById(movers);
    const rest = this.placing.compact(shown.filter(({ id }) => !moving.has(id)));
    const bands = splitIntoBands(rest, isSection);
    const index = bands.findIndex(({ heading }) => (heading?.id ?? null) === sectionId);
    const items = withItemsInFreeCells(bands[index].items, movers, this.#grid);
    const after = withItems(bands, index, items);
    if (spills(splitIntoBands(shown, isSection), after, this.#grid)) return undefined;
    return stackBands(after);
  }

  /** The bands by heading. The absent entries of one whose heading has gone pass to the one above. */
  #bandsUnder(headings: ReadonlyMap<string, unknown>): Map<string | undefined, RestedBand> {
    const bands = new Map<string | undefined, RestedBand>();
    let above!: RestedBand;
    for (const band of this.#bands) {
      const { heading } = band;
      if (!heading || headings.has(heading.id)) bands.set(heading?.id, (above = { ...band }));
      else {
        const rows = heightOf({ ...asAuthored(above), heading: undefined });
        above.absent = [...above.absent, ...shifted(band.absent, rows)];
      }
    }
    return bands;
  }
}
