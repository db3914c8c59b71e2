import {
  MAX_ROWS,
  type Cell,
  type ItemRules,
  type Layout,
  type LayoutItem,
  type Position,
} from '../model.js';

/** Where `min` is above `max`, `min` wins. */
export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

export const sharesColumns = (a: Cell, b: Cell): boolean => a.x < b.x + b.w && b.x < a.x + a.w;

export const sharesRows = (a: Cell, b: Cell): boolean => a.y < b.y + b.h && b.y < a.y + a.h;

export const overlaps = (a: Cell, b: Cell): boolean => sharesColumns(a, b) && sharesRows(a, b);

export const samePosition = (a: Position, b: Position): boolean => a.x === b.x && a.y === b.y;

export const sameCell = (a: Cell, b: Cell): boolean =>
  samePosition(a, b) && a.w === b.w && a.h === b.h;

export const cellOf = ({ x, y, w, h }: Cell): Cell => ({ x, y, w, h });

/** Reading order. */
export const byRows = (a: Position, b: Position): number => a.y - b.y || a.x - b.x;

type Placed = readonly (Cell & { hidden?: boolean })[];

/** The number of rows in use. */
export const bottomOf = (layout: Placed): number =>
  layout.reduce((rows, item) => (item.hidden ? rows : Math.max(rows, item.y + item.h)), 0);

/** The number of columns in use. */
export const extentOf = (layout: Placed): number =>
  layout.reduce((cols, item) => (item.hidden ? cols : Math.max(cols, item.x + item.w)), 0);

/** The smallest cell that holds all of `cells`. */
export function boundsOf(cells: readonly Cell[]): Cell {
  const x = cells.reduce((least, cell) => Math.min(least, cell.x), Infinity);
  const y = cells.reduce((least, cell) => Math.min(least, cell.y), Infinity);
  return { x, y, w: extentOf(cells) - x, h: bottomOf(cells) - y };
}

export function copyAt<T extends Cell>(item: T, { x, y, w, h }: Cell): T {
  // Faster than naming the fields after the spread.
  const copy = { ...item };
  copy.x = x;
  copy.y = y;
  copy.w = w;
  copy.h = h;
  return copy;
}

/** The same object when nothing changes, so that identity tells what moved. */
export function withCell<T extends Cell>(item: T, cell: Partial<Cell>): T {
  const { x = item.x, y = item.y, w = item.w, h = item.h } = cell;
  const whole = { x, y, w, h };
  return sameCell(item, whole) ? item : copyAt(item, whole);
}

/** Holds `cell`, in place, to the size limits and to the columns. The columns win over `minW`. */
export function fitCell(cell: Cell, rules: ItemRules, cols: number): Cell {
  cell.w = Math.min(cols, clamp(cell.w, rules.minW ?? 1, rules.maxW ?? cols));
  cell.h = clamp(cell.h, rules.minH ?? 1, rules.maxH ?? MAX_ROWS);
  cell.x = clamp(cell.x, 0, cols - cell.w);
  cell.y = Math.max(0, cell.y);
  return cell;
}

export const fitInto = <T extends LayoutItem>(item: T, cols: number): T =>
  withCell(item, fitCell(cellOf(item), item, cols));

export const findItem = <T extends { id: string }>(
  items: readonly T[],
  id: string,
): T | undefined => items.find((item) => item.id === id);

export function indexById<T extends { id: string }>(items: readonly T[]): Map<string, T> {
  const index = new Map<string, T>();
  for (const item of items) index.set(item.id, item);
  return index;
}

/** The shown items that cover part of `cell`, other than the one with its id. */
export const findCollisions = (layout: Layout, cell: Cell & { id?: string }): LayoutItem[] =>
  layout.filter((item) => !item.hidden && item.id !== cell.id && overlaps(item, cell));
