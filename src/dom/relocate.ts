import { ancestorsOf, deepActiveElement } from './composed-tree.js';

type Movable = Element & { moveBefore?(node: Node, child: Node | null): void };

/**
 * Moves the element into `parent`, before `next`, with `moveBefore` where that exists. Returns a
 * function that gives back its focus and scroll positions, to be called once it is displayed again.
 */
export function relocate(element: Element, parent: Movable, next: Node | null = null): () => void {
  const focused = deepActiveElement(element.ownerDocument) as HTMLElement | null;
  const hadFocus = focused && [focused, ...ancestorsOf(focused)].includes(element);
  const scrolled = [element, ...element.querySelectorAll('*')]
    .map((each) => [each, each.scrollLeft, each.scrollTop] as const)
    .filter(([, left, top]) => left || top);
  if (parent.moveBefore && element.isConnected && parent.isConnected)
    parent.moveBefore(element, next);
  else parent.insertBefore(element, next);
  return () => {
    for (const [each, left, top] of scrolled) each.scrollTo({ left, top, behavior: 'instant' });
    if (hadFocus) focused.focus({ preventScroll: true });
  };
}
