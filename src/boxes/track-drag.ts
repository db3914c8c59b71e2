import { isOn } from '../dom/attributes.js';
import { dragOrigin, listenForPresses, type DragOrigin } from '../dom/drag/drag-origin.js';
import { measureFrame } from '../dom/frame.js';
import { allowTouchDrag, trackPress } from '../dom/drag/press.js';
import type { Point } from '../dom/space.js';
import { readSettings, type Settings } from './box-settings.js';
import { snapTo, toSelector, toSize, toSnap, type Snap } from './box-values.js';

/** A position in pixels, the one before it, and the difference. */
export interface DragData {
  x: number;
  y: number;
  deltaX: number;
  deltaY: number;
  lastX: number;
  lastY: number;
}

export interface DragEndData extends DragData {
  /** The gesture was cut short: by Escape, for one. */
  canceled: boolean;
}

export interface TrackDragOptions {
  /** Positions count from this element's padding edge; in an SVG element, they are user units. */
  offsetParent?: Element | null;
  /** Only what matches this selector starts a drag. */
  dragHandle?: string;
  /** What matches this selector never starts a drag. */
  dragCancel?: string;
  /** Pixels a press travels before it is a drag. Default 3. */
  dragThreshold?: number;
  /** Milliseconds a finger rests before it drags, except on a handle. Default 250. */
  touchDelay?: number;
  snap?: Snap;
  anyButton?: boolean;
  allowSelect?: boolean;
  disabled?: boolean;
  /** Return false to refuse the drag. */
  onStart?(data: DragData): unknown;
  onDrag?(data: DragData): void;
  onEnd?(data: DragEndData): void;
}

export const DRAG_READERS = {
  dragHandle: toSelector,
  dragCancel: toSelector,
  dragThreshold: toSize,
  touchDelay: toSize,
  snap: toSnap,
  anyButton: isOn,
  allowSelect: isOn,
  disabled: isOn,
};

type Drag = Settings<typeof DRAG_READERS> &
  Pick<TrackDragOptions, 'offsetParent' | 'onStart' | 'onDrag' | 'onEnd'>;

/**
 * Reports where the pointer is while it drags the element, and styles nothing. The options are read
 * again at each press. Returns a function that stops tracking and cancels a drag in progress.
 *
 * @throws TypeError for a bad option, naming it.
 */
export function trackDrag(element: Element, options: TrackDragOptions = {}): () => void {
  const read = (): Drag => ({
    offsetParent: (element as HTMLElement).offsetParent,
    ...(options as Drag),
    ...readSettings(options, DRAG_READERS, (name, shown) => {
      throw new TypeError(`trackDrag: ${shown} is not a valid ${name}.`);
    }),
  });
  if (element?.nodeType !== Node.ELEMENT_NODE) throw new TypeError('trackDrag needs an element.');
  read();
  return followDrags(element, read);
}

/** `trackDrag` for settings that have been checked. */
export function followDrags(element: Element, read: () => Drag): () => void {
  let stopped = false;
  let cancelDrag: (() => void) | undefined;

  function onPointerDown(event: PointerEvent, isDue: (origin: DragOrigin) => boolean): void {
    const drag = read();
    if (drag.disabled || (event.button && !drag.anyButton)) return;
    const from = dragOrigin(event, element, { handle: drag.dragHandle, cancel: drag.dragCancel });
    if (!isDue(from)) return;

    let frame: (client: Point) => Point;
    let first: Point;
    let last: Point;
    const cancel = trackPress(
      event,
      {
        target: element,
        threshold: drag.dragThreshold ?? 3,
        touchDelay: from === 'handle' ? 0 : (drag.touchDelay ?? 250),
        allowSelect: drag.allowSelect,
        yieldsToContent: from === 'body',
      },
      {
        start(origin: Point): boolean {
          cancelDrag = cancel;
          frame = measureFrame(element, drag.offsetParent);
          const { x, y } = frame(origin);
          last = first = { x: snapTo(x), y: snapTo(y) };
          return !stopped && drag.onStart?.(dragData(first, first)) !== false;
        },
        move(point: Point): void {
          const { x, y } = frame(point);
          const next = {
            x: snapTo(first.x + snapTo(x - first.x, drag.snap?.x)),
            y: snapTo(first.y + snapTo(y - first.y, drag.snap?.y)),
          };
          const data = dragData(next, last);
          last = next;
          if (data.deltaX || data.deltaY) drag.onDrag?.(data);
        },
        end: (canceled: boolean): void => drag.onEnd?.({ ...dragData(last, last), canceled }),
      },
    );
  }

  const disallowTouchDrag = allowTouchDrag(element);
  const stopListening = listenForPresses(element, onPointerDown);
  return () => {
    stopped = true;
    stopListening();
    disallowTouchDrag();
    cancelDrag?.();
  };
}

export function dragData({ x, y }: Point, last: Point): DragData {
  const { x: lastX, y: lastY } = last;
  return { x, y, deltaX: snapTo(x - lastX), deltaY: snapTo(y - lastY), lastX, lastY };
}
