import { css, type CSSResult } from 'lit';

export const resizeBoxStyles: CSSResult = css`
  :host {
    position: relative;
    display: block;
    flex: none;
    box-sizing: border-box !important;
  }
  :host([hidden]) {
    display: none;
  }
  :host(:state(resizing)) {
    transition: none !important;
  }
  /* The marker that finds a corner. */
  b {
    position: absolute;
  }
`;
