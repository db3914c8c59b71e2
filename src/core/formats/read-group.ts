import { DEFAULT_BREAKPOINTS, FALLBACK_BREAKPOINT } from '../breakpoints.js';
import { UNNAMED, type Entry, type Sheet, type Sheets } from '../model.js';
import { columnsNeeded } from './cells.js';
import { isRecord, type Fields } from './json.js';
import { LayoutError, type Problem } from './layout-error.js';
import { locate } from './locate.js';
import { repair, startReading, type Reading } from './reading.js';
import { toSheet, toSheets } from './sheet.js';
import type { Source } from './source.js';
import { gridstackColumns, SUB_GRID_KEYS, subGridOptions } from './tools/gridstack.js';
import { recogniseChildren } from './tools/recognise.js';

/** The board that takes a layout which names none. */
export const MAIN_BOARD = 'main';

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
    for (const [breakpoint, { path, subGridTemplate }] of layouts) {
      const sheet = boards.get(nameOf(key))!.get(breakpoint)!;
      liftSubGrids({ sheet, path, subGridTemplate }, { breakpoint, boards, reading });
    }
  }
  return { boards, problems: reading.problems, unnamed: sources.has(UNNAMED) };
}

/** A freshly read sheet, and what its sub-grids need to know of its source. */
type Parent = { sheet: Sheet } & Pick<Source, 'path' | 'subGridTemplate'>;

interface Lifting {
  breakpoint: string;
  boards: Boards;
  reading: Reading;
}

/** Turns the sub-grids on a sheet's entries into boards named after those entries. */
function liftSubGrids(parent: Parent, lifting: Lifting): void {
  const { breakpoint, boards, reading } = lifting;
  const { entries } = parent.sheet;
  const ids = new Set(entries.map(({ id }) => id));
  for (const [index, entry] of (entries as (Entry & Fields)[]).entries()) {
    const at = `${parent.path}[${index}]`;
    const inner = takeSubGrid(entry, at, parent.subGridTemplate, reading);
    if (!inner) continue;
    if (boards.get(entry.id)?.has(breakpoint)) {
      // A nested board is found by its item's id, so the two are renamed together.
      let id = `${entry.id}-${boards.size}`;
      while (boards.has(id) || ids.has(id)) id += '-2';
      // An id that we made up is not the file's fault.
      if (!/^item-\d+$/.test(entry.id)) {
        repair(reading, 'duplicate-id', at, `another board has this name, renamed "${id}"`);
      }
      entry.id = id;
    }
    boards.set(entry.id, (boards.get(entry.id) ?? new Map()).set(breakpoint, inner.sheet));
    liftSubGrids(inner, lifting);
  }
}

/** Reads an entry's sub-grid, if it has one, and removes it from the entry. */
function takeSubGrid(
  entry: Entry & Fields,
  path: string,
  template: Fields | undefined,
  reading: Reading,
): Parent | undefined {
  const key = SUB_GRID_KEYS.find((name) => isRecord(entry[name]));
  if (!key) return undefined;
  const own = entry[key] as Fields;
  const items = own.children ?? [];
  if (!Array.isArray(items)) return undefined;
  delete entry[key];

  const options = subGridOptions(own, template);
  const source: Source = {
    items,
    path: `${path}.${key}.children`,
    cols: gridstackColumns(options, items),
    colsPath: `${path}.${key}.column`,
    dialect: recogniseChildren(items),
  };
  // The sub-grid's size was counted with its entry.
  reading.bytes = 0;
  reading.objects = 0;
  const sheet = toSheet(source, reading);
  // As many columns as its item is wide, unless the children were saved for more.
  if (options.column === 'auto') sheet.cols = columnsNeeded(sheet.entries, entry.w ?? 1);
  const subGridTemplate = isRecord(options.subGridOpts) ? options.subGridOpts : undefined;
  return { sheet, path: source.path, subGridTemplate };
}
