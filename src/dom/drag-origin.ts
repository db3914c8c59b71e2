import { measureSpace } from './space.js';

const HANDLE = '[data-grid-handle]';

/** Content that has its own use for a drag, or floats above the thing it was opened from. */
const OBSTACLE =
  'input:not([type=button],[type=submit],[type=reset],[type=image]),textarea,select,' +
  '[controls],[draggable=true],[popover],:modal';

/** Pixels along a scroller's edge where an overlay scrollbar, which takes no room, may be. */
const OVERLAY_SCROLLBAR = 12;

/** Says whether a press may drag `root`, and by what. The selectors must be valid. */
export function dragOrigin(
  event: PointerEvent,
  root: Element,
  { handle, cancel }: { handle?: string; cancel?: string },
): 'handle' | 'body' | null {
  const fullPath = event.composedPath() as HTMLElement[];
  const path = fullPath
    .slice(0, fullPath.indexOf(root as HTMLElement) + 1)
    .filter((node) => node.nodeType === Node.ELEMENT_NODE);
  if (!path.length || path[0].isContentEditable) return null;

  let onHandle = false;
  for (const element of path) {
    if (element.matches('[data-grid-no-drag]') || (cancel && element.matches(cancel))) return null;
    if (element !== root && element.matches(OBSTACLE)) return null;
    if (isOnScrollbar(event, element)) return null;
    if (isNested(element, root)) onHandle = false;
    else onHandle ||= element.matches(HANDLE) || (!!handle && element.matches(handle));
  }
  if (onHandle) return 'handle';
  return handle || containsHandle(root, root) ? null : 'body';
}

export function isValidSelector(text: string): boolean {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return false;
  }
}

/** Another of the root's kind keeps its handles to itself. Only custom elements have a kind. */
function isNested(element: Element, root: Element): boolean {
  return element !== root && element.localName === root.localName && root.localName.includes('-');
}

function containsHandle(parent: Element, root: Element): boolean {
  return [...parent.children, ...(parent.shadowRoot?.children ?? [])].some(
    (child) => !isNested(child, root) && (child.matches(HANDLE) || containsHandle(child, root)),
  );
}

function isOnScrollbar(event: PointerEvent, element: HTMLElement): boolean {
  const { overflow, direction } = getComputedStyle(element);
  if (event.pointerType === 'touch' || !/auto|scroll/.test(overflow)) return false;
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth, offsetHeight } = element;
  const { x, y } = measureSpace(element)({ x: event.clientX, y: event.clientY });
  const beside =
    direction === 'rtl'
      ? x < Math.max(clientLeft, OVERLAY_SCROLLBAR)
      : x >= Math.min(clientLeft + clientWidth, offsetWidth - OVERLAY_SCROLLBAR);
  const below = y >= Math.min(clientTop + clientHeight, offsetHeight - OVERLAY_SCROLLBAR);
  return (
    (beside && element.scrollHeight > clientHeight) || (below && element.scrollWidth > clientWidth)
  );
}
