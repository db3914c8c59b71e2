import type { Metrics } from '../../core/layout/geometry.js';
import { sameJson } from '../../core/same-json.js';
import type { BoardState } from '../../core/state/board-state.js';
import { afterDelay, type Cancel, viewOf } from '../../dom/documents/schedule.js';
import { createResizeObserver } from '../../dom/features.js';
import { setState } from '../../dom/states.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ItemHost } from '../item-host.js';
import type { SettledState } from '../settled-state.js';

interface Needs {
  host: HostElement;
  state: Pick<BoardState, 'setup' | 'configure'>;
  settled: Pick<SettledState, 'view' | 'sizing' | 'metrics' | 'elements'>;
  /** Whether the item's content is yet to be made. */
  awaitsContent(item: ItemHost): boolean;
  requestPass(): void;
}

/** The slot that holds an item's content. It is as tall as that content while the height is automatic. */
const contentOf = (item: ItemHost): Element => item.shadowRoot!.querySelector('slot')!;

/** Tells the state how many rows the content of `autoHeight` items needs. That is not an edit. */
export class ContentHeights {
  readonly #needs: Needs;
  #watched = new Map<ItemHost, string>();
  #measuredWith?: Metrics;
  #observer?: ResizeObserver;
  #cancelMeasuring?: Cancel;

  constructor(needs: Needs) {
    this.#needs = needs;
    whileConnected(needs.host, () => () => {
      this.#watch(new Map());
      this.#observer = undefined;
      this.#cancelMeasuring?.();
    });
  }

  /** After drawing: measures if there are new items or new metrics. */
  check(): void {
    const { metrics } = this.#needs.settled;
    if (!metrics) return;
    const hasNewItems = this.#watch(this.#automaticItems());
    if (hasNewItems || metrics !== this.#measuredWith) this.#measure();
  }

  #automaticItems(): Map<ItemHost, string> {
    const { host, settled } = this.#needs;
    const items = new Map<ItemHost, string>();
    // Rows that share the board's height would shrink with each row that content asks for.
    if (!host.isConnected || settled.sizing.rowHeight === 'fit') return items;
    for (const { id, autoHeight } of settled.view.shown) {
      const item = autoHeight ? settled.elements.get(id) : undefined;
      if (item?.shadowRoot) items.set(item, id);
    }
    return items;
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
      this.#observer ??= this.#createObserver();
      this.#observer.observe(contentOf(item));
    }
    return fresh.length > 0;
  }

  #createObserver(): ResizeObserver {
    const { host } = this.#needs;
    // Resizing the item inside the callback would raise an error for those who observe it.
    return createResizeObserver(viewOf(host), () => {
      this.#cancelMeasuring?.();
      this.#cancelMeasuring = afterDelay(host, () => this.#measure());
    });
  }

  /** Asks for another pass if a height has changed. */
  #measure(): void {
    const { state, settled, awaitsContent, requestPass } = this.#needs;
    const metrics = settled.metrics!;
    this.#measuredWith = metrics;
    const before = state.setup.heights;
    const heights = new Map<string, number>();
    for (const [item, id] of this.#watched) {
      if (awaitsContent(item)) continue;
      // What is not displayed has no height, and keeps the rows it had.
      const rows = rowsNeededBy(item, metrics) || before?.get(id);
      if (rows) heights.set(id, rows);
    }
    // Items in a collapsed section cannot be measured, and are to come back as they were.
    for (const id of settled.view.outline?.collapsedItemIds ?? []) {
      if (before?.has(id)) heights.set(id, before.get(id)!);
    }
    if (sameJson([...heights], [...(before ?? [])])) return;
    state.configure({ heights });
    requestPass();
  }
}

/** `NaN` for an item that is not displayed. */
function rowsNeededBy(item: ItemHost, { rowHeight, gap }: Metrics): number {
  const style = getComputedStyle(item);
  const parts = [
    getComputedStyle(contentOf(item)).height,
    style.paddingTop,
    style.paddingBottom,
    style.borderTopWidth,
    style.borderBottomWidth,
  ];
  const pixels = parts.reduce((sum, part) => sum + parseFloat(part), 0);
  return Math.max(1, Math.ceil((pixels - 0.5 + gap[1]) / (rowHeight + gap[1])));
}
