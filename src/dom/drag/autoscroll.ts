import { ancestorsOf } from '../composed-tree.js';
import { scrolls } from '../content/scrollbars.js';
import { parentBoxOf } from '../frame.js';
import { elementAt, isWithin } from './hit-test.js';
import { suspendSnapping } from './scroll-snap.js';
import { measureRect, type Point } from '../space.js';

export interface Autoscroll {
  /** Takes the pointer's client position, which is acted on in the next frame. */
  update(point: Point): void;
  stop(): void;
}

/** Pixels from an edge within which scrolling starts. */
const ZONE = 48;
/** Pixels per millisecond at the edge and past it. */
const TOP_SPEED = 0.9;
/** Milliseconds; a stalled frame must not turn into a leap. */
const LONGEST_FRAME = 64;
/** Pixels of travel toward an edge that show it is meant. */
const INTENT = 4;
/** Pixels of travel after which the scrollers under the pointer are looked up again. */
const LOOKUP_DISTANCE = 24;

const AXES = [
  { along: 'x', across: 'y', from: 'left', to: 'right', offset: 'scrollLeft' },
  { along: 'y', across: 'x', from: 'top', to: 'bottom', offset: 'scrollTop' },
] as const;
type ScrollAxis = (typeof AXES)[number];
type Side = ScrollAxis['from' | 'to'];

/** What is read of a scroller when it is first seen. */
interface Measures {
  range: Point;
  readRect(): DOMRect;
  scrollPadding: Record<Side, string>;
}

function measure(scroller: Element): Measures {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = scroller;
  const style = getComputedStyle(scroller);
  return {
    range: { x: scrollWidth - clientWidth, y: scrollHeight - clientHeight },
    readRect: measureRect(scroller as HTMLElement),
    scrollPadding: {
      left: style.scrollPaddingLeft,
      right: style.scrollPaddingRight,
      top: style.scrollPaddingTop,
      bottom: style.scrollPaddingBottom,
    },
  };
}

/**
 * Scrolls whatever has an edge near the pointer while `target` is dragged from `origin`. Within
 * `home` it looks for no other scrollers than the target's: that takes a hit test of every item.
 */
export function autoscroll(
  target: Element,
  origin: Point,
  onScroll: () => void,
  home?: Element,
): Autoscroll {
  const doc = target.ownerDocument;
  const view = doc.defaultView!;
  const page = doc.scrollingElement ?? doc.documentElement;
  const least = { ...origin };
  const most = { ...origin };
  const measured = new Map<Element, Measures>();
  const resumes: (() => void)[] = [];
  const parent = home ?? parentBoxOf(target);
  const parentHeight = parent.clientHeight;
  const own = scrollersAround(target);
  let scrollers = own;
  let lookedUpAt = origin;
  let point = origin;
  let frame = 0;
  let lastTime = 0;

  function scrollersAround(element: Element): Element[] {
    let found: Element[] = [];
    for (const each of [element, ...ancestorsOf(element)]) {
      // The content of the target, and of its like, is being moved or passed over, not browsed.
      if (each.localName === target.localName && !ancestorsOf(target).includes(each)) found = [];
      else if (each !== page && scrolls(getComputedStyle(each).overflow)) {
        found.push(each);
      }
    }
    found.push(page);
    for (const each of found) {
      if (measured.has(each)) continue;
      resumes.push(suspendSnapping([each]));
      measured.set(each, measure(each));
    }
    return found;
  }

  /** From -1 to 1: how hard the pointer pushes at the scroller's start or end. */
  function pressure(scroller: Element, axis: ScrollAxis): number {
    const { along, across, from, to } = axis;
    const viewport = new DOMRect(0, 0, page.clientWidth, page.clientHeight);
    const { readRect, scrollPadding } = measured.get(scroller)!;
    const rect = scroller === page ? viewport : readRect();
    const sideways = point[across] - rect[across];
    if (sideways < -ZONE || sideways > (along === 'x' ? rect.height : rect.width) + ZONE) return 0;

    const inset = (side: Side): number => {
      const value = scrollPadding[side];
      return (parseFloat(value) || 0) * (value.endsWith('%') ? (rect[to] - rect[from]) / 100 : 1);
    };
    const start = Math.max(rect[from] + inset(from), 0);
    const end = Math.min(rect[to] - inset(to), viewport[to]);
    const zone = Math.min(ZONE, (end - start) / 4);
    const at = point[along];
    if (zone <= 0) return 0;
    if (at > end - zone && at - least[along] > INTENT) return Math.min(1, 1 + (at - end) / zone);
    if (at < start + zone && most[along] - at > INTENT)
      return Math.max(-1, (at - start) / zone - 1);
    return 0;
  }

  /**
   * What is dragged stretches its scroller, which would then never end. So the range is the one
   * first seen, and downward also the room that the target needs and that its parent has gained.
   */
  function rangeOf(scroller: Element, { along }: ScrollAxis): number {
    const { range, readRect } = measured.get(scroller)!;
    if (along === 'x') return range.x;
    const end = scroller === page ? page.clientHeight : readRect().bottom;
    if (target.getBoundingClientRect().bottom < end) return Infinity;
    return range.y + target.clientHeight + parent.clientHeight - parentHeight;
  }

  function scroll(scroller: Element, axis: ScrollAxis, elapsed: number): boolean {
    const push = pressure(scroller, axis);
    if (!push || (scroller === page && isPageLocked(doc, axis))) return false;
    const before = scroller[axis.offset];
    const wanted = before + Math.sign(push) * Math.ceil(push * push * TOP_SPEED * elapsed);
    const range = Math.max(rangeOf(scroller, axis), Math.abs(before));
    const next = Math.max(-range, Math.min(wanted, range));
    scroller.scrollTo({ [axis.from]: next, behavior: 'instant' });
    return scroller[axis.offset] !== before;
  }

  function lookUp(): void {
    if (home && contains(home.getBoundingClientRect(), point)) scrollers = own;
    else if (Math.hypot(point.x - lookedUpAt.x, point.y - lookedUpAt.y) > LOOKUP_DISTANCE) {
      lookedUpAt = point;
      const under = scrollersAround(
        elementAt(point, doc, (each) => isWithin(each, target)) ?? target,
      );
      scrollers = own.includes(under[0]) ? own : under;
    }
  }

  function step(time: number): void {
    const elapsed = lastTime ? Math.min(time - lastTime, LONGEST_FRAME) : 1;
    lookUp();
    const pressed = AXES.filter((axis) => scrollers.some((each) => pressure(each, axis)));
    const moved = pressed.filter((axis) => scrollers.some((each) => scroll(each, axis, elapsed)));
    lastTime = pressed.length && time;
    frame = pressed.length && view.requestAnimationFrame(step);
    if (moved.length) onScroll();
  }

  return {
    update(next: Point): void {
      point = next;
      for (const { along } of AXES) {
        least[along] = Math.min(least[along], point[along]);
        most[along] = Math.max(most[along], point[along]);
      }
      frame ||= view.requestAnimationFrame(step);
    },
    stop(): void {
      view.cancelAnimationFrame(frame);
      for (const resume of resumes.splice(0)) resume();
    },
  };
}

const contains = ({ left, right, top, bottom }: DOMRect, { x, y }: Point): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** A script can scroll a page that hides its overflow, but the user could not scroll it back. */
function isPageLocked(doc: Document, { along }: ScrollAxis): boolean {
  const overflow = [doc.documentElement, doc.body]
    .map((each) => getComputedStyle(each).getPropertyValue(`overflow-${along}`))
    .find((value) => value !== 'visible');
  return overflow === 'hidden' || overflow === 'clip';
}
