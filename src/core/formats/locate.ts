import { UNNAMED } from '../model.js';
import { isRecord, parseText, type Fields } from './json.js';
import { LayoutError } from './layout-error.js';
import { checkDepth, pathTo, spend, unexpected, type Reading } from './reading.js';

/** A list of items found in the input, still unchecked. */
export interface Source {
  items: readonly unknown[];
  path: string;
  cols?: unknown;
  colsPath?: string;
}

/** Sources by board, then by breakpoint; `UNNAMED` where the input names none. */
export type Sources = Map<string, Map<string, Source>>;

/** What the way down to a value has said about it. */
interface Place extends Omit<Source, 'items'> {
  board?: string;
  breakpoint?: string;
  /** The key of a plain map, which may be a board's name or a breakpoint's. */
  key?: string;
}

type Role = 'board' | 'breakpoint' | 'key';

/** Keys that wrap a layout, and what the keys of a map inside them name. */
const WRAPPERS: [string, Role?][] = [
  ['boards', 'board'],
  ['layouts', 'breakpoint'],
  ['layout'],
  ['children'],
  ['dashboard'],
];

export const isPanel = (item: unknown): item is Fields =>
  isRecord(item) && isRecord(item.gridPos) && !('x' in item);

/**
 * Finds every layout in any shape that we read. A map of one level is by board if `isBoard`
 * holds for one of its keys, and else by breakpoint.
 */
export function locate(
  input: unknown,
  reading: Reading,
  isBoard: (key: string) => boolean,
): Sources {
  const sources: Sources = new Map();
  const found: (Place & Source)[] = [];
  const boardNamed = (name: string): Map<string, Source> =>
    sources.get(name) ?? sources.set(name, new Map()).get(name)!;

  const visit = (given: unknown, place: Place, depth: number, role?: Role): unknown => {
    const { path } = place;
    const value = parseText(given, path);
    checkDepth(depth, path);
    spend(reading, 2, path);
    if (Array.isArray(value)) return found.push({ ...place, items: value });
    if (!isRecord(value) || Symbol.toStringTag in value)
      throw unexpected('shape', path, 'a layout', value);

    // Grafana comes first: its `version` counts a dashboard's edits.
    const { panels, version, column, columnOpts } = value;
    if (!role && Array.isArray(panels) && (value.schemaVersion || panels.some(isPanel))) {
      return found.push({ ...place, items: panels, path: pathTo(path, 'panels') });
    }
    if (typeof version !== 'object' && Number(version) > 1) {
      throw new LayoutError('version', pathTo(path, 'version'), `${version} is newer than 1`);
    }

    // Under `boards` and `layouts` every key is a name, even "layout".
    const wrapper = !role && WRAPPERS.find(([key]) => value[key] != null);
    if (wrapper) {
      const [key, innerRole] = wrapper;
      const inner = { ...place, path: pathTo(path, key) };
      // gridstack saves its widest layout, whatever `column` it was showing.
      const gridstack = key === 'children';
      const cols = gridstack ? ((columnOpts as Fields)?.columnMax ?? column) : value.cols;
      if (cols != null && cols !== 'auto') {
        inner.cols = cols;
        inner.colsPath = pathTo(path, gridstack ? 'column' : 'cols');
      }
      return visit(value[key], inner, depth + 1, innerRole);
    }

    const slot = role ?? (place.key === undefined ? 'key' : 'board');
    const full = [place.board, place.breakpoint, place.key].filter((name) => name !== undefined);
    if (slot in place || full.length > 1) throw unexpected('shape', path, 'a list of items', value);
    for (const [key, inner] of Object.entries(value)) {
      if (inner == null) continue;
      const next = { ...place, [slot]: key, path: pathTo(path, key) };
      if (typeof inner !== 'object') throw unexpected('shape', next.path, 'a layout', inner);
      if (isRecord(place.cols) && slot !== 'board') {
        next.cols = Object.hasOwn(place.cols, key) ? place.cols[key] : undefined;
        next.colsPath = `${place.colsPath}.${key}`;
      }
      // A responsive board with nothing authored is still one of the boards.
      if (role === 'board') boardNamed(key);
      visit(inner, next, depth + 1);
    }
    return undefined;
  };
  visit(input, { path: '' }, 1);

  const byBoard = found.some(({ key, board }) => key !== undefined && !board && isBoard(key));
  for (const source of found) {
    let { board, breakpoint } = source;
    if (board === undefined && (byBoard || breakpoint !== undefined)) board = source.key;
    else breakpoint ??= source.key;
    const layouts = boardNamed(board ?? UNNAMED);
    if (layouts.has((breakpoint ??= UNNAMED))) {
      throw new LayoutError('ambiguous', source.path, 'a second layout for the same place');
    }
    layouts.set(breakpoint, source);
  }
  return sources;
}
