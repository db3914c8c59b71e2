import { isOnScrollbar } from '../content/scrollbars.js';
import { contentPath, isOverlay, looksLikeWidget } from '../content/signs.js';
import { canLayOut } from '../features.js';

export type DragOrigin = 'handle' | 'body' | null;

const HANDLE = '[data-grid-handle]';

/** Content that the browser drags or selects in, or shows in the top layer. */
const OBSTACLE =
  'input:not([type=button],[type=submit],[type=reset],[type=image]),textarea,select,' +
  '[controls],[draggable=true],[popover],:modal';

/**
 * Says whether a press may drag `root`, and by what. The selectors must be valid. A press on the
 * `body` may yet be taken by the content's listeners: see `ContentClaim`.
 */
export function dragOrigin(
  event: PointerEvent,
  root: Element,
  { handle, cancel }: { handle?: string; cancel?: string },
): DragOrigin {
  if (!event.composedPath().includes(root) || !canLayOut(root.ownerDocument)) return null;
  const content = contentPath(event, root);
  const path = [...content, root as HTMLElement];
  if (path[0].isContentEditable) return null;

  const point = { x: event.clientX, y: event.clientY };
  let onHandle = false;
  for (const element of path) {
    // The root's own parts, such as the button of a section, are not the page's to rule out.
    if (element.getRootNode() === root.shadowRoot) continue;
    if (element.matches('[data-grid-no-drag]') || (cancel && element.matches(cancel))) return null;
    if (isFullscreen(element)) return null;
    if (element !== root && element.matches(OBSTACLE)) return null;
    if (event.pointerType !== 'touch' && isOnScrollbar(point, element)) return null;
    if (isNested(element, root)) onHandle = false;
    else onHandle ||= element.matches(HANDLE) || (!!handle && element.matches(handle));
    if (!onHandle && element !== root && isOverlay(element, root)) return null;
  }
  if (onHandle) return 'handle';
  return handle || containsHandle(root, root) || looksLikeWidget(content, root) ? null : 'body';
}

/**
 * Calls back for each press in an element, as it comes down and again as it bubbles. `isDue` says
 * whether a press of that origin is to be followed from now. Returns its undo.
 */
export function listenForPresses(
  element: Element,
  listener: (event: PointerEvent, isDue: (origin: DragOrigin) => boolean) => void,
): () => void {
  // A handle is served on the way down, before content can stop the press; the body on the way up.
  const onCapture = (event: Event): void =>
    listener(event as PointerEvent, (origin) => origin === 'handle');
  const onBubble = (event: Event): void => listener(event as PointerEvent, (origin) => !!origin);
  element.addEventListener('pointerdown', onCapture, true);
  element.addEventListener('pointerdown', onBubble);
  return () => {
    element.removeEventListener('pointerdown', onCapture, true);
    element.removeEventListener('pointerdown', onBubble);
  };
}

/** Inside `:is()` it is no syntax error on an iPhone, which has no fullscreen elements. */
export const isFullscreen = (element: Element): boolean => element.matches(':is(:fullscreen)');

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
