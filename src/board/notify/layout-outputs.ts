import type { SavedBoard, SavedResponsive } from '../../core/model.js';
import type { BoardState } from '../../core/state/board-state.js';
import { widestOf } from '../../core/state/setup.js';
import type { View } from '../../core/state/view.js';
import { internalsOf } from '../../dom/states.js';
import type { Children } from '../collect/children.js';
import { CELL_FIELDS } from '../collect/item-fields.js';
import { sectionHostOf } from '../section-host.js';
import type { SettledState } from '../settled-state.js';

interface Needs {
  host: HTMLElement & { name?: string };
  state: Pick<BoardState, 'export'>;
  settled: Pick<SettledState, 'view' | 'setup' | 'settings' | 'elements'>;
  children: Pick<Children, 'noteReflected'>;
}

/** A section always spans the board. */
const SECTION_FIELDS = ['y', 'h'] as const;

/** Writes the layout where the page has asked for it: to its form, and to the items' attributes. */
export class LayoutOutputs {
  readonly #needs: Needs;
  #written?: { view: View; form: HTMLFormElement | null; reflect: boolean };

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  write(): void {
    const { host, state, settled } = this.#needs;
    const { view } = settled;
    const { reflect } = settled.settings;
    const form = host.name ? internalsOf(host).form : null;
    const last = this.#written;
    if (last?.view === view && last.form === form && last.reflect === reflect) return;
    this.#written = { view, form, reflect };
    if (!form && !reflect) return;
    const saved = state.export();
    if (form) internalsOf(host).setFormValue(JSON.stringify(saved));
    if (reflect) this.#reflect(saved);
  }

  /** Attributes describe the widest layout, whichever is shown. */
  #reflect(saved: SavedBoard | SavedResponsive): void {
    const { settled, children } = this.#needs;
    const widest = 'layout' in saved ? saved.layout : saved.layouts[widestOf(settled.setup)];
    for (const entry of widest ?? []) {
      const item = settled.elements.get(entry.id);
      if (!item) continue;
      children.noteReflected(item, entry);
      for (const key of sectionHostOf(item) ? SECTION_FIELDS : CELL_FIELDS) {
        if (item.getAttribute(key) !== `${entry[key]}`) item.setAttribute(key, `${entry[key]}`);
      }
    }
  }
}
