import { createElement, forwardRef, useEffect, useRef, useState } from 'react';
import type { ReactElement, Ref, RefAttributes } from 'react';
import { DEFAULT_BREAKPOINTS as BOARD_BREAKPOINTS, sortBreakpoints } from '../core/breakpoints.js';
import { childrenByKey } from './children.js';
import { Grid } from './grid.js';
import { useMergedRef } from './hooks.js';
import { copyLayout, fingerprint } from './items.js';
import { useLayoutState } from './layout-state.js';
import { DEFAULT_MARGIN, hasFlatProps, readOptions } from './props/options.js';
import type {
  Breakpoints,
  Layout,
  ResponsiveLayouts,
  ResponsiveProps,
  Spacing,
} from './props/types.js';
import { useGridWidth } from './width.js';

export const DEFAULT_BREAKPOINTS: Breakpoints = { ...BOARD_BREAKPOINTS };
export const DEFAULT_COLS: Breakpoints = { lg: 12, md: 10, sm: 6, xs: 4, xxs: 2 };

/** The widest that the width is above, or else the narrowest. */
function breakpointAbove(breakpoints: Breakpoints, width: number): string {
  const names = sortBreakpoints(breakpoints);
  return names.find((name) => width > breakpoints[name]) ?? names.at(-1)!;
}

function columnsAt(cols: Breakpoints, breakpoint: string): number {
  if (cols[breakpoint]) return cols[breakpoint];
  throw new Error(`Responsive: cols has no entry for the breakpoint "${breakpoint}".`);
}

function spacingAt(
  spacing: ResponsiveProps['containerPadding'],
  breakpoint: string,
): Spacing | null {
  if (!spacing) return null;
  return 'length' in spacing ? (spacing as Spacing) : (spacing[breakpoint] ?? null);
}

/** The breakpoint's own layout, or else that of the nearest wider one. */
function layoutAt(
  layouts: ResponsiveLayouts,
  breakpoints: Breakpoints,
  breakpoint: string,
): Layout | undefined {
  const names = sortBreakpoints(breakpoints);
  const nearestFirst = [breakpoint, ...names.slice(0, names.indexOf(breakpoint) + 1).reverse()];
  return nearestFirst.map((name) => layouts[name]).find(Boolean);
}

/** The `layouts` prop, with the layouts that were shown since it last changed. */
interface Remembered {
  revision: string;
  layouts: ResponsiveLayouts;
  last?: Layout;
}

function useRemembered(given: ResponsiveLayouts): [Remembered, (next: Remembered) => void] {
  const revision = Object.entries(given)
    .map(([name, layout]) => name + fingerprint(layout))
    .join();
  const fresh = { revision, layouts: given };
  const [remembered, remember] = useState<Remembered>(fresh);
  if (remembered.revision === revision) return [remembered, remember];
  remember(fresh);
  return [fresh, remember];
}

/** Calls back when `key` changes, but not on mounting. */
function useChange(key: string, callback: () => void): void {
  const last = useRef(key);
  useEffect(() => {
    if (key === last.current) return;
    last.current = key;
    callback();
  });
}

type ResponsiveComponent = <B extends string = string>(
  props: ResponsiveProps<B> & RefAttributes<HTMLDivElement>,
) => ReactElement;

/** A grid with a layout for each breakpoint. */
export const Responsive = forwardRef(function Responsive(
  props: ResponsiveProps,
  ref: Ref<HTMLDivElement>,
) {
  const [width, measuringRef] = useGridWidth(props.width);
  const containerRef = useMergedRef(measuringRef, props.innerRef, ref);
  const breakpoints = props.breakpoints ?? DEFAULT_BREAKPOINTS;
  const breakpoint = props.breakpoint ?? breakpointAbove(breakpoints, width);
  const cols = columnsAt(props.cols ?? DEFAULT_COLS, breakpoint);
  const margin = spacingAt(props.margin, breakpoint) ?? DEFAULT_MARGIN;
  const containerPadding = spacingAt(props.containerPadding, breakpoint);
  const version1 = hasFlatProps(props);
  const options = readOptions(props, { cols, margin, containerPadding }, { version1 });

  const given = props.layouts ?? {};
  const [{ revision, layouts, last }, remember] = useRemembered(given);
  const items = [
    ...(layoutAt(layouts, breakpoints, breakpoint) ?? last ?? []),
    // A child that comes late has no entry in what was shown.
    ...(layoutAt(given, breakpoints, breakpoint) ?? []),
  ];
  const source = { items, breakpoint, revision: `${breakpoint} ${revision}` };
  const tiles = childrenByKey(props.children);

  useChange(`${breakpoint} ${cols}`, () => props.onBreakpointChange?.(breakpoint, cols));
  const state = useLayoutState(source, tiles, options, (layout) => {
    const own = copyLayout(layout);
    remember({ revision, layouts: { ...layouts, [breakpoint]: own }, last: own });
    props.onLayoutChange?.(layout, { ...layouts, [breakpoint]: layout });
  });
  useChange(`${width} ${cols}`, () => props.onWidthChange?.(width, margin, cols, containerPadding));
  return createElement(Grid, { props, options, width, tiles, state, containerRef });
}) as ResponsiveComponent;
