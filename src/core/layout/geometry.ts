import type { Cell } from '../model.js';

/** Pixels from the top left of the board. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Padding {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** What turns cells into pixels. */
export interface Metrics {
  width: number;
  cols: number;
  rowHeight: number;
  gap: readonly [x: number, y: number];
  padding: Padding;
  /** Columns count from the right. */
  rtl?: boolean;
}

export const columnWidth = ({ width, cols, gap, padding }: Metrics): number =>
  Math.max(0, (width - gap[0] * (cols - 1) - padding.left - padding.right) / cols);

/** The height of a board with that many rows. */
export const boardHeight = (rows: number, { rowHeight, gap, padding }: Metrics): number =>
  rows ? Math.round(rows * (rowHeight + gap[1]) - gap[1] + padding.top + padding.bottom) : 0;

/** Rounds the edges, not the sizes, so that every gap is equally wide. */
export function cellToRect({ x, y, w, h }: Cell, metrics: Metrics): Rect {
  const { rowHeight, gap, padding, rtl } = metrics;
  const across = columnWidth(metrics) + gap[0];
  const down = rowHeight + gap[1];
  // The excess keeps an exact half from rounding down through an error of division.
  const inset = (rtl ? padding.right : padding.left) + 1e-9;
  const start = Math.round(across * x + inset);
  const top = Math.round(down * y + padding.top);
  const width = Math.max(0, Math.round(across * (x + w) + inset) - start - gap[0]);
  const height = Math.max(0, Math.round(down * (y + h) + padding.top) - top - gap[1]);
  return { left: rtl ? Math.round(metrics.width) - start - width : start, top, width, height };
}

/** The row that has a pixel. The gap between two rows is shared out. */
export const rowAt = (top: number, { rowHeight, gap, padding }: Metrics): number =>
  Math.max(0, Math.floor((top - padding.top + gap[1] / 2) / (rowHeight + gap[1] || 1)));

/** The nearest cell, which may lie outside the grid. */
export function rectToCell({ left, top, width, height }: Rect, metrics: Metrics): Cell {
  const { rowHeight, gap, padding, rtl } = metrics;
  // Adding 0 turns -0 into 0.
  const columns = (pixels: number): number =>
    Math.round(pixels / (columnWidth(metrics) + gap[0] || 1)) + 0;
  const rows = (pixels: number): number => Math.round(pixels / (rowHeight + gap[1] || 1)) + 0;
  return {
    x: columns(rtl ? metrics.width - left - width - padding.right : left - padding.left),
    y: rows(top - padding.top),
    w: Math.max(1, columns(width + gap[0])),
    h: Math.max(1, rows(height + gap[1])),
  };
}
