import { ABSURD_ROW } from '../../layout/block.js';
import { indexById } from '../../layout/cells.js';
import { countUpTo } from '../../layout/occupancy.js';
import type { Entry, LayoutItem } from '../../model.js';

/**
 * A heading and the rows under it, down to the next heading. Each band is a small board of its own,
 * which is why sections hold under every compaction. The first band has no heading.
 */
export interface Band<T extends Entry = LayoutItem> {
  heading?: T;
  /** Their rows count from the bottom of the heading. */
  items: readonly T[];
  /** It keeps this many rows under its heading, even if its items need fewer. */
  minRows: number;
}

export type IsSection = (entry: Entry) => boolean;

/** An entry may leave its row open, or ask only to be at the bottom. */
export const hasRow = ({ x, y }: Entry): boolean => x !== undefined && y! < ABSURD_ROW;

export function shifted<T extends Entry>(entries: readonly T[], rows: number): T[] {
  return entries.map((entry) => (rows && hasRow(entry) ? { ...entry, y: entry.y! + rows } : entry));
}

/** The rows that entries reach down to, also those that are hidden. */
export function rowsOf(entries: readonly Entry[]): number {
  let rows = 0;
  for (const entry of entries) if (hasRow(entry)) rows = Math.max(rows, entry.y! + (entry.h ?? 1));
  return rows;
}

/** The highest row that an entry starts on, if that is above `limit`. */
export function topOf(entries: readonly Entry[], limit: number = ABSURD_ROW): number {
  return entries.reduce((top, entry) => (hasRow(entry) ? Math.min(top, entry.y!) : top), limit);
}

export const headingRows = ({ heading }: Band<Entry>): number => (heading ? (heading.h ?? 1) : 0);

export const bodyRows = (band: Band<Entry>): number => Math.max(band.minRows, rowsOf(band.items));

export const heightOf = (band: Band<Entry>): number => headingRows(band) + bodyRows(band);

/** The row at which each band starts, and last the row below them all. */
export function topsOf(bands: readonly Band<Entry>[]): number[] {
  const tops = [0];
  for (const band of bands) tops.push(tops.at(-1)! + heightOf(band));
  return tops;
}

/** The index of the band that has a row. */
export const bandAt = (tops: readonly number[], row: number): number =>
  Math.max(0, Math.min(countUpTo(tops, row), tops.length - 1) - 1);

/** The band for something whose top is at `row`. Level with a heading, it pushes that down. */
export const bandTaking = (tops: readonly number[], row: number): number => bandAt(tops, row - 1);

/** Placed headings go by their rows. Any other follows the one listed before it, or comes last. */
function inOrder<T extends Entry>(headings: readonly T[]): T[] {
  const leading: T[] = [];
  const runs: T[][] = [];
  for (const heading of headings) {
    if (hasRow(heading)) runs.push([heading]);
    else (runs.at(-1) ?? leading).push(heading);
  }
  const trailing = runs.at(-1)?.splice(1) ?? [];
  runs.sort(([a], [b]) => a.y! - b.y!);
  return [...leading, ...runs.flat(), ...trailing];
}

/**
 * Gives each item to the last heading at or above its row. Where the item or the heading listed
 * before it has no row, the order of the list decides instead.
 */
export function splitIntoBands<T extends Entry>(
  entries: readonly T[],
  isSection: IsSection,
): Band<T>[] {
  const headings = inOrder(entries.filter(isSection));
  const placed = headings.filter(hasRow);
  const placedRows = placed.map(({ y }) => y!);
  const owners = [undefined, ...headings];
  const members = new Map<T | undefined, T[]>(owners.map((heading) => [heading, []]));
  let listedUnder: T | undefined;
  for (const entry of entries) {
    if (members.has(entry)) {
      listedUnder = entry;
      continue;
    }
    const goesByRow = hasRow(entry) && (!listedUnder || hasRow(listedUnder));
    const owner = goesByRow ? placed[countUpTo(placedRows, entry.y!) - 1] : listedUnder;
    members.get(owner)!.push(entry);
  }

  return owners.map((heading, index) => {
    const items = members.get(heading)!;
    let top = 0;
    // Items on the rows of the heading itself give way together.
    if (heading) top = topOf(items, hasRow(heading) ? heading.y! + (heading.h ?? 1) : ABSURD_ROW);
    const next = headings.at(index);
    const minRows = next && hasRow(next) ? Math.max(0, next.y! - top) : 0;
    return { heading, items: shifted(items, -top), minRows };
  });
}

/** Puts bands one under another: each heading, and then its items. */
export function stackBands<T extends Entry>(bands: readonly Band<T>[]): T[] {
  const tops = topsOf(bands);
  return bands.flatMap((band, index) => {
    const { heading } = band;
    const items = shifted(band.items, tops[index] + headingRows(band));
    return heading ? [{ ...heading, x: 0, y: tops[index] }, ...items] : items;
  });
}

/** Stacks bands in the order of `list`, unless an entry has no row and so goes by its order. */
export function unsplit(bands: readonly Band<Entry>[], list: readonly Entry[]): Entry[] {
  const stacked = stackBands(bands);
  if (!stacked.every(hasRow)) return stacked;
  const byId = indexById(stacked);
  return list.map(({ id }) => byId.get(id)!);
}
