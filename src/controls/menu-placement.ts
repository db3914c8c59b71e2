import { clamp } from '../core/layout/cells.js';
import { measureRect } from '../dom/space.js';
import { scaleOf } from '../dom/visible-height.js';

/** Pixels that are kept from the window's edges. */
const MARGIN = 8;

/** Room that is smaller than this is of no use. */
const LEAST_ROOM = { width: 290, height: 160 };

/**
 * Puts the popover in the first free part of the window that holds it: under its button, above it
 * or beside it. Failing that it scrolls. Over the button, a double click would land on an action.
 */
export function placeBy(button: HTMLElement, popover: HTMLElement): void {
  const { documentElement, scrollingElement } = button.ownerDocument;
  const { clientWidth, clientHeight } = scrollingElement ?? documentElement;
  const view = new DOMRect(MARGIN, MARGIN, clientWidth - 2 * MARGIN, clientHeight - 2 * MARGIN);
  const anchor = measureRect(button)();
  // The top layer escapes the transforms around it, but not their zoom.
  const zoom = scaleOf(popover);
  const length = (pixels: number): string => `${pixels / zoom}px`;
  const { style } = popover;
  const sizeIn = (room: DOMRect): { width: number; height: number } => {
    style.maxWidth = length(room.width);
    style.maxHeight = 'none';
    return { width: popover.offsetWidth * zoom, height: popover.offsetHeight * zoom };
  };

  const rooms = roomsAround(anchor, view);
  const room =
    rooms.find((each) => sizeIn(each).height <= each.height) ??
    rooms.sort((a, b) => b.height - a.height)[0] ??
    view;
  const { width, height } = sizeIn(room);
  const isRtl = getComputedStyle(button).direction === 'rtl';
  const top = clamp(anchor.top, room.top, room.bottom - height);
  style.top = length(top);
  style.left = length(
    clamp(isRtl ? anchor.left : anchor.right - width, room.left, room.right - width),
  );
  // It may get more actions while it is open, and those that it has must stay where they are.
  style.maxHeight = length(room.bottom - top + 1);
}

function roomsAround(anchor: DOMRect, view: DOMRect): DOMRect[] {
  const rowAt = (y: number): number => clamp(y, view.top, view.bottom);
  const columnAt = (x: number): number => clamp(x, view.left, view.right);
  const [top, bottom] = [rowAt(anchor.top), rowAt(anchor.bottom)];
  const [left, right] = [columnAt(anchor.left), columnAt(anchor.right)];
  return [
    new DOMRect(view.left, bottom, view.width, view.bottom - bottom),
    new DOMRect(view.left, view.top, view.width, top - view.top),
    new DOMRect(right, view.top, view.right - right, view.height),
    new DOMRect(view.left, view.top, left - view.left, view.height),
  ].filter(({ width, height }) => width >= LEAST_ROOM.width && height >= LEAST_ROOM.height);
}
