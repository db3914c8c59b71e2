import { ancestorsOf } from './composed-tree.js';
import type { Point } from './space.js';

type Scope = Document | ShadowRoot;

/** Whether the element is `outer`, or is drawn inside it. */
export const isWithin = (element: Element, outer: Element): boolean =>
  element === outer || ancestorsOf(element).includes(outer);

/**
 * The topmost element at a client point that is not `ignored`, looking into open shadow roots. It
 * starts from the tree of `from`, since from further out all of that tree would be one element.
 */
export function elementAt(
  { x, y }: Point,
  from: Element,
  ignored: (element: Element) => boolean,
): Element | undefined {
  const asked = new Set<Scope>();
  function topIn(scope: Scope, candidates: Element[]): Element | undefined {
    asked.add(scope);
    const top = candidates.find((each) => !ignored(each));
    const inner = top?.shadowRoot;
    if (!inner || asked.has(inner)) return top;
    const inside = inner.elementsFromPoint(x, y).filter((each) => each.getRootNode() === inner);
    return topIn(inner, inside) ?? top;
  }
  const scope = from.isConnected ? (from.getRootNode() as Scope) : from.ownerDocument;
  return topIn(scope, scope.elementsFromPoint(x, y));
}
