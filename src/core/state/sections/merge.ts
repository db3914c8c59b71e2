import { indexById } from '../../layout/cells.js';
import type { Entry } from '../../model.js';
import type { Admit, Setup } from '../setup.js';
import { hasRow, shifted, splitIntoBands, topOf, unsplit, type Band } from './bands.js';
import { isSection } from './headings.js';

/** Takes the entries that `wanted` lists out of a band, as the items of a new one. */
function takeFrom(band: Band<Entry>, wanted: readonly Entry[]): Entry[] {
  const ids = indexById(wanted);
  const taken = band.items.filter(({ id }) => ids.has(id));
  if (!taken.length) return taken;
  band.items = band.items.filter(({ id }) => !ids.has(id));
  band.minRows = 0;
  return shifted(taken, -topOf(taken));
}

/**
 * Adds the entries that only `weaker` has. Rows mean nothing across two sheets, since people reorder
 * sections, so each item joins the section that it has in `weaker`. A new section comes after the
 * one before it there, and takes from that one the items that are now its own.
 */
export function mergeBySection(
  entries: readonly Entry[],
  weaker: readonly Entry[],
  admit: Admit,
  setup: Setup,
): Entry[] {
  const isHeading = (entry: Entry): boolean => isSection(entry, setup);
  const known = new Set(entries.map(({ id }) => id));
  const isNew = ({ id }: Entry): boolean => !known.has(id);
  const newcomers = weaker.filter(isNew);
  if (!entries.some(isHeading) && !newcomers.some(isHeading)) {
    return [...entries, ...admit(newcomers, entries)];
  }
  // Markup that places its headings and no item means the rows of the layout that it is given.
  const sharesRows = weaker.every((entry) => isHeading(entry) || !hasRow(entry));
  const cutting = sharesRows ? admit(newcomers.filter(isHeading), []).filter(hasRow) : [];
  const bands = splitIntoBands([...entries, ...cutting], isHeading);
  const byHeading = new Map(bands.map((band) => [band.heading?.id, band]));

  const theirs = splitIntoBands(weaker, isHeading);
  /** The new bands that follow each of the others. */
  const followers = new Map(bands.map((band) => [band, [] as Band<Entry>[]]));
  const trailing: Band<Entry>[] = [];
  const lastKnown = theirs.map(({ heading }) => byHeading.has(heading?.id)).lastIndexOf(true);
  let previous = bands[0];
  theirs.forEach(({ heading, items, minRows }, index) => {
    let band = byHeading.get(heading?.id);
    if (band) previous = band;
    else {
      band = { heading: admit([heading!], [])[0], items: takeFrom(previous, items), minRows };
      (index > lastKnown ? trailing : followers.get(previous)!).push(band);
    }
    band.items = [...band.items, ...admit(items.filter(isNew), band.items)];
  });
  const merged = [...bands.flatMap((band) => [band, ...followers.get(band)!]), ...trailing];
  return unsplit(merged, [...entries, ...newcomers]);
}
