import { MAX_ITEMS, UNNAMED } from '../model.js';
import { isRecord, isStructured, parseText, type Fields } from './json.js';
import { LayoutError } from './layout-error.js';
import {
  checkDepth,
  checkLimit,
  describe,
  MAX_ITEMS_IN_ALL,
  pathTo,
  spend,
  unexpected,
  type Reading,
} from './reading.js';
import { numberOr, type Source } from './source.js';
import { isMapOfTargets } from './tools/flexiboards.js';
import { readGrafana, readPanels } from './tools/grafana.js';
import { gridstackColumns } from './tools/gridstack.js';
import { recogniseChildren, recogniseItems } from './tools/recognise.js';

/** Sources by board, then by breakpoint; `UNNAMED` where the input names none. */
export type Sources = Map<string, Map<string, Source>>;

/** What the way down to a value has said about it. */
interface Place extends Omit<Source, 'items'> {
  board?: string;
  breakpoint?: string;
  /** The key of a plain map, which may be a board's name or a breakpoint's. */
  key?: string;
  /** The outermost record that was only taken for a map for want of a better reading. */
  guess?: { record: Fields; path: string };
}

type Role = 'board' | 'breakpoint' | 'key';

/** Keys that wrap a layout, and what the keys of a map inside them name. */
const WRAPPERS: { key: string; role?: Role }[] = [
  { key: 'boards', role: 'board' },
  { key: 'layouts', role: 'breakpoint' },
  { key: 'layout' },
  { key: 'children' },
  { key: 'dashboard' },
];

/**
 * Finds every layout in any shape that we read, and the tool that made it. A map of one level is
 * by board if `isBoard` holds for one of its keys, and else by breakpoint.
 */
export function locate(
  input: unknown,
  reading: Reading,
  isBoard: (key: string) => boolean,
): Sources {
  const search = new Search(reading);
  search.visit(input, { path: '' }, 1);
  const { found, boardNames } = search;

  const open = found.filter((source) => !source.dialect);
  const dialect = recogniseItems(open);
  for (const source of open) source.dialect = dialect;

  const sources: Sources = new Map(boardNames.map((name) => [name, new Map()]));
  const byBoard = found.some(({ key, board }) => key !== undefined && !board && isBoard(key));
  for (const source of found) {
    const keyIsBoard = source.board === undefined && (byBoard || source.breakpoint !== undefined);
    const board = (keyIsBoard ? source.key : source.board) ?? UNNAMED;
    const breakpoint = source.breakpoint ?? (keyIsBoard ? undefined : source.key) ?? UNNAMED;
    const layouts = sources.get(board) ?? new Map<string, Source>();
    if (layouts.has(breakpoint)) {
      throw new LayoutError('ambiguous', source.path, 'a second layout for the same place');
    }
    sources.set(board, layouts.set(breakpoint, source));
  }
  return sources;
}

/** Walks down through wrappers and maps to the lists of items. */
class Search {
  readonly found: (Place & Source)[] = [];
  /** A responsive board with nothing authored has no list, but is still one of the boards. */
  readonly boardNames: string[] = [];
  readonly #reading: Reading;
  #itemCount = 0;
  #layoutCount = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** With a `role`, every key of the value is a name, even "layout". */
  visit(given: unknown, place: Place, depth: number, role?: Role): void {
    const { path } = place;
    const value = parseText(given, path);
    checkDepth(depth, path);
    spend(this.#reading, 2, path);
    if (Array.isArray(value)) {
      checkLimit(value.length, MAX_ITEMS, 'items', path);
      return this.#add(place, readPanels(value, path) ?? { items: value, path });
    }
    if (!isRecord(value) || Symbol.toStringTag in value) {
      throw unexpected('shape', path, 'a layout', value);
    }
    // Grafana comes first: its `version` counts a dashboard's edits.
    const dashboard = role ? undefined : readGrafana(value, path);
    if (dashboard) return this.#add(place, dashboard);

    const wrapper = role ? undefined : wrapperOf(value, place);
    checkVersion(value, place, wrapper?.key);
    if (!wrapper) return this.#visitMap(value, place, depth, role);
    const inner = { ...place, path: pathTo(path, wrapper.key) };
    if (wrapper.key === 'children') return this.#visitGridstack(value, path, inner, depth);
    if (value.cols != null && value.cols !== 'auto') {
      inner.cols = value.cols;
      inner.colsPath = pathTo(path, 'cols');
    }
    this.visit(value[wrapper.key], inner, depth + 1, wrapper.role);
  }

  #visitGridstack(options: Fields, path: string, place: Place, depth: number): void {
    const children = parseText(options.children, place.path);
    const inner = {
      ...place,
      cols: gridstackColumns(options, children) ?? place.cols,
      colsPath: pathTo(path, 'column'),
      dialect: Array.isArray(children) ? recogniseChildren(children) : undefined,
      subGridTemplate: isRecord(options.subGridOpts) ? options.subGridOpts : undefined,
    };
    this.visit(children, inner, depth + 1);
  }

