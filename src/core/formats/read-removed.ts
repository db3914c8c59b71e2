import { isRecord, parseText } from './json.js';

function fieldOf(value: unknown, key: string): unknown {
  const record = parseText(value, '');
  return isRecord(record) && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The ids that a save lists as removed, of its one board or of the one called `name`. */
export function readRemoved(input: unknown, name?: string): string[] {
  const save = parseText(input, '');
  const inGroup = name === undefined ? undefined : fieldOf(fieldOf(save, 'boards'), name);
  const removed = fieldOf(inGroup ?? save, 'removed');
  return Array.isArray(removed) ? removed.filter((id) => typeof id === 'string') : [];
}
