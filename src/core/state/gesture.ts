import type { BoardState } from './board-state.js';
import { bottomOf, cellOf, findItem, sameCell, samePosition } from '../layout/cells.js';
import { applyConstraints, aspectRatio, type Constraint } from '../layout/constraints.js';
import { LayoutError } from '../formats/layout-error.js';
import type { Metrics } from '../layout/geometry.js';
import type { Axis, Cell, Entry, Handle, Layout, LayoutItem } from '../model.js';
import { toNewcomer } from '../layout/place.js';
import { freedomOf } from '../layout/rules.js';
import type { PointerMover } from './placing.js';
import { placingOf, viewOf, type View } from './view.js';

/** Below the last item, a key still tries this many rows: a constraint may go in large steps. */
const LEAST_ROWS_AHEAD = 8;

export interface GestureOptions {
  /** The edge or corner that is pulled, if that is all the gesture does. */
  handle?: Handle;
  /** The item, if it comes from outside and is not in the layout yet. */
  arriving?: Entry;
  constraints?: readonly Constraint[];
  metrics?: () => Metrics | undefined;
  /** For items that do not say. One that may only move up and down does not slide sideways. */
  movable?: Axis;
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
  #mover?: PointerMover;
  /** On a board that slides, for the targets where the item may not go to the nearest place. */
  #pusher?: PointerMover;
  #aimed?: Cell;
  #pointerRow?: number;
  /** The edge that an arrow key last pulled. */
  #pulled?: Handle;

  constructor(state: BoardState, ids: readonly string[], options: GestureOptions = {}) {
    this.#state = state;
    this.ids = ids;
    this.#options = options;
    if (!this.rebase() || !this.from) {
      const subject = `one of ${JSON.stringify(ids)}`;
      throw options.arriving
        ? new LayoutError('duplicate-id', 'ids', `${subject} is taken`)
        : new LayoutError('unknown-item', 'ids', `${subject} is not shown`);
    }
  }

