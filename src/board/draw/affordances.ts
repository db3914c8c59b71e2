import type { ReactiveController } from 'lit';
import type { Axis, LayoutItem } from '../../core/model.js';
import { allows, freedomOf } from '../../core/layout/rules.js';
import { setState } from '../../dom/states.js';
import type { Board } from '../board.js';
import type { ItemHost } from '../hosts.js';
import { dress, isDressed } from './item-chrome.js';
import { labelOf, wordsFor } from '../messages.js';
import { itemAt } from '../input/pointer.js';
import { inSight } from './placer.js';

/** A board with no more items than this dresses them all at once. */
const FEW = 50;

/** Milliseconds of stillness after which motion has ended. */
const REST = 300;

/**
 * Gives items their handles and tab stops, and keeps the Tab order. On a large board an item gets
 * them under the mouse, when Tab is first pressed, or in view if its handles would be seen.
 */
export class Affordances implements ReactiveController {
  readonly #board: Board;
  #tabbed = false;
  #timer?: number;
  #ordered?: unknown;
  #pointed?: unknown;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    const board = this.#board;
    board.listen(board.host, 'pointerover', (event) => {
      const item = itemAt(event, board);
      if (item && !isDressed(item) && !board.activity) this.wake(item);
    });
    for (const type of ['scroll', 'resize'] as const)
      board.listen(window, type, () => board.state.view.shown.length > FEW && this.#later());
    board.listen(window, 'keydown', ({ key }) => {
      if (key !== 'Tab') return;
      if (!board.activity?.byPointer) board.activity?.cancel();
      this.#tabbed = true;
      board.sync();
      this.refresh();
      this.#order();
    });
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  /** The directions in which a person may resize an item. Content decides an automatic height. */
  resizeAxis(item: LayoutItem): Axis {
    const axis = freedomOf(item, 'resizable', this.#board.settings.resizable);
    const { minW = 1, maxW = Infinity, minH = 1, maxH = Infinity } = item;
    const across = allows(axis, 'x') && minW < Math.min(maxW, this.#board.state.view.grid.cols);
    const down = allows(axis, 'y') && minH < maxH && !item.autoHeight;
    return across ? (down ? 'both' : 'x') : down ? 'y' : 'none';
  }

  wake(element: ItemHost): void {
    const item = this.#board.shownItem(this.#board.children.idOf(element));
    if (item) this.#dress(element, item);
  }

  /** A large board that a pointer has just rearranged gets its new order when Tab is pressed. */
  postponeOrder(): void {
    const { shown } = this.#board.state.view;
    if (shown.length > FEW) this.#pointed = shown;
  }

  refresh(): void {
    const { state, children, painter, settings } = this.#board;
    const { shown } = state.view;
    const all = this.#tabbed || shown.length <= FEW;
    const early = !all && this.#showsGrips();
    // Focus may come from the browser's own controls, with no key that the page hears.
    const ends = this.#board.stage.seats.ends;
    for (const item of shown) {
      const element = children.items.get(item.id);
      if (!element) continue;
      setState(element, 'locked', !this.#isMovable(item));
      const wanted = all || ends.includes(element) || (early && inSight(item, painter.sight));
      if ((wanted && !settings.readonly) || isDressed(element)) this.#dress(element, item);
    }
    // The first seats are given in order.
    if ((this.#ordered ??= shown) !== shown && shown !== this.#pointed) this.#later();
  }

  #isMovable(item: LayoutItem): boolean {
    const { readonly, movable } = this.#board.settings;
    return !readonly && freedomOf(item, 'movable', movable) !== 'none';
  }

  /** Whether handles are seen, or can be pressed, before a mouse has come over their item. */
  #showsGrips(): boolean {
    const { host, painter } = this.#board;
    return (
      painter.sight.grips ||
      matchMedia('(any-pointer:coarse),(hover:none),(forced-colors)').matches ||
      !!host.querySelector(':scope>*>[slot^=handle-]')
    );
  }

  #later(): void {
    const board = this.#board;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      if (board.activity || !board.metrics) return;
      if (board.state.view.shown !== this.#pointed) this.#order();
      board.painter.look();
      this.refresh();
    }, REST);
  }

  #order(): void {
    const { state, stage, activity } = this.#board;
    const { shown } = state.view;
    if (activity || this.#ordered === shown) return;
    this.#ordered = shown;
    stage.seats.reorder(shown);
  }

  #dress(element: ItemHost, item: LayoutItem): void {
    const board = this.#board;
    const { readonly, handles, selectable } = board.settings;
    const axis = readonly ? 'none' : this.resizeAxis(item);
    const useful = { both: /./, x: /[ew]/, y: /[ns]/, none: /^$/ }[axis];
    const label = labelOf(board, item.id);
    dress(element, {
      handles: (item.handles ?? handles).filter((handle) => useful.test(handle)),
      stop:
        this.#isMovable(item) || axis !== 'none' || (selectable && !readonly)
          ? [
              label,
              wordsFor(board, 'role', label, item),
              wordsFor(board, 'instructions', label, item),
            ]
          : undefined,
    });
  }
}
