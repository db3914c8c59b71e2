import { isValidSelector } from '../dom/drag/drag-origin.js';
import { supportsCss } from '../dom/features.js';
import type { Point } from '../dom/space.js';

// Each reader returns undefined for a value it cannot use.

/** One step for both axes, or `[x, y]`; as text, `"25"` or `"25 10"`. A step of 0 does not snap. */
export type Snap = number | string | readonly [x: number, y: number];

/** CSS lengths or percentages: `"-50% 10px"` or `{x, y}`. Bare numbers are pixels. */
export type BoxOffset = string | { x?: number | string; y?: number | string };

/** The least and greatest `x` and `y`. */
export interface BoxLimits {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? +value : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export function toSize(value: unknown): number | undefined {
  const number = toNumber(value);
  return number! >= 0 ? number : undefined;
}

export function toMaximum(value: unknown): number | undefined {
  return value === Infinity ? value : toSize(value);
}

export function toSelector(value: unknown): string | undefined {
  return typeof value === 'string' && (!value || isValidSelector(value)) ? value : undefined;
}

export function toSnap(value: unknown): Point | undefined {
  const steps = (typeof value === 'string' ? value.trim().split(/[\s,]+/) : [value].flat()).map(
    toSize,
  );
  const [x, y = x] = steps;
  return steps.length > 2 || x === undefined || steps.includes(undefined)
    ? undefined
    : { x, y: y! };
}

export function toOffset(value: unknown): string[] | undefined {
  const { x = 0, y = 0 } = value as Exclude<BoxOffset, string>;
  // Spaces inside calc() do not separate.
  const parts = typeof value === 'string' ? (value.match(/(\(.*?\)+|\S)+/g) ?? []) : [x, y];
  const lengths = [parts[0] ?? 0, parts[1] ?? 0].map((part) =>
    toNumber(part) === undefined ? `${part}` : `${part}px`,
  );
  // The lengths go into a style sheet, where even a comment must hide no end of a declaration.
  const valid = lengths.every(
    (length) => !/[;{}]/.test(length) && supportsCss('left', `calc(1px + ${length})`),
  );
  return valid && parts.length < 3 ? lengths : undefined;
}

export function toBounds(value: unknown): string | BoxLimits | undefined {
  if (typeof value === 'string') {
    try {
      value = JSON.parse(value);
    } catch {
      return toSelector(value);
    }
  }
  if (!value || typeof value !== 'object' || value instanceof Node) return undefined;
  const {
    left = -Infinity,
    top = -Infinity,
    right = Infinity,
    bottom = Infinity,
    ...unknown
  } = value as BoxLimits;
  const valid = left <= right && top <= bottom && !Object.keys(unknown).length;
  return valid ? { left: +left, top: +top, right: +right, bottom: +bottom } : undefined;
}

/** Rounds to whole steps; with no step, just enough to lose the noise of inverted transforms. */
export function snapTo(value: number, step?: number): number {
  return (step ? Math.round(value / step) * step : Math.round(value * 100) / 100) || 0;
}

/** The minimum wins when the two cross. */
export function clamp(value: number, min = -Infinity, max = Infinity): number {
  return Math.max(min, Math.min(value, max));
}
