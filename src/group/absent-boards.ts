import { LayoutError } from '../core/formats/layout-error.js';
import { UNNAMED, type SavedGroup, type Sheets } from '../core/model.js';
import type { BoardState } from '../core/state/board-state.js';
import { toSavedBoard, type StoredBoard } from '../core/state/merging/saved.js';
import type { BoardLink } from '../board/links.js';

type Saved = SavedGroup['boards'][string];

interface KeptLayout {
  saved(): Saved;
  handTo(board: BoardLink): void;
  /** The board was named after its item, and is saved only while that item exists. */
  nested?: boolean;
  /** The board that left. */
  board?: BoardLink;
}

/** The layouts as that board takes them. Throws if it is a plain board and they are several. */
export function sheetsFor(board: BoardLink, name: string, sheets: Sheets): Sheets {
  if (board.responsive || !sheets.size) return sheets;
  if (sheets.size === 1) return new Map([[UNNAMED, [...sheets.values()][0]]]);
  const cause = `layouts for ${JSON.stringify([...sheets.keys()])}, but the board is not responsive`;
  throw new LayoutError('ambiguous', `boards.${name}`, cause);
}

const idsIn = (saved: Saved): string[] =>
  ('layout' in saved ? saved.layout : Object.values(saved.layouts).flat()).map(({ id }) => id);

/** The layouts of a group's boards that are not in the page: not yet, or not any more. */
export class AbsentBoards {
  readonly #kept = new Map<string, KeptLayout>();

  get names(): Iterable<string> {
    return this.#kept.keys();
  }

  /** The boards that left with their item, and would return with it. */
  get nestedBoards(): [string, BoardLink][] {
    return [...this.#kept].flatMap(([name, { nested, board }]) => (nested ? [[name, board!]] : []));
  }

  clear(): void {
    this.#kept.clear();
  }

  /** Keeps what was stored for a board that has yet to come. */
  keepStored(name: string, stored: StoredBoard): void {
    this.#keep(name, stored, (state, sheets) => state.load(sheets));
  }

  /** Keeps what was imported for a board that has yet to come. */
  keepImported(name: string, imported: StoredBoard): void {
    this.#keep(name, imported, (state, sheets) => state.write(sheets));
  }

  #keep(name: string, kept: StoredBoard, give: (state: BoardState, sheets: Sheets) => void): void {
    this.#kept.set(name, {
      // As it was read: without a board, nothing says how to complete it.
      saved: () => toSavedBoard(kept),
      handTo(board) {
        give(board.state, sheetsFor(board, name, kept.sheets));
        if (board.state.setup.remembersRemoved) board.state.remember(kept.removed);
      },
    });
  }

  /** Keeps the state of a board that has left. */
  keepState(name: string, departed: BoardLink, { nested }: { nested: boolean }): void {
    const { state } = departed;
    this.#kept.set(name, {
      board: departed,
      nested,
      saved: () => state.export(),
      handTo(board) {
        if (!board.state.snapshot.written.size) board.state.snapshot = state.snapshot;
      },
    });
  }

  /** What the board cannot take stays here, and is saved in its stead. */
  handOver(name: string, board: BoardLink): void {
    try {
      this.#kept.get(name)?.handTo(board);
      this.#kept.delete(name);
    } catch (error) {
      board.notifier.failOnce(error);
    }
  }

  /** Returns a function that adds what is kept now to the layouts of the boards that are present. */
  completer(): (present: [string, Saved][]) => SavedGroup['boards'] {
    const kept = new Map(this.#kept);
    return (present) => {
      const all = new Map(present);
      for (const [name, { nested, saved }] of kept) if (!nested) all.set(name, saved());
      // The loop also reaches what it adds: the boards nested in those.
      for (const saved of kept.size ? all.values() : []) {
        for (const id of idsIn(saved)) {
          if (kept.has(id) && !all.has(id)) all.set(id, kept.get(id)!.saved());
        }
      }
      return Object.fromEntries(all);
    };
  }
}
