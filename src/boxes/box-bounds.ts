import { ancestorsOf } from '../dom/composed-tree.js';
import { measureFrame, parentBoxOf, subtract } from '../dom/frame.js';
import { measureRect, measureSpace, type Point } from '../dom/space.js';
import { report } from './box-settings.js';
import type { BoxLimits } from './box-values.js';

/** The least and greatest position that keep a box, now at `at`, inside the bounding element. */
export function limitsWithin(box: HTMLElement, bounds: string, at: Point): BoxLimits {
  const area = findArea(box, bounds);
  if (!area) {
    report(box, `ignores bounds: ${JSON.stringify(bounds)} matches nothing.`);
    return {};
  }
  const space = measureSpace(area);
  const scale = pixelLength(space) / pixelLength(measureFrame(box));
  // The centre of a bounding rectangle is the box's own under any transform; its corners are not.
  const { x, y, width, height } = measureRect(box)();
  const centre = space({ x: x + width / 2, y: y + height / 2 });
  const { left, top, right, bottom } = contentEdges(area);
  const room = (distance: number, size: number): number => Math.round(distance / scale - size / 2);
  return {
    left: at.x - room(centre.x - left, box.offsetWidth),
    top: at.y - room(centre.y - top, box.offsetHeight),
    right: at.x + room(right - centre.x, box.offsetWidth),
    bottom: at.y + room(bottom - centre.y, box.offsetHeight),
  };
}

function findArea(box: Element, bounds: string): Element | null {
  if (bounds === 'parent') return parentBoxOf(box);
  return (
    ancestorsOf(box).find((each) => each.matches(bounds)) ??
    (box.getRootNode() as ParentNode).querySelector(bounds) ??
    box.ownerDocument.querySelector(bounds)
  );
}

function pixelLength(space: (client: Point) => Point): number {
  const { x, y } = subtract(space({ x: 1, y: 0 }), space({ x: 0, y: 0 }));
  return Math.hypot(x, y);
}

/** The area inside the padding: all that can be scrolled to in a scroller, the viewport for the root. */
function contentEdges(area: Element): Required<BoxLimits> {
  const style = getComputedStyle(area);
  const isRoot = area === area.ownerDocument.documentElement;
  const scrolls = !isRoot && /auto|scroll/.test(style.overflow);
  const width = scrolls ? area.scrollWidth : area.clientWidth;
  const height = scrolls ? area.scrollHeight : area.clientHeight;
  const scrolled = isRoot ? 1 : -1;
  const overflowsLeft = style.direction === 'rtl' ? width - area.clientWidth : 0;
  const left = area.clientLeft + area.scrollLeft * scrolled - overflowsLeft;
  const top = area.clientTop + area.scrollTop * scrolled;
  return {
    left: left + parseFloat(style.paddingLeft),
    top: top + parseFloat(style.paddingTop),
    right: left + width - parseFloat(style.paddingRight),
    bottom: top + height - parseFloat(style.paddingBottom),
  };
}
