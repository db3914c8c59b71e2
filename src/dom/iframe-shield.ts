/**
 * Lets the pointer pass over the root's iframes until `signal` aborts. Chromium sends the mouse
 * straight to an iframe of another origin unless it is captured, and a press is not captured yet.
 */
export function shieldIframes(root: Document | ShadowRoot, signal: AbortSignal): void {
  const view = (root.ownerDocument ?? root).defaultView!;
  // A constructed sheet passes a policy that forbids inline styles.
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync('iframe{pointer-events:none!important}');
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}
