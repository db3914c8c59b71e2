import type { LitElement, ReactiveController } from 'lit';
import type { Axis, Handle } from '../core/model.js';
import { isOn } from '../dom/attributes.js';
import { toAxis, toHandles } from '../core/freedom-values.js';
import { subtract } from '../dom/frame.js';
import { trackPress } from '../dom/drag/press.js';
import { measureSpace, type Point } from '../dom/space.js';
import { internalsOf } from '../dom/states.js';
import { holdCorner } from './box-corner.js';
import { boxDrags } from './box-drag.js';
import { emit, followArrow, styleHost, type BoxGesture } from './box-host.js';
import { readBox, report, type Settings } from './box-settings.js';
import { resized, type BoxSize, type SizeRanges } from './box-size.js';
import { clamp, snapTo, toMaximum, toSize, toSnap } from './box-values.js';

/** A size in pixels, and the handle that is pulled. */
export interface ResizeData extends BoxSize {
  handle: Handle;
}

export interface ResizeEndData extends ResizeData {
  /** The gesture was cut short: by Escape, for one. */
  canceled: boolean;
}

export const RESIZE_BOX_READERS = {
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

/** Sizes a `<resize-box>`, and resizes it by pointer and keyboard. */
export class BoxResize implements ReactiveController {
  readonly #host: Host;
  #cancel?: () => void;
  /** What a gesture does when the page writes a property. */
  #onUpdate?: () => void;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get #settings(): Settings<typeof RESIZE_BOX_READERS> {
    return readBox(this.#host, RESIZE_BOX_READERS);
  }

  /** The handles that can do something. */
  get handles(): Handle[] {
    const { handles = ['se'], axis = 'both', disabled } = this.#settings;
    const useful = { both: /./, x: /[ew]/, y: /[ns]/, none: /^$/ }[axis];
    return handles.filter((each) => !disabled && useful.test(each));
  }

  /** The size the box is drawn at. */
  get size(): BoxSize {
    const { width, height } = getComputedStyle(this.#host);
    return { width: snapTo(parseFloat(width)), height: snapTo(parseFloat(height)) };
  }

  /** A box that a listener has removed or hidden has no size to go by. */
  get #isDrawn(): boolean {
    return this.#host.getClientRects().length > 0;
  }

  hostUpdated(): void {
    this.#onUpdate?.();
    this.#writeSize();
  }

  hostDisconnected(): void {
    this.#cancel?.();
  }

  resizeByPointer(event: PointerEvent, handle: Handle): void {
    if (event.button) return;
    let gesture: BoxGesture | undefined;
    const cancel = trackPress(
      event,
      { target: event.currentTarget as Element, threshold: 0, touchDelay: 0 },
      {
        start: (origin: Point): boolean => {
          this.#cancel = cancel;
          gesture = this.#start(handle, origin);
          return !!gesture;
        },
        move: (point: Point): void => gesture?.move(point),
        end: (canceled: boolean): void => gesture?.end(canceled),
      },
    );
  }

  /** Returns whether the key made a gesture. */
  resizeByKey(event: KeyboardEvent, handle: Handle): boolean {
    return followArrow(event, this.#settings.snap, () => this.#start(handle));
  }

  /** A pointer's gesture is given where it was `grabbed`, and moves to client points. */
  #start(handle: Handle, grabbed?: Point): BoxGesture | undefined {
    const host = this.#host;
    const { states } = internalsOf(this.#host);
    const before = this.size;
    if (states.has('resizing') || !emit(host, 'boxresizestart', { ...before, handle })) {
      return undefined;
    }
    if (!this.#isDrawn) {
      emit(host, 'boxresizeend', { ...before, handle, canceled: true });
      return undefined;
    }
    states.add('resizing');
    this.#writeSize();
    /** A size that came from CSS is not among these, and so goes back to CSS on a cancel. */
    const settings = this.#settings;
    const start = this.size;
    const pull = pullOf(handle, settings.axis, host.matches(':dir(rtl)'));
    const space = measureSpace(host);
    const drag = boxDrags.get(host.parentElement!);
    drag?.hold(true);
    const home = drag?.position;
    const ranges = this.#ranges();
    const room = drag?.roomToGrow(pull);
    for (const side of SIDES) {
      if (room) ranges[side][1] = Math.min(ranges[side][1], start[side] + Math.max(room[side], 0));
    }
    const corner = holdCorner(host, pull, drag);
    const draw = (): void => corner.keep(() => this.#writeSize());
    /** The sides that the gesture has changed. The other is left to CSS, or to the page. */
    const changed = new Set<keyof BoxSize>();
    let proposed = start;
    /** The page cancelled the last step, so it sizes the box itself. */
    let owned = false;

    const propose = (size: BoxSize, properties: Partial<BoxSize>): void => {
      proposed = size;
      owned = !emit(host, 'boxresize', { ...size, handle });
      // A listener may have ended the gesture, by removing the box.
      if (!states.has('resizing')) return;
      if (!owned) for (const side of changed) host[side] = properties[side];
      draw();
    };

    this.#onUpdate = (): void => {
      if (!this.handles.includes(handle)) this.#cancel?.();
      const running = states.has('resizing');
      // A page that owns the size may write the last one after the gesture has ended.
      if (running || (owned && SIDES.some((side) => host[side] === proposed[side]))) draw();
      if (!running) this.#onUpdate = undefined;
    };

    return {
      move: (to: Point): void => {
        const travel = grabbed ? subtract(space(corner.unscroll(to)), space(grabbed)) : to;
        // A key pulls only its own side, so that a locked ratio takes the full step.
        const sides = grabbed ? pull : { x: to.x && pull.x, y: to.y && pull.y };
        const next = resized(start, sides, travel, ranges, settings);
        const differing = SIDES.filter((side) => next[side] !== proposed[side]);
        for (const side of differing) changed.add(side);
        if (differing.length) propose(next, next);
      },
      end: (canceled: boolean): void => {
        // The way back is a step like any other, so a page that owns the size hears of it.
        if (canceled && proposed !== start) propose(start, settings);
        // Measured before the page's transitions apply again.
        const size = this.#isDrawn ? this.size : start;
        states.delete('resizing');
        drag?.hold(false);
        if (!host.isConnected) drag?.moveTo(home!);
        emit(host, 'boxresizeend', { ...size, handle, canceled });
      },
    };
  }

  #ranges(): SizeRanges {
    const { minWidth, maxWidth, minHeight, maxHeight } = this.#settings;
    const range = (side: string, min?: number, max = Infinity): [number, number] => {
      min ??= Math.min(DEFAULT_MINIMUM, max);
      if (min <= max) return [min, max];
      report(this.#host, `ignores max-${side}: ${max} is below min-${side}, ${min}.`);
      return [min, Infinity];
    };
    return {
      width: range('width', minWidth, maxWidth),
      height: range('height', minHeight, maxHeight),
    };
  }

  #writeSize(): void {
    const ranges = this.#ranges();
    const declarations = SIDES.map((side) => {
      const size = this.#settings[side];
      return size === undefined ? '' : `${side}:${clamp(size, ...ranges[side])}px!important;`;
    });
    styleHost(this.#host, declarations.join(''));
  }
}

/** See `resized`. */
function pullOf(handle: Handle, axis: Axis | undefined, rtl: boolean): Point {
  const sign = (before: string, after: string): number =>
    Number(handle.includes(after)) - Number(handle.includes(before));
  const across = rtl ? sign('e', 'w') : sign('w', 'e');
  return { x: axis === 'y' ? 0 : across, y: axis === 'x' ? 0 : sign('n', 's') };
}
