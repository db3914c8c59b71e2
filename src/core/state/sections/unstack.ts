import type { Entry, Sheet } from '../../model.js';
import type { Setup, Unstacked } from '../setup.js';
import { shifted, splitIntoBands, unsplit, rowsOf, type Band } from './bands.js';
import { isSection } from './headings.js';

/** The rows set aside for each band: far more than it can use. */
const BAND_ROWS = 2 ** 32;

/** Bands by the id of their heading, from the top. */
type Bands = Map<string | undefined, Band<Entry>>;

/** The order of the side that changed it. A section that it lacks follows the one it has in the other. */
function mergeOrder(base: Bands, ours: Bands, theirs: Bands): (string | undefined)[] {
  const sharedWith = (bands: Bands, other: Bands): unknown[] =>
    [...bands.keys()].filter((id) => other.has(id));
  const before = sharedWith(base, ours);
  const weReordered = sharedWith(ours, base).some((id, index) => id !== before[index]);
  const [leading, other] = weReordered ? [ours, theirs] : [theirs, ours];
  const order = [...leading.keys()];
  let previous: string | undefined;
  for (const id of other.keys()) {
    if (!leading.has(id)) order.splice(order.indexOf(previous) + 1, 0, id);
    previous = id;
  }
  return order;
}

/**
 * Gives each section the same rows in three versions of a sheet, far from all others. An item then
 * keeps its cell when sections above it grow or change places, and a merge keeps it in its section.
 */
export function unstack(
  base: Sheet,
  ours: Sheet,
  theirs: Sheet,
  setup: Setup,
): Unstacked | undefined {
  const versions = [base, ours, theirs];
  const [before, our, their] = versions.map(({ entries }): Bands => {
    const bands = splitIntoBands(entries, (entry) => isSection(entry, setup));
    return new Map(bands.map((band) => [band.heading?.id, band]));
  });
  const order = [...new Set([...mergeOrder(before, our, their), ...before.keys()])];
  if (order.length < 2) return undefined;
  const tops = new Map(order.map((id, index) => [id, index * BAND_ROWS]));

  const spread = (bands: Bands, { cols, entries }: Sheet): Sheet => {
    const moved = new Map<string, Entry>();
    for (const [id, { heading, items }] of bands) {
      const top = tops.get(id)!;
      // Out of the way of its items.
      if (heading) moved.set(heading.id, { ...heading, y: top + BAND_ROWS / 2 });
      for (const item of items) moved.set(item.id, { ...item, y: top + item.y! });
    }
    return { cols, entries: entries.map(({ id }) => moved.get(id)!) };
  };

  /** The empty rows at the end of a band, from the side that changed them. */
  const spareRows = (id: string | undefined): number => {
    const [inBase, inOurs, inTheirs] = [before, our, their].map((bands) => {
      const band = bands.get(id);
      return band && Math.max(0, band.minRows - rowsOf(band.items));
    });
    return (inOurs === inBase ? inTheirs : inOurs) ?? 0;
  };

  const restack = (entries: readonly Entry[]): Entry[] => {
    const members = order.map((): Entry[] => []);
    for (const entry of entries) {
      members[Math.floor(entry.y! / BAND_ROWS)].push({ ...entry, y: entry.y! % BAND_ROWS });
    }
    const bands: Band<Entry>[] = [];
    order.forEach((id, index) => {
      const heading = members[index].find((entry) => entry.id === id);
      const items = members[index].filter((entry) => entry !== heading);
      const above = bands.at(-1);
      if (heading || !above) bands.push({ heading, items, minRows: rowsOf(items) + spareRows(id) });
      // The items of a section that was removed join the one above.
      else above.items = [...above.items, ...shifted(items, rowsOf(above.items))];
    });
    return unsplit(bands, entries);
  };

  return { sheets: [spread(before, base), spread(our, ours), spread(their, theirs)], restack };
}
