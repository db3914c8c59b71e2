// The arguments of the editing methods, checked and turned into intents. Each throws a `LayoutError`.
import { LayoutError } from '../formats/layout-error.js';
import { readFields } from '../formats/read.js';
import { indexById } from '../layout/cells.js';
import { checkCell, checkNewId, requireItem } from '../layout/rules.js';
import { MAX_ITEMS, type Cell, type Entry } from '../model.js';
import type { BoardState } from './board-state.js';
import type { GestureOptions } from './gesture.js';
import type { GestureKind, Intent } from './intents.js';

/** The fields that `null` cannot take away. */
const REQUIRED_FIELDS = ['id', 'x', 'y', 'w', 'h'];

export function placeRequest(
  state: BoardState,
  cause: GestureKind,
  id: string,
  wanted: Partial<Cell>,
  options?: GestureOptions,
): Intent<never> {
  const item = requireItem(state.view.layout, id);
  const cell = checkCell(wanted, cause === 'drag' ? ['x', 'y'] : ['w', 'h']);
  const isShown = state.view.shown.some((each) => each.id === item.id);
  // No gesture holds an item that is not shown to the limits of a cell, so the reader does.
  const checked = isShown ? cell : readFields(cell, item.id, []);
  return { kind: 'place', cause, id: item.id, cell: checked, options };
}

export function readNewEntry(input: unknown): Partial<Entry> {
  const fields = readFields(input, 'entry', []);
  // A `y` that is no row means the bottom.
  if (fields.x !== undefined) fields.y ??= Infinity;
  return fields;
}

/** The entry that `addItem` adds. `freeId` names one that has no id. */
export function entryToAdd(
  state: BoardState,
  input: unknown,
  freeId: (type?: string) => string,
): Entry {
  const { layout, listed } = state.view;
  const fields = readNewEntry(input);
  const id = fields.id ?? freeId(fields.type);
  // An element that came just before its entry has only been placed for want of one.
  const declared = state.setup.declared?.get(id)?.entry;
  if (listed.has(id) || declared?.x !== undefined) checkNewId(layout, { id });
  if (layout.length >= MAX_ITEMS) {
    throw new LayoutError('limit', 'entry', `more than ${MAX_ITEMS} items`);
  }
  return { id, ...declared, ...fields };
}

export function updateRequest(state: BoardState, id: string, input: object): Intent<never> {
  const entry = requireItem(state.view.layout, id);
  const given = readFields(input, entry.id, []);
  if ((given.id ?? entry.id) !== entry.id)
    throw new LayoutError('value', 'id', 'cannot be changed');
  const cleared = Object.entries(input)
    .filter(([key, value]) => value == null && !REQUIRED_FIELDS.includes(key))
    .map(([key]) => [key, undefined]);
  const fields: Partial<Entry> = { ...Object.fromEntries(cleared), ...given };
  // Together with those it already has, its limits must still make sense.
  readFields({ ...entry, ...fields }, entry.id, []);
  return { kind: 'update', id: entry.id, fields };
}

/** None if the board has none of the items. */
export function removeRequest(
  state: BoardState,
  wanted: readonly string[],
): Intent<never> | undefined {
  const entries = indexById(state.view.layout);
  const ids = [...new Set(wanted.map(String))].filter((id) => entries.has(id));
  return ids.length ? { kind: 'remove', ids } : undefined;
}
