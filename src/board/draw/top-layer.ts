import { ancestorsOf } from '../../dom/composed-tree.js';
import { scrollUnder } from '../../dom/drag/wheel.js';

/** The zoom that each slot in the top layer has inherited. */
const zooms = new WeakMap<HTMLSlotElement, number>();

/**
 * Draws a slot's item in the browser's top layer, where nothing clips or covers it, and moves no
 * element. Returns the CSS transform that takes the board's pixels to their place from there.
 */
export function enterTopLayer(slot: HTMLSlotElement, toClient: DOMMatrix): string {
  if (!zooms.has(slot)) {
    const zoomOf = (element: Element): number => Number(getComputedStyle(element).zoom) || 1;
    zooms.set(
      slot,
      ancestorsOf(slot).reduce((zoom, each) => zoom * zoomOf(each), 1),
    );
    slot.popover = 'manual';
    slot.showPopover();
    slot.addEventListener('wheel', scrollUnder, { passive: false });
  }
  const { a, b, c, d, e, f } = toClient;
  return `matrix(${[a, b, c, d, e, f].map((value) => value / zooms.get(slot)!)})`;
}

export function leaveTopLayer(slot: HTMLSlotElement): void {
  if (!zooms.delete(slot)) return;
  slot.popover = null;
  slot.removeEventListener('wheel', scrollUnder);
}
