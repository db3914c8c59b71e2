import { css, type CSSResult } from 'lit';

/**
 * Each item inherits its geometry from its own slot. That is `!important` because a page's rules,
 * resets among them, outrank `::slotted` ones.
 */
export const boardStyles: CSSResult = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    --_motion: var(--grid-duration, 200ms) var(--grid-easing, cubic-bezier(0.2, 0, 0, 1));
  }
  :host([hidden]) {
    display: none;
  }
  .stage {
    position: relative;
    box-sizing: border-box;
    min-height: 100%;
    overflow-anchor: none;
  }
  .stage:not(.open) {
    isolation: isolate;
  }
  .fit {
    max-height: 100%;
  }
  .ruler,
  .cells,
  .layer,
  .cover {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .ruler {
    height: 0;
    /* For script to read. */
    transition: transform var(--_motion);
  }
  /* So that the observer also hears of a change of direction. */
  .ruler:dir(rtl) {
    height: 1px;
  }
  .fit > .ruler {
    height: auto;
  }
  .cells {
    display: none;
    color: var(--grid-cell-color, #8882);
  }
  .ruled > .cells {
    display: block;
  }
  /* At each move of a held mouse Chromium hit-tests where it was pressed. This ends that search. */
  .cover.on {
    z-index: 2;
    pointer-events: auto;
  }
  [part='placeholder'] {
    position: absolute;
    left: 0;
    top: 0;
    box-sizing: border-box;
    border: 2px dashed var(--grid-accent-color, #3b82f6);
    border-radius: var(--grid-radius, 8px);
    background: var(--grid-placeholder-color, #3b82f626);
    transition: transform var(--_motion);
  }
  .items {
    display: contents;
  }
  /* A run of slots that is far from the view. */
  .far,
  .far > .origin {
    position: absolute;
    left: 0;
    width: 100%;
    transform-origin: 0 0;
  }
  .far {
    content-visibility: auto;
  }
  .maximized .far {
    top: -1000000px !important;
    height: 0 !important;
  }
  .origin {
    /* Dark under light text, light under dark. Items inherit it, which spares each parsing it. */
    background-color: oklch(from currentColor clamp(0.26, (0.7 - l) * 99, 0.98) 0 0 / 1);
  }
  .items slot {
    background-color: inherit;
    left: 0;
    top: 0;
  }
  .items ::slotted(*) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    left: inherit;
    top: inherit;
    z-index: inherit;
    /* Draws nothing. It keeps items out of a style cache that Chromium would search through for each. */
    content: attr(slot);
  }
  .stage:not(.custom) > .items ::slotted(*) {
    left: inherit !important;
    top: inherit !important;
    width: inherit !important;
    height: inherit !important;
    transform: inherit !important;
  }
  /* A transition that the page has given its items would add to ours. */
  .items ::slotted(:is(:state(gliding), :state(dragging), :state(resizing))) {
    transition: none !important;
  }
  ::slotted(:is(:state(dragging), :state(resizing))) {
    will-change: transform;
  }
  [data-untransformed]::slotted(:is(:state(dragging), :state(resizing))) {
    will-change: auto;
  }
  /* The slot is in the top layer, and takes the place that its item would. */
  .items [popover] {
    inset: 0 auto auto 0 !important;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: visible;
    color: inherit;
    visibility: hidden;
    transform-origin: 0 0;
    will-change: transform;
    display: block;
  }
  .items [popover]::slotted(*) {
    visibility: visible;
  }
  .stage:not(.custom) > .items [popover]::slotted(*) {
    transform: none !important;
  }
  /* Without a transform, content of theirs could rise above the lifted item. */
  .lifting > .items ::slotted(*) {
    isolation: isolate;
  }
  /* Inherited, since a rule from slot to item would restyle the content at each change. */
  :is([data-level='hovered'], [data-level='escaping']) {
    z-index: 1;
  }
  [data-level='focused'] {
    z-index: 2;
  }
  [data-level='overlay'] {
    z-index: 3;
  }
  .items ::slotted(:is(:state(dragging), :state(resizing), :state(carrying))) {
    z-index: var(--grid-lifted-z-index, 3);
  }
  .stage.maximized {
    height: var(--_visible-height) !important;
    min-height: 0;
  }
  .maximized > .cells {
    display: none;
  }
  .stage.maximized > .items slot::slotted(:state(maximized)) {
    position: absolute !important;
    inset: var(--_inset) !important;
    width: auto !important;
    height: auto !important;
    transform: none !important;
    translate: none !important;
    transition: none !important;
    grid-area: auto;
  }
  /* They keep their sizes, so no chart redraws. Up there they leave nothing to scroll to. */
  .stage.maximized > .items slot[inert]::slotted(*) {
    position: absolute !important;
    top: -1000000px !important;
    transform: none !important;
    transition: none !important;
    visibility: hidden !important;
    scroll-snap-align: none !important;
  }
  @media (prefers-reduced-motion) {
    [part],
    .ruler {
      transition: none !important;
    }
  }
  @media screen {
    .stage {
      padding: 0 !important;
    }
  }
  @media print {
    :host {
      display: block;
      max-width: 100% !important;
    }
    .stage {
      display: grid;
      height: auto !important;
    }
    .cells {
      visibility: hidden;
    }
    .run,
    .run > div,
    .origin {
      display: contents;
      content-visibility: visible;
    }
    div.stage > .items slot[style]::slotted(*) {
      position: relative !important;
      inset: auto !important;
      width: auto !important;
      height: auto !important;
      min-width: 0;
      transform: none !important;
      transition: none;
      grid-area: inherit;
      break-inside: avoid;
    }
  }
`;
