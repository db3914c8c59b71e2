import { cellOf, clamp } from './cells.js';
import { cellToRect, rectToCell, type Metrics } from './geometry.js';
import type { Cell, Handle, Layout, LayoutItem } from '../model.js';

export interface ConstraintContext {
  kind: 'move' | 'resize';
  /** The item as it was before the gesture. */
  item: LayoutItem;
  /** The shown items as they were before the gesture. */
  layout: Layout;
  cols: number;
  /** The edge or corner being pulled. */
  handle?: Handle;
  /** Absent until the board has been measured. */
  metrics?: Metrics;
}

/** Returns the fields to change, `false` or `null` to refuse the cell, or nothing to accept it. */
export type Constraint = (
  cell: Cell,
  context: ConstraintContext,
) => Partial<Cell> | boolean | null | void;

/** Passes a cell through each constraint in turn. `undefined` means that one refused it. */
export function applyConstraints(
  wanted: Cell,
  constraints: readonly Constraint[],
  context: ConstraintContext,
): Cell | undefined {
  const { kind, item, handle = '' } = context;
  const cell = cellOf(wanted);
  for (const constraint of constraints) {
    const answer = constraint({ ...cell }, context);
    if (answer === false || answer === null) return undefined;
    for (const key of kind === 'move' ? (['x', 'y'] as const) : (['w', 'h'] as const)) {
      const value = (answer as Partial<Cell> | undefined)?.[key];
      if (Number.isFinite(value)) cell[key] = Math.round(value!);
    }
    if (handle.includes('w')) cell.x = item.x + item.w - cell.w;
    if (handle.includes('n')) cell.y = item.y + item.h - cell.h;
  }
  return cell;
}

/** Keeps width over height, in pixels, at `ratio` while an item is resized. */
export const aspectRatio =
  (ratio: number): Constraint =>
  (cell, { kind, item, cols, handle = '', metrics }) => {
    if (kind === 'move' || !metrics || (cell.w === item.w && cell.h === item.h)) return;
    const heightFor = (w: number): number => {
      const rect = cellToRect({ ...item, w }, metrics);
      return rectToCell({ ...rect, height: rect.width / ratio }, metrics).h;
    };
    const widthFor = (h: number): number => {
      const rect = cellToRect({ ...item, h }, metrics);
      return rectToCell({ ...rect, width: rect.height * ratio }, metrics).w;
    };
    const { minW = 1, maxW = cols, minH = 1, maxH = Infinity } = item;
    const room = handle.includes('w') ? item.x + item.w : cols - item.x;
    const isEdge = handle.length === 1;
    const heightLeads = isEdge ? handle === 'n' || handle === 's' : cell.w === item.w;
    const w = clamp(heightLeads ? widthFor(cell.h) : cell.w, minW, Math.min(maxW, room));
    const h = heightFor(w);
    const limited = clamp(h, minH, maxH);
    return limited === h ? { w, h } : { w: widthFor(limited), h: limited };
  };

/** Positions and sizes go in steps of that many columns and rows. */
export const snapTo =
  (columns: number, rows: number = columns): Constraint =>
  ({ x, y, w, h }, { item, cols }) => {
    const snap = (value: number, step: number, least: number, most: number): number =>
      clamp(Math.round(value / step), least, Math.floor(most / step)) * step;
    return {
      x: snap(x, columns, 0, cols - item.w),
      y: snap(y, rows, 0, Infinity),
      w: w === item.w ? w : snap(w, columns, 1, x < item.x ? x + w : cols - item.x),
      h: h === item.h ? h : snap(h, rows, 1, Infinity),
    };
  };

/** Keeps an item inside an area. A side that is left out is open. */
export const within =
  ({ x: left = 0, y: top = 0, w = Infinity, h = Infinity }: Partial<Cell>): Constraint =>
  (cell) => ({
    x: clamp(cell.x, left, left + w - cell.w),
    y: clamp(cell.y, top, top + h - cell.h),
    w: Math.min(cell.x + cell.w, left + w) - Math.max(cell.x, left),
    h: Math.min(cell.y + cell.h, top + h) - Math.max(cell.y, top),
  });
