import type { LitElement } from 'lit';
import { measureFrame, subtract } from '../dom/frame.js';
import { measureRect, type Point } from '../dom/space.js';
import type { BoxDrag } from './box-drag.js';
import { snapTo } from './box-values.js';

export interface HeldCorner {
  /** Takes out of a client point how far scrolling has carried the corner. */
  unscroll(point: Point): Point;
  /** Changes the size, and moves the `<drag-box>`, if there is one, so that the corner stays. */
  keep(resize: () => void): void;
}

/** Follows the corner of a `<resize-box>` opposite the edges that are pulled. See `resized`. */
export function holdCorner(box: LitElement, pull: Point, drag?: BoxDrag): HeldCorner {
  // A marker finds the corner under any transform.
  const marker = box.renderRoot.querySelector('b')!;
  marker.style.left = pull.x < 0 ? '100%' : '0';
  marker.style.top = pull.y < 0 ? '100%' : '0';
  const locate = measureRect(box, marker);
  /** Where the corner would be if only resizing had moved it. */
  let unscrolled: Point = locate();
  const scrolled = (): Point => subtract(locate(), unscrolled);

  return {
    unscroll: (point: Point): Point => subtract(point, scrolled()),
    keep(resize: () => void): void {
      const carried = scrolled();
      // A box that has left the document has no corner to keep.
      const frame = drag && box.isConnected ? measureFrame(box.parentElement!) : undefined;
      const before = frame?.(locate());
      resize();
      if (frame) {
        const { x, y } = subtract(drag!.position, subtract(frame(locate()), before!));
        drag!.moveTo({ x: snapTo(x), y: snapTo(y) });
      }
      // A shrinking box can itself scroll the page. Following that would shrink it without end.
      unscrolled = subtract(locate(), carried);
    },
  };
}
