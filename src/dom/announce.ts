import { adoptSheet } from './adopt-sheet.js';

const OUT_OF_SIGHT =
  '[aria-live]{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap}';

const regions = new WeakMap<ShadowRoot, HTMLElement>();

/** Creates the root's live region. Screen readers ignore one that appears with its text. */
export function prepareAnnouncer(root: ShadowRoot): HTMLElement {
  let region = regions.get(root);
  if (!region) {
    adoptSheet(root, OUT_OF_SIGHT);
    region = root.ownerDocument.createElement('div');
    region.ariaLive = 'assertive';
    region.ariaAtomic = 'true';
    regions.set(root, region);
    // Lit owns everything after its marker.
    root.prepend(region);
  }
  return region;
}

/** For a root that has come to another document, and left its style sheets behind. */
export function restyleAnnouncer(root: ShadowRoot): void {
  if (regions.has(root) && root.ownerDocument.defaultView) adoptSheet(root, OUT_OF_SIGHT);
}

/** Has screen readers speak the text. */
export function announce(root: ShadowRoot, text: string): void {
  const region = prepareAnnouncer(root);
  // Text that has not changed is not spoken again.
  region.textContent = region.textContent === text ? `${text}\u00a0` : text;
}