  #visitMap(map: Fields, place: Place, depth: number, role?: Role): void {
    const { path } = place;
    const guess = role ? undefined : (place.guess ?? { record: map, path });
    const keys = Object.keys(map).filter((key) => map[key] != null);
    const odd = keys.find((key) => !mayBeLayout(map[key]));
    if (odd !== undefined && guess) throw unknownDocument(guess.record, guess.path);

    const slot = role ?? (place.key === undefined ? 'key' : 'board');
    const names = [place.board, place.breakpoint, place.key].filter((name) => name !== undefined);
    if (slot in place || names.length > 1) {
      const holdsLists = keys.length > 0 && keys.every((key) => Array.isArray(map[key]));
      if (guess && !holdsLists) throw unknownDocument(guess.record, guess.path);
      throw unexpected('shape', path, 'a list of items', map);
    }
    for (const key of keys) {
      const next: Place = { ...place, guess, [slot]: key, path: pathTo(path, key) };
      if (typeof map[key] !== 'object') throw unexpected('shape', next.path, 'a layout', map[key]);
      if (isRecord(place.cols) && slot !== 'board') {
        next.cols = Object.hasOwn(place.cols, key) ? place.cols[key] : undefined;
        next.colsPath = `${place.colsPath}.${key}`;
      }
      this.#layoutCount++;
      checkLimit(this.#layoutCount, MAX_ITEMS, 'boards and breakpoints', path);
      if (role === 'board') this.boardNames.push(key);
      this.visit(map[key], next, depth + 1);
    }
  }

  #add(place: Place, source: Source): void {
    this.#itemCount += source.items.length;
    checkLimit(this.#itemCount, MAX_ITEMS_IN_ALL, 'items in all layouts', source.path);
    // Columns that a wrapper states win over a tool's usual number.
    this.found.push({ ...place, ...source, cols: place.cols ?? source.cols });
  }
}

function wrapperOf(record: Fields, place: Place): (typeof WRAPPERS)[number] | undefined {
  // gridstack has an option called `layout`, which is a word or a function.
  const wrapper = WRAPPERS.find(({ key }) => isStructured(record[key]));
  if (!wrapper) return undefined;
  const isNested = place.key !== undefined;
  return isMapOfTargets(record, { wrapper: wrapper.key, isNested }) ? undefined : wrapper;
}

/** A list of words or numbers, such as a document's tags, is no layout. */
function mayBeLayout(value: unknown): boolean {
  if (!Array.isArray(value)) return typeof value === 'object';
  return value.length === 0 || value.some((item) => typeof item === 'object');
}

function checkVersion(record: Fields, { path }: Place, wrapper: string | undefined): void {
  const { version, title, name } = record;
  if (numberOr(version, 1) <= 1) return;
  // We write neither these wrappers nor a title, so such a version is another tool's own.
  if (wrapper === 'children' || wrapper === 'dashboard') return;
  if (!wrapper && typeof (title ?? name) === 'string') throw unknownDocument(record, path);
  const cause = `${version} is newer than 1: this is from a later release, or from an unknown tool`;
  throw new LayoutError('version', pathTo(path, 'version'), cause);
}

function unknownDocument(record: Fields, path: string): LayoutError {
  const keys = Object.keys(record);
  const shown = keys.slice(0, 6).map(describe).join(', ') + (keys.length > 6 ? ', …' : '');
  const list = keys.find((key) => Array.isArray(record[key]) && isRecord(record[key][0]));
  const advice =
    list === undefined ? '' : `; if ${describe(list)} is the layout, pass that list alone`;
  const cause = `not a layout, or a document of an unknown tool (its keys are ${shown})${advice}`;
  return new LayoutError('shape', path, cause);
}
