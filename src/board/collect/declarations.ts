import { cellOf, sameCell } from '../../core/layout/cells.js';
import type { Cell, Entry } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { Declared } from '../../core/state/setup.js';
import type { ItemHost } from '../item-host.js';
import { CELL_FIELDS, declare, ENTRY_FIELDS } from './item-fields.js';

/** What each item element says of itself, read again only when it has changed. */
export class Declarations {
  readonly #known = new WeakMap<ItemHost, Declared>();
  /** The cells that were written to attributes by `reflect`, and not by the page. */
  readonly #reflected = new WeakMap<ItemHost, Cell>();
  readonly #changed = new WeakSet<ItemHost>();
  readonly #fail: (error: unknown) => void;

  constructor(fail: (error: unknown) => void) {
    this.#fail = fail;
  }

  invalidate(item: ItemHost): void {
    // Until its first update an item is still getting its starting values, which are no write.
    if (item.hasUpdated) this.#changed.add(item);
    else this.#known.delete(item);
  }

  noteReflected(item: ItemHost, cell: Cell): void {
    this.#reflected.set(item, cellOf(cell));
  }

  /**
   * The same object until the element says something else. With `writes`, the element has been on
   * the board under this id, and attributes with a new value are added there as an entry.
   */
  read(item: ItemHost, id: string, writes?: Entry[]): Declared {
    const old = this.#known.get(item);
    const changed = this.#changed.delete(item);
    if (old?.entry.id === id && !changed) return old;

    let declared = declare(item, id, this.#fail);
    if (old?.entry.id === id && writes) {
      const reflected = this.#reflected.get(item);
      const write = differenceOf({ ...old.entry, ...reflected }, declared.entry);
      if (write) writes.push(write);
      // Undo and reset lead back to what the page wrote.
      const cell = declared.section ? { ...reflected, ...declared.entry } : declared.entry;
      if (reflected && sameCell(reflected, cell as Cell)) {
        declared = withCellOf(old, declared);
      } else {
        this.#reflected.delete(item);
      }
    }
    if (old && sameJson(declared, old)) return old;
    this.#known.set(item, declared);
    return declared;
  }
}

/** The fields that have a new value, as an entry. */
function differenceOf(old: Entry, entry: Entry): Entry | undefined {
  const keys = ENTRY_FIELDS.filter((key) => key in entry && !sameJson(entry[key], old[key]));
  if (!keys.length) return undefined;
  return { id: entry.id, ...Object.fromEntries(keys.map((key) => [key, entry[key]])) };
}

function withCellOf({ entry: old }: Declared, declared: Declared): Declared {
  const entry = { ...declared.entry };
  for (const key of CELL_FIELDS) {
    if (key in old) entry[key] = old[key];
    else delete entry[key];
  }
  return { ...declared, entry };
}
