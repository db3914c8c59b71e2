import type { BoardEventMap, LayoutChangeDetail } from '../board/events.js';
import type { SectionEventMap } from '../controls/grid-section.js';
import type { GroupEventMap } from '../group/grid-group.js';

/** An edit on a responsive grid always says where it was made, and what all the layouts are. */
type ResponsiveChange = CustomEvent<
  LayoutChangeDetail & Required<Pick<LayoutChangeDetail, 'breakpoint' | 'layouts'>>
>;

interface ResponsiveEventMap extends BoardEventMap {
  layoutchange: ResponsiveChange;
  beforelayoutchange: ResponsiveChange;
}

type BoxEventMap<Gesture extends 'drag' | 'resize'> = Pick<
  GlobalEventHandlersEventMap,
  `box${Gesture}${'start' | '' | 'end'}`
>;

/** Every tag, with its events. The types for each framework's templates are made from this. */
export interface TagEvents {
  'grid-board': Omit<BoardEventMap, 'breakpointchange'>;
  'responsive-grid': ResponsiveEventMap;
  'grid-item': object;
  'grid-section': SectionEventMap;
  'grid-group': GroupEventMap;
  'grid-source': object;
  'grid-trash': object;
  'grid-menu': object;
  'drag-box': BoxEventMap<'drag'>;
  'resize-box': BoxEventMap<'resize'>;
}

export type Tag = keyof TagEvents;

/** The React prop for each event. The compiler names any event that a table lacks. */
export type EventProps<Events> = { readonly [Type in keyof Events]: `on${string}` };

export const BOARD_EVENTS = {
  layoutchange: 'onLayoutChange',
  beforelayoutchange: 'onBeforeLayoutChange',
  breakpointchange: 'onBreakpointChange',
  widthchange: 'onWidthChange',
  itemdragstart: 'onItemDragStart',
  itemdrag: 'onItemDrag',
  itemdragend: 'onItemDragEnd',
  itemresizestart: 'onItemResizeStart',
  itemresize: 'onItemResize',
  itemresizeend: 'onItemResizeEnd',
  itemdragover: 'onItemDragOver',
  itemdragleave: 'onItemDragLeave',
  itemdrop: 'onItemDrop',
  itemadd: 'onItemAdd',
  itemremove: 'onItemRemove',
  itemselect: 'onItemSelect',
  maximizechange: 'onMaximizeChange',
  layoutload: 'onLayoutLoad',
  layouterror: 'onLayoutError',
  savestatechange: 'onSaveStateChange',
} as const satisfies EventProps<BoardEventMap>;

export const GROUP_EVENTS = {
  layoutchange: 'onLayoutChange',
  beforelayoutchange: 'onBeforeLayoutChange',
  layoutload: 'onLayoutLoad',
  layouterror: 'onLayoutError',
  savestatechange: 'onSaveStateChange',
} as const satisfies EventProps<GroupEventMap>;

export const SECTION_EVENTS = {
  sectiontoggle: 'onSectionToggle',
} as const satisfies EventProps<SectionEventMap>;

export const DRAG_BOX_EVENTS = {
  boxdragstart: 'onBoxDragStart',
  boxdrag: 'onBoxDrag',
  boxdragend: 'onBoxDragEnd',
} as const satisfies EventProps<TagEvents['drag-box']>;

export const RESIZE_BOX_EVENTS = {
  boxresizestart: 'onBoxResizeStart',
  boxresize: 'onBoxResize',
  boxresizeend: 'onBoxResizeEnd',
} as const satisfies EventProps<TagEvents['resize-box']>;
