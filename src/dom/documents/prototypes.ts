// Firefox gives a custom element the prototype of a plain one when it goes to another window:
// https://bugzilla.mozilla.org/show_bug.cgi?id=1502814

const prototypes = new WeakMap<Element, object>();

export function notePrototype(element: Element): void {
  prototypes.set(element, Object.getPrototypeOf(element));
}

/** Also those of the elements inside: it may use them before their own callbacks have run. */
export function restorePrototypes(element: Element): void {
  if (Object.getPrototypeOf(element) === prototypes.get(element)) return;
  const waiting = [element];
  for (const each of waiting) {
    const prototype = prototypes.get(each);
    if (prototype) Object.setPrototypeOf(each, prototype);
    for (const child of [...each.children, ...(each.shadowRoot?.children ?? [])]) {
      waiting.push(child);
    }
  }
}
