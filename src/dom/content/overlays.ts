// Tells the menus, tooltips and dialogs in a box's content from the rest of it.
import { ancestorsOf } from '../composed-tree.js';
import { scrolls } from './scrollbars.js';

export interface Overlay {
  element: Element;
  /** Whether it is placed against the window, which a transform on the box would prevent. */
  needsWindow: boolean;
  /** Whether it has a `z-index` that takes it above its surroundings. */
  isRaised: boolean;
}

export const DIALOG = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true]';

/** Pixels that a badge may stick out by, and that a tooltip may keep from what it is about. */
const MARGIN = 24;

/**
 * The absolute and fixed elements at, in and near `starts`, nearest first. It reads the style of
 * at most `limit` elements.
 */
export function positionedAround(
  starts: Iterable<Element>,
  { limit, leavesOut }: { limit: number; leavesOut(element: Element): boolean },
): Element[] {
  const queue = new Set(starts);
  const found: Element[] = [];
  let left = limit;
  for (const element of queue) {
    if (leavesOut(element)) continue;
    if (!left--) break;
    const { display, position } = getComputedStyle(element);
    if (display === 'none') continue;
    if (position === 'fixed' || position === 'absolute') found.push(element);
    if (element.localName === 'svg') continue;
    for (const parent of [element, element.shadowRoot]) {
      let child = parent?.firstElementChild;
      for (; child && queue.size < limit; child = child.nextElementSibling) queue.add(child);
    }
  }
  return found;
}

/**
 * The overlay that an element of the box's content is now, if it is one. `anchors` are the places
 * where the person is acting, and `known` is what the element was before.
 */
export function asOverlay(
  element: Element,
  box: Element,
  anchors: readonly DOMRect[],
  known?: Overlay,
): Overlay | undefined {
  const { position, visibility, opacity, pointerEvents, zIndex } = getComputedStyle(element);
  if (position !== 'fixed' && position !== 'absolute') return undefined;
  if (visibility !== 'visible' || (opacity === '0' && pointerEvents === 'none')) return undefined;
  // The top layer is out already.
  if (element.matches(':is(:modal,:popover-open,:fullscreen)')) return undefined;
  const rect = element.getBoundingClientRect();
  const hasArea = rect.width > 1 && rect.height > 1;
  if (!hasArea && !(position === 'fixed' && isSqueezed(element, box))) return undefined;

  const boxRect = box.getBoundingClientRect();
  const needsWindow =
    position === 'fixed' && (!!known?.needsWindow || isForWindow(element, boxRect, anchors));
  const isOverlay = needsWindow || (sticksOut(rect, boxRect) && !isClipped(element, box));
  return isOverlay ? { element, needsWindow, isRaised: Number(zIndex) > 0 } : undefined;
}

export const sticksOut = (inner: DOMRect, outer: DOMRect): boolean =>
  Math.max(
    outer.left - inner.left,
    outer.top - inner.top,
    inner.right - outer.right,
    inner.bottom - outer.bottom,
  ) > MARGIN;

/**
 * Some scripts that place a fixed element allow for a transform around it, and it would jump if
 * that went. Others do not. Which it is shows in where the element has landed.
 */
function isForWindow(element: Element, box: DOMRect, anchors: readonly DOMRect[]): boolean {
  if (!isPlacedByScript(element) || element.matches('[aria-modal=true]')) return true;
  const rect = element.getBoundingClientRect();
  const isNearAnchor = (at: DOMRect): boolean => anchors.some((each) => isAttached(at, each));
  if (isNearAnchor(rect)) return false;
  const inWindow = new DOMRect(rect.x - box.x, rect.y - box.y, rect.width, rect.height);
  return isNearAnchor(inWindow) || element.matches(DIALOG);
}

/** A panel that keeps a margin from the window's edges may find no room at all in a small box. */
function isSqueezed(element: Element, box: Element): boolean {
  if (!element.checkVisibility()) return false;
  const { top, right, bottom, left, overflow } = getComputedStyle(element);
  const exceeds = (start: string, end: string, room: number): boolean =>
    parseFloat(start) + parseFloat(end) > room + 1;
  return (
    exceeds(top, bottom, box.clientHeight) ||
    exceeds(left, right, box.clientWidth) ||
    (scrolls(overflow) && element.scrollHeight > 1)
  );
}

function isPlacedByScript(element: Element): boolean {
  const { left, top, right, bottom, transform, translate } = (element as HTMLElement).style;
  // What is stretched between opposite edges is attached to nothing.
  const isSet = (side: string): boolean => side !== '' && side !== 'auto';
  if ([top, bottom].every(isSet) || [left, right].every(isSet)) return false;
  return /[1-9][\d.]*px/.test([left, top, right, bottom, transform, translate].join());
}

/** Whether it lies at the anchor's edge, or on a small one. To be on a large one says nothing. */
function isAttached(rect: DOMRect, anchor: DOMRect): boolean {
  const gap = Math.max(
    rect.left - anchor.right,
    anchor.left - rect.right,
    rect.top - anchor.bottom,
    anchor.top - rect.bottom,
  );
  return gap <= MARGIN && (gap >= -MARGIN || anchor.height <= 2 * MARGIN);
}

/** Only its containing block, and what is around that, can clip it. */
function isClipped(element: Element, box: Element): boolean {
  const ancestors = ancestorsOf(element);
  const styles = ancestors
    .slice(0, ancestors.indexOf(box) + 1)
    .map((each) => getComputedStyle(each));
  const isFixed = getComputedStyle(element).position === 'fixed';
  const container = isFixed ? -1 : styles.findIndex(({ position }) => position !== 'static');
  return styles.slice(container).some(({ overflow }) => overflow !== 'visible');
}
