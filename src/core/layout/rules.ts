import { findItem } from './cells.js';
import { LayoutError } from '../formats/layout-error.js';
import { startReading, unexpected } from '../formats/reading.js';
import { readNumber } from '../formats/values.js';
import {
  MAX_ROWS,
  type Axis,
  type Cell,
  type Entry,
  type Handle,
  type Layout,
  type LayoutItem,
} from '../model.js';

type Freedom = 'movable' | 'resizable';

/** The directions in which a person may move or resize an item, given the board's. */
export const freedomOf = (item: LayoutItem, freedom: Freedom, board: Axis): Axis =>
  item[freedom] ?? (item.static ? 'none' : board);

/** Whether code may move or resize an item: always, unless it is static and does not say so. */
export const yieldsTo = (item: LayoutItem, freedom: Freedom): boolean =>
  !item.static || freedomOf(item, freedom, 'both') !== 'none';

export const allows = (axis: Axis, direction: 'x' | 'y'): boolean =>
  axis === 'both' || axis === direction;

/** Whether a handle is of use on an item that may be resized along `axis`. */
export function pullsAlong(handle: Handle, axis: Axis): boolean {
  const across = handle.includes('e') || handle.includes('w');
  const down = handle.includes('n') || handle.includes('s');
  return (across && allows(axis, 'x')) || (down && allows(axis, 'y'));
}

export function requireItem(layout: Layout, id: string): LayoutItem {
  const item = findItem(layout, `${id}`);
  if (!item) throw new LayoutError('unknown-item', 'id', `there is no item ${JSON.stringify(id)}`);
  return item;
}

/** Those of `keys` that are given, as whole numbers. Throws for one that is no number. */
export function checkCell(input: Partial<Cell>, keys: (keyof Cell)[]): Partial<Cell> {
  if (Object(input) !== input) throw unexpected('shape', '', `{${keys.join(', ')}}`, input);
  const cell: Partial<Cell> = {};
  for (const key of keys) {
    if (input[key] == null) continue;
    const value = readNumber(input[key], key, startReading());
    if (value === undefined) throw unexpected('value', key, 'a number', input[key]);
    cell[key] = Math.max(0, Math.min(Math.round(value), MAX_ROWS));
  }
  return cell;
}

/** The entry's id, or a free one made from its type. Throws if its id is taken. */
export function checkNewId(layout: Layout, { id, type }: Partial<Entry>): string {
  const taken = new Set(layout.map((item) => item.id));
  if (id && taken.has(id)) {
    throw new LayoutError('duplicate-id', 'entry.id', `${JSON.stringify(id)} is taken`);
  }
  return id || unusedId(taken, type);
}

/** Names new items by their type and the lowest number that is free. */
export class FreeIds {
  readonly #taken: Set<string>;
  /** By type: every lower number is taken. */
  readonly #numbers = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  take(id: string): void {
    this.#taken.add(id);
  }

  first(type: string = 'item'): string {
    let number = this.#numbers.get(type) ?? 0;
    while (this.#taken.has(`${type}-${number}`)) number++;
    this.#numbers.set(type, number);
    return `${type}-${number}`;
  }
}

export const unusedId = (taken: Iterable<string>, type?: string): string =>
  new FreeIds(taken).first(type);
