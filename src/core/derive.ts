import { byRows, fitInto, indexById, withCell } from './cells.js';
import { compact } from './compact.js';
import type { GridOptions, Layout, LayoutItem } from './model.js';
import { reflow } from './reflow.js';

/** How a layout made for one number of columns is shown in another. */
export type Derive =
  'reflow' | 'scale' | 'clamp' | ((layout: Layout, cols: { from: number; to: number }) => Layout);

/** Rounds the edges, not the width, so that neighbours stay neighbours. */
function scale(item: LayoutItem, ratio: number): LayoutItem {
  const x = Math.round(item.x * ratio);
  return withCell(item, { x, w: Math.round((item.x + item.w) * ratio) - x || 1 });
}

/**
 * Shows a layout made for `from` columns in `to` columns. Only cells change, and the items keep
 * their order. An item that a `derive` function drops, or gives no whole cell, is clamped.
 */
export function deriveLayout(
  layout: Layout,
  options: { from: number; to: number; derive?: Derive } & GridOptions,
): Layout {
  const { from, to, derive = 'reflow' } = options;
  if (from === to) return layout;

  const withCellsOf = (placed: Layout): Layout => {
    const cells = indexById(placed);
    return layout.map((item) => withCell(item, cells.get(item.id) ?? fitInto(item, to)));
  };
  const settle = (items: Layout, cols: number): LayoutItem[] =>
    compact(items, { ...options, cols }).filter((item) => !item.hidden);

  const arranged =
    derive === 'reflow'
      ? reflow(settle(layout, from).sort(byRows), from, to)
      : derive === 'scale'
        ? layout.map((item) => scale(item, to / from))
        : derive === 'clamp'
          ? layout
          : derive(layout, { from, to }).filter(({ x, y, w, h }) =>
              [x, y, w, h].every(Number.isInteger),
            );

  // A static item's cell means nothing in other columns, so it makes way like any other.
  const loose = withCellsOf(arranged).map((item) => ({ ...item, static: false }));
  return withCellsOf(settle(loose, to));
}
