/** Adds a style sheet to the root. A constructed one passes a policy that forbids inline styles. */
export function adoptSheet(root: Document | ShadowRoot, text: string): CSSStyleSheet {
  const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
  sheet.replaceSync(text);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}
