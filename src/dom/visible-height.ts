import { ancestorsOf } from './composed-tree.js';
import { measureSpace } from './space.js';

/** The boxes around an element that scroll or cut it off, nearest first. The window is not one. */
export function clipsAround(element: Element): Element[] {
  const { documentElement } = element.ownerDocument;
  const clips: Element[] = [];
  if (getComputedStyle(element).position === 'fixed') return clips;
  for (const ancestor of ancestorsOf(element)) {
    const { overflowY, position } = getComputedStyle(ancestor);
    if (ancestor !== documentElement && overflowY !== 'visible') clips.push(ancestor);
    if (position === 'fixed') break;
  }
  return clips;
}

/**
 * How much of an element can be seen at once, in its own pixels: the height of the window or of the
 * lowest box that clips it. `scroll-padding`, which marks a sticky header's room, is left out.
 */
export function visibleHeight(element: Element): number {
  const { documentElement, scrollingElement } = element.ownerDocument;
  const windowHeight = (scrollingElement ?? documentElement).clientHeight;
  const heights = clipsAround(element)
    .filter((clip) => clip.clientHeight > 0)
    .map((clip) => withoutScrollPadding(clip.clientHeight, clip) * scaleOf(clip));
  return (
    Math.min(withoutScrollPadding(windowHeight, documentElement), ...heights) / scaleOf(element)
  );
}

function withoutScrollPadding(height: number, scroller: Element): number {
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(scroller);
  const toPixels = (length: string): number =>
    (parseFloat(length) || 0) * (length.endsWith('%') ? height / 100 : 1);
  return height - toPixels(scrollPaddingTop) - toPixels(scrollPaddingBottom);
}

/** The window's pixels in one of the element's own. */
export function scaleOf(element: Element): number {
  const toLocal = measureSpace(element);
  const [from, to] = [toLocal({ x: 0, y: 0 }), toLocal({ x: 0, y: 1000 })];
  return 1000 / Math.hypot(to.x - from.x, to.y - from.y) || 1;
}
