import { ancestorsOf } from './composed-tree.js';
import { measureSpace, type Point } from './space.js';

/** The nearest ancestor that has a box of its own. */
export function parentBoxOf(element: Element): Element {
  return (
    ancestorsOf(element).find(
      (each) =>
        'ownerSVGElement' in each || !/^(inline|contents)$/.test(getComputedStyle(each).display),
    ) ?? element
  );
}

/**
 * Returns a function from client coordinates to the pixels that `element` is moved in: those of
 * `parent`, from its padding edge and scrolling with its content. Without a parent, the element's
 * position decides.
 */
export function measureFrame(element: Element, parent?: Element | null): (client: Point) => Point {
  const { position } = getComputedStyle(element);
  const frame =
    parent ??
    (position === 'absolute' ? (element as HTMLElement).offsetParent : null) ??
    parentBoxOf(element);
  const space = measureSpace(frame);
  return (client) => {
    // Scrolling moves neither a fixed element nor the corner of the viewport.
    if (!parent && position === 'fixed') return subtract(space(client), space({ x: 0, y: 0 }));
    // The page's own scrolling is already in its rectangle.
    const scrolls = frame === frame.ownerDocument.scrollingElement ? 0 : 1;
    return subtract(space(client), {
      x: frame.clientLeft - frame.scrollLeft * scrolls,
      y: frame.clientTop - frame.scrollTop * scrolls,
    });
  };
}

export function subtract(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}
