import { isPlain } from '../wrappers/data.js';

const hasMethods = (value: object): boolean =>
  !Array.isArray(value) && Object.values(value).some((field) => typeof field === 'function');

/**
 * Copies the plain data in a value. That reads all of it, so Vue tracks all of it, and an element
 * gets a new object after a change in place. Whatever has methods keeps its identity.
 */
export function snapshot(value: unknown, ancestors: readonly object[] = []): unknown {
  if (!value || typeof value !== 'object') return value;
  if (!isPlain(value) || hasMethods(value) || ancestors.includes(value)) return value;
  const path = [...ancestors, value];
  if (Array.isArray(value)) return value.map((each) => snapshot(each, path));
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, snapshot(field, path)]),
  );
}
