import type { BoardState } from './board-state.js';
import { findItem, fitInto } from '../layout/cells.js';
import { compact } from '../layout/compact.js';
import type { Entry, Layout, LayoutItem, Sheets } from '../model.js';
import { insert, placeAt } from '../layout/place.js';
import type { Snapshot } from './setup.js';
import { mapSheets } from './sheets.js';
import { withCellsFrom, withRules } from './view.js';

// Each function gives the snapshot that an edit leads to, and changes nothing itself.

/** The fields that are counted in a breakpoint's own cells, or are meant for it alone. */
const PER_BREAKPOINT = /^([xywh]|(min|max)[WH]|hidden)$/;

/** Makes `entries`, in the cells of `shown`, the authored layout of the current breakpoint. */
export function rearranged(
  state: BoardState,
  shown: Layout,
  entries: readonly Entry[] = state.view.layout,
  sheets: Sheets = state.view.sheets,
): Snapshot {
  const sheet = { cols: state.view.grid.cols, entries: withCellsFrom(entries, shown) };
  return { ...state.snapshot, written: new Map(sheets).set(state.setup.breakpoint, sheet) };
}

/** Adds an entry: where `shown` has it, or else where it fits. `undefined` when the grid is full. */
export function added(state: BoardState, entry: Entry, shown?: Layout): Snapshot | undefined {
  const { view, setup } = state;
  const others = view.shown.filter(({ id }) => id !== entry.id);
  shown ??= insert(others, withRules(entry, setup), view.grid);
  return (
    shown && rearranged(state, shown, [...view.layout.filter(({ id }) => id !== entry.id), entry])
  );
}

/** Removes items at every breakpoint. */
export function removed(state: BoardState, ids: readonly string[]): Snapshot {
  const { shown, layout, sheets, grid } = state.view;
  const gone = new Set(ids);
  const without = <T extends Entry>(entries: readonly T[]): T[] =>
    entries.filter(({ id }) => !gone.has(id));
  const rest = compact(without(shown), grid);
  return {
    ...rearranged(state, rest, without(layout), mapSheets(sheets, without)),
    removed: new Set([...state.snapshot.removed, ...ids]),
  };
}

/**
 * Changes an entry's fields; those set to `undefined` are taken away. Its cell, limits and `hidden`
 * change at the current breakpoint, and the rest at all of them.
 */
export function updated(state: BoardState, id: string, fields: Partial<Entry>): Snapshot {
  const { view, setup } = state;
  const change = <T extends Entry>(entry: T, here: boolean): T => {
    if (entry.id !== id) return entry;
    const own = Object.entries(fields).filter(([key]) => here || !PER_BREAKPOINT.test(key));
    const all = Object.entries({ ...entry, ...Object.fromEntries(own) });
    return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as T;
  };
  const sheets = mapSheets(view.sheets, (entries) => entries.map((each) => change(each, false)));
  const isListed = [...sheets.values()].some(({ entries }) => findItem(entries, id));
  if (isListed && !Object.keys(fields).some((key) => PER_BREAKPOINT.test(key))) {
    return { ...state.snapshot, written: sheets };
  }

  const layout = view.layout.map((entry) => change(entry, true));
  const item: LayoutItem = fitInto(withRules(findItem(layout, id)!, setup), view.grid.cols);
  const was = findItem(view.shown, id);
  const others = view.shown.filter((each) => each !== was);
  let shown: Layout | undefined;
  if (item.hidden) shown = compact(others, view.grid);
  else if (was) {
    const { x, y, w, h } = was;
    const ruled = view.shown.map((each) => (each === was ? { ...item, x, y, w, h } : each));
    shown = placeAt(ruled, id, item, view.grid);
  } else
    shown = findItem(view.layout, id)!.hidden ? insert(others, item, view.grid) : [...others, item];
  return rearranged(state, shown ?? view.shown, layout, sheets);
}
