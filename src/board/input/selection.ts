import { setState } from '../../dom/states.js';
import type { ItemHost } from '../item-host.js';
import type { Notifier } from '../notify/notifier.js';
import type { SettledState } from '../settled-state.js';

interface Needs {
  settled: Pick<SettledState, 'settings' | 'shownItem' | 'isSection' | 'elements'>;
  notifier: Pick<Notifier, 'emit'>;
  requestPass(): void;
}

/** The items that move as one. */
export class Selection {
  readonly #needs: Needs;
  #wanted = new Set<string>();
  #marked: ItemHost[] = [];

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  get ids(): string[] {
    const { settled } = this.#needs;
    if (!settled.settings.selectable) return [];
    return [...this.#wanted].filter((id) => settled.shownItem(id) && !settled.isSection(id));
  }

  set ids(ids: readonly string[]) {
    this.#wanted = new Set(ids);
    this.#needs.requestPass();
  }

  /** What goes along when this item is moved, itself first. */
  around(id: string): string[] {
    const { ids } = this;
    return ids.includes(id) ? [id, ...ids.filter((each) => each !== id)] : [id];
  }

  /** Returns whether the item is now selected. */
  toggle(id: string): boolean {
    const selected = !this.#wanted.has(id);
    if (selected) this.#wanted.add(id);
    else this.#wanted.delete(id);
    this.#changed();
    return selected;
  }

  clear(): void {
    if (!this.#wanted.size) return;
    this.#wanted.clear();
    this.#changed();
  }

  draw(): void {
    const marked = this.ids.flatMap((id) => this.#needs.settled.elements.get(id) ?? []);
    for (const item of this.#marked) setState(item, 'selected', false);
    for (const item of marked) setState(item, 'selected', true);
    this.#marked = marked;
  }

  #changed(): void {
    this.draw();
    this.#needs.notifier.emit('itemselect', { ids: this.ids });
  }
}
