// Every check for a feature that browsers have and simulated DOMs, such as jsdom and happy-dom,
// lack. Apps run their unit tests in those, where the elements draw nothing but keep their state.

import type { View } from './documents/schedule.js';

/**
 * Whether the document is a browser's. Where it is not, nothing is measured and no gesture starts,
 * so the code that draws and drags needs no check of its own. A test may have stubbed one of these
 * features for another library, so it takes all three.
 */
export function canLayOut(document: Document): boolean {
  // A template's document has no window.
  const view = document.defaultView ?? (globalThis as View);
  return (
    'elementsFromPoint' in document && !!view.DOMMatrix && !!view.HTMLSlotElement.prototype.assign
  );
}

export const canAdoptSheets = (root: Document | ShadowRoot): boolean => !!root.adoptedStyleSheets;

/**
 * Whether content that `content-visibility: auto` skips is still offered to screen readers. Firefox
 * and WebKit leave it out, and no feature tells them from Chromium in that.
 */
export const canSkipRendering = (view: View): boolean =>
  canLayOut(view.document) && /Chrom(e|ium)\//.test(view.navigator.userAgent);

export type Internals = Pick<ElementInternals, 'form' | 'setFormValue' | 'states'>;

/** An element's internals; or else a substitute, which is in no form and whose states style nothing. */
export function attachInternals(element: HTMLElement): Internals {
  const internals = element.attachInternals?.();
  if (typeof internals?.setFormValue === 'function') return internals;
  return { form: null, setFormValue() {}, states: new Set<string>() };
}

const IDLE_OBSERVER: ResizeObserver = { observe() {}, unobserve() {}, disconnect() {} };

export function createResizeObserver(view: View, callback: ResizeObserverCallback): ResizeObserver {
  return canLayOut(view.document) ? new view.ResizeObserver(callback) : IDLE_OBSERVER;
}

/** Where that cannot be told, any value is taken to be valid. */
export const supportsCss = (property: string, value: string): boolean =>
  globalThis.CSS?.supports?.(property, value) ?? true;

/** A deep copy of JSON data. */
export function deepCopy<Data>(data: Data): Data {
  if (typeof structuredClone === 'function') return structuredClone(data);
  return data && typeof data === 'object' ? JSON.parse(JSON.stringify(data)) : data;
}
