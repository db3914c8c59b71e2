import { ancestorsOf } from '../../dom/composed-tree.js';

/** The focused element of a document, looking into open shadow roots. None if it is the body. */
function focusIn({ activeElement, body }: Document): HTMLElement | undefined {
  let active = activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active && active !== body ? (active as HTMLElement) : undefined;
}

const isInside = (element: Element, ancestor: Element): boolean =>
  element === ancestor || ancestorsOf(element).includes(ancestor);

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
    if (focused && isInside(focused, this.#board) && !isInside(focused, item)) {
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
    if (this.#focused && (this.#claimsFocus || !now || isInside(now, board))) {
      this.#focused.focus({ preventScroll: true });
      if (!focusIn(board.ownerDocument)) item.focus({ preventScroll: true });
    }
    for (const { scroller, left, top } of this.#scrolls) {
      if (scroller.scrollLeft === left && scroller.scrollTop === top) continue;
      scroller.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
