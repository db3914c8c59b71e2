import { ancestorsOf } from '../composed-tree.js';
import { elementAt, isWithin } from '../drag/hit-test.js';
import { measureSpace, type Point } from '../space.js';
import { isOnScrollbar, scrollbarsOf } from './scrollbars.js';

/**
 * For a pointer event on a resize handle of `host`. An edge handle that lies on a scrollbar of the
 * content steps inward, past the scrollbar, until the pointer leaves the host.
 */
export function keepOffScrollbar(
  event: PointerEvent,
  handle: HTMLElement,
  host: HTMLElement,
): void {
  const side = handle.dataset.handle;
  if ((side !== 'e' && side !== 's') || event.buttons || handle.style.cssText) return;
  const client = { x: event.clientX, y: event.clientY };
  const scroller = scrollerAt(client, handle, host);
  if (!scroller) return;

  const { beside, below } = scrollbarsOf(scroller);
  const { left, right, bottom } = scroller.getBoundingClientRect();
  const rtl = host.matches(':dir(rtl)');
  const corner = measureSpace(host)({ x: rtl ? left : right, y: bottom });
  const fromEnd = rtl ? corner.x : host.offsetWidth - corner.x;
  if (side === 'e' && beside) handle.style.marginInlineEnd = `${fromEnd + beside}px`;
  if (side === 's' && below)
    handle.style.marginBottom = `${host.offsetHeight - corner.y + below}px`;
  host.addEventListener('pointerleave', () => handle.removeAttribute('style'), { once: true });
}

function scrollerAt(client: Point, handle: Element, host: Element): HTMLElement | undefined {
  const isContent = (element: Element): boolean => element !== host && isWithin(element, host);
  const under = elementAt(client, host.ownerDocument, (each) => isWithin(each, handle));
  const around = (under ? [under, ...ancestorsOf(under)] : []) as HTMLElement[];
  return around.find((each) => isContent(each) && isOnScrollbar(client, each));
}
