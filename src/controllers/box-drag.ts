import type { LitElement, ReactiveController } from 'lit';
import { toAxis } from '../dom/attributes.js';
import { subtract } from '../dom/frame.js';
import type { Point } from '../dom/space.js';
import { roomWithin } from './box-bounds.js';
import { emit, styleHost, takeArrow } from './box-host.js';
import { readBox, type Settings } from './box-settings.js';
import { clamp, snapTo, toBounds, toNumber, toOffset, type BoxLimits } from './box-values.js';
import { DRAG_READERS, dragData, followDrags, type DragData } from './track-drag.js';

const READERS = {
  ...DRAG_READERS,
  x: toNumber,
  y: toNumber,
  offset: toOffset,
  axis: toAxis,
  bounds: toBounds,
};

interface Gesture {
  /** Where the box returns if the gesture is cancelled. */
  home: Point;
  /** The position that travel is added to. */
  base: Point;
  limits: BoxLimits;
  proposed: Point;
  /** Every coordinate the box has been offered, to tell a late echo from a new position. */
  offered: { x: Set<number>; y: Set<number> };
  /** The page cancelled the last step, so it places the box itself. */
  owned?: boolean;
}

/** The controller of each `<drag-box>`, for a `<resize-box>` inside to move it with. */
export const boxDrags = new WeakMap<Element, BoxDrag>();

/** Places a `<drag-box>`, and moves it by pointer and keyboard. */
export class BoxDrag implements ReactiveController {
  readonly #host: LitElement & Point;
  readonly #states: CustomStateSet;
  #stopFollowing?: () => void;
  #gesture?: Gesture;

  constructor(host: LitElement & Point) {
    this.#host = host;
    this.#states = host.attachInternals().states;
    boxDrags.set(host, this);
    host.addController(this);
  }

  get #settings(): Settings<typeof READERS> {
    return readBox(this.#host, READERS);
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

  /** How far each edge may go outward. Limits given as numbers hold the position, not the size. */
  room(): BoxLimits {
    const { bounds, x = 0, y = 0 } = this.#settings;
    if (!bounds) return {};
    if (typeof bounds === 'string') return roomWithin(this.#host, bounds);
    return { left: x - bounds.left!, top: y - bounds.top! };
  }

  /** An arrow key is a whole gesture. Returns whether there was one. */
  moveByKey(event: KeyboardEvent): boolean {
    const travel = takeArrow(event, this.#settings.snap);
    if (!travel || this.#gesture || !this.#start()) return false;
    this.#step(travel);
    this.#end(false);
    return true;
  }

  #follow(): () => void {
    let grabbed: Point;
    return followDrags(this.#host, () => ({
      ...this.#settings,
      onStart: (data: DragData): boolean => {
        grabbed = data;
        return this.#start();
      },
      onDrag: (data: DragData): void => this.#step(subtract(data, grabbed)),
      onEnd: ({ canceled }): void => this.#end(canceled),
    }));
  }

  #start(): boolean {
    if (!emit(this.#host, 'boxdragstart', dragData(this.position, this.position))) return false;
    this.#draw();
    const home = this.position;
    this.#gesture = {
      home,
      base: { ...home },
      limits: this.#limits(),
      proposed: { ...home },
      offered: { x: new Set([home.x]), y: new Set([home.y]) },
    };
    this.#states.add('dragging');
    return true;
  }

  #limits(): BoxLimits {
    const { bounds, x = 0, y = 0 } = this.#settings;
    if (typeof bounds === 'object') return bounds;
    const { left = Infinity, top = Infinity, right = Infinity, bottom = Infinity } = this.room();
    return { left: x - left, top: y - top, right: x + right, bottom: y + bottom };
  }

  #step(travel: Point): void {
    const { base, limits } = this.#keepWrites();
    const { axis, x = 0, y = 0 } = this.#settings;
    this.#propose({
      x: axis === 'y' ? x : clamp(snapTo(base.x + travel.x), limits.left, limits.right),
      y: axis === 'x' ? y : clamp(snapTo(base.y + travel.y), limits.top, limits.bottom),
    });
  }

  /** The drag carries on from a position that the page has written since the last step. */
  #keepWrites(): Gesture {
    const gesture = this.#gesture!;
    const { position } = this;
    for (const axis of ['x', 'y'] as const) {
      if (gesture.owned || gesture.offered[axis].has(position[axis])) continue;
      gesture.base[axis] += position[axis] - gesture.proposed[axis];
      gesture.home[axis] = gesture.proposed[axis] = position[axis];
      gesture.offered[axis].add(position[axis]);
    }
    return gesture;
  }

  #propose(next: Point): void {
    const gesture = this.#gesture!;
    if (next.x === gesture.proposed.x && next.y === gesture.proposed.y) return;
    gesture.proposed = { ...next };
    gesture.offered.x.add(next.x);
    gesture.offered.y.add(next.y);
    gesture.owned = !emit(this.#host, 'boxdrag', dragData(next, this.position));
    // A listener may have ended the gesture, by removing the box.
    if (gesture.owned || this.#gesture !== gesture) return;
    this.#states.add('dragged');
    this.moveTo(next);
  }

  #end(canceled: boolean): void {
    if (!this.#gesture) return;
    // The way back is a step like any other, so a page that owns the position hears of it.
    if (canceled) this.#propose(this.#keepWrites().home);
    this.#gesture = undefined;
    this.#states.delete('dragging');
    emit(this.#host, 'boxdragend', { ...dragData(this.position, this.position), canceled });
  }

  #draw(): void {
    const { x = 0, y = 0, offset = ['0px', '0px'] } = this.#settings;
    styleHost(this.#host, 'translate', `calc(${x}px + ${offset[0]}) calc(${y}px + ${offset[1]})`);
  }
}
