import { ancestorsOf } from '../composed-tree.js';
import { measureSpace, type Point } from '../space.js';

/** Pixels along a scroller's edge where an overlay scrollbar, which takes no room, may be. */
const OVERLAY_SCROLLBAR = 12;
/** The side, in pixels, of the corner that CSS `resize` adds. */
const RESIZER = 16;

/** Whether a computed `overflow` lets a person scroll. */
export function scrolls(overflow: string): boolean {
  return overflow.includes('auto') || overflow.includes('scroll');
}

/** How thick the element's scrollbars are: the one beside its content, and the one below. */
export function scrollbarsOf(element: HTMLElement): { beside: number; below: number } {
  const { overflowX, overflowY, direction } = getComputedStyle(element);
  const bars = { beside: 0, below: 0 };
  if (scrolls(overflowY) && element.scrollHeight > element.clientHeight) {
    const { clientLeft, clientWidth, offsetWidth } = element;
    const room = direction === 'rtl' ? clientLeft : offsetWidth - clientLeft - clientWidth;
    bars.beside = Math.max(room, OVERLAY_SCROLLBAR);
  }
  if (scrolls(overflowX) && element.scrollWidth > element.clientWidth) {
    const room = element.offsetHeight - element.clientTop - element.clientHeight;
    bars.below = Math.max(room, OVERLAY_SCROLLBAR);
  }
  return bars;
}

/** Whether a client point is on a scrollbar of the element, or on its corner for resizing. */
export function isOnScrollbar(client: Point, element: HTMLElement): boolean {
  const { overflowX, direction, resize } = getComputedStyle(element);
  if (overflowX === 'visible') return false;
  const { beside, below } = scrollbarsOf(element);
  if (!beside && !below && resize === 'none') return false;
  const { x, y } = measureSpace(element)(client);
  const fromEnd = direction === 'rtl' ? x : element.offsetWidth - x;
  const fromBottom = element.offsetHeight - y;
  if (resize !== 'none' && fromEnd <= RESIZER && fromBottom <= RESIZER) return true;
  return (beside > 0 && fromEnd <= beside) || (below > 0 && fromBottom <= below);
}

/** The room that the scrollbars around an element take from its width, the window's included. */
export function scrollbarRoomAround(element: Element): number {
  const { documentElement, defaultView } = element.ownerDocument;
  return (ancestorsOf(element) as HTMLElement[])
    .filter((each) => each !== documentElement && scrolls(getComputedStyle(each).overflowY))
    .reduce(
      (room, each) => room + each.offsetWidth - each.clientWidth,
      defaultView!.innerWidth - documentElement.clientWidth,
    );
}
