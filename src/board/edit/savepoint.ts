import type { Change } from '../../core/state/intents.js';
import type { Setup, Snapshot } from '../../core/state/setup.js';
import type { EditedBoard } from './commit.js';

interface Kept {
  snapshot: Snapshot;
  declared: Setup['declared'];
  restore(): void;
}

/** The states of some boards at one moment, to compare with and to go back to. */
export class Savepoint {
  readonly #kept = new Map<EditedBoard, Kept>();

  constructor(boards: readonly EditedBoard[]) {
    for (const board of boards) this.include(board);
  }

  get boards(): EditedBoard[] {
    return [...this.#kept.keys()];
  }

  get isCurrent(): boolean {
    return [...this.#kept].every(([{ state }, { snapshot }]) => state.snapshot === snapshot);
  }

  /** For a board that came later. Call it before the board is changed. */
  include(board: EditedBoard): void {
    if (this.#kept.has(board)) return;
    const { state } = board;
    const { snapshot, setup } = state;
    this.#kept.set(board, { snapshot, declared: setup.declared, restore: state.checkpoint() });
  }

  /** What leads from here to the boards as they are now. */
  changes(): Change<EditedBoard>[] {
    return [...this.#kept].flatMap(([board, kept]) => {
      const { snapshot, setup } = board.state;
      if (snapshot === kept.snapshot) return [];
      return { board, after: snapshot, declared: setup.declared, declaredBefore: kept.declared };
    });
  }

  restore(): void {
    for (const [{ pass }, { restore }] of this.#kept) {
      restore();
      pass.request();
    }
    // Elements that went to other boards come back.
    if (this.#kept.size > 1) this.boards[0].pass.redraw();
  }
}
