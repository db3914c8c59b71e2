import { css, type CSSResult } from 'lit';

/** A heading is a rule across the board, not a card. Its line is a shadow, which no reset removes. */
export const gridSectionStyles: CSSResult = css`
  :host {
    display: flex;
    background-color: var(--grid-section-background, transparent);
    box-shadow: var(--grid-section-shadow, inset 0 -1px 0 #8884);
    font-weight: 600;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(dragging)) {
    border-radius: var(--grid-radius, 8px);
    background-color: var(--grid-item-background, inherit);
    box-shadow: var(--grid-lifted-shadow, 0 0 0 1px #8886, 0 8px 24px #0004);
  }
  :host(:state(receiving)) {
    box-shadow: none;
  }
  [part='heading'] {
    display: flex;
    flex: auto;
    min-width: 0;
  }
  button {
    all: unset;
    display: flex;
    flex: auto;
    gap: 0.5em;
    align-items: center;
    min-width: 0;
    padding-inline: 0.5em;
    border-radius: var(--grid-radius, 8px);
    cursor: pointer;
  }
  @media (hover: hover) {
    button:hover {
      background-color: color-mix(in srgb, currentColor 6%, transparent);
    }
  }
  :host(:state(dragging)) button {
    cursor: grabbing;
  }
  [part='icon'] {
    flex: none;
    width: 1em;
    height: 1em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
    transition: rotate var(--grid-duration, 200ms);
  }
  [aria-expanded='false'] [part='icon'] {
    rotate: -90deg;
  }
  :host(:dir(rtl)) [aria-expanded='false'] [part='icon'] {
    rotate: 90deg;
  }
  [part='label'] {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='label']::slotted(:is(h1, h2, h3, h4, h5, h6, p)) {
    display: inline;
    font: inherit;
  }
  [part='actions'] {
    display: flex;
    flex: none;
    gap: 0.5em;
    align-items: center;
    font-weight: normal;
  }
  [part='focus'] {
    position: absolute;
    inset: 0;
    border-radius: var(--grid-radius, 8px);
    pointer-events: none;
  }
  /* The heading has two tab stops: the whole of it to move it, and its name to toggle it. */
  [part='focus']:focus-visible,
  button:focus-visible [part='label'] {
    outline: 2px solid var(--grid-accent-color, #3b82f6);
    outline-offset: 2px;
  }
  button:focus-visible [part='label'] {
    border-radius: 2px;
  }
  @media (prefers-reduced-motion) {
    [part='icon'] {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    :host::after {
      content: '';
      position: absolute;
      inset: auto 0 0;
      border-bottom: 1px solid;
    }
  }
  @media print {
    :host {
      break-after: avoid;
    }
    [part='focus'] {
      display: none;
    }
  }
`;
