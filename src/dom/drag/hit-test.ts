import { ancestorsOf } from '../composed-tree.js';
import type { Point } from '../space.js';

type Scope = Document | ShadowRoot;

/** Whether the element is `outer`, or is drawn inside it. */
export const isWithin = (element: Element, outer: Element): boolean =>
  element === outer || ancestorsOf(element).includes(outer);

/** The topmost element at a client point that is not `ignored`, looking into open shadow roots. */
export function elementAt(
  { x, y }: Point,
  document: Document,
  ignored: (element: Element) => boolean,
): Element | undefined {
  const known = new Map<Scope, Element[]>();

  function hitsIn(scope: Scope): Element[] {
    const hits =
      known.get(scope) ??
      scope.elementsFromPoint(x, y).filter((hit) => hit.getRootNode() === scope);
    known.set(scope, hits);
    return hits;
  }

  function startsIgnored({ shadowRoot }: Element): boolean {
    const first = shadowRoot && hitsIn(shadowRoot)[0];
    return !!first && (ignored(first) || startsIgnored(first));
  }

  function topIn(scope: Scope): Element | undefined {
    const hits = hitsIn(scope);
    for (const [index, hit] of hits.entries()) {
      if (ignored(hit)) continue;
      // A host is listed for each layer of its tree, and this one may be for what is ignored.
      const isForIgnored = startsIgnored(hit);
      if (isForIgnored && hits.includes(hit, index + 1)) continue;
      const inner = hit.shadowRoot && topIn(hit.shadowRoot);
      if (inner || !isForIgnored) return inner ?? hit;
    }
    return undefined;
  }

  return topIn(document);
}
