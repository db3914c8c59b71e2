export { BoardState } from './core/state/board-state.js';
export { breakpointAt, sortBreakpoints, type Breakpoints } from './core/breakpoints.js';
export { bottomOf, findCollisions, overlaps } from './core/layout/cells.js';
export { compact } from './core/layout/compact.js';
export { compactors } from './core/layout/compactors.js';
export { aspectRatio, snapTo, within } from './core/layout/constraints.js';
export { deriveLayout } from './core/layout/derive.js';
export * as edits from './core/state/edits.js';
export { LayoutError } from './core/formats/layout-error.js';
export { readBoards, readLayout, readLayouts } from './core/formats/read-layout.js';
export { boardHeight, cellToRect, columnWidth, rectToCell } from './core/layout/geometry.js';
export { Gesture, type GestureOptions } from './core/state/gesture.js';
export { sectioning } from './core/state/sections/sectioning.js';
export { mergeLayouts, type MergeLayoutsOptions } from './core/state/merging/merge-layouts.js';
export { History } from './core/state/history.js';
export {
  addItem,
  firstFreeCell,
  moveItem,
  removeItem,
  resizeItem,
} from './core/layout/operations.js';

export type {
  ReadBoardsOptions,
  ReadLayoutOptions,
  ReadLayoutsOptions,
} from './core/formats/read-layout.js';
export type { GridOptions, Sheet, Sheets } from './core/model.js';
export type { Declared, Setup, Snapshot } from './core/state/setup.js';
export type { Outline, Section } from './core/state/outline.js';
export type * from './core/types.js';
export type { View } from './core/state/view.js';
