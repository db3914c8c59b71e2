import { bottomOf, indexById } from '../core/layout/cells.js';
import { columnWidth, type Metrics } from '../core/layout/geometry.js';
import { allows, freedomOf } from '../core/layout/rules.js';
import type { Axis, LayoutItem } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import type { BoardState } from '../core/state/board-state.js';
import type { Setup } from '../core/state/setup.js';
import type { View } from '../core/state/view.js';
import { DEFAULT_ROW_HEIGHT, type Settings, type Sizing } from './collect/settings.js';
import type { Measures } from './collect/width-observer.js';
import type { ItemHost } from './item-host.js';

/** What collecting has found. */
interface Collected {
  readonly settings: Settings;
  readonly children: {
    readonly items: ReadonlyMap<string, ItemHost>;
    idOf(element: ItemHost): string | undefined;
  };
}

/** What a board knows after collecting and resolving. Reading it never starts a pass. */
export class SettledState {
  /** The item that fills the board. Only the resolve step sets it. */
  maximizedId: string | null = null;

  readonly #state: Pick<BoardState, 'setup' | 'view'>;
  readonly #collected: Collected;
  #metrics?: Metrics;
  #index?: { view: View; items: Map<string, LayoutItem> };

  constructor(state: Pick<BoardState, 'setup' | 'view'>, collected: Collected) {
    this.#state = state;
    this.#collected = collected;
  }

  get settings(): Settings {
    return this.#collected.settings;
  }

  get sizing(): Sizing {
    return this.settings.sizing.get(this.setup.breakpoint)!;
  }

  get setup(): Setup {
    return this.#state.setup;
  }

  get view(): View {
    return this.#state.view;
  }

  /** Absent until the board has been measured, and then the same object until they change. */
  get metrics(): Metrics | undefined {
    return this.#metrics;
  }

  /** Whether a person may start a gesture or a drop. */
  get editable(): boolean {
    return !this.settings.readonly && this.maximizedId === null;
  }

  /** Every item element, by id. */
  get elements(): ReadonlyMap<string, ItemHost> {
    return this.#collected.children.items;
  }

  idOf(element: ItemHost): string | undefined {
    return this.#collected.children.idOf(element);
  }

  /** A shown item, with the rules of its element and its type. */
  shownItem(id: string | undefined): LayoutItem | undefined {
    const { view } = this;
    if (this.#index?.view !== view) this.#index = { view, items: indexById(view.shown) };
    return id === undefined ? undefined : this.#index.items.get(id);
  }

  /** Whether that is the heading of a section. */
  isSection(id: string): boolean {
    return !!this.view.outline?.sections.has(id);
  }

  /** The ids of its entries and its elements. */
  takenIds(): string[] {
    return [...this.view.layout.map(({ id }) => id), ...this.elements.keys()];
  }

  /** The directions in which a person may move an item. */
  moveAxis(item: LayoutItem): Axis {
    const axis = this.#isFixed(item) ? 'none' : freedomOf(item, 'movable', this.settings.movable);
    if (!this.isSection(item.id)) return axis;
    return allows(axis, 'y') ? 'y' : 'none';
  }

  /** The directions in which a person may resize an item. Content decides an automatic height. */
  resizeAxis(item: LayoutItem): Axis {
    const { resizable } = this.settings;
    const axis = this.#isFixed(item) ? 'none' : freedomOf(item, 'resizable', resizable);
    const { minW = 1, maxW = Infinity, minH = 1, maxH = Infinity } = item;
    const across = allows(axis, 'x') && minW < Math.min(maxW, this.view.grid.cols);
    const down = allows(axis, 'y') && minH < maxH && !item.autoHeight;
    if (across) return down ? 'both' : 'x';
    return down ? 'y' : 'none';
  }

  /** The resolve step: works out the view, and the metrics that turn its cells into pixels. */
  resolve(measures: Measures | undefined): void {
    const { view, sizing, settings } = this;
    if (!measures) return;
    const metrics = metricsOf(view, measures, sizing, settings.minRows);
    if (!sameJson(metrics, this.#metrics)) this.#metrics = metrics;
  }

  #isFixed({ id }: LayoutItem): boolean {
    return this.settings.readonly || id === this.maximizedId;
  }
}

function metricsOf(view: View, measures: Measures, sizing: Sizing, minRows: number): Metrics {
  const { width, height, rtl, steadyWidth } = measures;
  const { rowHeight, gap, padding } = sizing;
  const metrics = { width, cols: view.grid.cols, rowHeight: DEFAULT_ROW_HEIGHT, gap, padding, rtl };
  if (typeof rowHeight === 'number') {
    metrics.rowHeight = rowHeight;
  } else if (rowHeight === 'square') {
    metrics.rowHeight = columnWidth({ ...metrics, width: steadyWidth });
  } else if (height > 1) {
    const rows = Math.max(1, bottomOf(view.shown), minRows);
    const free = height - padding.top - padding.bottom - gap[1] * (rows - 1);
    metrics.rowHeight = Math.max(1, free / rows);
  }
  return metrics;
}
