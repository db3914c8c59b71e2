import type { ReactiveController } from 'lit';
import { dragOrigin } from '../../dom/drag-origin.js';
import { setState } from '../../dom/states.js';
import type { Board } from '../board.js';
import type { ItemHost } from '../hosts.js';
import { itemAt } from './pointer.js';

/** The items that move as one. */
export class Selection implements ReactiveController {
  readonly #board: Board;
  #wanted = new Set<string>();
  #marked: ItemHost[] = [];

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  get ids(): string[] {
    const board = this.#board;
    return board.settings.selectable ? [...this.#wanted].filter((id) => board.shownItem(id)) : [];
  }

  set ids(ids: readonly string[]) {
    this.#wanted = new Set(ids);
    this.#board.schedule();
  }

  hostConnected(): void {
    const board = this.#board;
    /** The item that a modified click is on, unless it is on something with its own use for one. */
    const picked = (event: MouseEvent): ItemHost | undefined => {
      const modified = event.shiftKey || event.ctrlKey || event.metaKey;
      const item = modified && board.settings.selectable ? itemAt(event, board) : undefined;
      const onControl = event
        .composedPath()
        .some((node) => (node as Element).matches?.('a[href],button'));
      return item && !onControl && dragOrigin(event as PointerEvent, item, { handle: '*' })
        ? item
        : undefined;
    };
    board.listen(board.host, 'mousedown', (event) => {
      // Shift would also extend the text selection.
      const item = picked(event);
      if (item) event.preventDefault();
      item?.focus({ preventScroll: true });
    });
    board.listen(board.host, 'click', (event) => {
      const item = picked(event);
      if (item) this.toggle(board.children.idOf(item)!);
      else if (event.detail) this.clear();
    });
  }

  /** What goes along when this item is moved, itself first. */
  around(id: string): string[] {
    return [...new Set([id, ...(this.#wanted.has(id) ? this.ids : [])])];
  }

  /** Returns whether the item is now selected. */
  toggle(id: string): boolean {
    const selected = !this.#wanted.delete(id);
    if (selected) this.#wanted.add(id);
    this.#changed();
    return selected;
  }

  clear(): void {
    if (!this.#wanted.size) return;
    this.#wanted.clear();
    this.#changed();
  }

  refresh(): void {
    const marked = this.ids.flatMap((id) => this.#board.children.items.get(id) ?? []);
    for (const item of this.#marked) setState(item, 'selected', false);
    for (const item of marked) setState(item, 'selected', true);
    this.#marked = marked;
  }

  #changed(): void {
    this.refresh();
    this.#board.emit('itemselect', { ids: this.ids });
  }
}
