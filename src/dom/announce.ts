const OUT_OF_SIGHT =
  'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

const regions = new WeakMap<ShadowRoot, HTMLElement>();

/** Creates the root's live region. Screen readers ignore one that appears with its text. */
export function prepareAnnouncer(root: ShadowRoot): HTMLElement {
  let region = regions.get(root);
  if (!region) {
    region = root.ownerDocument.createElement('div');
    region.style.cssText = OUT_OF_SIGHT;
    region.ariaLive = 'assertive';
    region.ariaAtomic = 'true';
    regions.set(root, region);
    // Lit owns everything after its marker.
    root.prepend(region);
  }
  return region;
}

/** Has screen readers speak the text. */
export function announce(root: ShadowRoot, text: string): void {
  const region = prepareAnnouncer(root);
  // Text that has not changed is not spoken again.
  region.textContent = region.textContent === text ? `${text}\u00a0` : text;
}
