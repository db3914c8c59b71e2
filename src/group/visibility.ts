// Whether a person could see, and so point at, a board or a bin.
import { ancestorsOf } from '../dom/composed-tree.js';
import { scrolls } from '../dom/content/scrollbars.js';
import { canLayOut } from '../dom/features.js';
import { elementAt, isWithin } from '../dom/drag/hit-test.js';
import type { Point } from '../dom/space.js';
import { clipsAround } from '../dom/visible-height.js';

/** Where an element is probed along each axis, in fractions of the part that is in view. */
const PROBES = [0.5, 0.1, 0.9];

const isPainted = (element: Element): boolean =>
  element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });

/** It is drawn, though perhaps out of view or behind something. */
export const isShown = (element: Element): boolean =>
  isPainted(element) &&
  ![element, ...ancestorsOf(element)].some((each) => each.hasAttribute('inert'));

/**
 * What covers the element at a client point inside it, if anything does. The `lifted` elements and
 * what is transparent cover nothing.
 */
export function coverAt(
  client: Point,
  element: Element,
  lifted: readonly Element[],
): Element | undefined {
  const isIgnored = (each: Element): boolean =>
    lifted.some((item) => isWithin(each, item)) ||
    (!isPainted(each) && getComputedStyle(each).display !== 'contents');
  const top = elementAt(client, element.ownerDocument, isIgnored);
  // What is around it shows through where the page has turned its pointer events off.
  return top && !isWithin(top, element) && !isWithin(element, top) ? top : undefined;
}

/** The boxes that cut an element off, nearest first. The body's `overflow` is the window's. */
export const clipsOf = (element: Element): Element[] =>
  clipsAround(element).filter(
    (each) => each !== element.ownerDocument.body && getComputedStyle(each).display !== 'contents',
  );

const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

/** It is in sight, or scrolling would bring it there. */
export function canBeSeen(element: Element, lifted: readonly Element[]): boolean {
  if (!canLayOut(element.ownerDocument)) return true;
  if (!isShown(element)) return false;
  const reachable = reachablePart(element);
  if (!reachable) return false;
  const { inView, whole } = reachable;
  // A strip at the edge of the view may be under a sticky header, which says nothing of the rest.
  const { innerHeight } = element.ownerDocument.defaultView!;
  if (!inView || inView.height < Math.min(whole.height, innerHeight) / 2) return true;
  const points = PROBES.flatMap((across) =>
    PROBES.map((down) => ({
      x: inView.x + inView.width * across,
      y: inView.y + inView.height * down,
    })),
  );
  return points.some((point) => !coverAt(point, element, lifted));
}

/** The element's rectangle and the part that is in view, unless it is cut off for good. */
function reachablePart(element: Element): { whole: DOMRect; inView?: DOMRect } | undefined {
  const { documentElement, defaultView } = element.ownerDocument;
  const whole = element.getBoundingClientRect();
  let inView: DOMRect | undefined = whole;
  /** Where it is, or else the scroller in which it can be brought into view. */
  let reach: DOMRect | undefined = whole;
  for (const each of clipsOf(element)) {
    const frame = each.getBoundingClientRect();
    inView = overlap(inView, frame);
    reach = overlap(scrolls(getComputedStyle(each).overflow) ? frame : reach, frame);
    if (!reach) return undefined;
  }
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } =
    element.ownerDocument.scrollingElement ?? documentElement;
  const viewport = new DOMRect(0, 0, clientWidth, clientHeight);
  const { scrollX, scrollY } = defaultView!;
  const start = documentElement.matches(':dir(rtl)') ? clientWidth - scrollWidth : 0;
  const page = new DOMRect(start - scrollX, -scrollY, scrollWidth, scrollHeight);
  const scrollsWithPage = ![element, ...ancestorsOf(element)].some(isFixed);
  if (!overlap(reach, scrollsWithPage ? page : viewport)) return undefined;
  return { whole, inView: overlap(inView, viewport) };
}

function overlap(a: DOMRect | undefined, b: DOMRect): DOMRect | undefined {
  if (!a) return undefined;
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const [right, bottom] = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)];
  return right > left && bottom > top
    ? new DOMRect(left, top, right - left, bottom - top)
    : undefined;
}
