import { inReadingOrder } from '../../layout/block.js';
import type { Grid } from '../../layout/compact.js';
import { lastRow } from '../../layout/move.js';
import { insert } from '../../layout/place.js';
import type { Entry, Layout } from '../../model.js';
import { bodyRows, heightOf, type Band, type IsSection } from './bands.js';

/** What placing among bands needs to know of a board. */
export interface BandRules {
  /** Its `maxRows` is what the collapsed sections leave. */
  grid: Grid;
  isSection: IsSection;
  isCollapsed(band: Band): boolean;
}

/** Nothing rises in such a grid, so neither does a heading. */
export const leavesGaps = ({ compact }: Grid): boolean =>
  compact === 'none' || compact === 'horizontal';

/** A band as it comes to rest. */
export const closed = (band: Band, grid: Grid): Band =>
  leavesGaps(grid) ? band : { ...band, minRows: 0 };

export const closing = (bands: readonly Band[], index: number, grid: Grid): Band[] =>
  bands.map((band, each) => (each === index ? closed(band, grid) : band));

const totalRows = (bands: readonly Band[], grid: Grid): number =>
  bands.reduce((rows, band) => rows + heightOf(closed(band, grid)), 0);

/** The grid of one band: it may grow by the rows that the board has left. */
export function gridWithin(bands: readonly Band[], index: number, grid: Grid): Grid {
  const spare = Math.max(0, lastRow(grid) - totalRows(bands, grid));
  return { ...grid, maxRows: Math.max(1, bodyRows(closed(bands[index], grid)) + spare) };
}

/** Whether a change takes the board past its last row, or further past it. */
export function spills(before: readonly Band[], after: readonly Band[], grid: Grid): boolean {
  return totalRows(after, grid) > Math.max(lastRow(grid), totalRows(before, grid));
}

export function withItems(bands: readonly Band[], index: number, items: Layout): Band[] {
  return bands.map((band, each) => (each === index ? { ...band, items } : band));
}

export const indexOfBandWith = (bands: readonly Band[], id: string): number =>
  bands.findIndex(({ items }) => items.some((item) => item.id === id));

export function withoutPosition({ x: _x, y: _y, ...entry }: Entry): Entry {
  return entry;
}

/** Adds items to those of a band, each in the first free cell, so that none of those moves. */
export function withItemsInFreeCells(items: Layout, newcomers: Layout, grid: Grid): Layout {
  const unlimited = { ...grid, maxRows: Infinity };
  return inReadingOrder(newcomers).reduce(
    (all, item) => insert(all, withoutPosition(item), unlimited) ?? [...all, item],
    items,
  );
}
