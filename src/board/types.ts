// The types that every entry with a board exports.
export type { Drop } from './input/scripted-drop.js';
export type {
  ArrivalEvent,
  BoardEventMap,
  BreakpointChangeDetail,
  GestureDetail,
  GestureEndDetail,
  LayoutChangeDetail,
  LayoutErrorDetail,
  MaximizeChangeDetail,
  SaveStateChangeDetail,
  WidthChangeDetail,
} from './events.js';
export type { Message, MessageContext, Messages } from './messages.js';
export type { ItemType, Registry } from './collect/item-types.js';
export type { Gap, RowHeight, Spacing } from './collect/settings.js';
export type { Positioning, PositionStrategy } from './collect/positioning.js';
export type { LayoutStorage, StorageCallOptions } from './storage/adapter.js';
export type { HttpStorageOptions } from './storage/http/http-storage.js';
export type { SaveState } from '../core/state/saving/ports.js';
export type { Breakpoints } from '../core/breakpoints.js';
export type { EditCause } from '../core/state/intents.js';
export type * from '../core/types.js';
export type { BoardElement, EntryChanges } from './board-element.js';
export type { LayoutInput } from './board-properties.js';
export type { PerBreakpoint } from './responsive-grid.js';
