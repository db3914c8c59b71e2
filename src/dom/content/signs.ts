// What the look of content says, before any listener has run, about its use for a press.

const WIDGET_ROLE =
  '[role=slider],[role=separator],[role=scrollbar],[role=spinbutton],[role=textbox]';
const POPUP = '[role=dialog],[role=alertdialog],[role=menu],[role=listbox]';
const HEADING = 'header,h1,h2,h3,h4,h5,h6';
const TEXT_CURSORS = ['text', 'vertical-text'];
const GRAB_CURSORS = ['grab', 'grabbing', 'move', 'all-scroll'];

/** The elements between an event's target and `root`, the target first and `root` left out. */
export function contentPath(event: Event, root: Element): HTMLElement[] {
  const path = event.composedPath() as HTMLElement[];
  const inside = path.slice(0, Math.max(path.indexOf(root as HTMLElement), 0));
  return inside.filter((node) => node.nodeType === Node.ELEMENT_NODE);
}

/** Whether the content on `path` is styled, or has the role, of something with its own drag. */
export function looksLikeWidget(path: readonly HTMLElement[], root: Element): boolean {
  if (!path.length) return false;
  if (path.some((element) => element.matches(WIDGET_ROLE))) return true;
  const cursor = cursorOf(path[0]);
  const isToolCursor = cursor.endsWith('-resize') || TEXT_CURSORS.includes(cursor);
  if (isToolCursor && cursor !== cursorOf(root)) return true;

  // Pages give their own headers `touch-action: none` too, and a cursor that invites a drag.
  const surface = touchSurface(path, root);
  return !!surface && !surface.matches(HEADING) && !hasOwnGrabCursor(surface, root);
}

/** A map is styled just as a header that drags. Only its first move tells the two apart. */
export function mayBeMap(path: readonly HTMLElement[], root: Element): boolean {
  return !!touchSurface(path, root)?.matches('[tabindex],canvas,svg,:has(canvas)');
}

export const isDrawing = (element: Element): boolean => element.matches('canvas,svg');

/** Whether the element floats above the `root` that it was opened from. */
export function isOverlay(element: HTMLElement, root: Element): boolean {
  const { position } = getComputedStyle(element);
  const floats =
    position === 'fixed' ||
    element.localName === 'dialog' ||
    (position === 'absolute' && element.matches(POPUP));
  // A root with no room of its own is there only to move what floats.
  return floats && root.clientHeight > 0;
}

/** The nearest content that keeps touches from the browser, unless the page has all of it do so. */
function touchSurface(path: readonly HTMLElement[], root: Element): HTMLElement | undefined {
  const keepsTouches = (element: Element | null): boolean =>
    !!element && getComputedStyle(element).touchAction === 'none';
  const surface = path.find(keepsTouches);
  return surface && keepsTouches(root) && keepsTouches(root.parentElement) ? undefined : surface;
}

/** The keyword, which ends a list of images. */
function cursorOf(element: Element): string {
  return getComputedStyle(element).cursor.split(' ').at(-1)!.replace('-webkit-', '');
}

function hasOwnGrabCursor(element: Element, root: Element): boolean {
  const cursor = cursorOf(element);
  if (!GRAB_CURSORS.includes(cursor)) return false;
  if (cursor !== cursorOf(root)) return true;
  // It may be inherited. An animation takes the root's away without writing on the element.
  const reset = root.animate({ cursor: ['auto', 'auto'] }, { fill: 'both' });
  const isOwn = cursorOf(element) === cursor;
  reset.cancel();
  return isOwn;
}
