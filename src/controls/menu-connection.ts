import { boardOf, itemsAround } from '../board/directory.js';
import type { ItemHost } from '../board/item-host.js';
import type { BoardLink } from '../board/links.js';
import { whileConnected, type HostElement } from '../dom/while-connected.js';
import { readActions } from './menu-action-names.js';
import type { MenuSubject } from './menu-commands.js';

interface MenuHost extends HostElement {
  actions?: string | readonly string[];
}

/** Joins a menu to the nearest item around it, and to that item's board. */
export class MenuConnection {
  readonly #host: MenuHost;
  readonly #onBoardDrawn: () => void;
  #joined?: { board: BoardLink; element: ItemHost; leave(): void };

  constructor(host: MenuHost, onBoardDrawn: () => void) {
    this.#host = host;
    this.#onBoardDrawn = onBoardDrawn;
    whileConnected(host, () => {
      host.requestUpdate();
      return () => this.#leave();
    });
    host.addController({ hostUpdate: () => this.join() });
  }

  /** As the board last settled it. None outside an item, or while the item is not shown. */
  get subject(): MenuSubject | undefined {
    if (!this.#joined) return undefined;
    const { board, element } = this.#joined;
    const item = board.settled.shownItem(board.settled.idOf(element));
    const picked = readActions(this.#host.actions, (error) => board.notifier.failOnce(error));
    return item && { board, element, item, picked };
  }

  /** Looks for the item again, since its board may have been defined since. Returns that board. */
  join(): BoardLink | undefined {
    const [element] = this.#host.isConnected ? itemsAround(this.#host) : [];
    const board = element && boardOf(element);
    if (element !== this.#joined?.element || board !== this.#joined?.board) {
      this.#leave();
      if (board) this.#joined = { board, element, leave: board.followers.add(this.#onBoardDrawn) };
    }
    return board;
  }

  #leave(): void {
    this.#joined?.leave();
    this.#joined = undefined;
  }
}
