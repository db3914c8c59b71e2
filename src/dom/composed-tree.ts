/** The elements a node is drawn inside, through slots and shadow hosts, nearest first. */
export function ancestorsOf(node: Node): Element[] {
  const ancestors: Element[] = [];
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

/** The shadow roots that a node is drawn inside. Events such as `scroll` do not leave them. */
export function shadowRootsAround(node: Node): Set<Node> {
  const roots = ancestorsOf(node).map((ancestor) => ancestor.getRootNode());
  return new Set(roots.filter((root) => root.nodeType === Node.DOCUMENT_FRAGMENT_NODE));
}

function parentOf(node: Node): Element | undefined {
  const parent = node.parentNode;
  return (
    (node as Element).assignedSlot ??
    node.parentElement ??
    // Not `instanceof`: the node may belong to another window.
    (parent?.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (parent as ShadowRoot).host : undefined)
  );
}

/** The focused element, looking into open shadow roots. */
export function deepActiveElement(document: Document): Element | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}
