import { Appender } from '../layout/appender.js';
import { compact, type Grid } from '../layout/compact.js';
import { createMover } from '../layout/move.js';
import { insert, placeAt } from '../layout/place.js';
import { resizeTo } from '../layout/resize.js';
import type { Cell, Entry, Layout, Position } from '../model.js';

/** Like a `Mover`. `pointerRow` is the row that a pointer is on, if one is steering. */
export type PointerMover = (target: Position, pointerRow?: number) => Layout | undefined;

/** The engine's operations, on the items that one board shows. */
export interface Placing {
  compact(layout: Layout): Layout;
  /** The new item comes last in the result. */
  insert(layout: Layout, entry: Entry): Layout | undefined;
  /** For a run of `insert`s that move no other item. */
  createAppender(layout: Layout): Pick<Appender, 'append'>;
  createMover(layout: Layout, ids: readonly string[], options: { arriving: boolean }): PointerMover;
  resizeTo(layout: Layout, id: string, cell: Cell): Layout | undefined;
  placeAt(layout: Layout, id: string, cell: Cell): Layout | undefined;
}

/** Placing on a board that has no sections. */
export const plainPlacing = (grid: Grid): Placing => ({
  compact: (layout) => compact(layout, grid),
  insert: (layout, entry) => insert(layout, entry, grid),
  createAppender: (layout) => new Appender(layout, grid),
  createMover: (layout, ids, options) => createMover(layout, ids, grid, options),
  resizeTo: (layout, id, cell) => resizeTo(layout, id, cell, grid),
  placeAt: (layout, id, cell) => placeAt(layout, id, cell, grid),
});
