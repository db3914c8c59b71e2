import { DEFAULT_BREAKPOINTS, FALLBACK_BREAKPOINT, sortBreakpoints } from '../breakpoints.js';
import { completeSheet } from '../layout/complete.js';
import {
  DEFAULT_COLS,
  MAX_ROWS,
  UNNAMED,
  type GridOptions,
  type Layout,
  type SavedBoard,
  type SavedGroup,
  type SavedResponsive,
  type Sheet,
  type Sheets,
} from '../model.js';
import { columnsNeeded } from './cells.js';
import type { Problem } from './layout-error.js';
import { readGroup } from './read-group.js';
import { readSheet, readSheets } from './read.js';
import { checkLimit, listProblem, pathTo, repair, startReading } from './reading.js';
import { readCols } from './values.js';

export interface ReadLayoutOptions extends GridOptions {
  /** Which layout to take when the input holds several. */
  name?: string;
}

export interface ReadLayoutsOptions extends Omit<ReadLayoutOptions, 'cols'> {
  /** One count for all, or one per breakpoint. */
  cols?: number | Readonly<Record<string, number>>;
  /** Each breakpoint's least width. A layout for any other is kept, and listed as a problem. */
  breakpoints?: Readonly<Record<string, number>>;
}

export type ReadBoardsOptions = Omit<ReadLayoutsOptions, 'name'>;

/** Reads one layout from any saved form, as a value or as JSON. Throws a `LayoutError`. */
export function readLayout(
  input: unknown,
  options: ReadLayoutOptions = {},
): { layout: Layout; cols: number; problems: Problem[] } {
  const reading = { ...startReading(), fitsGridToItems: options.cols == null };
  const { sheet, problems } = readSheet(input, options.name, reading);
  return { ...complete(sheet, options, 'layout', problems), problems };
}

/** Reads layouts by breakpoint; a lone layout becomes the widest's. Throws a `LayoutError`. */
export function readLayouts(
  input: unknown,
  options: ReadLayoutsOptions = {},
): { layouts: Record<string, Layout>; cols: Record<string, number>; problems: Problem[] } {
  const { sheets, problems } = readSheets(input, options.name);
  return { ...completeAll(sheets, options, 'layouts', problems), problems };
}

/** Reads a group's boards, by name, each in its saved form. Throws a `LayoutError`. */
export function readBoards(
  input: unknown,
  options: ReadBoardsOptions = {},
): { boards: SavedGroup['boards']; problems: Problem[] } {
  const { boards, problems } = readGroup(input);
  const toSaved = (sheets: Sheets, path: string): SavedBoard | SavedResponsive => {
    const lone = sheets.size === 1 ? sheets.get(UNNAMED) : undefined;
    if (!lone) return { version: 1, ...completeAll(sheets, options, `${path}.layouts`, problems) };
    const cols = typeof options.cols === 'number' ? options.cols : undefined;
    return { version: 1, ...complete(lone, { ...options, cols }, `${path}.layout`, problems) };
  };
  const saved = [...boards].map(([name, sheets]) => [name, toSaved(sheets, `boards.${name}`)]);
  return { boards: Object.fromEntries(saved), problems };
}

function complete(
  sheet: Sheet,
  options: GridOptions,
  path: string,
  problems: Problem[],
): Omit<SavedBoard, 'version'> {
  const cols =
    readCols(options.cols, 'options.cols', startReading(problems)) ??
    sheet.cols ??
    columnsNeeded(sheet.entries, DEFAULT_COLS);
  const repairs: Problem[] = [];
  const layout = completeSheet(sheet, { ...options, cols }, repairs);
  for (const { y, h } of layout) checkLimit(y + h, MAX_ROWS, 'rows', path);
  // Completing knows one layout only, and calls it `layout`.
  const rebase = (text: string): string => path + text.slice('layout'.length);
  for (const problem of repairs) {
    listProblem(problems, {
      ...problem,
      path: rebase(problem.path),
      message: rebase(problem.message),
    });
  }
  return { cols, layout };
}

function completeAll(
  sheets: Sheets,
  options: ReadLayoutsOptions,
  path: string,
  problems: Problem[],
): Omit<SavedResponsive, 'version'> {
  const known = breakpointNames(options);
  const widest = known[0] ?? FALLBACK_BREAKPOINT;
  const cols = new Map<string, number>();
  const layouts = new Map<string, Layout>();
  for (const [key, sheet] of sheets) {
    const name = key === UNNAMED && !sheets.has(widest) ? widest : key;
    const at = pathTo(path, name);
    // A save that gives a breakpoint's columns vouches for it, unless the caller lists them.
    const vouched = !options.breakpoints && sheet.cols;
    if (name !== FALLBACK_BREAKPOINT && !known.includes(name) && !vouched) {
      repair(startReading(problems), 'breakpoint', at, 'no such breakpoint; its layout is kept');
    }
    const board = complete(sheet, { ...options, cols: colsAt(name, options) }, at, problems);
    cols.set(name, board.cols);
    layouts.set(name, board.layout);
  }
  return { cols: Object.fromEntries(cols), layouts: Object.fromEntries(layouts) };
}

/** Widest first. */
function breakpointNames({ breakpoints, cols }: ReadLayoutsOptions): string[] {
  return sortBreakpoints(
    breakpoints ?? (cols && typeof cols === 'object' ? cols : DEFAULT_BREAKPOINTS),
  );
}

function colsAt(breakpoint: string, { cols }: ReadLayoutsOptions): number | undefined {
  if (!cols || typeof cols !== 'object') return cols;
  return Object.hasOwn(cols, breakpoint) ? cols[breakpoint] : undefined;
}
