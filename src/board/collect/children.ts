import type { ReactiveController } from 'lit';
import { cellOf, sameCell } from '../../core/layout/cells.js';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { Cell, Entry } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { Declared } from '../../core/state/setup.js';
import type { Board } from '../board.js';
import { isItem, type ItemHost } from '../hosts.js';
import { CELL_FIELDS, declare, ENTRY_FIELDS, givenId } from './item-fields.js';

/** Keeps track of a board's children, and of what their attributes say. */
export class Children implements ReactiveController {
  /** Every item, by id. */
  items = new Map<string, ItemHost>();
  /** The children that are no items. */
  others: Element[] = [];
  /** Items of the page that an edit took out of the document, kept for undo. */
  readonly parked = new Set<ItemHost>();
  /** The ids of items that a group has moved to another board. No other item is numbered so. */
  readonly lent = new Set<string>();

  readonly #board: Board;
  readonly #ids = new WeakMap<ItemHost, string>();
  readonly #declarations = new WeakMap<ItemHost, Declared>();
  /** The cells that were written to attributes by `reflect`, and not by the page. */
  readonly #reflected = new WeakMap<ItemHost, Cell>();
  readonly #changed = new Set<ItemHost>();
  #stale = true;
  #observer?: MutationObserver;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    this.#stale = true;
    // Items announce themselves at once. This is for the other children, such as templates.
    this.#observer = new MutationObserver(() => this.invalidate());
    this.#observer.observe(this.#board.host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  idOf(item: ItemHost): string | undefined {
    return this.#ids.get(item);
  }

  /** Notes that children came or went, or that one's properties changed. */
  invalidate(item?: ItemHost): void {
    // Until its first update an item is still getting its starting values, which are no write.
    if (item?.hasUpdated) this.#changed.add(item);
    else if (item) this.#declarations.delete(item);
    this.#stale = true;
    this.#board.schedule();
  }

  /** Hands the board's state what the children say, if that may have changed. */
  read(): void {
    const { host, state, registry } = this.#board;
    // Out of the document, nothing reports a change.
    if (!this.#stale && host.isConnected) return;
    this.#stale = false;
    this.#observer?.takeRecords();
    const elements: ItemHost[] = [];
    this.others = [];
    for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
      if (isItem(child)) elements.push(child);
      else this.others.push(child);
    }
    registry.read();

    const before = state.setup.declared;
    const declared = new Map<string, Declared>();
    const patches: Entry[] = [];
    const fail = (error: unknown): void => this.#board.fail(error, true);
    const previous = this.items;
    this.items = this.#identify(elements, fail);
    for (const [id, item] of this.items) {
      if (registry.made(item)) continue;
      const old = this.#declarations.get(item);
      let now = old;
      if (now?.entry.id !== id || this.#changed.has(item)) {
        now = declare(item, id, fail);
        if (old?.entry.id === id && previous.get(id) === item) {
          const reflected = this.#reflected.get(item);
          patches.push(...changes({ ...old.entry, ...reflected }, now.entry));
          // Undo and reset lead back to what the page wrote.
          if (reflected && sameCell(reflected, now.entry as Cell)) now = withCellOf(old, now);
          else this.#reflected.delete(item);
        }
        if (sameJson(now, old)) now = old!;
        this.#declarations.set(item, now);
      }
      declared.set(id, now);
      if (previous.get(id) !== item) this.#welcome(id);
    }
    this.#changed.clear();

    const known = before?.values();
    if (
      before?.size !== declared.size ||
      [...declared.values()].some((each) => each !== known!.next().value)
    ) {
      state.configure({ declared });
    }
    if (patches.length) state.patch(patches);
  }

  /** Writes a cell to an item's attributes, in a way that is not taken for the page's write. */
  reflect(item: ItemHost, cell: Cell): void {
    this.#reflected.set(item, cellOf(cell));
    for (const key of CELL_FIELDS) {
      if (item.getAttribute(key) !== `${cell[key]}`) item.setAttribute(key, `${cell[key]}`);
    }
  }

  /** Takes removed items out of the document, and puts back those that have returned. */
  park(): void {
    const { state, host, settings } = this.#board;
    const { removed } = state.snapshot;
    const isGone = (id: string): boolean => removed.has(id) && !state.view.listed.has(id);
    for (const item of this.parked) {
      if (isGone(this.#ids.get(item)!)) continue;
      this.parked.delete(item);
      const order = [...this.items.values()];
      const next = order.slice(order.indexOf(item)).find((each) => each.parentNode === host);
      host.insertBefore(item, next ?? null);
    }
    for (const id of settings.keepChildren ? [] : removed) {
      const item = this.items.get(id);
      if (item?.parentNode !== host || !isGone(id) || !state.setup.declared!.has(id)) continue;
      this.parked.add(item);
      item.remove();
    }
  }

  /** A new element for a removed id is the page adding it again. */
  #welcome(id: string): void {
    const { state } = this.#board;
    if (!state.snapshot.removed.has(id) || this.#board.group?.arranging) return;
    const removed = new Set(state.snapshot.removed);
    removed.delete(id);
    state.snapshot = { ...state.snapshot, removed };
  }

  #identify(elements: ItemHost[], fail: (error: unknown) => void): Map<string, ItemHost> {
    const { registry } = this.#board;
    const claimed = new Set(elements.filter((item) => !registry.made(item)).map(givenId));
    // Parked items keep their place in the order, which places those that have no position.
    for (const [index, item] of this.parked.size ? [...this.items.values()].entries() : []) {
      if (item.parentNode || claimed.has(givenId(item) || this.#ids.get(item)!))
        this.parked.delete(item);
      else if (this.parked.has(item)) elements.splice(index, 0, item);
    }
    // An item that was numbered keeps its number when others come and go.
    const idFor = (item: ItemHost): string | undefined =>
      givenId(item) ||
      (this.items.get(this.#ids.get(item)!) === item ? this.#ids.get(item) : undefined);
    const taken = new Set([...elements.map(idFor), ...this.lent]);
    const items = new Map<string, ItemHost>();
    let number = 0;
    for (const item of elements) {
      const given = idFor(item);
      if (registry.made(item) && claimed.has(given!)) {
        item.remove();
        continue;
      }
      let id = given;
      if (!id) while (taken.has((id = `item-${number++}`)));
      else if (items.has(id)) {
        for (let copy = 2; taken.has(id); copy++) id = `${given}-${copy}`;
        fail(new LayoutError('duplicate-id', `item ${given}`, `repeated id, shown as "${id}"`));
      }
      taken.add(id);
      items.set(id, item);
      this.#ids.set(item, id);
    }
    return items;
  }
}

/** The attributes that have a new value, as an entry. */
function changes(old: Entry, entry: Entry): Entry[] {
  const keys = ENTRY_FIELDS.filter((key) => key in entry && !sameJson(entry[key], old[key]));
  return keys.length
    ? [{ id: entry.id, ...Object.fromEntries(keys.map((key) => [key, entry[key]])) }]
    : [];
}

function withCellOf({ entry: old }: Declared, declared: Declared): Declared {
  const entry = { ...declared.entry };
  for (const key of CELL_FIELDS) {
    if (key in old) entry[key] = old[key];
    else delete entry[key];
  }
  return { ...declared, entry };
}
