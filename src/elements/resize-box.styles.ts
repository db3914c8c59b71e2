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
  .corner {
    position: absolute;
    top: 0;
    left: 0;
  }
  .right {
    left: 100%;
  }
  .bottom {
    top: 100%;
  }
`;
