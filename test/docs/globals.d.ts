// What the manual's scripts may use without declaring it. `browser.mjs` finds each in the page.
import type * as script from '../../src/bundle.js';

declare global {
  const gridBoard: typeof script;
  const board: script.GridBoard;
  const grid: script.ResponsiveGrid;
  const group: script.GridGroup;
  const box: script.DragBox;
  const dragBox: script.DragBox;
  const resizeBox: script.ResizeBox;
  const circle: SVGCircleElement;
}
