import type { Handle } from '../../core/model.js';
import type { ItemHost } from '../hosts.js';

/** What an item shows of being editable. */
export interface Chrome {
  handles: readonly Handle[];
  /** The words of its tab stop; none if it has no stop. */
  stop?: [label: string, role: string, description: string];
}

const worn = new WeakMap<ItemHost, string>();

export const isDressed = (item: ItemHost): boolean => worn.has(item);

/** Puts a tab stop before an item's content, and handles after it. */
export function dress(item: ItemHost, chrome: Chrome): void {
  const root = item.shadowRoot;
  const key = JSON.stringify(chrome);
  if (!root || worn.get(item) === key) return;
  worn.set(item, key);
  const { handles, stop } = chrome;
  let element = root.querySelector<HTMLElement>('[part=focus]');
  if (!stop) element?.remove();
  else {
    if (!element) root.prepend((element = document.createElement('div')));
    // The role has screen readers pass the arrow keys on.
    const attributes = {
      part: 'focus',
      role: 'application',
      tabindex: '0',
      'aria-label': stop[0],
      'aria-roledescription': stop[1],
      'aria-description': stop[2],
    };
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  }
  const sides = new Set(handles);
  for (const handle of root.querySelectorAll<HTMLElement>('.handle')) {
    if (!sides.delete(handle.dataset.handle as Handle)) handle.remove();
  }
  for (const side of sides) {
    const handle = root.appendChild(document.createElement('slot'));
    handle.className = 'handle';
    handle.name = `handle-${side}`;
    handle.setAttribute('part', `handle ${handle.name}`);
    handle.setAttribute('data-handle', side);
    handle.append(document.createElement('i'));
  }
}
