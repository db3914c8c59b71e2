import { AXES, HANDLES, type Axis, type Handle } from './model.js';

/** Returns undefined for a value that is no axis. */
export function toAxis(value: unknown): Axis | undefined {
  if (value === true || value === '' || value === 'true') return 'both';
  if (value === false || value === 'false') return 'none';
  return AXES.find((axis) => axis === value);
}

/** Takes an array or space-separated text. Returns undefined if any part is no handle. */
export function toHandles(value: unknown): Handle[] | undefined {
  const names: unknown = typeof value === 'string' ? (value.match(/\S+/g) ?? []) : value;
  if (!Array.isArray(names)) return undefined;
  const handles = new Set<Handle>(names.flatMap((name) => (name === 'all' ? HANDLES : name)));
  return [...handles].every((handle) => HANDLES.includes(handle)) ? [...handles] : undefined;
}
