import { DEFAULT_COLS, MAX_COLS, MAX_ITEMS } from '../../model.js';
import { isRecord, type Fields } from '../json.js';
import { hasAll, hasAny, isNumeric, numberOr, type Dialect } from '../source.js';

/** Where an item keeps its nested grid: from version 8 on, and before. */
export const SUB_GRID_KEYS = ['subGridOpts', 'subGrid'];

const OWN_FIELDS = ['noMove', 'noResize', 'autoPosition', 'sizeToContent', ...SUB_GRID_KEYS];
const SHORT_NAMES = ['w', 'h', 'minW', 'maxW', 'minH', 'maxH'];
/** The names up to version 2. */
const LONG_NAMES = ['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight'];
const NEVER_SIZES = ['cols', 'rows', 'minItemCols', 'maxItemCols', 'minItemRows', 'maxItemRows'];

export const hasGridstackField = (item: Fields): boolean => hasAny(item, OWN_FIELDS);

export const hasShortName = (item: Fields): boolean => hasAny(item, SHORT_NAMES);

/** The rules for items that are known to be gridstack's. */
export function gridstackDialect(items: readonly Fields[]): Dialect {
  const mixesVersions = items.some(
    (item) => hasAll(item, ['width', 'height']) && !hasShortName(item) && fitsAGrid(item),
  );
  const isModern = items.some(hasShortName) && !mixesVersions;
  return {
    appFields: new Set(isModern ? [...NEVER_SIZES, ...LONG_NAMES] : NEVER_SIZES),
    looseIds: true,
    omitsSizes: true,
    isUnplaced: ({ x, y }) => x === undefined || y === undefined,
  };
}

/** Tells a width in columns from one in pixels. */
const fitsAGrid = ({ width }: Fields): boolean => numberOr(width, Infinity) <= 4 * DEFAULT_COLS;

/**
 * The rules for a bare list that only looks like a save of gridstack's: every item is placed, and
 * some leave out a size or all leave out their ids. It may as well have been typed for us.
 */
export function likelyGridstack(items: readonly Fields[]): Dialect | undefined {
  if (!items.every((item) => hasAll(item, ['x', 'y']))) return undefined;
  const looseIds = !items.some((item) => hasAny(item, ['id', 'i']));
  if (!items.some(hasShortName)) return { looseIds };
  const names = items.some(hasSizeInPixels) ? [...NEVER_SIZES, ...LONG_NAMES] : NEVER_SIZES;
  return { appFields: new Set(names), looseIds };
}

/** An item of today's gridstack that has left out its `w`, and has an app's `width` as well. */
export const hasSizeInPixels = (item: Fields): boolean =>
  hasAny(item, ['minW', 'minH']) && isNumeric(item.width) && !fitsAGrid(item);

/** The columns that a grid's options give its children; none if they were saved for others. */
export function gridstackColumns(options: Fields, children: unknown): unknown {
  const stated = widestColumns(options);
  if (stated === 'auto') return undefined;
  if (!isNumeric(stated) || !Array.isArray(children)) return stated;
  // A grid that is showing fewer columns saves that number, but its widest layout.
  const cols = Number(stated);
  const extent = extentOfChildren(children);
  const wasNarrowed =
    cols >= 1 && extent > cols && (cols < DEFAULT_COLS || extent % DEFAULT_COLS === 0);
  return wasNarrowed ? undefined : stated;
}

/** A responsive grid's `column` is only what it was showing. */
function widestColumns({ column, columnOpts }: Fields): unknown {
  if (!isRecord(columnOpts)) return column;
  const { columnMax, columnWidth, breakpoints } = columnOpts;
  const isResponsive = !!columnWidth || (Array.isArray(breakpoints) && breakpoints.length > 0);
  return columnMax ?? (isResponsive ? DEFAULT_COLS : column);
}

function extentOfChildren(children: readonly unknown[]): number {
  let extent = 0;
  for (const child of children.slice(0, MAX_ITEMS).filter(isRecord)) {
    const oldWidth = fitsAGrid(child) ? child.width : undefined;
    const end = numberOr(child.x, 0) + numberOr(child.w ?? child.minW ?? oldWidth, 1);
    if (end <= MAX_COLS) extent = Math.max(extent, end);
  }
  return extent;
}

/** A sub-grid's options: its own, over the `subGridOpts` of the nearest grid that has them. */
export function subGridOptions(own: Fields, template: Fields | undefined): Fields {
  const column = own.column ?? template?.column ?? 'auto';
  return {
    column,
    columnOpts: column === 'auto' ? undefined : (own.columnOpts ?? template?.columnOpts),
    subGridOpts: own.subGridOpts ?? template?.subGridOpts ?? template,
  };
}
