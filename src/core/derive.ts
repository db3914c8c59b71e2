import { byRows, fitInto, withCell } from './cells.js';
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

/** Shows a layout made for `from` columns in `to` columns. Only positions and widths change. */
export function deriveLayout(
  layout: Layout,
  options: { from: number; to: number; derive?: Derive } & GridOptions,
): Layout {
  const { from, to, derive = 'reflow' } = options;
  if (from === to) return layout;

  // A static item's cell means nothing in other columns, so it makes way like any other.
  const settle = (items: Layout, cols: number): Layout =>
    compact(
      items.filter((item) => !item.hidden).map((item) => ({ ...item, static: false })),
      { ...options, cols, maxRows: Infinity },
    );

  const arranged =
    derive === 'reflow'
      ? reflow([...settle(layout, from)].sort(byRows), from, to)
      : derive === 'scale'
        ? layout.map((item) => scale(item, to / from))
        : derive === 'clamp'
          ? layout
          : derive(layout, { from, to });

  const cells = new Map(settle(arranged, to).map(({ id, x, y, w, h }) => [id, { x, y, w, h }]));
  return layout.map((item) => withCell(item, cells.get(item.id) ?? fitInto(item, to)));
}
