// The types that every entry with a board exports.
export type { Drop } from './input/arrival.js';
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
} from './events.js';
export type { Message, MessageContext, Messages } from './messages.js';
export type { ItemType, Registry } from './draw/registry.js';
export type { Gap, RowHeight, Spacing } from './collect/settings.js';
export type { Positioning, PositionStrategy } from './draw/placer.js';
export type { LayoutStorage } from './storage/storage.js';
export type { Breakpoints } from '../core/breakpoints.js';
export type * from '../core/types.js';
export type { BoardElement, EntryChanges } from './board-element.js';
export type { LayoutInput } from './board-properties.js';
export type { PerBreakpoint } from './responsive-grid.js';
