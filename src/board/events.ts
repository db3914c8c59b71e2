import type { LayoutErrorCode } from '../core/formats/layout-error.js';
import type { Padding, Rect } from '../core/layout/geometry.js';
import type {
  Handle,
  Layout,
  LayoutItem,
  SavedBoard,
  SavedResponsive,
  Size,
} from '../core/model.js';
import type { EditCause } from '../core/state/intents.js';
import type { SaveState } from '../core/state/saving/ports.js';

export interface LayoutChangeDetail {
  layout: Layout;
  previous: Layout;
  cause: EditCause;
  /** The items that were edited, without those that only made way. */
  ids: string[];
  /** On a responsive grid: where the edit was made, and every authored layout after it. */
  breakpoint?: string;
  layouts?: Record<string, Layout>;
}

export interface BreakpointChangeDetail {
  breakpoint: string;
  previous: string | null;
  cols: number;
  width: number;
  layout: Layout;
}

export interface WidthChangeDetail {
  width: number;
  cols: number;
  gap: readonly [x: number, y: number];
  padding: Padding;
}

export interface GestureDetail {
  /** The item where it would be dropped, and where it began. */
  item: LayoutItem;
  from: LayoutItem;
  layout: Layout;
  /** Where the item is drawn, in the board's pixels. */
  rect: Rect;
  /** Client coordinates; null for the keyboard. */
  pointer: { x: number; y: number } | null;
  handle: Handle | null;
}

export interface GestureEndDetail extends GestureDetail {
  canceled: boolean;
}

export interface MaximizeChangeDetail {
  /** The item that is maximized now, and the one that was. */
  id: string | null;
  previous: string | null;
}

export interface SaveStateChangeDetail {
  state: SaveState;
  previous: SaveState;
}

export interface LayoutErrorDetail {
  code: LayoutErrorCode;
  message: string;
  path: string;
}

/** Something from outside is over the board, or was dropped on it. */
export interface ArrivalEvent<Detail = { item: LayoutItem }> extends CustomEvent<Detail> {
  /** Gives the arriving item another size. */
  resize(size: Partial<Size>): void;
  /** That of a native drag. */
  readonly dataTransfer: DataTransfer | null;
}

/** The events of `<grid-board>` and `<responsive-grid>`. */
export interface BoardEventMap {
  layoutchange: CustomEvent<LayoutChangeDetail>;
  beforelayoutchange: CustomEvent<LayoutChangeDetail>;
  layoutload: CustomEvent<{ saved: SavedBoard | SavedResponsive }>;
  breakpointchange: CustomEvent<BreakpointChangeDetail>;
  widthchange: CustomEvent<WidthChangeDetail>;
  itemdragstart: CustomEvent<GestureDetail>;
  itemdrag: CustomEvent<GestureDetail>;
  itemdragend: CustomEvent<GestureEndDetail>;
  itemresizestart: CustomEvent<GestureDetail>;
  itemresize: CustomEvent<GestureDetail>;
  itemresizeend: CustomEvent<GestureEndDetail>;
  itemdragover: ArrivalEvent;
  itemdragleave: CustomEvent<{ item: LayoutItem }>;
  itemdrop: ArrivalEvent<{ item: LayoutItem; layout: Layout }>;
  itemadd: CustomEvent<{ item: LayoutItem; from: string | null }>;
  itemremove: CustomEvent<{ item: LayoutItem; to: string | null }>;
  itemselect: CustomEvent<{ ids: string[] }>;
  maximizechange: CustomEvent<MaximizeChangeDetail>;
  savestatechange: CustomEvent<SaveStateChangeDetail>;
  layouterror: CustomEvent<LayoutErrorDetail>;
}
