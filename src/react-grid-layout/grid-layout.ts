import { createElement, forwardRef } from 'react';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { childrenByKey } from './children.js';
import { Grid } from './grid.js';
import { useMergedRef } from './hooks.js';
import { fingerprint } from './items.js';
import { useLayoutState } from './layout-state.js';
import { hasFlatProps, readOptions } from './props/options.js';
import type { GridLayoutProps } from './props/types.js';
import { useGridWidth } from './width.js';

/** A grid with one layout. */
export const GridLayout: ForwardRefExoticComponent<
  GridLayoutProps & RefAttributes<HTMLDivElement>
> = forwardRef(function GridLayout(props: GridLayoutProps, ref) {
  const { cols, rowHeight, margin, containerPadding, gridConfig } = props;
  const flat = { cols, rowHeight, margin, containerPadding };
  const version1 = hasFlatProps(props) || Object.values(flat).some((value) => value != null);
  const options = readOptions(props, { ...flat, ...gridConfig }, { version1 });
  const [width, measuringRef] = useGridWidth(props.width);
  const containerRef = useMergedRef(measuringRef, props.innerRef, ref);

  const tiles = childrenByKey(props.children);
  const items = props.layout ?? [];
  const source = { items, revision: fingerprint(items) };
  const state = useLayoutState(source, tiles, options, (layout) => props.onLayoutChange?.(layout));
  return createElement(Grid, { props, options, width, tiles, state, containerRef });
});
