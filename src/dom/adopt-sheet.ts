import { canAdoptSheets } from './features.js';

/** Adds a style sheet to the root. A constructed one passes a policy that forbids inline styles. */
export function adoptSheet(root: Document | ShadowRoot, text: string): CSSStyleSheet {
  const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
  if (!canAdoptSheets(root)) return sheet;
  sheet.replaceSync(text);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}
