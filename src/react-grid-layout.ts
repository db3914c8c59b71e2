export {
  GridLayout as default,
  GridLayout,
  GridLayout as ReactGridLayout,
} from './react-grid-layout/grid-layout.js';
export {
  DEFAULT_BREAKPOINTS,
  DEFAULT_COLS,
  Responsive,
  Responsive as ResponsiveGridLayout,
  Responsive as ResponsiveReactGridLayout,
} from './react-grid-layout/responsive.js';
export { useContainerWidth, WidthProvider } from './react-grid-layout/width.js';
export {
  getCompactor,
  horizontalCompactor,
  horizontalCompactor as fastHorizontalCompactor,
  horizontalOverlapCompactor,
  horizontalOverlapCompactor as fastHorizontalOverlapCompactor,
  noCompactor,
  noOverlapCompactor,
  verticalCompactor,
  verticalCompactor as fastVerticalCompactor,
  verticalOverlapCompactor,
  verticalOverlapCompactor as fastVerticalOverlapCompactor,
  wrapCompactor,
  wrapOverlapCompactor,
} from './react-grid-layout/props/compactors.js';
export {
  absoluteStrategy,
  createScaledStrategy,
  transformStrategy,
} from './react-grid-layout/props/positioning.js';

export type * from './react-grid-layout/props/types.js';
export type {
  GridLayoutProps as LegacyReactGridLayoutProps,
  GridLayoutProps as ReactGridLayoutProps,
  ResponsiveLayouts as Layouts,
  ResponsiveProps as LegacyResponsiveReactGridLayoutProps,
  ResponsiveProps as ResponsiveGridLayoutProps,
} from './react-grid-layout/props/types.js';
