/**
 * Turns scroll snapping off on the elements, and returns its undo. A scroller follows the box
 * that it has snapped to wherever a gesture moves it, and takes back each small step of autoscroll.
 */
export function suspendSnapping(elements: readonly Element[]): () => void {
  // An animation overrides the page's style without writing on its element.
  const overrides = elements
    .filter((each) => getComputedStyle(each).scrollSnapType !== 'none')
    .map((each) => each.animate({ scrollSnapType: ['none', 'none'] }, { fill: 'both' }));
  return () => {
    for (const override of overrides) override.cancel();
  };
}
