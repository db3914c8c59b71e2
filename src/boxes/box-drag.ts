import type { LitElement, ReactiveController } from 'lit';
import { toAxis } from '../core/freedom-values.js';
import { subtract } from '../dom/frame.js';
import type { Point } from '../dom/space.js';
import { internalsOf } from '../dom/states.js';
import { limitsWithin } from './box-bounds.js';
import { emit, followArrow, styleHost, type BoxGesture } from './box-host.js';
import { readBox, type Settings } from './box-settings.js';
import type { BoxSize } from './box-size.js';
import { clamp, snapTo, toBounds, toNumber, toOffset, type BoxLimits } from './box-values.js';
import { DRAG_READERS, dragData, followDrags, type DragData } from './track-drag.js';

export const DRAG_BOX_READERS = {
  ...DRAG_READERS,
  x: toNumber,
  y: toNumber,
  offset: toOffset,
  axis: toAxis,
  bounds: toBounds,
};

/** The controller of each `<drag-box>`, for a `<resize-box>` inside to move it with. */
export const boxDrags = new WeakMap<Element, BoxDrag>();

/** Places a `<drag-box>`, and moves it by pointer and keyboard. */
export class BoxDrag implements ReactiveController {
  readonly #host: LitElement & Point;
  #stopFollowing?: () => void;
  #held = false;

  constructor(host: LitElement & Point) {
    this.#host = host;
    boxDrags.set(host, this);
    host.addController(this);
  }

  get #settings(): Settings<typeof DRAG_BOX_READERS> {
    return readBox(this.#host, DRAG_BOX_READERS);
  }

  get position(): Point {
    const { x = 0, y = 0 } = this.#settings;
    return { x, y };
  }

  get enabled(): boolean {
    const { disabled, axis } = this.#settings;
    return !disabled && axis !== 'none';
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    this.#draw();
    if (!this.enabled) this.hostDisconnected();
    else if (this.#host.isConnected) this.#stopFollowing ??= this.#follow();
  }

  hostDisconnected(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  moveTo({ x, y }: Point): void {
    Object.assign(this.#host, { x, y });
    this.#draw();
  }

  /** While a box inside moves it, no transition of the page's may make it lag. */
  hold(held: boolean): void {
    this.#held = held;
    this.#draw();
  }

  /** How much a box inside may grow by the edges that are pulled. See `resized`. */
  roomToGrow(pull: Point): BoxSize {
    const { bounds, x = 0, y = 0 } = this.#settings;
    const {
      left = -Infinity,
      top = -Infinity,
      right = Infinity,
      bottom = Infinity,
    } = this.#limits();
    // Limits given as numbers hold the position, not the size.
    const slack = typeof bounds === 'string' ? 0 : Infinity;
    return {
      width: pull.x < 0 ? x - left : right - x + slack,
      height: pull.y < 0 ? y - top : bottom - y + slack,
    };
  }

  /** Returns whether the key made a gesture. */
  moveByKey(event: KeyboardEvent): boolean {
    return followArrow(event, this.#settings.snap, () => this.#start());
  }

  #follow(): () => void {
    let gesture: BoxGesture | undefined;
    let grabbed: Point;
    return followDrags(this.#host, () => ({
      ...this.#settings,
      onStart: (data: DragData): boolean => {
        grabbed = data;
        gesture = this.#start();
        return !!gesture;
      },
      onDrag: (data: DragData): void => gesture?.move(subtract(data, grabbed)),
      onEnd: ({ canceled }): void => gesture?.end(canceled),
    }));
  }

  #start(): BoxGesture | undefined {
    const host = this.#host;
    const { states } = internalsOf(this.#host);
    const atRest = (): DragData => dragData(this.position, this.position);
    if (states.has('dragging') || !emit(host, 'boxdragstart', atRest())) return undefined;
    states.add('dragging');
    this.#draw();
    const { left, top, right, bottom } = this.#limits();
    /** Where the box returns if the gesture is cancelled. */
    const home = this.position;
    /** The position that travel is added to. */
    const base = { ...home };
    let proposed = { ...home };
    /** Every coordinate the box has been offered, to tell a late echo from a new position. */
    const offered = { x: new Set([home.x]), y: new Set([home.y]) };
    /** The page cancelled the last step, so it places the box itself. */
    let owned = false;

    /** The drag carries on from a position that the page has written since the last step. */
    const keepWrites = (): void => {
      const { position } = this;
      for (const axis of ['x', 'y'] as const) {
        if (owned || offered[axis].has(position[axis])) continue;
        base[axis] += position[axis] - proposed[axis];
        home[axis] = proposed[axis] = position[axis];
        offered[axis].add(position[axis]);
      }
    };

    const propose = (next: Point): void => {
      if (next.x === proposed.x && next.y === proposed.y) return;
      proposed = { ...next };
      offered.x.add(next.x);
      offered.y.add(next.y);
      owned = !emit(host, 'boxdrag', dragData(next, this.position));
      // A listener may have ended the gesture, by removing the box.
      if (owned || !states.has('dragging')) return;
      states.add('dragged');
      this.moveTo(next);
    };

    return {
      move: (travel: Point): void => {
        keepWrites();
        const { axis, x = 0, y = 0 } = this.#settings;
        propose({
          x: axis === 'y' ? x : clamp(snapTo(base.x + travel.x), left, right),
          y: axis === 'x' ? y : clamp(snapTo(base.y + travel.y), top, bottom),
        });
      },
      end: (canceled: boolean): void => {
        keepWrites();
        // The way back is a step like any other, so a page that owns the position hears of it.
        if (canceled) propose(home);
        states.delete('dragging');
        emit(host, 'boxdragend', { ...atRest(), canceled });
      },
    };
  }

  #limits(): BoxLimits {
    const { bounds } = this.#settings;
    if (!bounds) return {};
    return typeof bounds === 'string' ? limitsWithin(this.#host, bounds, this.position) : bounds;
  }

  #draw(): void {
    const { x = 0, y = 0, offset = ['0px', '0px'] } = this.#settings;
    styleHost(
      this.#host,
      `translate:calc(${x}px + ${offset[0]}) calc(${y}px + ${offset[1]})!important;` +
        (this.#held ? 'transition:none!important' : ''),
    );
  }
}
