import { inReadingOrder } from '../../core/layout/block.js';
import type { Position } from '../../core/model.js';
import { afterFrame } from '../../dom/after-frame.js';
import type { Board } from '../board.js';

/** Focuses an item now, or after the next frame if a framework has yet to render it. */
export function focusItem(board: Board, id: string): void {
  const focus = (): unknown => {
    board.sync();
    const item = board.children.items.get(id);
    item?.focus({ preventScroll: true });
    return item;
  };
  if (!focus()) afterFrame(focus);
}

/** A board takes focus only while it has to hold it, so that no click focuses it. */
function focusEmpty({ stage: { root } }: Board): void {
  root.tabIndex = -1;
  root.onblur = () => root.removeAttribute('tabindex');
  root.focus({ preventScroll: true });
}

/** After a removal, focus goes to the item that is next in reading order. */
export function focusBeside(board: Board, { x, y }: Position, otherwise?: HTMLElement): void {
  const rest = inReadingOrder(board.state.view.shown);
  const next = rest.find((item) => (item.y - y || item.x - x) >= 0) ?? rest.at(-1);
  if (next) focusItem(board, next.id);
  else if (otherwise) otherwise.focus({ preventScroll: true });
  else focusEmpty(board);
}
