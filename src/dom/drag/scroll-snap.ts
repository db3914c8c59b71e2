import { canLayOut } from '../features.js';

/**
 * Turns scroll snapping off on the elements, and returns its undo. A scroller follows the box
 * that it has snapped to wherever a gesture moves it, and takes back each small step of autoscroll.
 */
export function suspendSnapping(elements: readonly Element[]): () => void {
  // An animation overrides the page's style without writing on its element.
  const overrides = elements
    .filter(
      (each) => canLayOut(each.ownerDocument) && getComputedStyle(each).scrollSnapType !== 'none',
    )
    .map(
      (each) =>
        [each, each.animate({ scrollSnapType: ['none', 'none'] }, { fill: 'both' })] as const,
    );
  return () => {
    for (const [element, override] of overrides) {
      const { scrollLeft: left, scrollTop: top } = element;
      override.cancel();
      // Firefox goes back to the box that it last snapped to, unless it is scrolled anew.
      element.scrollTo({ left, top, behavior: 'instant' });
    }
  };
}
