import { useBoard, useItem } from './react/boards.js';
import './react/jsx.js';
import { wrap, type ElementProps } from './react/wrap.js';
import * as kinds from './wrappers/kinds.js';

// Each name is a component, and also the type of the element that its `ref` gives.

export type GridItem = HTMLElementTagNameMap['grid-item'];
export type GridItemProps = ElementProps<typeof kinds.gridItem>;
export const GridItem = /* @__PURE__ */ wrap<GridItem, GridItemProps>(
  'GridItem',
  kinds.gridItem,
  useItem,
);

export type GridSection = HTMLElementTagNameMap['grid-section'];
export type GridSectionProps = ElementProps<typeof kinds.gridSection>;
export const GridSection = /* @__PURE__ */ wrap<GridSection, GridSectionProps>(
  'GridSection',
  kinds.gridSection,
  useItem,
);

export type GridBoard = HTMLElementTagNameMap['grid-board'];
export type GridBoardProps = ElementProps<typeof kinds.gridBoard>;
export const GridBoard = /* @__PURE__ */ wrap<GridBoard, GridBoardProps>(
  'GridBoard',
  kinds.gridBoard,
  useBoard,
);

export type ResponsiveGrid = HTMLElementTagNameMap['responsive-grid'];
export type ResponsiveGridProps = ElementProps<typeof kinds.responsiveGrid>;
export const ResponsiveGrid = /* @__PURE__ */ wrap<ResponsiveGrid, ResponsiveGridProps>(
  'ResponsiveGrid',
  kinds.responsiveGrid,
  useBoard,
);

export type GridGroup = HTMLElementTagNameMap['grid-group'];
export type GridGroupProps = ElementProps<typeof kinds.gridGroup>;
export const GridGroup = /* @__PURE__ */ wrap<GridGroup, GridGroupProps>(
  'GridGroup',
  kinds.gridGroup,
);

export type GridSource = HTMLElementTagNameMap['grid-source'];
export type GridSourceProps = ElementProps<typeof kinds.gridSource>;
export const GridSource = /* @__PURE__ */ wrap<GridSource, GridSourceProps>(
  'GridSource',
  kinds.gridSource,
);

export type GridTrash = HTMLElementTagNameMap['grid-trash'];
export type GridTrashProps = ElementProps<typeof kinds.gridTrash>;
export const GridTrash = /* @__PURE__ */ wrap<GridTrash, GridTrashProps>(
  'GridTrash',
  kinds.gridTrash,
);

export type GridMenu = HTMLElementTagNameMap['grid-menu'];
export type GridMenuProps = ElementProps<typeof kinds.gridMenu>;
export const GridMenu = /* @__PURE__ */ wrap<GridMenu, GridMenuProps>('GridMenu', kinds.gridMenu);

export type DragBox = HTMLElementTagNameMap['drag-box'];
export type DragBoxProps = ElementProps<typeof kinds.dragBox>;
export const DragBox = /* @__PURE__ */ wrap<DragBox, DragBoxProps>('DragBox', kinds.dragBox);

export type ResizeBox = HTMLElementTagNameMap['resize-box'];
export type ResizeBoxProps = ElementProps<typeof kinds.resizeBox>;
export const ResizeBox = /* @__PURE__ */ wrap<ResizeBox, ResizeBoxProps>(
  'ResizeBox',
  kinds.resizeBox,
);
