/** `grid-board/react-grid-layout/v1`: the same components, with the types of version 1. */
import type { FunctionComponent } from 'react';
import { GridLayout as Plain } from './react-grid-layout/grid-layout.js';
import { Responsive as ByBreakpoint } from './react-grid-layout/responsive.js';
import type * as V1 from './react-grid-layout/props/types-v1.js';

const GridLayout = Plain as unknown as FunctionComponent<V1.ReactGridLayoutProps>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Apps write `GridLayout.Layout`.
declare namespace GridLayout {
  export type Layout = V1.Layout;
  export type Layouts = V1.Layouts;
  export type ItemCallback = V1.ItemCallback;
  export type DragOverEvent = V1.DragOverEvent;
  export type CoreProps = V1.CoreProps;
  export type ReactGridLayoutProps = V1.ReactGridLayoutProps;
  export type ResponsiveProps = V1.ResponsiveProps;
  export type WidthProviderProps = V1.WidthProviderProps;
}

export default GridLayout;
export const Responsive = ByBreakpoint as unknown as FunctionComponent<V1.ResponsiveProps>;
export { WidthProvider } from './react-grid-layout/width.js';
export type * from './react-grid-layout/props/types-v1.js';
