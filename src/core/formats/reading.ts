import { LayoutError, type Problem, type ProblemCode } from './layout-error.js';

const MAX_BYTES = 16 * 2 ** 20;
const MAX_DEPTH = 64;

/** What one read has gathered so far. */
export interface Reading {
  problems: Problem[];
  /** A lower bound on the input's length as JSON: shared references make a small value huge. */
  bytes: number;
}

export const startReading = (problems: Problem[] = []): Reading => ({ problems, bytes: 0 });

export function repair(reading: Reading, code: ProblemCode, path: string, what: string): void {
  reading.problems.push({ code, path, message: `${path}: ${what}` });
}

export function checkLimit(amount: number, limit: number, unit: string, path: string): void {
  if (amount > limit) throw new LayoutError('limit', path, `more than ${limit} ${unit}`);
}

export function spend(reading: Reading, bytes: number, path: string): void {
  checkLimit((reading.bytes += bytes), MAX_BYTES, 'bytes of JSON', path);
}

export function checkDepth(depth: number, path: string): void {
  checkLimit(depth, MAX_DEPTH, 'levels of nesting, or a cycle', path);
}

export function unexpected(
  code: 'shape' | 'value',
  path: string,
  wanted: string,
  value: unknown,
): LayoutError {
  const found =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 40))
      : Object(value) === value
        ? Object.prototype.toString.call(value).slice(8, -1).toLowerCase()
        : String(value);
  return new LayoutError(code, path, `expected ${wanted}, found ${found}`);
}

export const pathTo = (path: string, key: string): string => (path ? `${path}.${key}` : key);
