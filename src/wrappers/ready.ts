import type { ReactiveElement } from 'lit';
import type { Kind } from './kinds.js';

/** In the order of their binding: each element after those inside it. */
const mounted = new Map<HTMLElement, Kind>();

/** Notes an element that a component has just mounted. */
export function noteMounted(element: HTMLElement, kind: Kind): void {
  // By then the elements have updated by themselves.
  if (!mounted.size) queueMicrotask(() => mounted.clear());
  mounted.set(element, kind);
}

/**
 * Shows the elements that were just mounted, ahead of their own updates, so that the app's effects
 * can focus and measure their content. Each board is laid out once, before the boards inside it.
 */
export function showMounted(): void {
  const elements = [...mounted].filter(([element]) => element.isConnected).reverse();
  mounted.clear();
  for (const [element, { hasTemplate }] of elements) {
    if (hasTemplate) (element as ReactiveElement)['performUpdate']?.();
  }
  const boards = new Set(elements.map(([element, kind]) => kind.shownBy?.(element)));
  for (const board of boards) board?.drawNow();
}
