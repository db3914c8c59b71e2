/** Defines a tag, unless there is no DOM or another copy of the package already has. */
export function define(tag: string, constructor: CustomElementConstructor): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  if (registry && !registry.get(tag)) registry.define(tag, constructor);
}
