import { FreeIds } from '../../core/layout/rules.js';
import type { Entry, LayoutItem } from '../../core/model.js';
import { Additions } from '../../core/state/additions.js';
import type { HasState } from '../../core/state/intents.js';
import { readNewEntry } from '../../core/state/requests.js';

/**
 * The entries that a batch has placed, and its boards' states have yet to take. Working out a state
 * costs as much as the board is large, so that waits until something looks at it.
 */
export class QueuedAdditions {
  readonly #takenIds: () => string[];
  readonly #byBoard = new Map<HasState, Additions>();
  #freeIds?: FreeIds;

  constructor(takenIds: () => string[]) {
    this.#takenIds = takenIds;
  }

  /** The entry as it was read, and as it was placed; `undefined` if it takes an edit of its own. */
  add(board: HasState, input: unknown): { entry: Entry; item: LayoutItem } | undefined {
    if (![...this.#byBoard.values()].every(({ isCurrent }) => isCurrent)) this.clear();
    const fields = readNewEntry(input);
    const additions = this.#byBoard.get(board) ?? new Additions(board.state);
    this.#byBoard.set(board, additions);
    const entry = { id: fields.id ?? this.#freeId(fields.type), ...fields };
    const item = additions.add(entry);
    if (item) this.#freeIds?.take(item.id);
    return item && { entry, item };
  }

  apply(): void {
    for (const additions of this.#byBoard.values()) additions.apply();
  }

  /** Applies what is queued, and forgets what it knew of the boards. */
  clear(): void {
    this.apply();
    this.#byBoard.clear();
    this.#freeIds = undefined;
  }

  #freeId(type?: string): string {
    if (!this.#freeIds) {
      this.apply();
      this.#freeIds = new FreeIds(this.#takenIds());
    }
    return this.#freeIds.first(type);
  }
}
