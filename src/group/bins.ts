import type { ReactiveController, ReactiveElement } from 'lit';
import { removed } from '../core/state/edits.js';
import { freedomOf } from '../core/layout/rules.js';
import { isOn } from '../dom/attributes.js';
import type { Board } from '../board/board.js';
import { change, commit, type Step } from '../board/commit.js';
import { focusBeside } from '../board/input/focus.js';
import { boardOf, isItem, type ItemHost } from '../board/hosts.js';
import { labelOf, say } from '../board/messages.js';
import { offerUndo, reportIdle, scopeOf, type Tool } from './scope.js';

const connectedBins = new Set<Tool>();

export const binsFor = (board: Board): Tool[] =>
  [...connectedBins].filter((bin) => !isOn(bin.disabled) && scopeOf(bin).includes(board));

export const removal = (board: Board, ids: readonly string[]): Step => ({
  cause: 'remove',
  ids,
  changes: [change(board, removed(board.state, ids))],
});

/** Removes those of the items that could be dragged to a bin, if the board has one. */
export function discard(board: Board, ids: readonly string[], keepFocus?: boolean): void {
  const { settings } = board;
  const [bin] = binsFor(board);
  const items = ids
    .flatMap((id) => board.shownItem(id) ?? [])
    .filter(
      (item) => !settings.readonly && freedomOf(item, 'movable', settings.movable) !== 'none',
    );
  if (!bin || !items.length) return;
  const gone = items.map(({ id }) => id);
  const label = gone.map((id) => labelOf(board, id)).join(', ');
  if (!commit(removal(board, gone))) return;
  if (!keepFocus) focusBeside(board, items[0], bin);
  say(board, 'removed', label, items[0]);
}

/** Offers an element as a bin. Activating it removes the selection, or the item focused last. */
export class Bin implements ReactiveController {
  readonly #host: Tool;
  #connection?: AbortController;
  #focused?: ItemHost;

  constructor(host: Tool & ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    const { signal } = (this.#connection = new AbortController());
    connectedBins.add(host);
    host.addEventListener('click', () => this.#empty(), { signal });
    offerUndo(host, signal);
    // Focus that moves within a shadow root is not heard outside it.
    host.getRootNode().addEventListener(
      'focusin',
      (event) => {
        const path = event.composedPath();
        if (!path.includes(host)) this.#focused = path.find(isItem);
      },
      { signal },
    );
  }

  hostDisconnected(): void {
    connectedBins.delete(this.#host);
    this.#connection?.abort();
    this.#focused = undefined;
  }

  #empty(): void {
    const host = this.#host;
    const boards = scopeOf(host);
    if (isOn(host.disabled)) return;
    if (!boards.length) return reportIdle(host, 'board');
    const item = this.#focused;
    const focused = boards.find((board) => item && board === boardOf(item));
    const selecting = [focused, ...boards].find((board) => board?.selection.ids.length);
    this.#focused = undefined;
    if (selecting) discard(selecting, selecting.selection.ids, true);
    else if (focused) discard(focused, [focused.children.idOf(item!)!], true);
  }
}
