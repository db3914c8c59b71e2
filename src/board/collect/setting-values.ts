import { LayoutError } from '../../core/formats/layout-error.js';
import type { Padding } from '../../core/layout/geometry.js';

/** Checks a setting's value. `undefined` means that it is bad. */
export type Check<T> = (value: unknown) => T | undefined;

export const toAmount: Check<number> = (value) => {
  const number = typeof value === 'string' ? +(value.replace(/px$/, '').trim() || NaN) : value;
  return Number.isFinite(number) && (number as number) >= 0 ? (number as number) : undefined;
};

export const wholeNumber =
  (least: number, most: number = Infinity): Check<number> =>
  (value) => {
    const number = value === Infinity ? value : toAmount(value);
    if (number === undefined || number !== Math.floor(number)) return undefined;
    return number >= least && number <= most ? number : undefined;
  };

export const oneOf =
  <const T extends string>(...words: T[]): Check<T> =>
  (value) =>
    words.find((word) => word === value);

/** Takes an object that has the method, or whatever `otherwise` takes. */
export const withMethod =
  <Custom, T>(method: keyof Custom, otherwise: Check<T>): Check<Custom | T> =>
  (value) =>
    typeof (value as Custom)[method] === 'function' ? (value as Custom) : otherwise(value);

export const toPair: Check<[number, number]> = (value) => {
  const parts = typeof value === 'string' ? value.trim().split(/[\s,]+/) : [value].flat();
  const amounts = parts.map(toAmount);
  const [x, y = x] = amounts as number[];
  return x >= 0 && amounts.length < 3 && !amounts.includes(undefined) ? [x, y] : undefined;
};

export const toPadding: Check<Padding> = (value) => {
  const pair = toPair(value);
  if (pair) return { top: pair[1], right: pair[0], bottom: pair[1], left: pair[0] };
  const padding = { top: 0, right: 0, bottom: 0, left: 0 };
  const sides = Object.entries(value as object);
  for (const [side, given] of sides) {
    const amount = toAmount(given);
    if (!Object.hasOwn(padding, side) || amount === undefined) return undefined;
    padding[side as keyof Padding] = amount;
  }
  return sides.length ? padding : undefined;
};

/** Takes an object, or text such as `lg:12 md:10`, whose values all pass `check`. */
export const toNamed =
  <T>(check: Check<T>): Check<Map<string, T>> =>
  (value) => {
    let pairs: [string, unknown][] = [];
    if (typeof value === 'string') {
      const [before, ...parts] = value.split(/[\s,;]*([^\s,;:]+)\s*:\s*/);
      for (let i = 0; !before && i < parts.length; i += 2) pairs.push([parts[i], parts[i + 1]]);
    } else if (!Array.isArray(value)) pairs = Object.entries(value as object);
    const named = new Map(
      pairs.filter(([, each]) => each != null).map(([name, each]) => [name, check(each)]),
    );
    return named.size && ![...named.values()].includes(undefined)
      ? (named as Map<string, T>)
      : undefined;
  };

/** How the page's functions are called, and where errors go. */
export interface CallbackGuard {
  /** Runs the page's code so that it cannot start a pass or an edit in the midst of ours. */
  hold<Result>(work: () => Result): Result;
  fail(error: unknown): void;
}

/** Wraps a function of the page. If it throws, that is reported, and `fallback` answers. */
export const guarded =
  <Args extends unknown[], Result>(
    name: string,
    run: (...args: Args) => Result,
    guard: CallbackGuard,
    fallback: (...args: Args) => Result,
  ): ((...args: Args) => Result) =>
  (...args) => {
    try {
      return guard.hold(() => run(...args));
    } catch (error) {
      guard.fail(new LayoutError('value', name, `${error}`));
      return fallback(...args);
    }
  };
