/** Items under react-grid-layout's names, and under the board's. */
import { cellOf, indexById } from '../core/layout/cells.js';
import type { Axis, Layout as Entries, LayoutItem as Entry } from '../core/model.js';
import type { Layout, LayoutItem } from './props/types.js';

const LIMITS = ['minW', 'maxW', 'minH', 'maxH'] as const;

/** The fields that can be compared as JSON. Any others are the app's, and may hold anything. */
const DATA_FIELDS = [
  'i',
  'x',
  'y',
  'w',
  'h',
  ...LIMITS,
  'static',
  'isDraggable',
  'isResizable',
  'isBounded',
  'resizeHandles',
];

/** Text that is the same for layouts, or items, that say the same. */
export const fingerprint = (value: Layout | Partial<LayoutItem> | undefined): string =>
  JSON.stringify(value ?? [], DATA_FIELDS);

/** A copy with the fields that react-grid-layout reports: all of its own, and no others. */
export function copyItem(item: LayoutItem): LayoutItem {
  return {
    i: item.i,
    ...cellOf(item),
    minW: item.minW,
    maxW: item.maxW,
    minH: item.minH,
    maxH: item.maxH,
    moved: false,
    static: !!item.static,
    isDraggable: item.isDraggable,
    isResizable: item.isResizable,
    resizeHandles: item.resizeHandles,
    constraints: item.constraints,
    isBounded: item.isBounded,
  };
}

export const copyLayout = (layout: Layout): Layout => layout.map(copyItem);

export const toAxis = (enabled: boolean): Axis => (enabled ? 'both' : 'none');

/** An item's limits in whole cells. A maximum below its minimum is raised to it. */
export function limitsOf(item: LayoutItem): Record<(typeof LIMITS)[number], number> {
  const read = (limit: unknown, fallback: number): number => {
    const cells = Math.round(Number(limit));
    return cells > 0 ? cells : fallback;
  };
  const [minW, minH] = [read(item.minW, 1), read(item.minH, 1)];
  const maxW = Math.max(minW, read(item.maxW, Infinity));
  const maxH = Math.max(minH, read(item.maxH, Infinity));
  return { minW, maxW, minH, maxH };
}

/**
 * The board's entry for an item. Its limits make room for its size: in react-grid-layout they hold
 * only for a resize, and apps fold an item by giving it a height below its `minH`.
 */
export function toEntry(item: LayoutItem): Entry {
  const entry: Entry = { id: item.i, ...cellOf(item) };
  const { minW, maxW, minH, maxH } = limitsOf(item);
  if (minW > 1) entry.minW = Math.min(minW, item.w);
  if (minH > 1) entry.minH = Math.min(minH, item.h);
  if (maxW < Infinity) entry.maxW = Math.max(maxW, item.w);
  if (maxH < Infinity) entry.maxH = Math.max(maxH, item.h);
  if (item.static) entry.static = true;
  if (typeof item.isDraggable === 'boolean') entry.movable = toAxis(item.isDraggable);
  if (typeof item.isResizable === 'boolean') entry.resizable = toAxis(item.isResizable);
  if (item.isBounded === false) entry.bounded = false;
  return entry;
}

/** The item for an entry, as far as the entry alone tells. */
export const fromEntry = (entry: Entry): LayoutItem => copyItem({ ...entry, i: entry.id });

/** A copy of `layout`, with the cells that `entries` give its items. */
export function withCells(layout: Layout, entries: Entries): Layout {
  const cells = indexById(entries);
  return layout.map((item) => Object.assign(copyItem(item), cellOf(cells.get(item.i) ?? item)));
}
