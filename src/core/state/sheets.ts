import { indexById } from '../layout/cells.js';
import { UNNAMED, type Cell, type Entry, type Sheet, type Sheets } from '../model.js';
import { Occupancy } from '../layout/occupancy.js';
import { NO_SHEETS, widestOf, type Setup, type Snapshot } from './setup.js';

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

/** Adds a weaker sheet's entries, clear of the stronger one's, and fills in what those left open. */
function fillIn(sheet: Sheet, weaker: readonly Entry[], setup: Setup): Sheet {
  const rest = indexById(weaker);
  const entries = sheet.entries.map((entry) => {
    const other = rest.get(entry.id);
    rest.delete(entry.id);
    return !other || (isPlaced(entry) && entry.w && entry.h) ? entry : { ...other, ...entry };
  });
  if (rest.size) {
    const cell = (entry: Entry): Cell => ({ x: 0, y: 0, w: 1, h: 1, ...entry });
    const takesCells = (entry: Entry): unknown =>
      isPlaced(entry) && !entry.hidden && (entry.type || setup.declared?.has(entry.id));
    const taken = new Occupancy(entries.filter(takesCells).map(cell));
    for (const entry of rest.values()) {
      const stays =
        !isPlaced(entry) ||
        setup.collision === 'overlap' ||
        (entry.static ?? setup.declared?.get(entry.id)?.rules?.static);
      entries.push(stays ? entry : { ...entry, y: taken.freeRow(cell(entry)) });
    }
  }
  return { ...sheet, entries };
}

export interface Authored {
  sheets: Sheets;
  /** The ids in the strongest source that says anything. */
  listed: ReadonlySet<string>;
  /** The entries of the declared items that have not been removed. */
  marked: readonly Entry[];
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
    for (const [key, sheet] of source) add(key === UNNAMED ? widest : key, sheet);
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
  return { sheets, listed, marked };
}
