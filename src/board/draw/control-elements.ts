import type { Handle } from '../../core/model.js';
import type { ItemHost } from '../item-host.js';

export interface TabStop {
  label: string;
  role: string;
  description: string;
}

/** What an item shows of being editable. */
export interface Controls {
  handles: readonly Handle[];
  tabStop?: TabStop;
}

/** Each item's controls, as JSON. */
const shown = new WeakMap<ItemHost, string>();

export const hasControls = (item: ItemHost): boolean => shown.has(item);

/** Puts a tab stop before an item's content, and handles after it. */
export function showControls(item: ItemHost, controls: Controls): void {
  const root = item.shadowRoot;
  const json = JSON.stringify(controls);
  if (!root || shown.get(item) === json) return;
  shown.set(item, json);
  showTabStop(root, controls.tabStop);
  showHandles(root, controls.handles);
}

function showTabStop(root: ShadowRoot, tabStop: TabStop | undefined): void {
  let element = root.querySelector('[part=focus]');
  if (!tabStop) return element?.remove();
  if (!element) {
    element = document.createElement('div');
    root.prepend(element);
  }
  const attributes = {
    part: 'focus',
    // The role has screen readers pass the arrow keys on.
    role: 'application',
    tabindex: '0',
    'aria-label': tabStop.label,
    'aria-roledescription': tabStop.role,
    'aria-description': tabStop.description,
  };
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

function showHandles(root: ShadowRoot, handles: readonly Handle[]): void {
  const missing = new Set(handles);
  for (const handle of root.querySelectorAll<HTMLElement>('.handle')) {
    const side = handle.dataset.handle as Handle;
    if (missing.has(side)) missing.delete(side);
    else handle.remove();
  }
  for (const side of missing) {
    const handle = root.appendChild(document.createElement('slot'));
    handle.className = 'handle';
    handle.name = `handle-${side}`;
    handle.setAttribute('part', `handle ${handle.name}`);
    handle.setAttribute('data-handle', side);
    handle.append(document.createElement('i'));
  }
}
