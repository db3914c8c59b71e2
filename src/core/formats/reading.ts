import { LayoutError, type Problem, type ProblemCode } from './layout-error.js';

const MAX_BYTES = 16 * 2 ** 20;
export const MAX_DEPTH = 64;
/** These two bound memory, which the size of the text does not. */
export const MAX_OBJECTS = 500_000;
export const MAX_ITEMS_IN_ALL = 200_000;
const MAX_PROBLEMS = 100_000;

/** What one read has gathered so far. */
export interface Reading {
  problems: Problem[];
  /** A lower bound on the input's length as JSON: shared references make a small value huge. */
  bytes: number;
  /** How many objects and arrays have been copied. */
  objects: number;
  /** How many entries have been read, in all layouts. */
  entries: number;
  /** The grid will be as wide as its items, so there is no edge to pull a far item in to. */
  fitsGridToItems?: boolean;
}

export const startReading = (problems: Problem[] = []): Reading => ({
  problems,
  bytes: 0,
  objects: 0,
  entries: 0,
});

export function repair(reading: Reading, code: ProblemCode, path: string, what: string): void {
  listProblem(reading.problems, { code, path, message: `${path}: ${what}` });
}

export function listProblem(problems: Problem[], problem: Problem): void {
  if (problems.length < MAX_PROBLEMS) problems.push(problem);
}

export function checkLimit(amount: number, limit: number, unit: string, path: string): void {
  if (amount > limit) throw new LayoutError('limit', path, `more than ${limit} ${unit}`);
}

export function spend(reading: Reading, bytes: number, path: string): void {
  reading.bytes += bytes;
  checkLimit(reading.bytes, MAX_BYTES, 'bytes of JSON', path);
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
  return new LayoutError(code, path, `expected ${wanted}, found ${describe(value)}`);
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (Object(value) !== value) return String(value);
  // "[object Promise]" becomes "promise".
  return Object.prototype.toString.call(value).slice('[object '.length, -1).toLowerCase();
}

/**
 * Is told of a value that cannot be used. It throws the error to refuse the input, or returns to
 * have the value left out, or whatever else `outcome` says.
 */
export type OnFault = (error: LayoutError, outcome?: string) => void;

export const refuse: OnFault = (error) => {
  throw error;
};

export const pathTo = (path: string, key: string): string => (path ? `${path}.${key}` : key);
