import { widestOf } from '../core/setup.js';
import { internalsOf } from '../dom/states.js';
import type { Board } from './board.js';
import { CELL_FIELDS } from './item-fields.js';

const published = new WeakMap<Board, unknown>();

/** Writes the layout where the page has asked for it: to its form, and to the items' attributes. */
export function publish(board: Board): void {
  const { host, state, settings, children } = board;
  const { view, setup } = state;
  const form = host.name && internalsOf(host).form;
  if (published.get(board) === view || !(form || settings.reflect)) return;
  published.set(board, view);
  const saved = state.export();
  if (form) internalsOf(host).setFormValue(JSON.stringify(saved));
  if (!settings.reflect) return;

  // Attributes describe the widest layout, whichever is shown.
  for (const entry of 'layout' in saved ? saved.layout : (saved.layouts[widestOf(setup)] ?? [])) {
    const item = children.items.get(entry.id);
    for (const key of CELL_FIELDS) {
      if (item && item.getAttribute(key) !== `${entry[key]}`)
        item.setAttribute(key, `${entry[key]}`);
    }
  }
}
