import { inReadingOrder } from '../../core/layout/block.js';
import { byRows } from '../../core/layout/cells.js';
import type { Position } from '../../core/model.js';
import { afterFrame } from '../../dom/documents/schedule.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';

interface Needs {
  surface: HTMLElement;
  settled: Pick<SettledState, 'view' | 'elements'>;
  pass: Pick<UpdatePass, 'update'>;
}

/** Strips along the placeholder's edges, which take in its border. */
const EDGES = {
  e: 'inset-block:0;inset-inline-end:-2px;width:4px',
  s: 'inset-inline:0;bottom:-2px;height:4px',
};

/** Keeps a keyboard user's place on a board: where focus is, and what is scrolled into view. */
export class BoardFocus {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Focuses an item now, or after the next frame if a framework has yet to render it. */
  toItem(id: string): void {
    if (!this.#tryItem(id)) afterFrame(this.#needs.surface, () => this.#tryItem(id));
  }

  /** After a removal, focus goes to the item that is next in reading order. */
  beside(position: Position, otherwise?: HTMLElement): void {
    const rest = inReadingOrder(this.#needs.settled.view.shown);
    const next = rest.find((item) => byRows(item, position) >= 0) ?? rest.at(-1);
    if (next) this.toItem(next.id);
    else if (otherwise) otherwise.focus({ preventScroll: true });
    else this.#toEmptyBoard();
  }

  /**
   * Scrolls to where a keyboard gesture is aimed, without waiting for anything to glide there. In a
   * resize that is the edge that is `pulled`, since the item may be larger than the view.
   */
  revealTarget(pulled?: keyof typeof EDGES): void {
    const placeholder = this.#needs.surface.querySelector('[part=placeholder]');
    if (!placeholder) return;
    for (const animation of placeholder.getAnimations()) animation.finish();
    const edge = pulled && placeholder.appendChild(placeholder.ownerDocument.createElement('div'));
    if (edge) edge.style.cssText = `position:absolute;${EDGES[pulled]}`;
    (edge ?? placeholder).scrollIntoView({ block: 'nearest', inline: 'nearest' });
    edge?.remove();
  }

  #tryItem(id: string): boolean {
    // The page may just have rendered its element.
    this.#needs.pass.update();
    const { view, elements } = this.#needs.settled;
    const section = view.outline?.sectionOf(id);
    const item = elements.get(section?.collapsed ? section.id : id);
    item?.focus({ preventScroll: true });
    return !!item;
  }

  /** A board takes focus only while it has to hold it, so that no click focuses it. */
  #toEmptyBoard(): void {
    const { surface } = this.#needs;
    surface.tabIndex = -1;
    surface.onblur = () => surface.removeAttribute('tabindex');
    surface.focus({ preventScroll: true });
  }
}
