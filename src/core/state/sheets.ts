import { indexById } from '../layout/cells.js';
import { hasPlace } from '../layout/complete.js';
import { UNNAMED, type Cell, type Entry, type Sheet, type Sheets } from '../model.js';
import { Occupancy } from '../layout/occupancy.js';
import { NO_SHEETS, widestOf, type Admit, type Setup, type Snapshot } from './setup.js';

export const idsIn = (sheets: Sheets): Set<string> =>
  new Set([...sheets.values()].flatMap(({ entries }) => entries.map(({ id }) => id)));

export const mapSheets = (
  sheets: Sheets,
  change: (entries: readonly Entry[], breakpoint: string) => readonly Entry[],
): Map<string, Sheet> =>
  new Map(
    [...sheets].map(([key, sheet]) => [key, { ...sheet, entries: change(sheet.entries, key) }]),
  );

const isPlaced = (entry: Entry): boolean => entry.x !== undefined;

/** `entries`, and after them those that only `weaker` has. */
export function extended(
  entries: readonly Entry[],
  weaker: readonly Entry[],
  admit: Admit,
  setup: Setup,
): readonly Entry[] {
  const known = indexById(entries);
  const newcomers = weaker.filter(({ id }) => !known.has(id));
  if (!newcomers.length) return entries;
  if (setup.sectioning) return setup.sectioning.merge(entries, weaker, admit, setup);
  return [...entries, ...admit(newcomers, entries)];
}

/** Moves newcomers down until they are clear of the entries that are present. */
function clearOf(newcomers: readonly Entry[], present: readonly Entry[], setup: Setup): Entry[] {
  const cell = (entry: Entry): Cell => ({ x: 0, y: 0, w: 1, h: 1, ...entry });
  const takesCells = (entry: Entry): unknown =>
    hasPlace(entry) && !entry.hidden && (entry.type || setup.declared?.has(entry.id));
  const taken = new Occupancy(present.filter(takesCells).map(cell));
  return newcomers.map((entry) => {
    const stays =
      !hasPlace(entry) ||
      setup.collision === 'overlap' ||
      (entry.static ?? setup.declared?.get(entry.id)?.rules?.static);
    return stays ? entry : { ...entry, y: taken.freeRow(cell(entry)) };
  });
}

/** Adds a weaker sheet's entries, clear of the stronger one's, and fills in what those left open. */
function fillIn(sheet: Sheet, weaker: readonly Entry[], setup: Setup): Sheet {
  const others = indexById(weaker);
  const filled = sheet.entries.map((entry) => {
    const other = others.get(entry.id);
    return !other || (isPlaced(entry) && entry.w && entry.h) ? entry : { ...other, ...entry };
  });
  const admit: Admit = (newcomers, present) => clearOf(newcomers, present, setup);
  return { ...sheet, entries: extended(filled, weaker, admit, setup) };
}

export interface Authored {
  sheets: Sheets;
  /** The ids in the strongest source that says anything. */
  listed: ReadonlySet<string>;
  /** The entries of the declared items that have not been removed. */
  marked: readonly Entry[];
  removed: Snapshot['removed'];
}

/**
 * Merges the sources of a layout, strongest first: writes, storage, defaults, markup. The strongest
 * says which items there are; the others only place those, and items that have an element.
 */
export function mergeSources(setup: Setup, { written, stored, removed }: Snapshot): Authored {
  const widest = widestOf(setup);
  const sources = [written, stored, setup.defaults ?? NO_SHEETS].filter(({ size }) => size);
  const listed = idsIn(sources[0] ?? NO_SHEETS);
  const exists = ({ id }: Entry): boolean =>
    listed.has(id) || (!!setup.declared?.has(id) && !removed.has(id));
  const sheets = new Map<string, Sheet>();
  const add = (key: string, sheet: Sheet): void => {
    const stronger = sheets.get(key);
    const entries = sheet.entries.filter(exists);
    sheets.set(key, stronger ? fillIn(stronger, entries, setup) : { ...sheet, entries });
  };
  for (const source of sources) {
    for (const [key, sheet] of source) {
      const entries = setup.sectioning?.read(sheet.entries, setup) ?? sheet.entries;
      add(key === UNNAMED ? widest : key, { ...sheet, entries });
    }
  }

  const marked = [...(setup.declared?.values() ?? [])].map(({ entry }) => entry).filter(exists);
  // Markup that places nothing must not keep the widest layout from being derived.
  if (!sheets.size || sheets.has(widest) || marked.some(isPlaced)) {
    const here = indexById(sheets.get(widest)?.entries ?? []);
    const anywhere = idsIn(sheets);
    const speaks = (entry: Entry): boolean =>
      isPlaced(entry) || here.has(entry.id) || !anywhere.has(entry.id);
    add(widest, { entries: marked.filter(speaks) });
  }
  return { sheets, listed, marked, removed };
}
