import { css, type CSSResult } from 'lit';

export const dragBoxStyles: CSSResult = css`
  :host {
    position: relative;
    display: block;
    width: fit-content;
    -webkit-touch-callout: none;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(dragging)) {
    cursor: grabbing;
    transition: none !important;
  }
  [part='focus'] {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    outline-offset: 2px;
    pointer-events: none;
  }
`;
