import { boardOf, registerBin } from '../../board/directory.js';
import type { LiftedItems, OutsideDrag } from '../../board/input/outside-drag.js';
import { removeMovable } from '../../board/input/remove-movable.js';
import { isItem, type ItemHost } from '../../board/item-host.js';
import type { BinLink, BoardLink } from '../../board/links.js';
import { isOn } from '../../dom/attributes.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import { followAcrossBoards } from '../cross-board-drag.js';
import { boardsServedBy, currentBoardsOf, reportIdle, travelFromTool } from './tool-scope.js';
import type { Tool } from './tool-scope.js';

/** Offers an element as a bin. Activating it removes the selection, or the item focused last. */
export class Bin implements BinLink {
  readonly element: Tool;
  #lastFocused?: ItemHost;

  constructor(host: Tool & HostElement) {
    this.element = host;
    whileConnected(host, ({ listen }) => {
      const unregister = registerBin(this);
      listen(host, 'click', () => this.#activate());
      listen(host, 'keydown', (event) => travelFromTool(host, event));
      // Focus that moves within a shadow root is not heard outside it.
      listen(host.getRootNode(), 'focusin', (event) => {
        const path = event.composedPath();
        if (!path.includes(host)) this.#lastFocused = path.find(isItem);
      });
      return () => {
        unregister();
        this.#lastFocused = undefined;
      };
    });
  }

  serves(board: BoardLink): boolean {
    return !isOn(this.element.disabled) && boardsServedBy(this.element).includes(board);
  }

  followDrag(board: BoardLink, drag: LiftedItems): OutsideDrag | undefined {
    return followAcrossBoards(board, drag);
  }

  discard(board: BoardLink, ids: readonly string[]): void {
    const first = removeMovable(board, ids);
    if (first) board.focus.beside(first, this.element);
  }

  #activate(): void {
    const { element } = this;
    if (isOn(element.disabled)) return;
    const boards = currentBoardsOf(element);
    if (!boards.length) return reportIdle(element, 'board');
    const item = this.#lastFocused;
    const focused = boards.find((board) => item && board === boardOf(item));
    const selecting = [focused, ...boards].find((board) => board?.selectedIds.length);
    this.#lastFocused = undefined;
    if (selecting) removeMovable(selecting, selecting.selectedIds);
    else if (focused) removeMovable(focused, [focused.settled.idOf(item!)!]);
  }
}
