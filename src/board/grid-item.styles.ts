import { css, type CSSResult } from 'lit';

/**
 * The frame is a shadow, not a border, which a page's reset would take away. No child says
 * `inherit`, or it would be restyled in every frame of a glide.
 */
export const gridItemStyles: CSSResult = css`
  :host {
    display: block;
    border-radius: var(--grid-radius, 8px);
    background-color: var(--grid-item-background, inherit);
    box-shadow: var(--grid-item-shadow, 0 0 0 1px #8884);
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(dragging)),
  :host(:state(resizing)) {
    box-shadow: var(--grid-lifted-shadow, 0 0 0 1px #8886, 0 8px 24px #0004);
  }
  :host(:state(grabbable)) {
    cursor: grab;
  }
  :host(:state(dragging)) {
    cursor: grabbing;
  }
  :host(:state(discarding)) {
    opacity: 0.5;
  }
  /* Content that decided the item's height may be taller than the window. */
  :host(:state(auto-height):state(maximized)) {
    overflow: auto;
  }
  :host(:state(auto-height):not(:state(maximized))) > slot:not(.handle) {
    display: flow-root;
    flex: none;
    width: 100%;
    height: max-content;
  }
  [part='focus'] {
    position: absolute;
    inset: 0;
    border-radius: var(--grid-radius, 8px);
    pointer-events: none;
    outline: 0 solid var(--grid-accent-color, #3b82f6);
  }
  :host(:state(selected)) [part='focus'] {
    outline-width: 2px;
  }
  :host [part='focus']:focus-visible {
    outline-width: 2px;
    outline-offset: 2px;
  }
  :host(:state(selected)) [part='focus']:focus-visible {
    outline-width: 4px;
    outline-offset: 0;
  }
  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
    }
  }
  @media print {
    /* An outer frame would leave its top line on the page before. */
    :host {
      box-shadow: var(--grid-item-shadow, inset 0 0 0 1px #8884);
    }
    [part='focus'] {
      display: none;
    }
  }
`;
