import { attachInternals, type Internals } from './features.js';

const internals = new WeakMap<HTMLElement, Internals>();

export function internalsOf(element: HTMLElement): Internals {
  if (!internals.has(element)) internals.set(element, attachInternals(element));
  return internals.get(element)!;
}

/** Turns a `:state()` on or off. */
export function setState(element: HTMLElement, name: string, on: unknown): void {
  if (on) internalsOf(element).states?.add(name);
  else internals.get(element)?.states?.delete(name);
}
