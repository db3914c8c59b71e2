import type { BoardEventMap } from './board/events.js';
import { DragBox as DragBoxElement } from './boxes/drag-box.js';
import { GridBoard as GridBoardElement } from './board/grid-board.js';
import { GridGroup as GridGroupElement, type GroupEventMap } from './group/grid-group.js';
import { GridItem as GridItemElement } from './board/grid-item.js';
import { GridSource as GridSourceElement } from './group/grid-source.js';
import { GridTrash as GridTrashElement } from './group/grid-trash.js';
import { ResizeBox as ResizeBoxElement } from './boxes/resize-box.js';
import { ResponsiveGrid as ResponsiveGridElement } from './board/responsive-grid.js';
import type { BoxEvents } from './board/settable.js';
import { useBoard, useItem } from './react/boards.js';
import './react/jsx.js';
import { wrap, type ElementProps, type Wrapper } from './react/wrap.js';

const BOARD_EVENTS = [
  'LayoutChange',
  'BeforeLayoutChange',
  'BreakpointChange',
  'WidthChange',
  'ItemDragStart',
  'ItemDrag',
  'ItemDragEnd',
  'ItemResizeStart',
  'ItemResize',
  'ItemResizeEnd',
  'ItemDragOver',
  'ItemDragLeave',
  'ItemDrop',
  'ItemAdd',
  'ItemRemove',
  'ItemSelect',
  'LayoutLoad',
  'LayoutError',
] as const;
const DRAG_EVENTS = ['BoxDragStart', 'BoxDrag', 'BoxDragEnd'] as const;
const RESIZE_EVENTS = ['BoxResizeStart', 'BoxResize', 'BoxResizeEnd'] as const;

type EventName = (typeof BOARD_EVENTS | typeof DRAG_EVENTS | typeof RESIZE_EVENTS)[number];

export type GridItemProps = ElementProps<GridItemElement>;
export type GridBoardProps = ElementProps<
  GridBoardElement,
  Omit<BoardEventMap, 'breakpointchange'>,
  EventName
>;
export type ResponsiveGridProps = ElementProps<ResponsiveGridElement, BoardEventMap, EventName>;
export type GridGroupProps = ElementProps<GridGroupElement, GroupEventMap, EventName>;
export type GridSourceProps = ElementProps<GridSourceElement>;
export type GridTrashProps = ElementProps<GridTrashElement>;
export type DragBoxProps = ElementProps<DragBoxElement, BoxEvents<'drag'>, EventName>;
export type ResizeBoxProps = ElementProps<ResizeBoxElement, BoxEvents<'resize'>, EventName>;

const item = { tag: 'grid-item', Element: GridItemElement };

// Each name is a component, and also the type of the element that its `ref` gives.

export type GridItem = GridItemElement;
export const GridItem: Wrapper<GridItem, GridItemProps> = /* @__PURE__ */ wrap(
  'GridItem',
  item,
  useItem,
);

export type GridBoard = GridBoardElement;
export const GridBoard: Wrapper<GridBoard, GridBoardProps> = /* @__PURE__ */ wrap(
  'GridBoard',
  { tag: 'grid-board', Element: GridBoardElement, events: BOARD_EVENTS, needs: item },
  useBoard,
);

export type ResponsiveGrid = ResponsiveGridElement;
export const ResponsiveGrid: Wrapper<ResponsiveGrid, ResponsiveGridProps> = /* @__PURE__ */ wrap(
  'ResponsiveGrid',
  { tag: 'responsive-grid', Element: ResponsiveGridElement, events: BOARD_EVENTS, needs: item },
  useBoard,
);

export type GridGroup = GridGroupElement;
export const GridGroup: Wrapper<GridGroup, GridGroupProps> = /* @__PURE__ */ wrap('GridGroup', {
  tag: 'grid-group',
  Element: GridGroupElement,
  events: BOARD_EVENTS,
});

export type GridSource = GridSourceElement;
export const GridSource: Wrapper<GridSource, GridSourceProps> = /* @__PURE__ */ wrap('GridSource', {
  tag: 'grid-source',
  Element: GridSourceElement,
});

export type GridTrash = GridTrashElement;
export const GridTrash: Wrapper<GridTrash, GridTrashProps> = /* @__PURE__ */ wrap('GridTrash', {
  tag: 'grid-trash',
  Element: GridTrashElement,
});

export type DragBox = DragBoxElement;
export const DragBox: Wrapper<DragBox, DragBoxProps> = /* @__PURE__ */ wrap('DragBox', {
  tag: 'drag-box',
  Element: DragBoxElement,
  events: DRAG_EVENTS,
});

export type ResizeBox = ResizeBoxElement;
export const ResizeBox: Wrapper<ResizeBox, ResizeBoxProps> = /* @__PURE__ */ wrap('ResizeBox', {
  tag: 'resize-box',
  Element: ResizeBoxElement,
  events: RESIZE_EVENTS,
});
