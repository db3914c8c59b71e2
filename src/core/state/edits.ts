import { findItem, fitInto } from '../layout/cells.js';
import type { Entry, Layout, LayoutItem, Sheets } from '../model.js';
import type { BoardState } from './board-state.js';
import { atShownRow, opened } from './opened.js';
import type { Snapshot } from './setup.js';
import { mapSheets } from './sheets.js';
import { layoutAfter, placingOf, withRules, type View } from './view.js';

// Each function gives the snapshot that an edit leads to, and changes nothing itself.

/** The fields that are counted in a breakpoint's own cells, or are meant for it alone. */
export const PER_BREAKPOINT: ReadonlySet<string> = new Set([
  'x',
  'y',
  'w',
  'h',
  'minW',
  'maxW',
  'minH',
  'maxH',
  'hidden',
]);

/** Makes `entries`, in the cells of `shown`, the authored layout of the current breakpoint. */
export function rearranged(
  state: BoardState,
  shown: Layout,
  entries: readonly Entry[] = state.view.layout,
  sheets: Sheets = state.view.sheets,
): Snapshot {
  const sheet = { cols: state.view.grid.cols, entries: layoutAfter(state.view, shown, entries) };
  return { ...state.snapshot, written: new Map(sheets).set(state.setup.breakpoint, sheet) };
}

/** Adds an entry: where `shown` has it, or else where it fits. `undefined` when the grid is full. */
export function added(state: BoardState, entry: Entry, shown?: Layout): Snapshot | undefined {
  const isOther = ({ id }: Entry): boolean => id !== entry.id;
  const entries = [...state.view.layout.filter(isOther), entry];
  if (shown) return rearranged(state, shown, entries);
  // A position may lie in a collapsed section. With none, the item goes where it can be seen.
  const target = entry.y === undefined ? state : opened(state);
  const { view, setup } = target;
  const item = atShownRow(withRules(entry, setup), view);
  const placed = placingOf(view).insert(view.shown.filter(isOther), item);
  return placed && rearranged(target, placed, entries);
}

/** Removes items at every breakpoint. The items of a removed section join the one above it. */
export function removed(state: BoardState, ids: readonly string[]): Snapshot {
  const open = opened(state);
  const { shown, layout, sheets } = open.view;
  const gone = new Set(ids);
  const without = <T extends Entry>(entries: readonly T[]): T[] =>
    entries.filter(({ id }) => !gone.has(id));
  const rest = placingOf(open.view).compact(without(shown));
  return {
    ...rearranged(open, rest, without(layout), mapSheets(sheets, without)),
    removed: new Set([...state.snapshot.removed, ...ids]),
  };
}

/** Moves items to a section's first free cells. `undefined` with no such section, or no room. */
export function movedToSection(
  state: BoardState,
  ids: readonly string[],
  sectionId: string | null,
): Snapshot | undefined {
  const open = opened(state);
  const { shown, outline } = open.view;
  const moved = outline?.withItemsIn(shown, ids, sectionId);
  if (moved === shown) return state.snapshot;
  return moved && rearranged(open, moved);
}

/** The shown items once one of them is `item`; `undefined` if it cannot take that cell. */
function shownWith(view: View, item: LayoutItem): Layout | undefined {
  const placing = placingOf(view);
  const was = findItem(view.shown, item.id);
  const others = view.shown.filter((each) => each !== was);
  if (item.hidden) return placing.compact(others);
  if (was) {
    const { x, y, w, h } = was;
    const ruled = view.shown.map((each) => (each === was ? { ...item, x, y, w, h } : each));
    return placing.placeAt(ruled, item.id, atShownRow(item, view));
  }
  const returns = findItem(view.layout, item.id)!.hidden;
  return returns ? placing.insert(others, item) : [...others, item];
}

/**
 * Changes an entry's fields; those set to `undefined` are taken away. Its cell, limits and `hidden`
 * change at the current breakpoint, and the rest at all of them.
 */
export function updated(state: BoardState, id: string, fields: Partial<Entry>): Snapshot {
  const changes = Object.entries(fields);
  const shared = changes.filter(([key]) => !PER_BREAKPOINT.has(key));
  const changed = <T extends Entry>(entries: readonly T[], by: typeof changes): T[] =>
    entries.map((entry) => {
      if (entry.id !== id) return entry;
      const all = Object.entries({ ...entry, ...Object.fromEntries(by) });
      return Object.fromEntries(all.filter(([, value]) => value !== undefined)) as T;
    });
  const sheets = mapSheets(state.view.sheets, (entries) => changed(entries, shared));
  const isListed = [...sheets.values()].some(({ entries }) => findItem(entries, id));
  if (isListed && shared.length === changes.length) return { ...state.snapshot, written: sheets };

  const open = opened(state);
  const { view, setup } = open;
  const layout = changed(view.layout, changes);
  const item: LayoutItem = fitInto(withRules(findItem(layout, id)!, setup), view.grid.cols);
  if (view.outline && (item.hidden || !findItem(view.shown, id))) {
    // No preview has a place for an item that is not shown, and its row is what keeps its section.
    const sheet = { cols: view.grid.cols, entries: layout };
    return { ...state.snapshot, written: sheets.set(setup.breakpoint, sheet) };
  }
  return rearranged(open, shownWith(view, item) ?? view.shown, layout, sheets);
}
