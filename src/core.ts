export { BoardState } from './core/board-state.js';
export { breakpointAt, sortBreakpoints, type Breakpoints } from './core/breakpoints.js';
export { bottomOf, findCollisions, overlaps } from './core/cells.js';
export { compact } from './core/compact.js';
export { compactors } from './core/compactors.js';
export { aspectRatio, snapTo, within } from './core/constraints.js';
export { deriveLayout } from './core/derive.js';
export * as edits from './core/edits.js';
export { LayoutError } from './core/formats/layout-error.js';
export { readBoards, readLayout, readLayouts } from './core/formats/read-layout.js';
export { boardHeight, cellToRect, columnWidth, rectToCell } from './core/geometry.js';
export { Gesture, type GestureOptions } from './core/gesture.js';
export { History } from './core/history.js';
export { addItem, firstFreeCell, moveItem, removeItem, resizeItem } from './core/operations.js';

export type {
  ReadBoardsOptions,
  ReadLayoutOptions,
  ReadLayoutsOptions,
} from './core/formats/read-layout.js';
export type { GridOptions, Sheet, Sheets } from './core/model.js';
export type { Declared, Setup, Snapshot } from './core/setup.js';
export type * from './core/types.js';
export type { View } from './core/view.js';
