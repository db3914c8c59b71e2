import { inReadingOrder } from '../../core/layout/block.js';
import type { Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import { endGlide } from '../../dom/glide.js';
import { longestRisingRun } from '../../dom/longest-run.js';
import type { ItemHost } from '../item-host.js';

/** An item's own slot. The item inherits its geometry from it, so nothing is written on the item. */
export interface SlottedItem {
  slot: HTMLSlotElement;
  element: ItemHost;
  /** The cell that is drawn; none while the item floats. */
  cell?: Cell;
  floatsAt?: Rect;
  /** Its place among the slots. */
  rank: number;
}

function removeSlot(slot: HTMLSlotElement): void {
  slot.assign();
  slot.remove();
}

/** The slots of the shown items. Their order is the Tab order. */
export class ItemSlots {
  readonly byId = new Map<string, SlottedItem>();
  /** The slots of new items that are shown before the board has drawn them. */
  readonly provisional = new Map<ItemHost, SlottedItem>();
  readonly #parent: Element;
  #ranks = 0;

  constructor(parent: Element) {
    this.#parent = parent;
  }

  /** The first and the last item in the Tab order. */
  get ends(): (Element | undefined)[] {
    const { firstChild, lastChild } = this.#parent;
    return [firstChild, lastChild].map((slot) => (slot as HTMLSlotElement)?.assignedElements()[0]);
  }

  /** Gives a slot to each item that is shown, and to no other. */
  assign(shown: Layout, elements: ReadonlyMap<string, ItemHost>): void {
    const { byId, provisional } = this;
    const ids = new Set(byId.size ? shown.map(({ id }) => id) : []);
    for (const [id, { slot, element }] of byId) {
      if (ids.has(id) && elements.get(id) === element) continue;
      endGlide(element);
      removeSlot(slot);
      byId.delete(id);
    }
    const newcomers = shown.filter(({ id }) => !byId.has(id) && elements.has(id));
    for (const { id } of inReadingOrder(newcomers)) {
      const element = elements.get(id)!;
      byId.set(id, provisional.get(element) ?? this.#create(element));
      provisional.delete(element);
    }
    for (const { slot } of provisional.values()) removeSlot(slot);
    provisional.clear();
  }

  /** Shows an item until the next `assign`, which keeps its slot or takes it away. */
  addProvisional(element: ItemHost): void {
    if (!this.provisional.has(element)) this.provisional.set(element, this.#create(element));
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
    let next: Element | null = null;
    this.#ranks = items.length;
    for (let rank = items.length - 1; rank >= 0; rank--) {
      const item = items[rank];
      if (!staying.has(item)) {
        const old = item.slot;
        item.slot = this.#parent.insertBefore(document.createElement('slot'), next);
        // Copying the attribute would count as an inline style under a strict policy.
        item.slot.style.cssText = old.style.cssText;
        item.slot.inert = old.inert;
        Object.assign(item.slot.dataset, old.dataset);
        item.slot.assign(item.element);
        old.remove();
      }
      item.rank = rank;
      next = item.slot;
    }
  }

  #create(element: ItemHost): SlottedItem {
    const slot = this.#parent.appendChild(document.createElement('slot'));
    slot.assign(element);
    return { slot, element, rank: this.#ranks++ };
  }
}
