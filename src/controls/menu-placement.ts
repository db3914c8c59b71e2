import { measureRect } from '../dom/space.js';
import { scaleOf } from '../dom/visible-height.js';

/** Pixels that are kept from the window's edges. */
const MARGIN = 8;

/** Puts the popover under its button, or else above it, with their ends aligned and all of it in view. */
export function placeBy(button: HTMLElement, popover: HTMLElement): void {
  const { documentElement, scrollingElement } = button.ownerDocument;
  const { clientWidth, clientHeight } = scrollingElement ?? documentElement;
  // The top layer escapes the transforms around it, but not their zoom.
  const zoom = scaleOf(popover);
  popover.style.maxWidth = `${(clientWidth - 2 * MARGIN) / zoom}px`;
  popover.style.maxHeight = `${(clientHeight - 2 * MARGIN) / zoom}px`;
  const [width, height] = [popover.offsetWidth * zoom, popover.offsetHeight * zoom];
  const anchor = measureRect(button)();
  const goesAbove = anchor.bottom + height > clientHeight - MARGIN && anchor.top - height >= MARGIN;
  const top = goesAbove ? anchor.top - height : anchor.bottom;
  const left = getComputedStyle(button).direction === 'rtl' ? anchor.left : anchor.right - width;
  const within = (start: number, size: number, room: number): string =>
    `${Math.max(MARGIN, Math.min(start, room - size - MARGIN)) / zoom}px`;
  popover.style.left = within(left, width, clientWidth);
  popover.style.top = within(top, height, clientHeight);
}