  /** Follows a change of the state. False if an item of the gesture is no longer shown. */
  rebase(): boolean {
    const { view } = this.#state;
    if (view === this.#view) return true;
    const { shown, grid } = view;
    const { arriving, handle } = this.#options;
    const present = new Set(shown.map(({ id }) => id));
    const isAsExpected = (id: string): boolean => (arriving ? !present.has(id) : present.has(id));
    if (!this.ids.every(isAsExpected)) return false;
    this.#view = view;
    this.#start = arriving ? [...shown, toNewcomer(shown, arriving, grid)] : shown;
    const { target, from: old } = this;
    this.from = findItem(this.#start, this.ids[0])!;
    this.#mover = this.#pusher = undefined;
    this.rest();
    if (target) {
      // What the gesture has left alone follows the item.
      const follow = (key: keyof Cell): number =>
        target[key] === old[key] ? this.from[key] : target[key];
      const wasMoved = !handle && !samePosition(target, old);
      const { x, y } = wasMoved ? target : { x: follow('x'), y: follow('y') };
      this.aim({ x, y, w: follow('w'), h: follow('h') }, this.#pointerRow);
    }
    return true;
  }

  /** The shown items that move: those of `ids`, and those that a section takes along. */
  get movingIds(): readonly string[] {
    const { outline, shown } = this.#view!;
    const section = outline?.sections.get(this.ids[0]);
    if (!section) return this.ids;
    const owned = shown.filter(({ id }) => outline!.sectionOf(id) === section);
    return [section.id, ...owned.map(({ id }) => id)];
  }

  /** `from`, in the rows of the layout, where collapsed sections are open. */
  get fromInLayout(): LayoutItem {
    const { outline, layout } = this.#view!;
    return (outline && findItem(layout, this.ids[0])) ?? this.from;
  }

  /** The last aim was refused, so the preview is that of an earlier one. */
  get refused(): boolean {
    return this.#aimed !== this.target;
  }

  /** Puts everything back where it was. */
  rest(): void {
    this.target = undefined;
    this.#aimed = undefined;
    this.preview = this.#view!.shown;
    this.item = this.from;
  }

  /**
   * Aims at a cell. If that is refused, returns false and leaves the last preview. `pointerRow` is
   * the row under a pointer that holds the item: on a collapsed heading, it aims at that section.
   */
  aim(cell: Cell, pointerRow?: number): boolean {
    const pointsElsewhere = !!this.#view!.outline && pointerRow !== this.#pointerRow;
    if (this.#aimed && sameCell(cell, this.#aimed) && !pointsElsewhere) return !this.refused;
    this.#pointerRow = pointerRow;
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
    const { item, preview, target } = this;
    const { x, y, w, h } = item;
    const pulled = this.#pulled;
    if (resizing) this.#pulled = dx ? 'e' : 's';
    const { cols, compact } = this.#view!.grid;
    const reach = this.#reach(dx, dy, resizing ? 'resize' : 'move');
    for (let by = 1; by <= reach;) {
      const [across, down] = [dx * by, dy * by];
      const accepted = this.aim(
        resizing ? { x, y, w: w + across, h: h + down } : { x: x + across, y: y + down, w, h },
      );
      const resized = this.item.w !== w || this.item.h !== h;
      const stays = sameCell(this.item, item);
      if (resizing ? resized : !resized && this.#isAhead(item, dx, dy)) return true;
      // An item snaps back until it is halfway to its next resting place, so doubling skips none.
      // Only a heading holds it back for longer.
      by =
        accepted && stays && !this.#view!.outline
          ? Math.max(by + 1, Math.min(by * 2, reach))
          : by + 1;
    }
    if (compact === 'flow' && dx && !resizing && w < cols && y + dx >= 0) {
      // Like text, a flow goes on in the next row.
      this.aim(dx > 0 ? { x: 0, y: y + h, w, h } : { x: cols - w, y: y - 1, w, h });
      const keepsSize = this.item.w === w && this.item.h === h;
      if (keepsSize && Math.sign(this.item.y - y || this.item.x - x) === dx) return true;
    }
    this.item = item;
    this.preview = preview;
    this.target = target;
    this.#aimed = target;
    this.#pulled = pulled;
    return false;
  }

  /** Whether the item has gone the way of the key. One that slides may also snap another way. */
  #isAhead(was: Cell, dx: number, dy: number): boolean {
    const { item } = this;
    const { collision, compact } = this.#view!.grid;
    if (collision !== 'slide' || compact === 'flow') return !samePosition(item, was);
    return (item.x - was.x) * dx + (item.y - was.y) * dy > 0;
  }

  /** How many cells an arrow key may look ahead for a change. */
  #reach(dx: number, dy: number, kind: 'move' | 'resize'): number {
    const { x, y, w, h } = this.item;
    if (dx + dy > 0) {
      if (dx) return this.#view!.grid.cols - x - w;
      return Math.max(bottomOf(this.#start) - y, h, LEAST_ROWS_AHEAD);
    }
    if (kind === 'resize') return dx ? w - 1 : h - 1;
    return dx ? x : y;
  }

  #solve(wanted: Cell): Layout | undefined {
    const { from, ids } = this;
    const { grid, shown } = this.#view!;
    const { handle, arriving, constraints = [], metrics } = this.#options;
    const all = from.aspectRatio ? [aspectRatio(from.aspectRatio), ...constraints] : constraints;
    const context = { item: from, layout: shown, cols: grid.cols, metrics: metrics?.() };
    const resizes = !arriving && (wanted.w !== from.w || wanted.h !== from.h);
    const moves = arriving || (!handle && !samePosition(wanted, from));
    let cell: Cell | undefined = wanted;
    if (resizes)
      cell = applyConstraints(cell, all, {
        ...context,
        kind: 'resize',
        handle: handle ?? this.#pulled,
      });
    if (cell && moves) cell = applyConstraints(cell, all, { ...context, kind: 'move' });
    if (!cell) return undefined;
    const placing = placingOf(this.#view!);
    if (!handle && !resizes) {
      const constrain = (place: Cell): Cell | undefined =>
        applyConstraints(place, all, { ...context, kind: 'move' });
      return this.#move(cell, constrain, cell.y === wanted.y ? this.#pointerRow : undefined);
    }
    const layout = handle
      ? placing.resizeTo(this.#start, ids[0], cell)
      : placing.placeAt(this.#start, ids[0], cell);
    if (!layout || !from.aspectRatio) return layout;
    // Something in the way stops one side only, which would break the ratio.
    const item = findItem(layout, ids[0])!;
    return item.w === cell.w && item.h === cell.h ? layout : undefined;
  }

  /** A slide may bring the item beside its target. If the item's rules forbid that, it pushes. */
  #move(
    cell: Cell,
    constrain: (place: Cell) => Cell | undefined,
    pointerRow?: number,
  ): Layout | undefined {
    const moverOn = (view: View): PointerMover =>
      placingOf(view).createMover(this.#start, this.ids, { arriving: !!this.#options.arriving });
    this.#mover ??= moverOn(this.#view!);
    const layout = this.#mover(cell, pointerRow);
    const { collision, compact } = this.#view!.grid;
    if (!layout || collision !== 'slide') return layout;

    const { x, y } = findItem(layout, this.ids[0])!;
    // No rule has a say in how far compaction lifts an item.
    const place = { ...cell, x, y: compact === 'none' ? y : cell.y };
    if (samePosition(place, cell)) return layout;
    const allowed = x !== cell.x && this.#keepsColumn(cell) ? undefined : constrain(place);
    if (allowed && samePosition(allowed, place)) return layout;
    const { setup, snapshot } = this.#state;
    this.#pusher ??= moverOn(viewOf({ ...setup, collision: 'push' }, snapshot));
    return this.#pusher(cell, pointerRow);
  }

  #keepsColumn({ x }: Cell): boolean {
    const { arriving, movable = 'both' } = this.#options;
    const isHeld = (id: string): boolean =>
      freedomOf(findItem(this.#start, id)!, 'movable', movable) === 'y';
    return !arriving && x === this.from.x && this.ids.some(isHeld);
  }
}
