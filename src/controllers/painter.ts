import { bottomOf } from '../core/cells.js';
import { boardHeight, cellToRect, type Rect } from '../core/geometry.js';
import type { Layout } from '../core/model.js';
import { measureSpace, type Point } from '../dom/space.js';
import type { Activity, Board } from './board.js';
import type { Band } from './stage.js';

/** Pixels that an empty board keeps to drop on. */
const DROP_ROOM = 96;

/** Pixels beyond the viewport that count as seen. */
const OVERSCAN = 100;

/** Decides what the stage shows: the layout at rest, or a gesture's preview. */
export class Painter {
  band: Band = [0, 0];
  /** While set, the board keeps its height. */
  heightHeld = false;

  readonly #board: Board;
  #painted?: Layout;
  #paintedFor?: Activity;
  #rows = 0;

  constructor(board: Board) {
    this.#board = board;
  }

  /** Finds the rows in the viewport. It reads layout, so call it before any write. */
  look(toLocal: (client: Point) => Point = measureSpace(this.#board.stage.root)): void {
    const { rowHeight, gap } = this.#board.metrics!;
    const corner = toLocal({ x: 0, y: 0 }).y;
    const across = toLocal({ x: innerWidth, y: 0 }).y - corner;
    const down = toLocal({ x: 0, y: innerHeight }).y - corner;
    const rowAt = (pick: typeof Math.min, margin: number): number =>
      Math.floor((corner + pick(0, across) + pick(0, down) + margin) / (rowHeight + gap[1]));
    const band = [rowAt(Math.min, -OVERSCAN), rowAt(Math.max, OVERSCAN)] as const;
    if (band[0] !== this.band[0] || band[1] !== this.band[1]) this.invalidate();
    this.band = band;
  }

  invalidate(): void {
    this.#painted = undefined;
  }

  paint(): void {
    const { stage, metrics, settings, activity, state } = this.#board;
    if (!metrics) return;
    const layout = activity?.gesture.preview ?? state.view.shown;
    const floating = activity?.rect && this.#floating(activity, activity.rect);
    const refitted = stage.setUp(metrics, settings.positioning);
    for (const [id, rect] of floating ?? []) stage.float(id, rect);
    if (!refitted && layout === this.#painted && activity === this.#paintedFor) return;

    stage.place(layout, this.band, !!activity?.byPointer, floating);
    const { ids = [], target } = activity?.gesture ?? {};
    const moving = new Set(target ? ids : []);
    stage.showPlaceholders(moving.size ? layout.filter(({ id }) => moving.has(id)) : []);
    // Were it to get shorter in a gesture, the page would scroll under the pointer.
    this.#rows = Math.max(bottomOf(layout), settings.minRows, activity ? this.#rows : 0);
    this.#painted = layout;
    this.#paintedFor = activity;
    const { classList } = stage.root;
    classList.toggle('ruled', settings.showGrid === 'editing' ? !!activity : settings.showGrid);
    classList.toggle('fit', this.#board.sizing.rowHeight === 'fit');
    this.fitHeight();
  }

  fitHeight(): void {
    const { stage, metrics, settings, group, sizing } = this.#board;
    if (this.heightHeld || !metrics) return;
    // Rows that share the board's height cannot also decide it: with no CSS height they are 150.
    const natural = sizing.rowHeight === 'fit' ? { ...metrics, rowHeight: 150 } : metrics;
    const room = (settings.droppable || group) && !settings.readonly ? DROP_ROOM : 0;
    const empty = !this.#board.state.view.shown.length;
    stage.root.style.height = `${Math.max(boardHeight(this.#rows, natural), empty ? room : 0)}px`;
  }

  /** The selected items keep their offsets from the one under the pointer. */
  #floating({ gesture }: Activity, rect: Rect): Map<string, Rect> {
    const floating = new Map([[gesture.ids[0], rect]]);
    const { metrics } = this.#board;
    const lead = cellToRect(gesture.from, metrics!);
    for (const id of gesture.ids.slice(1)) {
      const own = cellToRect(this.#board.shownItem(id)!, metrics!);
      own.left += rect.left - lead.left;
      own.top += rect.top - lead.top;
      floating.set(id, own);
    }
    return floating;
  }
}
