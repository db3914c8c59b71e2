import { css, type CSSResult } from 'lit';

/** For palette entries and bins. Padding is on the button, since page resets override a host's. */
export const toolStyles: CSSResult = css`
  :host {
    display: grid;
    border-radius: var(--grid-radius, 8px);
    background: var(--grid-item-background, color-mix(in srgb, currentColor 5%, transparent));
    box-shadow: var(--grid-item-shadow, 0 0 0 1px #8884);
  }
  :host([hidden]) {
    display: none;
  }
  button {
    all: unset;
    padding: 0.5em 0.75em;
    border-radius: inherit;
    user-select: none;
    -webkit-user-select: none;
    -webkit-touch-callout: none;
  }
  button:focus-visible,
  :host(:state(dragging)),
  :host(:state(ready)) {
    outline: 2px solid var(--grid-accent-color, #3b82f6);
  }
  button:disabled {
    opacity: 0.5;
  }
  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
    }
  }
`;

export const sourceStyles: CSSResult = css`
  button:enabled {
    cursor: grab;
  }
  :host(:state(dragging)) {
    cursor: grabbing;
  }
  [popover] {
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0.5em 0.75em;
    transform: translate(-50%, -50%);
    border: 1px solid #8886;
    border-radius: inherit;
    box-shadow: var(--grid-lifted-shadow, 0 8px 24px #0004);
    pointer-events: none;
  }
`;

export const trashStyles: CSSResult = css`
  button {
    text-align: center;
  }
  :host(:state(ready)) {
    outline: 2px dashed var(--grid-danger-color, #dc2626);
  }
  :host(:state(over)) {
    outline-style: solid;
    background: color-mix(in srgb, var(--grid-danger-color, #dc2626) 20%, transparent);
  }
`;
