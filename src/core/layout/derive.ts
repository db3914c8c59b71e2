import { byRows, fitInto, indexById, withCell } from './cells.js';
import { compact } from './compact.js';
import { LayoutError } from '../formats/layout-error.js';
import type { GridOptions, Layout, LayoutItem } from '../model.js';
import { reflow } from './reflow.js';

/** How a layout made for one number of columns is shown in another. */
export type Derive =
  'reflow' | 'scale' | 'clamp' | ((layout: Layout, cols: { from: number; to: number }) => Layout);

/** Rounds the edges, not the width, so that neighbours stay neighbours. */
function scale(item: LayoutItem, ratio: number): LayoutItem {
  const x = Math.round(item.x * ratio);
  return withCell(item, { x, w: Math.round((item.x + item.w) * ratio) - x || 1 });
}

/** The usable part of what the caller's function returns. It gets copies, as it may change them. */
function custom(derive: unknown, layout: Layout, from: number, to: number): Layout {
  const copies = layout.map((item) => ({ ...item }));
  const result: unknown = typeof derive === 'function' && derive(copies, { from, to });
  if (!Array.isArray(result)) {
    const cause = 'expected reflow, scale, clamp or a function that returns a layout';
    throw new LayoutError('value', 'derive', cause);
  }
  return result.filter((item) => item && [item.x, item.y, item.w, item.h].every(Number.isInteger));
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
  for (const path of ['from', 'to'] as const) {
    if (!Number.isInteger(options[path]) || options[path] < 1)
      throw new LayoutError('value', path, 'expected a whole number of columns');
  }
  if (from === to) return layout;

  const withCellsOf = (placed: Layout): Layout => {
    const cells = indexById(placed);
    return layout.map((item) => withCell(item, cells.get(item.id) ?? fitInto(item, to)));
  };
  const settle = (items: Layout, grid?: GridOptions): LayoutItem[] =>
    compact(items, { ...options, cols: to, ...grid }).filter((item) => !item.hidden);

  const arrange = (): Layout => {
    if (derive === 'reflow') return reflow(settle(layout, { cols: from }).sort(byRows), from, to);
    if (derive === 'scale') return layout.map((item) => scale(item, to / from));
    if (derive === 'clamp') return layout;
    return custom(derive, layout, from, to);
  };
  const arranged = withCellsOf(arrange());

  // Statics find their cells first: in a reflow as any other item, so that they keep their place
  // in the order; otherwise where they were put, giving way only to each other.
  const loosen = (item: LayoutItem): LayoutItem => ({ ...item, static: false });
  const found = indexById(
    derive === 'reflow'
      ? settle(arranged.map(loosen))
      : settle(arranged.filter((item) => item.static).map(loosen), { compact: 'none' }),
  );
  return withCellsOf(settle(arranged.map((item) => withCell(item, found.get(item.id) ?? item))));
}
