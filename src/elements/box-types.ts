// The types that every entry with the free boxes exports.
export type { ResizeData, ResizeEndData } from '../controllers/box-resize.js';
export type { BoxLimits, BoxOffset, Snap } from '../controllers/box-values.js';
export type { DragData, DragEndData, TrackDragOptions } from '../controllers/track-drag.js';
export type { DragBoxMessages } from './drag-box.js';
export type { ResizeBoxMessages } from './resize-box.js';
