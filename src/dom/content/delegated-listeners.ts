const PROPS: Record<string, string> = {
  pointerdown: 'onPointerDown',
  mousedown: 'onMouseDown',
  touchstart: 'onTouchStart',
};

/** The parents of roots around which the page stops or prevents every `mousedown`. */
const shielded = new WeakSet<Node>();

/**
 * For a press that was stopped or prevented above `root`: whether that was done for its `content`.
 * Frameworks run the content's handlers from one listener high up. But a dialog or an editor around
 * the root may do the same to every press, and must not put an end to all dragging.
 */
export function isDelegatedToContent(
  press: Event,
  content: readonly Element[],
  root: Element,
): boolean {
  if (content.some((element) => storesHandler(element, press.type))) return true;
  const parent = root.parentNode;
  if (press.type !== 'mousedown' || !parent || shielded.has(parent)) return false;
  const { shiftKey, ctrlKey, metaKey } = press as MouseEvent;
  // A board that selects prevents these presses itself.
  if (shiftKey || ctrlKey || metaKey) return false;
  if (passesFreely(press as MouseEvent, root)) return true;
  shielded.add(parent);
  return false;
}

/** Those that delegate keep a handler on its element: as a property, or in an object that is one. */
function storesHandler(element: Element, type: string): boolean {
  return Reflect.ownKeys(element).some((key) => {
    const value = Object.getOwnPropertyDescriptor(element, key)!.value;
    if (String(key).endsWith(type)) return !!value;
    return typeof value === 'object' && !!(value?.[type] ?? value?.[PROPS[type]]);
  });
}

/** Repeats the press on the root itself, past its content, to see whether that is left alone. */
function passesFreely(press: MouseEvent, root: Element): boolean {
  const view = root.ownerDocument.defaultView!;
  const probe = new view.MouseEvent(press.type, press);
  let arrived = false;
  const arrive = (): void => {
    arrived = true;
  };
  view.addEventListener(press.type, arrive);
  const allowed = root.dispatchEvent(probe);
  view.removeEventListener(press.type, arrive);
  return arrived && allowed;
}
