import { adoptSheet } from '../adopt-sheet.js';

/**
 * Lets the pointer pass over the root's iframes until `signal` aborts. Chromium sends the mouse
 * straight to an iframe of another origin unless it is captured, and a press is not captured yet.
 */
export function shieldIframes(root: Document | ShadowRoot, signal: AbortSignal): void {
  const sheet = adoptSheet(root, 'iframe{pointer-events:none!important}');
  signal.addEventListener('abort', () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  });
}
