import { MAX_COLS, MAX_ROWS, type Entry } from '../model.js';
import { LayoutError, type ProblemCode } from './layout-error.js';
import { checkLimit, pathTo, repair, type OnFault, type Reading } from './reading.js';

const ACROSS = {
  start: 'x',
  size: 'w',
  min: 'minW',
  max: 'maxW',
  limit: MAX_COLS,
  unit: 'columns',
} as const;
const DOWN = {
  start: 'y',
  size: 'h',
  min: 'minH',
  max: 'maxH',
  limit: MAX_ROWS,
  unit: 'rows',
} as const;

type Direction = typeof ACROSS | typeof DOWN;
type CellKey = Direction['start' | 'size' | 'min' | 'max'];

export interface CellRules {
  /** The columns that the input says it has. */
  cols?: number;
  /** For a size that no grid can hold. */
  onFault: OnFault;
  /** For a column that no grid has. If it returns, the entry is left past every board's edge. */
  onFarColumn: OnFault;
}

const wholeSize = (size: number): number => Math.max(1, Math.round(size));

const pastLimit = ({ limit, unit }: Direction, path: string): LayoutError =>
  new LayoutError('limit', path, `more than ${limit} ${unit}`);

/** Refuses a minimum above its maximum, which `repairCell` would settle for the minimum. */
export function checkSizeLimits(entry: Partial<Entry>, path: string): void {
  for (const { min, max } of [ACROSS, DOWN]) {
    if ((entry[min] ?? 0) <= (entry[max] ?? Infinity)) continue;
    throw new LayoutError(
      'value',
      pathTo(path, min),
      `${entry[min]} is above ${max}, ${entry[max]}`,
    );
  }
}

/**
 * Makes an entry's numbers whole, and brings them inside its own limits and inside the columns.
 * A `y` that is no usable row becomes Infinity.
 */
export function repairCell(
  entry: Partial<Entry>,
  path: string,
  reading: Reading,
  { cols = Infinity, onFault, onFarColumn }: CellRules,
): void {
  const set = (key: CellKey, value: number): void => {
    const given = entry[key];
    if (given === undefined || given === value) return;
    repair(reading, codeOfChange(key, given), pathTo(path, key), `changed ${given} to ${value}`);
    entry[key] = value;
  };

  /** Returns the size, also where the entry leaves it open. */
  const repairSize = (direction: Direction, room: number): number => {
    const { start, size, min, max, limit } = direction;
    if (Math.min(wholeSize(entry[min] ?? 1), room) > limit) {
      onFault(pastLimit(direction, pathTo(path, min)));
      if (entry[size] === entry[min]) delete entry[size];
      delete entry[min];
    }
    const least = wholeSize(entry[min] ?? 1);
    const most = Math.max(least, wholeSize(entry[max] ?? Infinity));
    set(min, least);
    set(max, most);
    // Rounding both edges, not the size, keeps neighbours touching.
    const edge = Math.max(0, entry[start] ?? 0);
    const shift = Number.isFinite(edge) ? edge - Math.round(edge) : 0;
    const span = Math.min(Math.max(wholeSize((entry[size] ?? 1) + shift), least), most, room);
    if (span <= limit) {
      set(size, span);
      return span;
    }
    onFault(pastLimit(direction, pathTo(path, size)));
    delete entry[size];
    return least;
  };

  const w = repairSize(ACROSS, cols);
  const x = Math.min(Math.round(Math.max(0, entry.x ?? 0)), cols - w);
  if (x + w <= MAX_COLS) set('x', x);
  else {
    onFarColumn(pastLimit(ACROSS, pathTo(path, 'x')));
    entry.x = Math.min(x, MAX_COLS);
  }

  const h = repairSize(DOWN, Infinity);
  const y = Math.round(Math.max(0, entry.y ?? 0));
  if (y + h > MAX_ROWS || entry.y === -Infinity) entry.y = Infinity;
  else set('y', y);
}

function codeOfChange(key: CellKey, given: number): ProblemCode {
  if (Number.isFinite(given) && !Number.isInteger(given)) return 'fraction';
  return key === 'x' || key === 'y' ? 'position' : 'size';
}

/** Puts each entry whose `y` is Infinity below the others, and refuses what needs too many rows. */
export function stackAtBottom(entries: readonly Partial<Entry>[], path: string): void {
  let bottom = 0;
  for (const { y = Infinity, h = 1, hidden } of entries) {
    if (y < Infinity && !hidden) bottom = Math.max(bottom, y + h);
  }
  const cols = entries.reduce((most, { x = 0, w = 1 }) => Math.max(most, x + w), 0);
  const skyline = new Array<number>(cols).fill(0);
  const filled = new Array<number>(cols).fill(0);
  for (const entry of entries) {
    const { x, w = 1, h = 1, hidden } = entry;
    if (x === undefined) continue;
    const sinks = entry.y === Infinity;
    if (sinks) {
      entry.y = bottom;
      for (let col = x; col < x + w; col++) entry.y = Math.max(entry.y, skyline[col]);
      checkLimit(entry.y + h, MAX_ROWS, 'rows', path);
    }
    for (let col = x; col < x + w && !hidden; col++) {
      if (sinks) skyline[col] = entry.y! + h;
      // However overlaps are separated, a column needs the sum of the heights in it.
      filled[col] += h;
      checkLimit(filled[col], MAX_ROWS, 'rows', path);
    }
  }
}

/** The columns that hold every entry, but for those that no grid could. */
export function columnsNeeded(entries: readonly Entry[], least: number): number {
  const ends = entries.map(({ x = 0, minW = 1, w = minW }) => x + w);
  return ends.reduce((most, end) => (end > MAX_COLS ? most : Math.max(most, end)), least);
}
