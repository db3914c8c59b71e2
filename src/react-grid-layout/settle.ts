/** Brings an app's layout to rest, with the core, so that it is known while rendering. */
import { bottomOf, clamp, fitInto, overlaps, withCell } from '../core/layout/cells.js';
import { compact } from '../core/layout/compact.js';
import { MAX_ROWS, type Cell, type GridOptions, type LayoutItem as Entry } from '../core/model.js';
import { toEntry, withCells } from './items.js';
import type { Layout, LayoutItem } from './props/types.js';
import { warnOnce } from './warn.js';

/** react-grid-layout's limit on the height of an item. */
const MAX_HEIGHT = 10_000;

function wholeNumber(item: LayoutItem, key: keyof Cell, fallback: number): number {
  const value = Number(item[key] ?? NaN);
  if (Number.isNaN(value)) {
    warnOnce(`item "${item.i}": ${key} is ${String(item[key])}, not a number.`);
    return fallback;
  }
  if (Number.isFinite(value) && !Number.isInteger(value))
    warnOnce('cells are whole numbers, so fractions in x, y, w and h are rounded.');
  return Math.round(value);
}

function readCell(item: LayoutItem): Cell {
  return {
    x: wholeNumber(item, 'x', 0),
    // JSON writes Infinity as null.
    y: item.y === null ? Infinity : wholeNumber(item, 'y', Infinity),
    w: Math.max(1, wholeNumber(item, 'w', 1)),
    h: clamp(wholeNumber(item, 'h', 1), 1, MAX_HEIGHT),
  };
}

/** Gives a row below all others to each entry that has none. */
function stackAtBottom(entries: Entry[]): Entry[] {
  const hasRow = (entry: Entry): boolean => entry.y + entry.h <= MAX_ROWS;
  let bottom = bottomOf(entries.filter(hasRow));
  return entries.map((entry) => {
    if (hasRow(entry)) return entry;
    const y = bottom;
    bottom += entry.h;
    return withCell(entry, { y });
  });
}

/** In react-grid-layout a static item starts below the items before it that it would cover. */
function lowerStatics(entries: Entry[]): Entry[] {
  const placed: Entry[] = [];
  for (let entry of entries) {
    while (entry.static) {
      const covered = placed.filter((other) => overlaps(other, entry));
      if (!covered.length) break;
      entry = withCell(entry, { y: bottomOf(covered) });
    }
    placed.push(entry);
  }
  return placed;
}

/** A copy of the layout in whole cells, inside the columns, and compacted. */
export function settle(layout: Layout, grid: GridOptions & { cols: number }): Layout {
  const fitted = layout.map((item) => fitInto(toEntry({ ...item, ...readCell(item) }), grid.cols));
  const placed = stackAtBottom(fitted);
  const apart = grid.collision === 'overlap' ? placed : lowerStatics(placed);
  return withCells(layout, compact(apart, grid));
}
