import { applyBlocks, inReadingOrder, toBlocks } from './block.js';
import { bottomOf, extentOf, fitInto, sameCell, withCell } from './cells.js';
import { toGrid } from './compact.js';
import { deriveLayout } from './derive.js';
import type { Problem, ProblemCode } from '../formats/layout-error.js';
import {
  DEFAULT_COLS,
  MAX_COLS,
  type Entry,
  type GridOptions,
  type Layout,
  type LayoutItem,
  type Sheet,
} from '../model.js';
import { FirstFit } from './first-fit.js';
import { Occupancy } from './occupancy.js';
import { pushDown } from './skyline.js';

/** A `y` of Infinity asks for a column, and leaves the row open: below the others. */
export const hasPlace = (entry: Entry): boolean => entry.x !== undefined && entry.y !== Infinity;

const withDefaults = (entry: Entry): LayoutItem =>
  hasPlace(entry) && entry.w && entry.h
    ? (entry as LayoutItem)
    : { ...entry, x: entry.x ?? 0, y: entry.y ?? 0, w: entry.w ?? 1, h: entry.h ?? 1 };

/** Pushes overlapping items down. Statics give way only to each other. */
export function withoutOverlaps(layout: Layout): Layout {
  const blocks = toBlocks(layout);
  const statics = blocks.filter((block) => block.fixed);
  for (const block of statics) block.fixed = false;
  pushDown(statics);
  for (const block of statics) block.fixed = true;
  pushDown(blocks);
  return applyBlocks(layout, blocks);
}

/** With up to this many items, a single one past the edge may be half of a wider design. */
const FEW_ITEMS = 4;
/** Fewer than this share of the items past the edge are strays, unless they end at a usual edge. */
const STRAY_SHARE = 1 / 8;

/** The items past the edge, short of any that lie far beyond all the rest. */
function overhanging(shown: Layout, cols: number): Layout {
  const past = shown.filter(({ x, w }) => x + w > cols && x + w <= MAX_COLS);
  const near: LayoutItem[] = [];
  let reach = cols;
  for (const item of past.sort((a, b) => a.x - b.x)) {
    if (item.x > 2 * reach) break;
    near.push(item);
    reach = Math.max(reach, item.x + item.w);
  }
  return near;
}

/** Whether the items past the edge show a design for more columns, and are not just misplaced. */
function showsWiderGrid(past: Layout, itemCount: number, cols: number): boolean {
  const extent = extentOf(past);
  const endsAtUsualEdge = extent % cols === 0 || extent % DEFAULT_COLS === 0;
  if (past.length > 1) return endsAtUsualEdge || past.length >= itemCount * STRAY_SHARE;
  return past.length === 1 && endsAtUsualEdge && itemCount <= FEW_ITEMS;
}

/**
 * The columns a sheet was made for. One that does not say is taken to be for `cols`, unless it
 * looks made for more, and pulling its items in from past the edge would pile them on others.
 */
export function columnsOf(sheet: Sheet, cols: number): number {
  if (sheet.cols) return Math.max(sheet.cols, cols);
  const placed = sheet.entries.filter(hasPlace).map(withDefaults);
  if (extentOf(placed) <= cols) return cols;
  const shown = placed.filter((item) => !item.hidden);
  const past = overhanging(shown, cols);
  if (!showsWiderGrid(past, shown.length, cols)) return cols;
  const extent = extentOf(past);
  const inside = shown.filter(({ x, w }) => x + w <= extent);
  const fitted = withoutOverlaps(inside).map((item) => fitInto(item, cols));
  return withoutOverlaps(fitted) === fitted ? cols : extent;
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
  given.forEach((item, index) => {
    if (!problems || sameCell(item, placed[index])) return;
    problems.push(item === fitted[index] ? movedDown(item) : pulledIn(item, from));
  });
  if (from > cols && placed.length) {
    placed = deriveLayout(placed, { from, to: cols });
    problems?.push(rescaling(sheet, from, cols));
  }
  if (given.length === sheet.entries.length) return placed;

  const shown = inReadingOrder(placed.filter((item) => !item.hidden));
  const place = compact === 'flow' ? afterLastItem(shown, cols) : inFirstFreeCell(shown, cols);
  let next = 0;
  const items = sheet.entries.map((entry) => {
    if (hasPlace(entry)) return placed[next++];
    const item = fitInto(withDefaults(entry), cols);
    return item.hidden || item.y === Infinity ? item : place(item);
  });
  return putBelowOthers(items);
}

function problemOf(code: ProblemCode, path: string, cause: string): Problem {
  return { code, path, message: `${path}: ${cause}` };
}

const pathOf = ({ id }: Entry): string => `layout[${JSON.stringify(id)}]`;

const movedDown = (item: Entry): Problem =>
  problemOf('overlap', pathOf(item), 'overlapped another item and was moved down');

const pulledIn = (item: Entry, cols: number): Problem =>
  problemOf('out-of-range', pathOf(item), `did not fit in ${cols} columns and was pulled in`);

/** Showing a sheet that states its columns in fewer is no fault of the sheet's. */
function rescaling(sheet: Sheet, from: number, to: number): Problem {
  const problem = problemOf('rescaled', 'layout', `made for ${from} columns, rescaled to ${to}`);
  return sheet.cols ? { ...problem, intended: true } : problem;
}

/** Gives a row to each item whose `y` is Infinity. Those that share no column stay side by side. */
function putBelowOthers(items: Layout): Layout {
  const taken = new Occupancy([]);
  const bottom = bottomOf(items.filter(({ y, hidden }) => y !== Infinity && !hidden));
  return items.map((item) => {
    if (item.y !== Infinity) return item;
    const placed = withCell(item, { y: taken.freeRow({ ...item, y: bottom }) });
    if (!item.hidden) taken.take(placed);
    return placed;
  });
}

/** Places one newcomer after another among items that are in reading order. */
type Placer = (newcomer: LayoutItem) => LayoutItem;

function inFirstFreeCell(shown: Layout, cols: number): Placer {
  const space = new FirstFit(shown, cols);
  return (newcomer) => {
    const item = withCell(newcomer, space.find(newcomer));
    space.take(item);
    return item;
  };
}

/** In a flow, order is everything: newcomers follow the last item and fill no earlier hole. */
function afterLastItem(shown: Layout, cols: number): Placer {
  const taken = new Occupancy(shown);
  let last = shown.at(-1);
  return (newcomer) => {
    let item = withCell(newcomer, last ? { x: last.x + last.w, y: last.y } : { x: 0, y: 0 });
    if (item.x + item.w > cols) item = withCell(item, { x: 0, y: item.y + 1 });
    last = withCell(item, { y: taken.freeRow(item) });
    taken.take(last);
    return last;
  };
}
