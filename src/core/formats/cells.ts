import { MAX_COLS, MAX_ROWS, type Entry } from '../model.js';
import { LayoutError, type ProblemCode } from './layout-error.js';
import { checkLimit, pathTo, repair, type Reading } from './reading.js';

const SIDES = [
  ['x', 'w', 'minW', 'maxW', MAX_COLS, 'columns'],
  ['y', 'h', 'minH', 'maxH', MAX_ROWS, 'rows'],
] as const;

/**
 * Makes an entry's numbers whole, and brings them inside its own limits and inside `cols`.
 * A `y` that is no usable row becomes Infinity.
 */
export function repairCell(
  entry: Partial<Entry>,
  path: string,
  reading: Reading,
  cols?: number,
): void {
  const set = (key: (typeof SIDES)[number][0 | 1 | 2 | 3], value: number): void => {
    const given = entry[key];
    if (given === undefined || given === value) return;
    const code: ProblemCode = given % 1 ? 'fraction' : /[xy]$/.test(key) ? 'position' : 'size';
    repair(reading, code, pathTo(path, key), `changed ${given} to ${value}`);
    entry[key] = value;
  };
  const whole = (size: number): number => Math.max(1, Math.round(size));

  for (const [at, size, minKey, maxKey, limit, unit] of SIDES) {
    const { [minKey]: min = 0, [maxKey]: max = Infinity, [size]: length = 1 } = entry;
    if (min > max) {
      throw new LayoutError('value', pathTo(path, minKey), `${min} is above ${maxKey}, ${max}`);
    }
    set(minKey, whole(min));
    set(maxKey, whole(max));

    const room = (at === 'x' && cols) || Infinity;
    const start = Math.max(0, entry[at] ?? 0);
    // Rounding both edges, not the size, keeps neighbours touching.
    const shift = start % 1 ? start - Math.round(start) : 0;
    const span = Math.min(Math.max(whole(length + shift), whole(min)), whole(max), room);
    checkLimit(span, limit, unit, pathTo(path, size));
    set(size, span);

    const place = Math.min(Math.round(start), room - span);
    if (at === 'y' && (place + span > limit || entry.y === -Infinity)) entry.y = Infinity;
    else {
      checkLimit(place + span, limit, unit, pathTo(path, at));
      set(at, place);
    }
  }
}

/** Puts each entry whose `y` is Infinity below the others, and refuses what needs too many rows. */
export function stackAtBottom(entries: readonly Partial<Entry>[], path: string): void {
  let bottom = 0;
  for (const { y = Infinity, h = 1, hidden } of entries) {
    if (y < Infinity && !hidden) bottom = Math.max(bottom, y + h);
  }
  const skyline: number[] = [];
  const filled: number[] = [];
  for (const entry of entries) {
    const { x, w = 1, h = 1, hidden } = entry;
    if (x === undefined) continue;
    const sinks = entry.y === Infinity;
    if (sinks) {
      entry.y = bottom;
      for (let col = x; col < x + w; col++) entry.y = Math.max(entry.y, skyline[col] ?? 0);
      checkLimit(entry.y + h, MAX_ROWS, 'rows', path);
    }
    for (let col = x; col < x + w && !hidden; col++) {
      if (sinks) skyline[col] = entry.y! + h;
      // However overlaps are separated, a column needs the sum of the heights in it.
      checkLimit((filled[col] = (filled[col] ?? 0) + h), MAX_ROWS, 'rows', path);
    }
  }
}
