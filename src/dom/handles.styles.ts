import { css, type CSSResult } from 'lit';

/**
 * Resize handles, in the shadow root of a positioned host:
 * `<slot class="handle" data-handle="se" name="handle-se"><i></i></slot>`.
 * East is the inline end. No handle takes more than a third of its host, and edges leave the
 * corners free. The grip is drawn with borders, which forced colours keep.
 */
export const handleStyles: CSSResult = css`
  .handle {
    --_size: var(--grid-handle-size, 20px);
    --_corner: min(var(--_size), 33%);
    --_edge: min(var(--_size) / 2, 20%);
    position: absolute;
    display: flex;
    place-content: center;
    align-items: center;
    width: var(--_corner);
    height: var(--_corner);
    cursor: nwse-resize;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .handle i {
    width: 7px;
    height: 7px;
    margin: 3px;
    border: 0 solid var(--grid-handle-color, #808690);
    border-radius: 2px;
  }
  [data-handle*='n'] {
    top: 0;
    align-items: start;
  }
  [data-handle*='s'] {
    bottom: 0;
    align-items: end;
  }
  [data-handle*='e'] {
    inset-inline-end: 0;
    justify-content: end;
  }
  [data-handle*='w'] {
    inset-inline-start: 0;
    justify-content: start;
  }
  [data-handle*='n'] i {
    border-top-width: 2px;
  }
  [data-handle*='s'] i {
    border-bottom-width: 2px;
  }
  [data-handle*='e'] i {
    border-inline-end-width: 2px;
  }
  [data-handle*='w'] i {
    border-inline-start-width: 2px;
  }
  [data-handle='n'],
  [data-handle='s'] {
    inset-inline: var(--_corner);
    width: auto;
    height: var(--_edge);
    cursor: ns-resize;
  }
  [data-handle='e'],
  [data-handle='w'] {
    inset-block: var(--_corner);
    width: var(--_edge);
    height: auto;
    cursor: ew-resize;
  }
  :is([data-handle='n'], [data-handle='s']) i {
    width: 20px;
    height: 0;
  }
  :is([data-handle='e'], [data-handle='w']) i {
    width: 0;
    height: 20px;
  }
  :is([data-handle='ne'], [data-handle='sw']):dir(ltr),
  :is([data-handle='nw'], [data-handle='se']):dir(rtl) {
    cursor: nesw-resize;
  }
  @media (hover: hover) and (forced-colors: none) {
    :host(:not(:hover, :focus-within, :state(resizing))) .handle i {
      opacity: var(--grid-handle-opacity, 0);
    }
  }
  @media (pointer: coarse) {
    .handle {
      --_size: var(--grid-handle-size, 44px);
    }
  }
  :host(:fullscreen) .handle {
    display: none;
  }
  @media print {
    .handle {
      display: none;
    }
  }
`;
