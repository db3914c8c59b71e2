import { byNearness } from '../breakpoints.js';
import { indexById, withCell } from '../layout/cells.js';
import { compact, toGrid, type Grid } from '../layout/compact.js';
import { columnsOf, completeSheet } from '../layout/complete.js';
import { deriveLayout } from '../layout/derive.js';
import { DEFAULT_COLS, type Entry, type Layout, type LayoutItem, type Sheet } from '../model.js';
import type { Arrangement } from './outline.js';
import { plainPlacing, type Placing } from './placing.js';
import type { Admit, Fitting, Setup, Snapshot } from './setup.js';
import { extended, mergeSources, type Authored } from './sheets.js';

/** What a board shows at one breakpoint. */
export interface View extends Authored, Arrangement {
  grid: Grid;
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

/** Whether an entry has something to show. A collapsed section may still keep it out of sight. */
export function isPresent({ id, type, hidden }: Entry, setup: Setup): boolean {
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
 * Gives every entry of a sheet a cell in the grid, with no regard to sections. Entries that are
 * not shown are fitted apart from the others, so that neither kind moves the other.
 */
export function arrangeItems(sheet: Sheet, fitting: Fitting, setup: Setup): Arrangement {
  const { from, grid, keepsGaps } = fitting;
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
    if (isPresent(entry, setup)) present.push(ruled);
    else (entry.x === undefined ? unplaced : absent).push(ruled);
  }
  const shown = keepsGaps ? fit(present) : compact(fit(present), grid);
  let all = absent.length ? [...shown, ...fit(absent)] : shown;
  if (unplaced.length) {
    const entries = [...all, ...unplaced];
    all = completeSheet({ cols: grid.cols, entries }, { ...grid, collision: 'overlap' });
  }
  return { shown, layout: withCellsFrom(sheet.entries, all) };
}

export function arrange(sheet: Sheet, fitting: Fitting, setup: Setup): Arrangement {
  return setup.sectioning?.arrange(sheet, fitting, setup) ?? arrangeItems(sheet, fitting, setup);
}

/** An entry from the sheet of another breakpoint, which has `cols` columns, without its place. */
function borrowed(entry: Entry, cols: number | undefined, { types }: Setup): Entry {
  const { x: _x, y: _y, hidden: _hidden, ...rest } = entry;
  // A width that filled its row may be less than the one that was asked for.
  const usual = cols && rest.w === cols && types?.get(rest.type!)?.w;
  return usual && usual > cols ? { ...rest, w: usual } : rest;
}

export function viewOf(setup: Setup, snapshot: Snapshot): View {
  const { columns, breakpoint } = setup;
  const authored = mergeSources(setup, snapshot);
  const { sheets, marked } = authored;
  const grid = toGrid({ ...setup, cols: columns.get(breakpoint) });
  // Layouts for breakpoints that the board does not have come last, but are better than none.
  const nearest = [...new Set([...byNearness([...columns.keys()], breakpoint), ...sheets.keys()])];
  const sources = nearest.filter((key) => sheets.has(key));
  const [source] = sources;
  const derived = source !== breakpoint;
  const empty = derived && setup.startsEmpty;
  const sheet = empty ? { entries: [] } : sheets.get(source)!;

  let { entries } = sheet;
  const borrow = (list: readonly Entry[], cols?: number): void => {
    const admit: Admit = (newcomers) => newcomers.map((entry) => borrowed(entry, cols, setup));
    if (list !== entries) entries = extended(entries, list, admit, setup);
  };
  for (const key of sources) borrow(sheets.get(key)!.entries, columns.get(key));
  borrow(marked);
  const from = empty ? grid.cols : (columns.get(source) ?? sheet.cols ?? DEFAULT_COLS);
  return { ...authored, ...arrange({ ...sheet, entries }, { from, grid }, setup), grid, derived };
}

export const placingOf = ({ outline, grid }: View): Placing =>
  outline?.placing ?? plainPlacing(grid);

/** `entries` with the cells that they have in the layout once `preview` is dropped. */
export function layoutAfter(
  view: View,
  preview: Layout,
  entries: readonly Entry[] = view.layout,
): LayoutItem[] {
  return withCellsFrom(entries, view.outline?.layoutAfter(preview) ?? preview);
}

/** A sheet as it is saved: whole, but in its own columns and with its gaps. */
export function savedForm(
  sheet: Sheet,
  breakpoint: string,
  setup: Setup,
): { cols: number; layout: Layout } {
  const cols = columnsOf(sheet, setup.columns.get(breakpoint) ?? sheet.cols ?? DEFAULT_COLS);
  const fitting = { from: cols, grid: toGrid({ ...setup, cols }), keepsGaps: true };
  const { layout } = arrange(sheet, fitting, { ...setup, breakpoint, heights: undefined });
  return { cols, layout };
}
