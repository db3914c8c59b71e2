import { AXES, HANDLES, MAX_COLS, type Axis, type Handle } from '../model.js';
import { checkLimit, repair, spend, unexpected, type Reading } from './reading.js';

/** Checks one value that is not null. `undefined` means that the field is left out. */
export type ValueReader<T = unknown> = (
  value: unknown,
  path: string,
  reading: Reading,
) => T | undefined;

/** May give an infinity: what that means depends on the field. */
export function readNumber(value: unknown, path: string, reading: Reading): number | undefined {
  if (typeof value === 'string' && !isNaN(Number(value))) {
    repair(reading, 'value', path, 'number given as text');
    value = value.trim() ? Number(value) : NaN;
  }
  if (typeof value !== 'number') throw unexpected('value', path, 'a number', value);
  // Adding 0 turns -0 into 0.
  return isNaN(value) ? undefined : value + 0;
}

/** A size limit or a ratio. Other tools write both 0 and Infinity for "none". */
export function readPositive(value: unknown, path: string, reading: Reading): number | undefined {
  const number = readNumber(value, path, reading) ?? Infinity;
  if (number <= 0) repair(reading, 'size', path, `left out ${number}`);
  return number > 0 && number < Infinity ? number : undefined;
}

export function readCols(value: unknown, path: string, reading: Reading): number | undefined {
  if (value == null) return undefined;
  const cols = readNumber(value, path, reading) ?? 0;
  if (cols < 1 || cols % 1 > 0) throw unexpected('value', path, 'a number of columns', value);
  checkLimit(cols, MAX_COLS, 'columns', path);
  return cols;
}

export function readText(value: unknown, path: string, reading: Reading): string | undefined {
  if (typeof value === 'number') repair(reading, 'id', path, 'text given as a number');
  else if (typeof value !== 'string') throw unexpected('value', path, 'text', value);
  const text = `${value}`;
  spend(reading, text.length, path);
  return text || undefined;
}

const FLAGS = new Map([
  ['true', true],
  ['yes', true],
  ['1', true],
  ['false', false],
  ['no', false],
  ['0', false],
]);

const toFlag = (value: unknown): boolean | undefined =>
  typeof value === 'object' ? undefined : FLAGS.get(String(value).toLowerCase());

export function readFlag(value: unknown, path: string): boolean {
  const flag = toFlag(value);
  if (flag === undefined) throw unexpected('value', path, 'true or false', value);
  return flag;
}

export function readAxis(value: unknown, path: string): Axis {
  if (AXES.includes(value as Axis)) return value as Axis;
  const flag = toFlag(value);
  if (flag === undefined) throw unexpected('value', path, AXES.join('|'), value);
  return flag ? 'both' : 'none';
}

export function readHandles(value: unknown, path: string): Handle[] {
  if (value === 'all') value = HANDLES;
  if (typeof value === 'string') value = value.match(/[^\s,]+/g) ?? [];
  const handles = new Set<Handle>(Array.isArray(value) ? value : [value]);
  for (const handle of handles) {
    if (!HANDLES.includes(handle)) throw unexpected('value', path, HANDLES.join('|'), handle);
  }
  return [...handles];
}
