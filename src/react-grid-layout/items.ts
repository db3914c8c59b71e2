/** Items under react-grid-layout's names, and under the board's. */
import { cellOf, indexById } from '../core/layout/cells.js';
import type { Axis, Layout as Entries, LayoutItem as Entry } from '../core/model.js';
import type { Layout, LayoutItem } from './types.js';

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

/** The board's entry for an item. A maximum below its minimum is raised to it. */
export function toEntry(item: LayoutItem): Entry {
  const entry: Entry = { id: item.i, ...cellOf(item) };
  for (const key of LIMITS) {
    const limit = Math.round(Number(item[key]));
    if (limit > 0 && limit < Infinity) entry[key] = limit;
  }
  if (entry.maxW && entry.minW) entry.maxW = Math.max(entry.maxW, entry.minW);
  if (entry.maxH && entry.minH) entry.maxH = Math.max(entry.maxH, entry.minH);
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
