import { DEFAULT_BREAKPOINTS, FALLBACK_BREAKPOINT } from '../breakpoints.js';
import { UNNAMED, type Entry, type Sheet, type Sheets } from '../model.js';
import { isRecord, type Fields } from './json.js';
import { LayoutError, type Problem } from './layout-error.js';
import { locate } from './locate.js';
import { repair, startReading } from './reading.js';
import { toSheet, toSheets } from './sheet.js';

/** The board that takes a layout which names none. */
export const MAIN_BOARD = 'main';

/** Where gridstack keeps an item's nested grid: from version 8 on, and before. */
const SUB_GRID_KEYS = ['subGridOpts', 'subGrid'];

export interface GroupReading {
  boards: Map<string, Sheets>;
  problems: Problem[];
  /** The input has a layout that names no board, which is now under `MAIN_BOARD`. */
  unnamed: boolean;
}

type Boards = Map<string, Map<string, Sheet>>;

/** Reads the layouts of a group's boards, by name. `isBoard` tells their names from breakpoints. */
export function readGroup(
  input: unknown,
  isBoard: (key: string) => boolean = (key) =>
    !Object.hasOwn(DEFAULT_BREAKPOINTS, key) && key !== FALLBACK_BREAKPOINT,
): GroupReading {
  const reading = startReading();
  const sources = locate(input, reading, isBoard);
  const boards: Boards = new Map();
  const nameOf = (key: string): string => (key === UNNAMED ? MAIN_BOARD : key);
  if (sources.has(UNNAMED) && sources.has(MAIN_BOARD)) {
    throw new LayoutError('ambiguous', '', `a board with no name beside "${MAIN_BOARD}"`);
  }
  for (const [key, layouts] of sources)
    boards.set(nameOf(key), new Map(toSheets(layouts, reading)));
  for (const [key, layouts] of sources) {
    for (const [breakpoint, { path }] of layouts) {
      const sheet = boards.get(nameOf(key))!.get(breakpoint)!;
      liftSubGrids(sheet, breakpoint, path, boards, reading.problems);
    }
  }
  return { boards, problems: reading.problems, unnamed: sources.has(UNNAMED) };
}

/** Turns the sub-grids on a freshly read sheet's entries into boards named after those entries. */
function liftSubGrids(
  { entries }: Sheet,
  breakpoint: string,
  path: string,
  boards: Boards,
  problems: Problem[],
): void {
  const ids = new Set(entries.map(({ id }) => id));
  for (const [index, entry] of (entries as (Entry & Fields)[]).entries()) {
    const key = SUB_GRID_KEYS.find((name) => isRecord(entry[name]));
    if (!key) continue;
    const { children, column } = entry[key] as Fields;
    const items = children ?? [];
    if (!Array.isArray(items)) continue;
    delete entry[key];

    // The sub-grid's bytes were counted with its entry.
    const reading = startReading(problems);
    const at = `${path}[${index}]`;
    if (boards.get(entry.id)?.has(breakpoint)) {
      // A nested board is found by its item's id, so the two are renamed together.
      let id = `${entry.id}-${boards.size}`;
      while (boards.has(id) || ids.has(id)) id += '-2';
      repair(reading, 'duplicate-id', at, `another board has this name, renamed "${id}"`);
      entry.id = id;
    }

    const source = { items, path: `${at}.${key}.children`, colsPath: `${at}.${key}.column` };
    const sheet = toSheet({ ...source, cols: column === 'auto' ? undefined : column }, reading);
    if (column === 'auto') {
      // As many columns as its item is wide, unless the children were saved for more.
      sheet.cols = sheet.entries.reduce(
        (most, { x = 0, w = 1 }) => Math.max(most, x + w),
        entry.w ?? 1,
      );
    }
    boards.set(entry.id, (boards.get(entry.id) ?? new Map()).set(breakpoint, sheet));
    liftSubGrids(sheet, breakpoint, source.path, boards, problems);
  }
}
