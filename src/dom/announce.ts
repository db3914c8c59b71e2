const regions = new WeakMap<ShadowRoot, HTMLElement>();

/** Creates the root's live region. Screen readers ignore one that appears with its text. */
export function prepareAnnouncer(root: ShadowRoot): HTMLElement {
  let region = regions.get(root);
  if (!region) {
    const doc = root.ownerDocument;
    // A constructed sheet passes a policy that forbids inline styles.
    const sheet = new doc.defaultView!.CSSStyleSheet();
    sheet.replaceSync(
      '[aria-live]{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap}',
    );
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    region = doc.createElement('div');
    region.setAttribute('aria-live', 'assertive');
    region.setAttribute('aria-atomic', 'true');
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
