import { findItem, indexById } from '../core/layout/cells.js';
import { added, rearranged, removed, updated } from '../core/state/edits.js';
import { LayoutError } from '../core/formats/layout-error.js';
import { readFields } from '../core/formats/read.js';
import { Gesture, type GestureOptions } from '../core/state/gesture.js';
import { MAX_ITEMS, type Cell, type Entry, type LayoutItem } from '../core/model.js';
import { checkCell, checkNewId, requireItem, unusedId, yieldsTo } from '../core/layout/rules.js';
import type { Setup, Snapshot } from '../core/state/setup.js';
import type { Board } from './board.js';
import { change, commit } from './commit.js';
import type { EditCause } from './events.js';
import { guarded } from './collect/setting-values.js';
import { toConstraints } from './collect/settings.js';

// What the editing methods do. Those that return a boolean say whether anything changed.

const edit = (board: Board, cause: EditCause, ids: readonly string[], after: Snapshot): boolean =>
  commit({ cause, ids, changes: [change(board, after)] });

/** A gesture that obeys the constraints of the board and of its first item. */
export function startGesture(
  board: Board,
  ids: readonly string[],
  options?: GestureOptions,
): Gesture {
  const own = toConstraints(board.children.items.get(ids[0])?.constraints) ?? [];
  const constraints = [...board.settings.constraints, ...own].map((constraint) =>
    guarded(
      'constraints',
      constraint,
      (error) => board.fail(error, true),
      () => false,
    ),
  );
  return new Gesture(board.state, ids, { constraints, metrics: () => board.metrics, ...options });
}

/** Does at once what a drag or a resize would. */
export function placeItem(
  board: Board,
  cause: 'drag' | 'resize',
  id: string,
  wanted: Partial<Cell>,
): boolean {
  ({ id } = requireItem(board.read().layout, id));
  const cell = checkCell(wanted, cause === 'drag' ? ['x', 'y'] : ['w', 'h']);
  const item = board.shownItem(id);
  if (!item) return edit(board, cause, [id], updated(board.state, id, readFields(cell, id, [])));
  if (!yieldsTo(item, cause === 'drag' ? 'movable' : 'resizable')) return false;
  const gesture = startGesture(board, [id]);
  gesture.aim({ ...item, ...cell });
  return edit(board, cause, [id], rearranged(board.state, gesture.preview));
}

/** An id that no entry or element has, on this board or on another of its group. */
export function freeId(board: Board, type?: string): string {
  return unusedId(new Set((board.group ?? board).takenIds()), type);
}

/** Returns the entry as it was placed; none if the board is full or the edit was refused. */
export function addItem(board: Board, input: unknown): LayoutItem | undefined {
  const { layout, listed } = board.read();
  const fields = readFields(input, 'entry', []);
  // A `y` that is no row means the bottom.
  if (fields.x !== undefined) fields.y ??= Infinity;
  const id = fields.id ?? freeId(board, fields.type);
  // An element that came just before its entry has only been placed for want of one.
  const declared = board.state.setup.declared!.get(id)?.entry;
  if (listed.has(id) || declared?.x !== undefined) checkNewId(layout, { id });
  if (layout.length >= MAX_ITEMS)
    throw new LayoutError('limit', 'entry', `more than ${MAX_ITEMS} items`);
  const after = added(board.state, { id, ...declared, ...fields });
  if (!after) board.fail(new LayoutError('full', 'entry', `there is no room for "${id}"`));
  return after && edit(board, 'add', [id], after)
    ? structuredClone(findItem(board.state.view.layout, id))
    : undefined;
}

export function updateItem(board: Board, id: string, input: object): boolean {
  const entry = requireItem(board.read().layout, id);
  const fields = readFields(input, entry.id, []);
  if ((fields.id ?? entry.id) !== entry.id)
    throw new LayoutError('value', 'id', 'cannot be changed');
  const cleared = Object.entries(input).filter(
    ([key, value]) => value == null && !/^(id|[xywh])$/.test(key),
  );
  const changes: Partial<Entry> = {
    ...Object.fromEntries(cleared.map(([key]) => [key])),
    ...fields,
  };
  // Together with those it already has, its limits must still make sense.
  readFields({ ...entry, ...changes }, entry.id, []);
  return edit(board, 'update', [entry.id], updated(board.state, entry.id, changes));
}

export function removeItems(board: Board, wanted: readonly string[]): boolean {
  const entries = indexById(board.read().layout);
  const ids = [...new Set(wanted.map(String))].filter((id) => entries.has(id));
  return ids.length > 0 && edit(board, 'remove', ids, removed(board.state, ids));
}

/** Takes boards back to their defaults or their markup, as one edit. */
export function reset(boards: readonly Board[], declared?: Map<Board, Setup['declared']>): boolean {
  const ids = boards.flatMap((board) => board.read().layout.map(({ id }) => id));
  const changes = boards.map((board) => ({
    ...change(board, board.state.initial),
    declared: declared?.get(board),
  }));
  return boards.length > 0 && commit({ cause: 'reset', ids, changes });
}
