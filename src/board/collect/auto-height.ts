import type { ReactiveController } from 'lit';
import { sameJson } from '../../core/same-json.js';
import { setState } from '../../dom/states.js';
import type { Board } from '../board.js';
import type { ItemHost } from '../hosts.js';

/** The slot that holds an item's content. It is as tall as that content while the height is automatic. */
const contentOf = (item: ItemHost): Element => item.shadowRoot!.querySelector('slot')!;

/** Tells the state how many rows the content of `autoHeight` items needs. That is not an edit. */
export class AutoHeight implements ReactiveController {
  readonly #board: Board;
  #watched = new Map<ItemHost, string>();
  #observer?: ResizeObserver;
  #timer?: number;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    clearTimeout(this.#timer);
    this.#watch(new Map());
  }

  /** Measures at once if there are new items or new metrics. Returns whether a height changed. */
  refresh(refitted: boolean): boolean {
    const { state, children, host, sizing } = this.#board;
    const wanted = new Map<ItemHost, string>();
    // Rows that share the board's height would shrink with each row that content asks for.
    for (const { id, autoHeight } of host.isConnected && sizing.rowHeight !== 'fit'
      ? state.view.shown
      : []) {
      const item = autoHeight && children.items.get(id);
      if (item && item.shadowRoot) wanted.set(item, id);
    }
    return (this.#watch(wanted) || refitted) && this.#measure();
  }

  /** Returns whether any item is new. */
  #watch(wanted: Map<ItemHost, string>): boolean {
    const before = this.#watched;
    this.#watched = wanted;
    for (const item of before.keys()) {
      if (wanted.has(item)) continue;
      setState(item, 'auto-height', false);
      this.#observer?.unobserve(contentOf(item));
    }
    const fresh = [...wanted.keys()].filter((item) => !before.has(item));
    for (const item of fresh) {
      setState(item, 'auto-height', true);
      // Resizing the item inside the callback would raise an error for those who observe it.
      this.#observer ??= new ResizeObserver(() => {
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(() => this.#measure() && this.#board.sync());
      });
      this.#observer.observe(contentOf(item));
    }
    return fresh.length > 0;
  }

  #measure(): boolean {
    const { state, metrics, registry } = this.#board;
    const { rowHeight, gap } = metrics!;
    const before = state.setup.heights;
    const heights = new Map<string, number>();
    for (const [item, id] of this.#watched) {
      if (registry.awaitsContent(item)) continue;
      const style = getComputedStyle(item);
      const { height } = getComputedStyle(contentOf(item));
      const parts = [
        height,
        style.paddingTop,
        style.paddingBottom,
        style.borderTopWidth,
        style.borderBottomWidth,
      ];
      const pixels = parts.reduce((sum, part) => sum + parseFloat(part), 0);
      const rows = Math.max(1, Math.ceil((pixels - 0.5 + gap[1]) / (rowHeight + gap[1])));
      // What is not displayed has no height, and keeps the rows it had.
      const known = rows || before?.get(id);
      if (known) heights.set(id, known);
    }
    if (sameJson([...heights], [...(before ?? [])])) return false;
    state.configure({ heights });
    return true;
  }
}
