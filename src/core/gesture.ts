import type { BoardState } from './board-state.js';
import { bottomOf, cellOf, findItem, sameCell, samePosition } from './cells.js';
import { applyConstraints, aspectRatio, type Constraint } from './constraints.js';
import type { Metrics } from './geometry.js';
import type { Cell, Entry, Handle, Layout, LayoutItem } from './model.js';
import { createMover, type Mover } from './move.js';
import { placeAt, toNewcomer } from './place.js';
import { resizeTo } from './resize.js';
import type { View } from './view.js';

export interface GestureOptions {
  /** The edge or corner that is pulled, if that is all the gesture does. */
  handle?: Handle;
  /** The item, if it comes from outside and is not in the layout yet. */
  arriving?: Entry;
  constraints?: readonly Constraint[];
  metrics?: () => Metrics | undefined;
}

/**
 * A move or resize in progress. Its preview is a function of the layout and the target alone, and
 * the state is never changed: to cancel a gesture, forget it.
 */
export class Gesture {
  /** The first is the one that is aimed; the others keep their offsets. */
  readonly ids: readonly string[];
  /** The shown items as they would be after a drop. */
  preview!: Layout;
  /** The aimed item, in the preview and before the gesture. */
  item!: LayoutItem;
  from!: LayoutItem;
  /** The last target that could be reached. */
  target?: Cell;

  readonly #state: BoardState;
  readonly #options: GestureOptions;
  #view?: View;
  #start!: Layout;
  #mover?: Mover;
  #aimed?: Cell;

  constructor(state: BoardState, ids: readonly string[], options: GestureOptions = {}) {
    this.#state = state;
    this.ids = ids;
    this.#options = options;
    this.rebase();
  }

  /** Follows a change of the state. False if an item of the gesture is no longer shown. */
  rebase(): boolean {
    const { view } = this.#state;
    if (view === this.#view) return true;
    const { shown, grid } = view;
    const { arriving } = this.#options;
    const present = new Set(shown.map(({ id }) => id));
    if (this.ids.some((id) => present.has(id) === !!arriving)) return false;
    this.#view = view;
    this.#start = arriving ? [...shown, toNewcomer(shown, arriving, grid)] : shown;
    this.from = findItem(this.#start, this.ids[0])!;
    const { target } = this;
    this.#mover = undefined;
    this.rest();
    if (target) this.aim(target);
    return true;
  }

  /** Puts everything back where it was. */
  rest(): void {
    this.target = this.#aimed = undefined;
    this.preview = this.#view!.shown;
    this.item = this.from;
  }

  /** Aims at a cell. If that is refused, returns false and leaves the last preview. */
  aim(cell: Cell): boolean {
    if (this.#aimed && sameCell(cell, this.#aimed)) return this.#aimed === this.target;
    this.#aimed = cellOf(cell);
    const preview = this.#solve(cell);
    if (!preview) return false;
    this.target = this.#aimed;
    this.preview = preview;
    this.item = findItem(preview, this.ids[0])!;
    return true;
  }

  /** Goes one way until the item's cell changes, as an arrow key does. False at the end. */
  step(dx: number, dy: number, resizing: boolean = false): boolean {
    const before = this.item;
    const { cols } = this.#view!.grid;
    const { x, y, w, h } = before;
    const ahead = dx ? cols - x - w : Math.max(bottomOf(this.#start) - y, h, 8);
    const reach = dx + dy > 0 ? ahead : resizing ? (dx ? w : h) - 1 : dx ? x : y;
    const last = this.target;
    for (let by = 1; by <= reach;) {
      const [across, down] = [dx * by, dy * by];
      const accepted = this.aim(
        resizing ? { x, y, w: w + across, h: h + down } : { x: x + across, y: y + down, w, h },
      );
      if (!sameCell(this.item, before)) return true;
      // An item snaps back until it is halfway to its next resting place, so doubling skips none.
      by = accepted ? Math.max(by + 1, Math.min(by * 2, reach)) : by + 1;
    }
    this.rest();
    if (last) this.aim(last);
    return false;
  }

  #solve(wanted: Cell): Layout | undefined {
    const { from, ids } = this;
    const { grid, shown } = this.#view!;
    const { handle, arriving, constraints = [], metrics } = this.#options;
    const all = from.aspectRatio ? [aspectRatio(from.aspectRatio), ...constraints] : constraints;
    const context = { item: from, layout: shown, cols: grid.cols, handle, metrics: metrics?.() };
    const resizes = !arriving && (wanted.w !== from.w || wanted.h !== from.h);
    const moves = arriving || (!handle && !samePosition(wanted, from));
    let cell: Cell | undefined = wanted;
    if (resizes) cell = applyConstraints(cell, all, { ...context, kind: 'resize' });
    if (cell && moves) cell = applyConstraints(cell, all, { ...context, kind: 'move' });
    if (!cell) return undefined;
    if (handle) return resizeTo(this.#start, ids[0], cell, grid);
    if (resizes) return placeAt(this.#start, ids[0], cell, grid);
    return (this.#mover ??= createMover(this.#start, ids, grid, !!arriving))(cell);
  }
}
