import { ancestorsOf } from '../composed-tree.js';
import { scrolls } from '../content/scrollbars.js';
import { elementAt, isWithin } from './hit-test.js';

/** Pixels in a line, for a wheel that counts in lines. */
const LINE = 16;

/** A wheel listener for something in the top layer, over which a browser scrolls only the page. */
export function scrollUnder(event: WheelEvent): void {
  const cover = event.currentTarget as Element;
  const client = { x: event.clientX, y: event.clientY };
  const under = elementAt(client, cover.ownerDocument, (each) => isWithin(each, cover));
  if (!under || event.ctrlKey) return;
  const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE;
  for (const each of [under, ...ancestorsOf(under)]) {
    if (!scrolls(getComputedStyle(each).overflow)) continue;
    const { scrollLeft, scrollTop } = each;
    each.scrollBy({ left: event.deltaX * unit, top: event.deltaY * unit, behavior: 'instant' });
    if (each.scrollLeft !== scrollLeft || each.scrollTop !== scrollTop)
      return event.preventDefault();
  }
}
