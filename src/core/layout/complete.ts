import { applyBlocks, inReadingOrder, toBlocks } from './block.js';
import { bottomOf, extentOf, fitInto, sameCell, withCell } from './cells.js';
import { toGrid } from './compact.js';
import { deriveLayout } from './derive.js';
import type { Problem } from '../formats/layout-error.js';
import {
  MAX_COLS,
  type Entry,
  type GridOptions,
  type Layout,
  type LayoutItem,
  type Sheet,
} from '../model.js';
import { Occupancy } from './occupancy.js';
import { pushDown } from './skyline.js';

/** A `y` of Infinity asks for a column, and leaves the row open: below the others. */
export const hasPlace = (entry: Entry): boolean => entry.x !== undefined && entry.y !== Infinity;

const withDefaults = (entry: Entry): LayoutItem =>
  hasPlace(entry) && entry.w && entry.h
    ? (entry as LayoutItem)
    : { ...entry, x: entry.x ?? 0, y: entry.y ?? 0, w: entry.w ?? 1, h: entry.h ?? 1 };

/** Pushes overlapping items down. Statics give way only to each other. */
function withoutOverlaps(layout: Layout): Layout {
  const blocks = toBlocks(layout);
  const statics = blocks.filter((block) => block.fixed);
  for (const block of statics) block.fixed = false;
  pushDown(statics);
  for (const block of statics) block.fixed = true;
  pushDown(blocks);
  return applyBlocks(layout, blocks);
}

/**
 * The columns a sheet was made for. One that does not say is taken to be for `cols`, unless
 * pulling its items in from past the edge would pile them on others.
 */
export function columnsOf(sheet: Sheet, cols: number): number {
  if (sheet.cols) return Math.max(sheet.cols, cols);
  const placed = sheet.entries.filter(hasPlace).map(withDefaults);
  const extent = extentOf(placed);
  if (extent <= cols) return cols;
  const apart = withoutOverlaps(placed).map((item) => fitInto(item, cols));
  return withoutOverlaps(apart) === apart ? cols : Math.min(extent, MAX_COLS);
}

/**
 * Makes a whole layout of a sheet: every item has a size and a place inside the columns, and none
 * overlaps unless that is allowed. Gaps stay. Each repair is added to `problems`.
 */
export function completeSheet(sheet: Sheet, options: GridOptions, problems?: Problem[]): Layout {
  const { cols, collision, compact } = toGrid(options);
  const from = columnsOf(sheet, cols);
  const given = sheet.entries.filter(hasPlace).map(withDefaults);
  const fitted = given.map((item) => fitInto(item, from));
  let placed = collision === 'overlap' ? fitted : withoutOverlaps(fitted);
  given.forEach((item, i) => {
    if (!problems || sameCell(item, placed[i])) return;
    const [code, cause] =
      item === fitted[i]
        ? (['overlap', 'overlapped another item and was moved down'] as const)
        : (['out-of-range', `did not fit in ${from} columns and was pulled in`] as const);
    const path = `layout[${JSON.stringify(item.id)}]`;
    problems.push({ code, path, message: `${path}: ${cause}` });
  });
  if (from > cols) placed = deriveLayout(placed, { from, to: cols });
  if (given.length === sheet.entries.length) return placed;

  const shown = inReadingOrder(placed.filter((item) => !item.hidden));
  const taken = new Occupancy(shown);
  // In a flow, order is everything: newcomers follow the last item and fill no earlier hole.
  const last = compact === 'flow' && shown.at(-1);
  let cursor = last ? { x: last.x + last.w, y: last.y } : { x: 0, y: 0 };
  let next = 0;
  const items = sheet.entries.map((entry) => {
    if (hasPlace(entry)) return placed[next++];
    let item = fitInto(withDefaults(entry), cols);
    if (item.hidden || item.y === Infinity) return item;
    if (compact === 'flow') {
      item = withCell(item, cursor);
      if (item.x + item.w > cols) item = withCell(item, { x: 0, y: item.y + 1 });
      item = withCell(item, { y: taken.freeRow(item) });
      cursor = { x: item.x + item.w, y: item.y };
    } else item = withCell(item, taken.firstFree(item, cols));
    taken.take(item);
    return item;
  });
  return putBelowOthers(items, taken);
}

/** Gives a row to each item whose `y` is Infinity. Those that share no column stay side by side. */
function putBelowOthers(items: Layout, taken: Occupancy): Layout {
  const bottom = bottomOf(items.filter(({ y, hidden }) => y !== Infinity && !hidden));
  return items.map((item) => {
    if (item.y !== Infinity) return item;
    const placed = withCell(item, { y: taken.freeRow({ ...item, y: bottom }) });
    if (!item.hidden) taken.take(placed);
    return placed;
  });
}
