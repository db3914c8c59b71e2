import type { JsonValue } from '../model.js';
import {
  checkDepth,
  checkLimit,
  MAX_OBJECTS,
  repair,
  spend,
  startReading,
  type Reading,
} from './reading.js';
import { toRecord } from './record.js';
import { parseRelaxed } from './relaxed-json.js';

export type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether a value may be, or be the text of, a list or a record. */
export const isStructured = (value: unknown): boolean =>
  typeof value === 'string' ? /^\s*[[{"'/]/.test(value) : typeof value === 'object' && !!value;

/** Parses JSON text, however many times it was encoded. Any other value is returned as it is. */
export function parseText(value: unknown, path: string): unknown {
  while (typeof value === 'string') {
    const text = value;
    spend(startReading(), text.length, path);
    // Parsing takes twenty times the text's size for empty objects, so they are counted first.
    if (text.length > MAX_OBJECTS) checkObjects(countObjects(text), path);
    try {
      // trim() also removes a byte-order mark.
      value = JSON.parse(text.trim());
    } catch {
      value = parseRelaxed(text, path);
    }
  }
  return value;
}

function checkObjects(count: number, path: string): void {
  checkLimit(count, MAX_OBJECTS, 'objects and arrays', path);
}

/** Counts the opening brackets outside strings and comments. */
function countObjects(text: string): number {
  let count = 0;
  let closer = '';
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (closer === '"' || closer === "'") {
      if (char === '\\') index++;
      else if (char === closer) closer = '';
    } else if (closer === '\n') {
      if ('\n\r\u2028\u2029'.includes(char)) closer = '';
    } else if (char === '{' || char === '[') count++;
    else if (char === '"' || char === "'") closer = char;
    else if (text.startsWith('//', index)) closer = '\n';
    else if (text.startsWith('/*', index)) {
      const end = text.indexOf('*/', index + 2);
      index = end < 0 ? text.length : end + 1;
    }
  }
  return count;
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
  checkObjects(++reading.objects, path);
  const copy = (inner: unknown): JsonValue | undefined => copyJson(inner, path, reading, depth + 1);
  if (Array.isArray(value)) {
    // A sparse array may be far longer than the memory it takes.
    spend({ ...reading }, value.length, path);
    return Array.from({ length: value.length }, (_, index) => copy(value[index]) ?? null);
  }
  const fields: [string, JsonValue][] = [];
  for (const key of Object.keys(value)) {
    spend(reading, key.length, path);
    const kept = copy((value as Fields)[key]);
    if (kept !== undefined) fields.push([key, kept]);
  }
  return toRecord(fields);
}
