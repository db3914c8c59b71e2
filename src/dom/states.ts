const internals = new WeakMap<HTMLElement, ElementInternals>();

/** Attached on first use: most items never need theirs. */
export function internalsOf(element: HTMLElement): ElementInternals {
  if (!internals.has(element)) internals.set(element, element.attachInternals());
  return internals.get(element)!;
}

/** Turns a `:state()` on or off. */
export function setState(element: HTMLElement, name: string, on: unknown): void {
  if (on) internalsOf(element).states?.add(name);
  else internals.get(element)?.states?.delete(name);
}
