import { bottomOf, findItem, fitInto, samePosition, withCell } from './cells.js';
import { compact, type Grid } from './compact.js';
import { completeSheet } from './complete.js';
import type { Cell, Entry, Layout, LayoutItem } from '../model.js';
import { createMover, lastRow } from './move.js';
import { resizeTo } from './resize.js';

/** Gives an item of a layout at rest another place and size at once; `undefined` if it cannot. */
export function placeAt(layout: Layout, id: string, cell: Cell, grid: Grid): Layout | undefined {
  const sized = (from: Layout | undefined, w: number, h: number): Layout | undefined =>
    from && resizeTo(from, id, { ...findItem(from, id)!, w, h }, grid);
  const item = findItem(layout, id)!;
  if (samePosition(item, cell)) return sized(layout, cell.w, cell.h);
  // It travels at the smaller of its two sizes, so that neither is stopped by the edge.
  const small = sized(layout, Math.min(item.w, cell.w), Math.min(item.h, cell.h));
  const target = { x: Math.min(cell.x, grid.cols - cell.w), y: cell.y };
  return sized(small && createMover(small, [id], grid)(target), cell.w, cell.h);
}

/** An entry as an item that waits below the layout. */
export const toNewcomer = (layout: Layout, entry: Entry, grid: Grid): LayoutItem =>
  fitInto({ w: 1, h: 1, ...entry, x: entry.x ?? 0, y: bottomOf(layout) }, grid.cols);

/**
 * Adds an entry to a layout at rest: at its position if it can go there, else in the first free
 * cell. `undefined` when the grid is full.
 */
export function insert(layout: Layout, entry: Entry, grid: Grid): Layout | undefined {
  const { x, y, ...unplaced } = entry;
  const item = toNewcomer(layout, entry, grid);
  if (item.hidden) return [...layout, withCell(item, { y })];
  if (x !== undefined || y !== undefined) {
    const target = { x: x ?? 0, y: y! < lastRow(grid) ? y! : item.y };
    const placed = createMover([...layout, item], [item.id], grid, { arriving: true })(target);
    if (placed) return placed;
  }
  const sheet = { cols: grid.cols, entries: [...layout, unplaced] };
  const placed = compact(completeSheet(sheet, grid), grid);
  const { y: top, h } = placed.at(-1)!;
  return top + h > lastRow(grid) ? undefined : placed;
}
