export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

export type Axis = 'both' | 'x' | 'y' | 'none';
export type Handle = 'n' | 'e' | 's' | 'w' | 'ne' | 'nw' | 'se' | 'sw';

export const AXES: readonly Axis[] = ['both', 'x', 'y', 'none'];
export const HANDLES: readonly Handle[] = ['n', 'e', 's', 'w', 'ne', 'nw', 'se', 'sw'];

export const FIRST_CELL: Readonly<Cell> = { x: 0, y: 0, w: 1, h: 1 };

export const DEFAULT_COLS = 12;
export const MAX_ITEMS = 20_000;
export const MAX_COLS = 1000;
export const MAX_ROWS = 100_000;

export interface Position {
  x: number;
  y: number;
}

export interface Size {
  w: number;
  h: number;
}

/** A rectangle of whole columns and rows. */
export interface Cell extends Position, Size {}

/** What an item may do. */
export interface ItemRules {
  minW?: number;
  maxW?: number;
  minH?: number;
  maxH?: number;
  /** Never pushed; not moved or resized unless `movable` or `resizable` says so. */
  static?: boolean;
  movable?: Axis;
  resizable?: Axis;
  handles?: Handle[];
  /** Stays inside the board while dragged. */
  bounded?: boolean;
  /** Width over height, in pixels. */
  aspectRatio?: number;
  /** `h` follows the content. */
  autoHeight?: boolean;
}

export interface LayoutItem extends Cell, ItemRules {
  id: string;
  /** Kept, not shown, takes no cells. */
  hidden?: boolean;
  type?: string;
  metadata?: JsonValue;
}

export type Layout = readonly LayoutItem[];

/** An item that may leave its size and place open. `x` and `y` are given together or not at all. */
export type Entry = Omit<LayoutItem, keyof Cell> & Partial<Cell>;

/**
 * One layout as it was authored, checked but not yet fitted to a board: it may hold overlaps,
 * and items past the edge when the input did not say how many columns it has.
 */
export interface Sheet {
  cols?: number;
  entries: readonly Entry[];
}

/** Sheets by breakpoint. */
export type Sheets = ReadonlyMap<string, Sheet>;

/** The key of a sheet that names no breakpoint. */
export const UNNAMED = '';

export interface SavedBoard {
  version: 1;
  cols: number;
  layout: Layout;
  /** With `remember-removed`: the items of the markup that were removed. */
  removed?: readonly string[];
}

export interface SavedResponsive {
  version: 1;
  cols: Record<string, number>;
  layouts: Record<string, Layout>;
  /** With `remember-removed`: the items of the markup that were removed. */
  removed?: readonly string[];
}

export interface SavedGroup {
  version: 1;
  boards: Record<string, SavedBoard | SavedResponsive>;
}

export type Collision = 'push' | 'slide' | 'swap' | 'block' | 'overlap';
export type CompactorName = 'vertical' | 'horizontal' | 'flow' | 'none';

/** Decides where items come to rest. */
export interface Compactor {
  /**
   * Returns every item at rest, in any order, without changing its input. The items are all
   * shown, inside the columns and free of overlaps. Static ones must stay where they are.
   */
  compact(layout: Layout, options: { cols: number; maxRows: number }): Layout;
}

export interface GridOptions {
  cols?: number;
  maxRows?: number;
  compact?: CompactorName | Compactor;
  collision?: Collision;
  /** For items that do not say. With `slide`, only those that can change width are narrowed. */
  resizable?: Axis;
}
