import type { CSSResultOrNative, ReactiveElement } from 'lit';
import { canAdoptSheets } from '../features.js';
import type { View } from './schedule.js';

/** The elements of one document share a copy of each sheet. */
const copies = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (style: CSSResultOrNative): string =>
  'cssText' in style ? style.cssText : [...style.cssRules].map(({ cssText }) => cssText).join('');

function sheetFor(style: CSSResultOrNative, view: View): CSSStyleSheet {
  if (view.document === document) return 'cssText' in style ? style.styleSheet! : style;
  const known = copies.get(view.document) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  copies.set(view.document, known);
  let copy = known.get(style);
  if (!copy) {
    copy = new view.CSSStyleSheet();
    copy.replaceSync(textOf(style));
    known.set(style, copy);
  }
  return copy;
}

/**
 * Gives an element the `styles` of its class. A constructed sheet serves one document only, so a
 * shadow root loses its sheets when it goes to another.
 */
export function adoptElementStyles(element: ReactiveElement): void {
  const root = element.shadowRoot;
  const view = element.ownerDocument.defaultView;
  if (!root || !view || !canAdoptSheets(root)) return;
  const { elementStyles } = element.constructor as typeof ReactiveElement;
  const own = elementStyles.map((style) => sheetFor(style, view));
  const others = root.adoptedStyleSheets.filter((sheet) => !own.includes(sheet));
  root.adoptedStyleSheets = [...own, ...others];
}
