import { widestOf } from '../core/state/setup.js';
import { internalsOf } from '../dom/states.js';
import type { Board } from './board.js';

const published = new WeakMap<Board, unknown[]>();

/** Writes the layout where the page has asked for it: to its form, and to the items' attributes. */
export function publish(board: Board): void {
  const { host, state, settings, children } = board;
  const form = host.name && internalsOf(host).form;
  const inputs = [state.view, form, settings.reflect];
  if (published.get(board)?.every((input, i) => input === inputs[i])) return;
  published.set(board, inputs);
  if (!form && !settings.reflect) return;
  const saved = state.export();
  if (form) internalsOf(host).setFormValue(JSON.stringify(saved));
  if (!settings.reflect) return;

  // Attributes describe the widest layout, whichever is shown.
  const widest = 'layout' in saved ? saved.layout : saved.layouts[widestOf(state.setup)];
  for (const entry of widest ?? []) {
    const item = children.items.get(entry.id);
    if (item) children.reflect(item, entry);
  }
}
