import type { LitElement, ReactiveController } from 'lit';
import type { Handle } from '../core/model.js';
import { isOn, toAxis, toHandles } from '../dom/attributes.js';
import { measureFrame, subtract } from '../dom/frame.js';
import { trackPress } from '../dom/press.js';
import { measureSpace, type Point } from '../dom/space.js';
import { boxDrags } from './box-drag.js';
import { emit, styleHost, takeArrow } from './box-host.js';
import { readBox, report, type Settings } from './box-settings.js';
import { resized, type BoxSize, type SizeRules } from './box-size.js';
import { clamp, snapTo, toMaximum, toSize, toSnap } from './box-values.js';

/** A size in pixels, and the handle that is pulled. */
export interface ResizeData extends BoxSize {
  handle: Handle;
}

export interface ResizeEndData extends ResizeData {
  /** The gesture was cut short: by Escape, for one. */
  canceled: boolean;
}

const READERS = {
  width: toSize,
  height: toSize,
  minWidth: toSize,
  minHeight: toSize,
  maxWidth: toMaximum,
  maxHeight: toMaximum,
  axis: toAxis,
  handles: toHandles,
  snap: toSnap,
  lockAspectRatio: isOn,
  disabled: isOn,
};

const DEFAULT_MINIMUM = 10;
const SIDES = ['width', 'height'] as const;

type Host = LitElement & Partial<BoxSize>;

interface Gesture {
  handle: Handle;
  /** See `resized`. */
  pull: Point;
  rules: SizeRules;
  start: BoxSize;
  /** The properties at the start: a size that came from CSS goes back to CSS on a cancel. */
  written: Partial<BoxSize>;
  proposed: BoxSize;
  /** Puts a `<drag-box>` around the box back where it was. */
  putBack(): void;
  /** The sides that the gesture has changed. The other is left to CSS, or to the page. */
  changed: Set<keyof BoxSize>;
  /** The page cancelled the last step, so it sizes the box itself. */
  owned?: boolean;
  /** Where the fixed corner was after the last change of size, in client coordinates. */
  corner: Point;
  /** How far scrolling has carried that corner. */
  scrolled: Point;
}

/** Sizes a `<resize-box>`, and resizes it by pointer and keyboard. */
export class BoxResize implements ReactiveController {
  readonly #host: Host;
  readonly #states: CustomStateSet;
  #cancel?: () => void;
  #gesture?: Gesture;
  /** A gesture that has ended before the page wrote its last size. */
  #awaited?: Gesture;

  constructor(host: Host) {
    this.#host = host;
    this.#states = host.attachInternals().states;
    host.addController(this);
  }

  get #settings(): Settings<typeof READERS> {
    return readBox(this.#host, READERS);
  }

  /** The handles that can do something. */
  get handles(): Handle[] {
    const { handles = ['se'], axis = 'both', disabled } = this.#settings;
    const sides = { both: /./, x: /[ew]/, y: /[ns]/ };
    return disabled || axis === 'none' ? [] : handles.filter((each) => sides[axis].test(each));
  }

