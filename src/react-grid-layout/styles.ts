import { adoptSheet } from '../dom/adopt-sheet.js';
import { canLayOut } from '../dom/features.js';

/** How far the grip of each handle is turned from the south-east, in degrees. */
const TURNS = { se: 0, s: 45, sw: 90, w: 135, nw: 180, n: 225, ne: 270, e: 315 };

function handleRule([axis, turn]: [string, number]): string {
  const along = (start: string, end: string, sides: [string, string]): string => {
    if (axis.includes(start)) return `${sides[0]}: 0;`;
    if (axis.includes(end)) return `${sides[1]}: 0;`;
    return `${sides[0]}: 50%; margin-${sides[0]}: -10px;`;
  };
  return `:where(.react-resizable-handle-${axis}[data-grid-resize]) {
    ${along('n', 's', ['top', 'bottom'])} ${along('w', 'e', ['left', 'right'])}
    transform: rotate(${turn}deg); cursor: ${axis}-resize;
  }`;
}

/**
 * The board and its items draw nothing, and content reads in the page's direction. Inline styles
 * on each item would slow mounting.
 */
const BARE_BOARD = `
  .react-grid-layout > div > grid-board::part(placeholder) { display: none; }
  .react-grid-layout > div > grid-board > grid-item {
    background: none; box-shadow: none; border-radius: 0; cursor: inherit;
    direction: var(--_content-direction);
  }
`;

/**
 * What an app needs that imports no style sheet. The rules have no specificity, so that any of the
 * app's wins, react-grid-layout's own included.
 */
const STYLES = `
  :where(.react-grid-layout) { position: relative; }
  :where(.react-grid-placeholder) { background: red; opacity: 0.2; }
  :where(.react-grid-item [data-grid-resize]) { touch-action: none; }
  :where(.react-resizable-handle[data-grid-resize]) { position: absolute; width: 20px; height: 20px; }
  :where(.react-resizable-handle[data-grid-resize])::after {
    content: ''; position: absolute; inset: auto 3px 3px auto; width: 5px; height: 5px;
    border: solid #0006; border-width: 0 2px 2px 0;
  }
  ${Object.entries(TURNS).map(handleRule).join('')}
  :where(.react-resizable-hide > [data-grid-resize]) { display: none; }
  @media (hover: hover) {
    :where(.react-grid-item:not(:hover) > .react-resizable-handle[data-grid-resize]) { opacity: 0; }
  }
`;

const styled = new WeakSet<Node>();

/** Adds the styles to the document or shadow root of a grid, once. */
export function adoptStyles(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!element.isConnected || styled.has(root)) return;
  styled.add(root);
  // happy-dom misreads the selectors, and would hide the items.
  if (canLayOut(element.ownerDocument)) adoptSheet(root, BARE_BOARD + STYLES);
}
