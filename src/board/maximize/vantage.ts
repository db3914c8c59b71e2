import { ancestorsOf, deepActiveElement } from '../../dom/composed-tree.js';
import { isWithin } from '../../dom/drag/hit-test.js';

/** The body has the focus when nothing has. */
function focusIn(document: Document): HTMLElement | undefined {
  const active = deepActiveElement(document);
  return active && active !== document.body ? (active as HTMLElement) : undefined;
}

/** Where a person was before an item was maximized: what had focus, and how far things were scrolled. */
export class Vantage {
  readonly #board: Element;
  readonly #focused?: HTMLElement;
  readonly #scrolls: readonly { scroller: Element; left: number; top: number }[];
  #claimsFocus = false;

  constructor(board: Element) {
    this.#board = board;
    this.#focused = focusIn(board.ownerDocument);
    this.#scrolls = [board, ...ancestorsOf(board)].map((scroller) => ({
      scroller,
      left: scroller.scrollLeft,
      top: scroller.scrollTop,
    }));
  }

  /** Focus that is on another item would be lost as that turns inert. */
  keepFocusIn(item: HTMLElement): void {
    const focused = focusIn(this.#board.ownerDocument);
    if (focused && isWithin(focused, this.#board) && !isWithin(focused, item)) {
      item.focus({ preventScroll: true });
    }
  }

  /** Has `restore` take the focus back even from elsewhere on the page. */
  claimFocus(): void {
    this.#claimsFocus = true;
  }

  /** `item` takes the focus if what had it is gone. */
  restore(item: HTMLElement): void {
    const board = this.#board;
    const now = focusIn(board.ownerDocument);
    if (this.#focused && (this.#claimsFocus || !now || isWithin(now, board))) {
      this.#focused.focus({ preventScroll: true });
      if (!focusIn(board.ownerDocument)) item.focus({ preventScroll: true });
    }
    for (const { scroller, left, top } of this.#scrolls) {
      if (scroller.scrollLeft === left && scroller.scrollTop === top) continue;
      scroller.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
