import type { ReactiveController } from 'lit';
import type { Axis, LayoutItem } from '../core/model.js';
import { allows, freedomOf } from '../core/rules.js';
import type { Board } from './board.js';
import type { ItemHost } from './hosts.js';
import { dress, isDressed } from './item-chrome.js';
import { labelOf, wordsFor } from './messages.js';
import { itemAt } from './pointer.js';
import { inBand } from './stage.js';

/** A board with no more items than this dresses them all at once. */
const FEW = 50;

/** Milliseconds of stillness after which motion has ended. */
const REST = 300;

/**
 * Gives items their handles and tab stops, and keeps the Tab order. On a large board an item gets
 * them when it comes into view, or when Tab is first pressed.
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
    board.listen(window, 'scroll', () => board.state.view.shown.length > FEW && this.#later());
    board.listen(window, 'keydown', ({ key }) => {
      if (key !== 'Tab') return;
      if (!board.activity?.byPointer) board.activity?.cancel();
      this.#tabbed = true;
      board.sync();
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
    for (const item of shown) {
      const element = children.items.get(item.id);
      const due = !settings.readonly && (all || inBand(item, painter.band));
      if (element && (due || isDressed(element))) this.#dress(element, item);
    }
    // The first seats are given in order.
    if ((this.#ordered ??= shown) !== shown && shown !== this.#pointed) this.#later();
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
    const movable = !readonly && freedomOf(item, 'movable', board.settings.movable) !== 'none';
    const axis = readonly ? 'none' : this.resizeAxis(item);
    const useful = { both: /./, x: /[ew]/, y: /[ns]/, none: /^$/ }[axis];
    const label = labelOf(board, item.id);
    dress(element, {
      movable,
      handles: (item.handles ?? handles).filter((handle) => useful.test(handle)),
      stop:
        movable || axis !== 'none' || (selectable && !readonly)
          ? [
              label,
              wordsFor(board, 'role', label, item),
              wordsFor(board, 'instructions', label, item),
            ]
          : undefined,
    });
  }
}
