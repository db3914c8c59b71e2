import { pullsAlong } from '../../core/layout/rules.js';
import { HANDLES, type Axis, type Handle } from '../../core/model.js';
import { isItem, type ItemHost } from '../item-host.js';

const MARK = 'data-grid-resize';

/** The elements that were warned of. The mouse passes over each many times. */
const mistaken = new WeakSet<Element>();

export function builtInHandleAt(event: Event, item: ItemHost): HTMLElement | undefined {
  const path = event.composedPath() as HTMLElement[];
  return path.find((node) => node.parentNode === item.shadowRoot && node.dataset.handle);
}

/**
 * The resize handle that an event is on: one of the item's own, or content that is marked as one.
 * `axis` is where the item may be resized.
 */
export function resizeHandleAt(event: Event, item: ItemHost, axis: Axis): Handle | undefined {
  const own = builtInHandleAt(event, item);
  if (own) return own.dataset.handle as Handle;

  const path = event.composedPath() as HTMLElement[];
  const inside = path.slice(0, path.indexOf(item));
  // The content of an item on a board further in keeps its marks to itself.
  const content = inside.slice(inside.findLastIndex(isItem) + 1);
  const marked = content.find((node) => node.hasAttribute?.(MARK));
  const handle = marked && readMark(marked);
  return handle && pullsAlong(handle, axis) ? handle : undefined;
}

function readMark(element: Element): Handle | undefined {
  const value = element.getAttribute(MARK) || 'se';
  const handle = HANDLES.find((each) => each === value);
  if (!handle && !mistaken.has(element)) {
    mistaken.add(element);
    console.warn(`${MARK} is ${JSON.stringify(value)}; expected one of ${HANDLES.join(' ')}.`);
  }
  return handle;
}
