import { inReadingOrder } from '../../core/layout/block.js';
import type { Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import { endGlide } from '../../dom/glide.js';
import { longestRisingRun } from '../../dom/longest-run.js';
import type { ItemHost } from '../item-host.js';
import { SlotRuns, type SlotRun } from './slot-runs.js';

/** An item's own slot. The item inherits its geometry from it, so nothing is written on the item. */
export interface SlottedItem {
  slot: HTMLSlotElement;
  element: ItemHost;
  /** The cell that is drawn; none while the item floats. */
  cell?: Cell;
  floatsAt?: Rect;
  /** The slot is new, and came with its size and column. */
  lacksOnlyRow: boolean;
  /** Its place among the slots. */
  rank: number;
}

/** The slots of the shown items. Their order is the Tab order. */
export class ItemSlots {
  readonly byId = new Map<string, SlottedItem>();
  /** The slots of new items that are shown before the board has drawn them. */
  readonly provisional = new Map<ItemHost, SlottedItem>();
  readonly runs: SlotRuns<SlottedItem>;
  #ranks = 0;

  constructor(parent: Element) {
    this.runs = new SlotRuns(parent);
  }

  /** The first and the last item in the Tab order. */
  get ends(): (Element | undefined)[] {
    return this.runs.ends.map((slot) => slot?.assignedElements()[0]);
  }

  /** Gives a slot to each item that is shown, and to no other. */
  assign(
    shown: Layout,
    elements: ReadonlyMap<string, ItemHost>,
    slotFor: (cell: Cell) => HTMLSlotElement,
  ): void {
    const { byId, provisional } = this;
    const ids = new Set(byId.size ? shown.map(({ id }) => id) : []);
    for (const [id, item] of byId) {
      if (ids.has(id) && elements.get(id) === item.element) continue;
      endGlide(item.element);
      this.#remove(item);
      byId.delete(id);
    }
    this.runs.expect(shown.length);
    const newcomers = shown.filter(({ id }) => !byId.has(id) && elements.has(id));
    for (const item of inReadingOrder(newcomers)) {
      const element = elements.get(item.id)!;
      byId.set(item.id, provisional.get(element) ?? this.#add(element, slotFor(item)));
      provisional.delete(element);
    }
    for (const item of provisional.values()) this.#remove(item);
    provisional.clear();
  }

  /** Shows an item until the next `assign`, which keeps its slot or takes it away. */
  addProvisional(element: ItemHost): void {
    if (this.provisional.has(element)) return;
    this.runs.expect(this.byId.size + this.provisional.size);
    const item = this.#add(element, document.createElement('slot'));
    // A skipped run would clip it, and focus could not scroll to it.
    const run = this.runs.runOf(item.slot);
    if (run.state === 'skipped') run.render();
    item.lacksOnlyRow = false;
    this.provisional.set(element, item);
  }

  /** Makes every item but that one inert; with `null`, none. */
  isolate(only: string | null): void {
    for (const [id, { slot }] of this.byId)
      slot.toggleAttribute('inert', only !== null && id !== only);
  }

  /**
   * Puts the slots in reading order. As few items as possible get a new slot, since that restarts
   * animations in WebKit; moving a slot would lose scroll positions in Firefox.
   */
  reorder(shown: Layout): void {
    const items = inReadingOrder(shown).flatMap(({ id }) => this.byId.get(id) ?? []);
    const staying = longestRisingRun(items, (item) => item.rank);
    let next: SlottedItem | undefined;
    let tooLong: SlotRun<SlottedItem> | undefined;
    this.#ranks = items.length;
    for (let rank = items.length - 1; rank >= 0; rank--) {
      const item = items[rank];
      if (!staying.has(item) || this.runs.runOf(item.slot) === tooLong) {
        const old = item.slot;
        item.slot = slotLike(old);
        if (next) tooLong = this.runs.insertBefore(next.slot, item.slot, item) ?? tooLong;
        else this.runs.append(item.slot, item);
        item.slot.assign(item.element);
        this.runs.remove(old);
      }
      item.rank = rank;
      next = item;
    }
  }

  #add(element: ItemHost, slot: HTMLSlotElement): SlottedItem {
    const item = { slot, element, cell: undefined, lacksOnlyRow: true, rank: this.#ranks++ };
    // In this order: for a slot that is in the tree, Chromium would walk through all the others.
    slot.assign(element);
    this.runs.append(slot, item);
    return item;
  }

  #remove({ slot }: SlottedItem): void {
    slot.assign();
    this.runs.remove(slot);
  }
}

function slotLike(old: HTMLSlotElement): HTMLSlotElement {
  const slot = document.createElement('slot');
  // Copying the attribute would count as an inline style under a strict policy.
  slot.style.cssText = old.style.cssText;
  slot.inert = old.inert;
  Object.assign(slot.dataset, old.dataset);
  return slot;
}
