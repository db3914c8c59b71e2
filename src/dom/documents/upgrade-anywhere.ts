const isInstance = (element: Element, Class: CustomElementConstructor): boolean =>
  element instanceof Class;

/**
 * Upgrades an element whose tag is defined in this script's window, wherever it is: a portal may
 * have rendered it in a popup. Only this document can do that, so the element comes here for a moment.
 */
export function upgradeAnywhere(element: Element): void {
  const Defined = customElements.get(element.localName);
  if (!Defined || isInstance(element, Defined)) return;
  const { ownerDocument, parentNode, nextSibling } = element;
  if (ownerDocument === document) return customElements.upgrade(element);
  // The other window may have a copy of the package.
  if (element.matches(':defined')) return;
  customElements.upgrade(document.adoptNode(element));
  if (parentNode) parentNode.insertBefore(element, nextSibling);
  else ownerDocument.adoptNode(element);
}
