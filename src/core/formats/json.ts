import type { JsonValue } from '../model.js';
import { LayoutError } from './layout-error.js';
import { checkDepth, repair, spend, startReading, type Reading } from './reading.js';

export type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** Parses JSON text, however many times it was encoded. Any other value is returned as it is. */
export function parseText(value: unknown, path: string): unknown {
  while (typeof value === 'string') {
    spend(startReading(), value.length, path);
    try {
      // trim() also removes a byte-order mark.
      value = JSON.parse(value.trim());
    } catch (error) {
      const cause = (error as Error).message.replace(/\s+/g, ' ');
      throw new LayoutError('json', path, `not JSON (${cause})`);
    }
  }
  return value;
}

/** A deep copy holding what `JSON.stringify` would keep of the value. */
export function copyJson(
  value: unknown,
  path: string,
  reading: Reading,
  depth: number = 1,
): JsonValue | undefined {
  if (isRecord(value) && typeof value.toJSON === 'function') value = value.toJSON();
  spend(reading, typeof value === 'string' ? value.length + 2 : 1, path);
  if (value == null || typeof value === 'string' || typeof value === 'boolean') return value;
  // Adding 0 turns -0 into 0.
  if (Number.isFinite(value)) return (value as number) + 0;
  // A Map, a DOM node and their like keep nothing in fields that could be copied.
  if (typeof value !== 'object' || Symbol.toStringTag in value) {
    repair(reading, 'value', path, 'left out a value that JSON cannot hold');
    return undefined;
  }
  checkDepth(depth, path);
  const copy = (inner: unknown): JsonValue | undefined => copyJson(inner, path, reading, depth + 1);
  if (Array.isArray(value)) return Array.from(value, (inner) => copy(inner) ?? null);
  // fromEntries makes `__proto__` an ordinary key, where assigning would set the prototype.
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) => {
      spend(reading, key.length, path);
      const kept = copy(inner);
      return kept === undefined ? [] : [[key, kept]];
    }),
  );
}
