/** Each breakpoint's least width. */
export type Breakpoints = Readonly<Record<string, number>>;

export const DEFAULT_BREAKPOINTS: Breakpoints = { lg: 1200, md: 996, sm: 768, xs: 480, xxs: 0 };

/** The breakpoint below all the named ones. */
export const FALLBACK_BREAKPOINT = 'default';

/** The names, widest first. */
export const sortBreakpoints = (breakpoints: Breakpoints): string[] =>
  Object.keys(breakpoints).sort((a, b) => breakpoints[b] - breakpoints[a]);

/** The widest breakpoint with `width >= min`, or `default`. */
export const breakpointAt = (breakpoints: Breakpoints, width: number): string =>
  sortBreakpoints(breakpoints).find((name) => width >= breakpoints[name]) ?? FALLBACK_BREAKPOINT;

/** `name`, then the wider ones and then the narrower ones, each nearest first. */
export function byNearness(widestFirst: readonly string[], name: string): string[] {
  const after = widestFirst.indexOf(name) + 1;
  return [...widestFirst.slice(0, after).reverse(), ...widestFirst.slice(after)];
}
