import { setUpBoard, setUpItem } from './vue/boards.js';
import './vue/tags.js';
import { wrap, type ComponentProps, type Instance } from './vue/wrap.js';
import * as kinds from './wrappers/kinds.js';

// Each name is a component, and also the type of what its template ref gives.

export type GridItem = Instance<typeof kinds.gridItem>;
export type GridItemProps = ComponentProps<typeof kinds.gridItem>;
export const GridItem = /* @__PURE__ */ wrap('GridItem', kinds.gridItem, setUpItem);

export type GridSection = Instance<typeof kinds.gridSection>;
export type GridSectionProps = ComponentProps<typeof kinds.gridSection>;
export const GridSection = /* @__PURE__ */ wrap('GridSection', kinds.gridSection, setUpItem);

export type GridBoard = Instance<typeof kinds.gridBoard>;
export type GridBoardProps = ComponentProps<typeof kinds.gridBoard>;
export const GridBoard = /* @__PURE__ */ wrap('GridBoard', kinds.gridBoard, setUpBoard);

export type ResponsiveGrid = Instance<typeof kinds.responsiveGrid>;
export type ResponsiveGridProps = ComponentProps<typeof kinds.responsiveGrid>;
export const ResponsiveGrid = /* @__PURE__ */ wrap(
  'ResponsiveGrid',
  kinds.responsiveGrid,
  setUpBoard,
);

export type GridGroup = Instance<typeof kinds.gridGroup>;
export type GridGroupProps = ComponentProps<typeof kinds.gridGroup>;
export const GridGroup = /* @__PURE__ */ wrap('GridGroup', kinds.gridGroup);

export type GridSource = Instance<typeof kinds.gridSource>;
export type GridSourceProps = ComponentProps<typeof kinds.gridSource>;
export const GridSource = /* @__PURE__ */ wrap('GridSource', kinds.gridSource);

export type GridTrash = Instance<typeof kinds.gridTrash>;
export type GridTrashProps = ComponentProps<typeof kinds.gridTrash>;
export const GridTrash = /* @__PURE__ */ wrap('GridTrash', kinds.gridTrash);

export type GridMenu = Instance<typeof kinds.gridMenu>;
export type GridMenuProps = ComponentProps<typeof kinds.gridMenu>;
export const GridMenu = /* @__PURE__ */ wrap('GridMenu', kinds.gridMenu);

export type DragBox = Instance<typeof kinds.dragBox>;
export type DragBoxProps = ComponentProps<typeof kinds.dragBox>;
export const DragBox = /* @__PURE__ */ wrap('DragBox', kinds.dragBox);

export type ResizeBox = Instance<typeof kinds.resizeBox>;
export type ResizeBoxProps = ComponentProps<typeof kinds.resizeBox>;
export const ResizeBox = /* @__PURE__ */ wrap('ResizeBox', kinds.resizeBox);