  /** The size the box is drawn at. */
  get size(): BoxSize {
    const { width, height } = getComputedStyle(this.#host);
    return { width: snapTo(parseFloat(width)), height: snapTo(parseFloat(height)) };
  }

  hostUpdated(): void {
    if (this.#gesture && !this.handles.includes(this.#gesture.handle)) this.#cancel?.();
    const awaited = this.#awaited;
    const answered = awaited && SIDES.some((side) => this.#host[side] === awaited.proposed[side]);
    this.#awaited = undefined;
    this.#draw(this.#gesture ?? (answered ? awaited : undefined));
  }

  hostDisconnected(): void {
    this.#cancel?.();
  }

  resizeByPointer(event: PointerEvent, handle: Handle): void {
    if (event.button) return;
    let space: (client: Point) => Point;
    let grabbed: Point;
    const cancel = trackPress(
      event,
      { target: event.currentTarget as Element, threshold: 0, touchDelay: 0 },
      {
        start: (origin: Point): boolean => {
          this.#cancel = cancel;
          space = measureSpace(this.#host);
          grabbed = origin;
          return this.#start(handle);
        },
        move: (point: Point): void => {
          const { scrolled, pull } = this.#noteScrolling(this.#gesture!);
          this.#step(pull, subtract(space(subtract(point, scrolled)), space(grabbed)));
        },
        end: (canceled: boolean): void => this.#end(canceled),
      },
    );
  }

  /** An arrow key is a whole gesture. Returns whether there was one. */
  resizeByKey(event: KeyboardEvent, handle: Handle): boolean {
    const travel = takeArrow(event, this.#settings.snap);
    if (!travel || this.#gesture || !this.#start(handle)) return false;
    const { pull } = this.#gesture!;
    this.#step({ x: travel.x && pull.x, y: travel.y && pull.y }, travel);
    this.#end(false);
    return true;
  }

  #start(handle: Handle): boolean {
    const host = this.#host;
    if (!emit(host, 'boxresizestart', { ...this.size, handle })) return false;
    this.#draw();
    const { axis, width, height } = this.#settings;
    const sign = (before: string, after: string): number =>
      +handle.includes(after) - +handle.includes(before);
    const pull = {
      x: axis === 'y' ? 0 : host.matches(':dir(rtl)') ? sign('e', 'w') : sign('w', 'e'),
      y: axis === 'x' ? 0 : sign('n', 's'),
    };
    const start = this.size;
    const rules = this.#rules();
    const drag = boxDrags.get(host.parentElement!);
    const home = drag?.position;
    const room = drag?.room() ?? {};
    const limit = (name: keyof BoxSize, extra = Infinity): void => {
      rules.max[name] = Math.min(rules.max[name], start[name] + Math.max(extra, 0));
    };
    limit('width', pull.x < 0 ? room.left : room.right);
    limit('height', pull.y < 0 ? room.top : room.bottom);
    this.#gesture = {
      handle,
      pull,
      rules,
      start,
      written: { width, height },
      proposed: start,
      changed: new Set(),
      putBack: () => drag?.moveTo(home!),
      corner: this.#fixedCorner(pull),
      scrolled: { x: 0, y: 0 },
    };
    this.#states.add('resizing');
    return true;
  }

  #rules(): SizeRules {
    const { minWidth, maxWidth, minHeight, maxHeight, snap, lockAspectRatio } = this.#settings;
    const range = (name: string, min?: number, max = Infinity): number[] => {
      if (min === undefined || min <= max) return [min ?? Math.min(DEFAULT_MINIMUM, max), max];
      report(this.#host, `ignores max-${name}: ${max} is below min-${name}, ${min}.`);
      return [min, Infinity];
    };
    const widths = range('width', minWidth, maxWidth);
    const heights = range('height', minHeight, maxHeight);
    const [min, max] = [0, 1].map((end) => ({ width: widths[end], height: heights[end] }));
    return { min, max, snap, lockAspectRatio };
  }

  /**
   * Counts only movement between changes of size. A shrinking box can itself scroll the page, and
   * following that would shrink it further, without end.
   */
  #noteScrolling(gesture: Gesture): Gesture {
    const corner = this.#fixedCorner(gesture.pull);
    gesture.scrolled = subtract(gesture.scrolled, subtract(gesture.corner, corner));
    gesture.corner = corner;
    return gesture;
  }

  #step(pull: Point, travel: Point): void {
    const { start, rules, proposed, changed } = this.#gesture!;
    const next = resized(start, pull, travel, rules);
    const sides = SIDES.filter((side) => next[side] !== proposed[side]);
    for (const side of sides) changed.add(side);
    if (sides.length) this.#propose(next, next);
  }

  #propose(size: BoxSize, properties: Partial<BoxSize>): void {
    const gesture = this.#gesture!;
    gesture.proposed = size;
    gesture.owned = !emit(this.#host, 'boxresize', { ...size, handle: gesture.handle });
    // A listener may have ended the gesture, by removing the box.
    if (this.#gesture !== gesture) return;
    if (!gesture.owned) for (const side of gesture.changed) this.#host[side] = properties[side];
    this.#draw(gesture);
  }

  #end(canceled: boolean): void {
    if (!this.#gesture) return;
    const { start, written, proposed, handle, putBack } = this.#gesture;
    // The way back is a step like any other, so a page that owns the size hears of it.
    if (canceled && proposed !== start) this.#propose(start, written);
    if (!this.#host.isConnected) putBack();
    if (this.#gesture?.owned) this.#awaited = this.#gesture;
    this.#gesture = undefined;
    this.#states.delete('resizing');
    // A box that has left the document cannot be measured.
    const size = this.#host.isConnected ? this.size : start;
    emit(this.#host, 'boxresizeend', { ...size, handle, canceled });
  }

  /** During a gesture, also moves a `<drag-box>` around the box so that the far corner stays. */
  #draw(gesture?: Gesture): void {
    if (!gesture) return this.#writeSize();
    this.#noteScrolling(gesture);
    const parent = this.#host.parentElement!;
    // A box that has left the document has no corner to keep.
    const drag = this.#host.isConnected ? boxDrags.get(parent) : undefined;
    const frame = drag && measureFrame(parent);
    const before = frame?.(gesture.corner);
    this.#writeSize();
    if (drag) {
      const slip = subtract(frame!(this.#fixedCorner(gesture.pull)), before!);
      const { x, y } = subtract(drag.position, slip);
      drag.moveTo({ x: snapTo(x), y: snapTo(y) });
    }
    gesture.corner = this.#fixedCorner(gesture.pull);
  }

  #writeSize(): void {
    const settings = this.#settings;
    const { min, max } = this.#rules();
    for (const name of SIDES) {
      const size = settings[name];
      styleHost(
        this.#host,
        name,
        size === undefined ? '' : `${clamp(size, min[name], max[name])}px`,
      );
    }
  }

  /** The corner opposite the handle. A marker finds it under any transform. */
  #fixedCorner(pull: Point): Point {
    const marker = this.#host.renderRoot.querySelector('.corner')!;
    marker.classList.toggle('right', pull.x < 0);
    marker.classList.toggle('bottom', pull.y < 0);
    return marker.getBoundingClientRect();
  }
}
