// The types that every entry with the free boxes exports.
export type { ResizeData, ResizeEndData } from './box-resize.js';
export type { BoxLimits, BoxOffset, Snap } from './box-values.js';
export type { DragData, DragEndData, TrackDragOptions } from './track-drag.js';
export type { DragBoxMessages } from './drag-box.js';
export type { ResizeBoxMessages } from './resize-box.js';
