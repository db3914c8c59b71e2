import { css, type CSSResult } from 'lit';

/** `--_color` and `--_background` are the item's. An opaque layer lies under a translucent background. */
export const gridMenuStyles: CSSResult = css`
  :host {
    display: inline-flex;
    flex: none;
    vertical-align: middle;
  }
  :host([hidden]),
  :host(:state(empty)) {
    display: none;
  }
  svg {
    flex: none;
    width: 20px;
    height: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button,
  .own::slotted(:is(button, a)) {
    all: unset;
    display: flex;
    box-sizing: border-box;
    gap: 10px;
    align-items: center;
    min-width: var(--grid-menu-target-size, 44px);
    min-height: var(--grid-menu-target-size, 44px);
    padding: 4px 12px;
    border-radius: min(var(--grid-radius, 8px), 8px);
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  /* A page's reset would take it away, and leave its action out of line. */
  .own::slotted(:is(button, a)) {
    padding-inline: 12px !important;
  }
  .own::slotted(:is(button, a)[hidden]) {
    display: none;
  }
  /* The target is larger than what is drawn. */
  [part='button'] {
    justify-content: center;
    padding: 6px;
    border-radius: calc(min(var(--grid-radius, 8px), 8px) + 6px);
    background-clip: content-box;
  }
  [part='button'][aria-expanded='true'] {
    background-color: color-mix(in srgb, currentColor 12%, transparent);
  }
  @media (hover: hover) {
    button:hover:not([aria-disabled='true']),
    .own::slotted(:is(button, a):hover:not(:disabled)) {
      background-color: color-mix(in srgb, currentColor 9%, transparent);
    }
  }
  button:focus-visible,
  .own::slotted(:is(button, a):focus-visible) {
    outline: 2px solid var(--grid-accent-color, #3b82f6);
    outline-offset: -2px;
  }
  [part='button']:focus-visible {
    outline-offset: -6px;
  }
  [aria-disabled='true'],
  .own::slotted(button:disabled) {
    color: color-mix(in srgb, currentColor 40%, transparent);
    cursor: default;
  }
  [popover] {
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    min-width: 11rem;
    margin: 0;
    padding: 6px;
    border: 0;
    border-radius: var(--grid-radius, 8px);
    background:
      linear-gradient(var(--_background), var(--_background)),
      oklch(from currentColor clamp(0.26, (0.7 - l) * 99, 0.98) 0 0 / 1);
    box-shadow: var(--grid-lifted-shadow, 0 0 0 1px #8886, 0 8px 24px #0004);
    color: var(--_color);
    font-size: 0.875rem;
    font-style: normal;
    font-weight: normal;
    line-height: 1.25;
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    white-space: normal;
    cursor: default;
    overscroll-behavior: contain;
  }
  .steps {
    display: grid;
    grid: auto / auto-flow 1fr;
  }
  .steps > button {
    flex-direction: column;
    gap: 3px;
    justify-content: start;
    padding: 8px 6px 7px;
    font-size: 0.75rem;
    text-align: center;
  }
  .list {
    display: flex;
    flex-direction: column;
  }
  .list span {
    max-width: 16rem;
    overflow-wrap: anywhere;
  }
  [part='separator'] {
    margin: 6px -6px;
    border: 0;
    border-top: 1px solid #8884;
  }
  [part~='remove']:not([aria-disabled='true']) > svg {
    color: var(--grid-danger-color, #dc2626);
  }
  @media (forced-colors: active) {
    [popover] {
      border: 1px solid;
    }
    [aria-disabled='true'],
    [aria-disabled='true'] > svg {
      color: GrayText;
    }
    svg,
    [part~='remove']:not([aria-disabled='true']) > svg {
      color: ButtonText;
    }
    [part~='action']:hover:not([aria-disabled='true'], :focus-visible) {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
