import { byNearness } from '../breakpoints.js';
import { indexById, withCell } from '../layout/cells.js';
import { compact, toGrid, type Grid } from '../layout/compact.js';
import { columnsOf, completeSheet } from '../layout/complete.js';
import { deriveLayout } from '../layout/derive.js';
import { DEFAULT_COLS, type Entry, type Layout, type LayoutItem, type Sheet } from '../model.js';
import type { Setup, Snapshot } from './setup.js';
import { mergeSources, type Authored } from './sheets.js';

/** What a board shows at one breakpoint. */
export interface View extends Authored {
  grid: Grid;
  /** The items that take cells, at rest, with the rules of their elements and types. */
  shown: Layout;
  /** Every entry, with no rule that is not its own. */
  layout: Layout;
  /** The breakpoint has no layout of its own. */
  derived: boolean;
}

/** An entry with the rules of its element and its type. */
export function withRules<T extends Entry>(entry: T, { declared, types }: Setup): T {
  const element = declared?.get(entry.id);
  const type = entry.type ?? element?.entry.type;
  return type || element?.rules
    ? { ...(type && { ...types?.get(type), type }), ...element?.rules, ...entry }
    : entry;
}

function isShown({ id, type, hidden }: Entry, setup: Setup): boolean {
  const { declared, breakpoint } = setup;
  const element = declared?.get(id);
  if (hidden || !declared) return !hidden;
  if (element) return !element.hidden && (element.showAt?.includes(breakpoint) ?? true);
  return !!(setup.expected?.has(id) || (setup.creates && setup.types?.has(type!)));
}

/** `layout` with the cells that `placed` gives its items. */
export function withCellsFrom(layout: readonly Entry[], placed: Layout): LayoutItem[] {
  const cells = indexById(placed);
  return layout.map((entry) => withCell(entry as LayoutItem, cells.get(entry.id) ?? entry));
}

/**
 * Gives every entry of a sheet made for `from` columns a cell in the grid. Entries that are not
 * shown are fitted apart from the others, so that neither kind moves the other.
 */
function arrange(
  sheet: Sheet,
  from: number,
  grid: Grid,
  setup: Setup,
  finish: (layout: Layout) => Layout,
): Pick<View, 'shown' | 'layout'> {
  const measured = <T extends Entry>(entry: T): T => {
    const h = entry.autoHeight && setup.heights?.get(entry.id);
    return h ? { ...entry, h } : entry;
  };
  const fit = (entries: Entry[]): Layout => {
    const cols = columnsOf({ ...sheet, entries }, from);
    if (cols === grid.cols) return completeSheet({ cols, entries: entries.map(measured) }, grid);
    // Heights come last: they follow from the widths, so they must have no say in those.
    const whole = completeSheet({ cols, entries }, { ...grid, cols });
    const derived = deriveLayout(whole, {
      ...grid,
      from: cols,
      to: grid.cols,
      derive: setup.derive,
    });
    return setup.heights?.size
      ? completeSheet({ cols: grid.cols, entries: derived.map(measured) }, grid)
      : derived;
  };
  const present: Entry[] = [];
  const absent: Entry[] = [];
  const unplaced: Entry[] = [];
  for (const entry of sheet.entries) {
    const ruled = withRules(entry, setup);
    if (isShown(entry, setup)) present.push(ruled);
    else (entry.x === undefined ? unplaced : absent).push(ruled);
  }
  const shown = finish(fit(present));
  let all = absent.length ? [...shown, ...fit(absent)] : shown;
  if (unplaced.length) {
    const entries = [...all, ...unplaced];
    all = completeSheet({ cols: grid.cols, entries }, { ...grid, collision: 'overlap' });
  }
  return { shown, layout: withCellsFrom(sheet.entries, all) };
}

export function viewOf(setup: Setup, snapshot: Snapshot): View {
  const { columns, breakpoint } = setup;
  const authored = mergeSources(setup, snapshot);
  const { sheets, marked } = authored;
  const grid = toGrid({ ...setup, cols: columns.get(breakpoint) });
  // Layouts for breakpoints that the board does not have come last, but are better than none.
  const nearest = [...new Set([...byNearness([...columns.keys()], breakpoint), ...sheets.keys()])];
  const [source, ...others] = nearest.filter((key) => sheets.has(key));
  const derived = source !== breakpoint;
  const empty = derived && setup.startsEmpty;
  const sheet = empty ? { entries: [] } : sheets.get(source)!;

  const entries = indexById(sheet.entries);
  const borrow = (list: readonly Entry[], cols?: number): void => {
    for (const entry of list) {
      if (entries.has(entry.id)) continue;
      const { x: _x, y: _y, hidden: _hidden, ...rest } = entry;
      // A width that filled its row may be less than the one that was asked for.
      const usual = cols && rest.w === cols && setup.types?.get(rest.type!)?.w;
      entries.set(entry.id, usual && usual > cols ? { ...rest, w: usual } : rest);
    }
  };
  for (const key of [source, ...others]) borrow(sheets.get(key)!.entries, columns.get(key));
  borrow(marked);
  const from = empty ? grid.cols : (columns.get(source) ?? sheet.cols ?? DEFAULT_COLS);
  const whole = { ...sheet, entries: [...entries.values()] };
  const arranged = arrange(whole, from, grid, setup, (layout) => compact(layout, grid));
  return { ...authored, ...arranged, grid, derived };
}

/** A sheet as it is saved: whole, but in its own columns and with its gaps. */
export function savedForm(
  sheet: Sheet,
  breakpoint: string,
  setup: Setup,
): { cols: number; layout: Layout } {
  const cols = columnsOf(sheet, setup.columns.get(breakpoint) ?? sheet.cols ?? DEFAULT_COLS);
  const there = { ...setup, breakpoint, heights: undefined };
  const { layout } = arrange(sheet, cols, toGrid({ ...setup, cols }), there, (same) => same);
  return { cols, layout };
}
