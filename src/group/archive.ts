import { LayoutError } from '../core/formats/layout-error.js';
import { UNNAMED, type SavedGroup, type Sheets } from '../core/model.js';
import type { Board } from '../board/board.js';

type Saved = SavedGroup['boards'][string];

interface Deposit {
  saved(): Saved;
  handTo(board: Board): void;
  /** The board was named after its item, and is saved only while that item exists. */
  nested?: boolean;
  /** The board that left. */
  board?: Board;
}

/** The layouts as that board takes them. Throws if it is a plain board and they are several. */
export function sheetsFor(board: Board, name: string, sheets: Sheets): Sheets {
  if (board.responsive || !sheets.size) return sheets;
  if (sheets.size === 1) return new Map([[UNNAMED, [...sheets.values()][0]]]);
  const cause = `layouts for ${JSON.stringify([...sheets.keys()])}, but the board is not responsive`;
  throw new LayoutError('ambiguous', `boards.${name}`, cause);
}

/** Layouts as they were read: without a board, nothing says how to complete them. */
function asSaved(sheets: Sheets): Saved {
  const lone = sheets.get(UNNAMED);
  const byBreakpoint = (key: 'cols' | 'entries'): object =>
    Object.fromEntries([...sheets].map(([name, sheet]) => [name, sheet[key]]));
  const saved = lone
    ? { version: 1, cols: lone.cols, layout: lone.entries }
    : { version: 1, cols: byBreakpoint('cols'), layouts: byBreakpoint('entries') };
  return JSON.parse(JSON.stringify(saved));
}

const idsIn = (saved: Saved): string[] =>
  ('layout' in saved ? saved.layout : Object.values(saved.layouts).flat()).map(({ id }) => id);

/** The layouts of a group's boards that are not in the page: not yet, or not any more. */
export class Archive {
  readonly #deposits = new Map<string, Deposit>();

  get names(): Iterable<string> {
    return this.#deposits.keys();
  }

  /** The boards that left with their item, and would return with it. */
  get nestedBoards(): [string, Board][] {
    return [...this.#deposits].flatMap(([name, { nested, board }]) =>
      nested ? [[name, board!]] : [],
    );
  }

  clear(): void {
    this.#deposits.clear();
  }

  /** Keeps what was stored, or with `imported` written, for a board that has yet to come. */
  keepSheets(name: string, sheets: Sheets, imported?: boolean): void {
    this.#deposits.set(name, {
      saved: () => asSaved(sheets),
      handTo: (board) => board.state[imported ? 'write' : 'load'](sheetsFor(board, name, sheets)),
    });
  }

  /** Keeps the state of a board that has left. */
  keepState(name: string, departed: Board, nested: boolean): void {
    const { state } = departed;
    this.#deposits.set(name, {
      board: departed,
      nested,
      saved: () => state.export(),
      handTo(board) {
        if (!board.state.snapshot.written.size) board.state.snapshot = state.snapshot;
      },
    });
  }

  /** What the board cannot take stays here, and is saved in its stead. */
  handOver(name: string, board: Board): void {
    try {
      this.#deposits.get(name)?.handTo(board);
      this.#deposits.delete(name);
    } catch (error) {
      board.fail(error, true);
    }
  }

  /** Returns a function that adds what is kept now to the layouts of the boards that are present. */
  completer(): (present: [string, Saved][]) => SavedGroup['boards'] {
    const deposits = new Map(this.#deposits);
    return (present) => {
      const all = new Map(present);
      for (const [name, { nested, saved }] of deposits) if (!nested) all.set(name, saved());
      // The loop also reaches what it adds: the boards nested in those.
      for (const saved of deposits.size ? all.values() : []) {
        for (const id of idsIn(saved)) {
          if (deposits.has(id) && !all.has(id)) all.set(id, deposits.get(id)!.saved());
        }
      }
      return Object.fromEntries(all);
    };
  }
}
