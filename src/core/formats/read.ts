import type { Entry, Sheet, Sheets } from '../model.js';
import { checkSizeLimits, repairCell } from './cells.js';
import { translateFields } from './fields.js';
import { isRecord } from './json.js';
import { LayoutError, type Problem } from './layout-error.js';
import { locate } from './locate.js';
import { pathTo, refuse, repair, startReading, unexpected, type Reading } from './reading.js';
import { toSheet, toSheets } from './sheet.js';
import type { Source } from './source.js';

/** Reads a plain board's layout: the only one in the input, or the one called `name`. */
export function readSheet(
  input: unknown,
  name?: string,
  reading: Reading = startReading(),
): { sheet: Sheet; problems: Problem[] } {
  const source = choose(sourcesFor(input, name, reading), name);
  if (!source) throw new LayoutError('shape', '', 'there is no layout in the input');
  return { sheet: toSheet(source, reading), problems: reading.problems };
}

/** Reads a responsive grid's layouts, by breakpoint. A lone layout is under `UNNAMED`. */
export function readSheets(input: unknown, name?: string): { sheets: Sheets; problems: Problem[] } {
  const reading = startReading();
  const sheets = toSheets(sourcesFor(input, name, reading), reading);
  return { sheets, problems: reading.problems };
}

/** Checks the fields given for one entry. Null ones, and a `y` that is no row, are left out. */
export function readFields(input: unknown, path: string, problems: Problem[]): Partial<Entry> {
  if (!isRecord(input)) throw unexpected('shape', path, 'an item', input);
  const reading = startReading(problems);
  const entry = translateFields(input, path, reading, { onFault: refuse });
  checkSizeLimits(entry, path);
  repairCell(entry, path, reading, { onFault: refuse, onFarColumn: refuse });
  if (entry.y === Infinity) {
    repair(reading, 'position', pathTo(path, 'y'), 'no usable row');
    delete entry.y;
  }
  return entry;
}

function sourcesFor(
  input: unknown,
  name: string | undefined,
  reading: Reading,
): Map<string, Source> {
  const boards = locate(input, reading, (key) => key === name);
  return choose(boards, name) ?? new Map();
}

function choose<T>(options: ReadonlyMap<string, T>, name?: string): T | undefined {
  if (name && options.has(name)) return options.get(name);
  if (options.size < 2) return [...options.values()][0];
  const names = JSON.stringify([...options.keys()].slice(0, 20));
  throw new LayoutError('ambiguous', '', `several layouts; set name to one of ${names}`);
}
