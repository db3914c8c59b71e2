// The types that every entry with a board exports.
export type { Drop } from '../controllers/arrival.js';
export type {
  ArrivalEvent,
  BoardEventMap,
  BreakpointChangeDetail,
  EditCause,
  GestureDetail,
  GestureEndDetail,
  LayoutChangeDetail,
  LayoutErrorDetail,
  WidthChangeDetail,
} from '../controllers/events.js';
export type { Message, MessageContext, Messages } from '../controllers/messages.js';
export type { ItemType, Registry } from '../controllers/registry.js';
export type { Gap, RowHeight, Spacing } from '../controllers/settings.js';
export type { Positioning, PositionStrategy } from '../controllers/placer.js';
export type { LayoutStorage } from '../controllers/storage.js';
export type { Breakpoints } from '../core/breakpoints.js';
export type * from '../core/types.js';
export type { BoardElement, EntryChanges } from './board-element.js';
export type { LayoutInput } from './board-properties.js';
export type { PerBreakpoint } from './responsive-grid.js';
