import { LayoutError } from '../../core/formats/layout-error.js';
import type { LayoutItem } from '../../core/model.js';
import type { BoardState } from '../../core/state/board-state.js';
import type { View } from '../../core/state/view.js';
import { deepCopy } from '../../dom/features.js';
import type { Children } from '../collect/children.js';
import type { ItemType } from '../collect/item-types.js';
import { createItem, type ItemHost } from '../item-host.js';
import { sectionHostOf, sectionSupport } from '../section-host.js';
import type { SettledState } from '../settled-state.js';

interface Needs {
  host: HTMLElement;
  state: Pick<BoardState, 'view' | 'setup' | 'snapshot'>;
  settled: Pick<SettledState, 'settings'>;
  children: Children;
  fail(error: unknown): void;
}

/** Adds and removes a board's item elements, to match its layout. */
export class ItemElements {
  readonly #needs: Needs;
  /** `types` is a new map whenever the children have been collected again. */
  #matched?: { view: View; types: Children['types'] };

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Returns whether any element came or went. */
  sync(): boolean {
    const changes = [this.#bringBack(), this.#park(), this.#matchEntries()];
    const changed = changes.includes(true);
    if (changed) this.#needs.children.invalidate();
    return changed;
  }

  #isRemoved(id: string): boolean {
    const { snapshot, view } = this.#needs.state;
    return snapshot.removed.has(id) && !view.listed.has(id);
  }

  /** Puts the page's items that have returned where they were among the others. */
  #bringBack(): boolean {
    const { host, children } = this.#needs;
    const returning = [...children.parked].filter((item) => !this.#isRemoved(children.idOf(item)!));
    for (const item of returning) {
      children.parked.delete(item);
      const order = [...children.items.values()];
      const next = order.slice(order.indexOf(item)).find((each) => each.parentNode === host);
      host.insertBefore(item, next ?? null);
    }
    return returning.length > 0;
  }

  /** Takes the page's items that were removed out of the document. */
  #park(): boolean {
    const { host, state, settled, children } = this.#needs;
    if (settled.settings.keepChildren) return false;
    const leaving = [...state.snapshot.removed]
      .filter((id) => this.#isRemoved(id) && state.setup.declared!.has(id))
      .map((id) => children.items.get(id)!)
      .filter((item) => item.parentNode === host);
    for (const item of leaving) {
      children.parked.add(item);
      item.remove();
    }
    return leaving.length > 0;
  }

  /** Makes an element for each typed entry that has none, and removes those that have no entry. */
  #matchEntries(): boolean {
    const { host, state, settled, children } = this.#needs;
    const { view } = state;
    const { types } = children;
    if (settled.settings.keepChildren || !types.size) return false;
    if (this.#matched?.view === view && this.#matched.types === types) return false;
    this.#matched = { view, types };

    const made = [...children.items.values()].filter((item) => children.isMade(item));
    const unwanted = new Set([...made, ...children.superseded]);
    const created: ItemHost[] = [];
    for (const entry of view.layout) {
      if (!entry.type || state.setup.declared!.has(entry.id)) continue;
      const type = types.get(entry.type);
      const item = children.items.get(entry.id);
      const fits = item?.type === entry.type && !!sectionHostOf(item) === this.#isSection(entry);
      if (!type) this.#reportUnknownType(entry);
      else if (fits) unwanted.delete(item);
      else if (!entry.hidden) created.push(this.#create(entry, type));
    }
    for (const item of unwanted) item.remove();
    for (const item of created) host.append(item);
    return unwanted.size + created.length > 0;
  }

  #isSection(entry: LayoutItem): boolean {
    return !!this.#needs.state.view.outline?.isSection(entry);
  }

  #create(entry: LayoutItem, type: ItemType): ItemHost {
    const item = this.#isSection(entry) ? new (sectionSupport()!.Element)() : createItem();
    item.setAttribute('item-id', entry.id);
    item.setAttribute('type', entry.type!);
    item.label = type.label;
    item.metadata = deepCopy(entry.metadata);
    this.#needs.children.noteMade(item);
    return item;
  }

  #reportUnknownType({ id, type }: LayoutItem): void {
    // The parser may not have reached its template yet.
    if (this.#needs.host.ownerDocument.readyState === 'loading') return;
    const cause = `unknown type ${JSON.stringify(type)}; the entry is kept`;
    this.#needs.fail(new LayoutError('unknown-type', `item ${id}`, cause));
  }
}
