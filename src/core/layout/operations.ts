import { inReadingOrder } from './block.js';
import { compact, toGrid } from './compact.js';
import { LayoutError } from '../formats/layout-error.js';
import { readFields } from '../formats/read.js';
import type { Entry, GridOptions, Layout, Position, Size } from '../model.js';
import { FirstFit } from './first-fit.js';
import { createMover } from './move.js';
import { insert, placeAt } from './place.js';
import { checkCell, checkNewId, requireItem, yieldsTo } from './rules.js';

/**
 * Moves an item to the nearest place where it can rest. If it cannot go there, the layout comes
 * back at rest and otherwise unchanged.
 */
export function moveItem(
  layout: Layout,
  id: string,
  position: Partial<Position>,
  options?: GridOptions,
): Layout {
  const rested = compact(layout, options);
  const item = requireItem(rested, id);
  const target = { ...item, ...checkCell(position, ['x', 'y']) };
  if (item.hidden || !yieldsTo(item, 'movable')) return rested;
  return createMover(rested, [item.id], toGrid(options))(target) ?? rested;
}

/** Resizes an item, as far as its limits and the grid allow. */
export function resizeItem(
  layout: Layout,
  id: string,
  size: Partial<Size>,
  options?: GridOptions,
): Layout {
  const rested = compact(layout, options);
  const item = requireItem(rested, id);
  const target = { ...item, ...checkCell(size, ['w', 'h']) };
  if (item.hidden || !yieldsTo(item, 'resizable')) return rested;
  return placeAt(rested, item.id, target, toGrid(options)) ?? rested;
}

/** Adds an item at its position, or else in the first free cell. Throws if the grid is full. */
export function addItem(layout: Layout, entry: Entry, options?: GridOptions): Layout {
  const rested = compact(layout, options);
  const fields = readFields(entry, 'entry', []);
  const added = insert(rested, { ...fields, id: checkNewId(rested, fields) }, toGrid(options));
  if (!added) throw new LayoutError('full', 'entry', 'there is no room for it');
  return added;
}

/** Removes an item, if it is there, and closes the gap. */
export function removeItem(layout: Layout, id: string, options?: GridOptions): Layout {
  const rest = Array.isArray(layout)
    ? (layout as Layout).filter((item) => item?.id !== `${id}`)
    : layout;
  return compact(rest, options);
}

/** The first place in reading order where an item of that size fits; `undefined` if full. */
export function firstFreeCell(
  layout: Layout,
  size: Size,
  options?: GridOptions,
): Position | undefined {
  const { cols, maxRows } = toGrid(options);
  const { w, h } = checkCell(size, ['w', 'h']);
  // Items are only pulled into the columns: the answer is for the layout as it stands.
  const fitted = compact(layout, { cols, collision: 'overlap' });
  const space = new FirstFit(inReadingOrder(fitted.filter((item) => !item.hidden)), cols);
  const wanted = { w: Math.min(w || 1, cols), h: h || 1 };
  const place = space.find(wanted);
  return place.y + wanted.h > maxRows ? undefined : place;
}
