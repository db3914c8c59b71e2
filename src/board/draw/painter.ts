import { bottomOf } from '../../core/layout/cells.js';
import { boardHeight, cellToRect, type Rect } from '../../core/layout/geometry.js';
import type { Layout } from '../../core/model.js';
import { motionOf } from '../../dom/glide.js';
import { measureSpace, type Point } from '../../dom/space.js';
import type { Activity, Board } from '../board.js';
import type { Sight } from './placer.js';

/** Pixels that an empty board keeps to drop on. */
const DROP_ROOM = 96;

/** Decides what the stage shows: the layout at rest, or a gesture's preview. */
export class Painter {
  readonly sight: Sight = { first: 0, last: 0, grips: false, motion: { duration: 0, easing: '' } };
  /** While set, the board keeps its height. */
  heightHeld = false;

  readonly #board: Board;
  #painted?: Layout;
  #paintedFor?: Activity;
  #rows = 0;

  constructor(board: Board) {
    this.#board = board;
  }

  /** Finds what can be seen. It reads layout, so call it before any write. */
  look(toLocal: (client: Point) => Point = measureSpace(this.#board.stage.root)): void {
    const style = getComputedStyle(this.#board.stage.ruler);
    this.sight.motion = motionOf(style);
    this.sight.grips = +style.getPropertyValue('--grid-handle-opacity') > 0;
    this.follow(toLocal);
  }

  /** Finds the rows in the viewport, and reads no more than `toLocal` does. */
  follow(toLocal: (client: Point) => Point): void {
    const { rowHeight, gap, padding } = this.#board.metrics!;
    const corner = toLocal({ x: 0, y: 0 }).y;
    const across = toLocal({ x: innerWidth, y: 0 }).y - corner;
    const down = toLocal({ x: 0, y: innerHeight }).y - corner;
    const [first, last] = [Math.min, Math.max].map((pick) =>
      Math.floor((corner + pick(0, across) + pick(0, down) - padding.top) / (rowHeight + gap[1])),
    );
    if (first !== this.sight.first || last !== this.sight.last) this.invalidate();
    Object.assign(this.sight, { first, last });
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
    for (const [id, rect] of floating ?? []) stage.placer.float(id, rect);
    const ruled = settings.showGrid === 'editing' ? !!activity : settings.showGrid;
    stage.showCells(ruled ? metrics : undefined);
    if (!refitted && layout === this.#painted && activity === this.#paintedFor) return;

    stage.placer.place(layout, this.sight, !!activity?.byPointer, floating);
    const { ids = [], target } = activity?.gesture ?? {};
    const moving = new Set(target ? ids : []);
    stage.showPlaceholders(moving.size ? layout.filter(({ id }) => moving.has(id)) : [], metrics);
    // Were it to get shorter in a gesture, the page would scroll under the pointer.
    this.#rows = Math.max(bottomOf(layout), settings.minRows, activity ? this.#rows : 0);
    this.#painted = layout;
    this.#paintedFor = activity;
    const { classList } = stage.root;
    classList.toggle('ruled', ruled);
    stage.cover.classList.toggle('on', !!floating);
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
