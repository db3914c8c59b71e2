import type { BoardLink } from '../board/links.js';
import type { AbsentBoards } from './absent-boards.js';
import { inheritedName, nameBoards } from './board-names.js';

/** The boards of a group, and their names. */
export class Members {
  /** In page order, as last collected. */
  byName: ReadonlyMap<string, BoardLink> = new Map();

  readonly #host: Element;
  readonly #absent: Pick<AbsentBoards, 'keepState' | 'handOver'>;
  readonly #boards = new Set<BoardLink>();
  /** A board that has left keeps its name here, for the steps of the history that speak of it. */
  readonly #names = new WeakMap<object, { name: string; nested: boolean }>();
  #stale = false;

  constructor(host: Element, absent: Pick<AbsentBoards, 'keepState' | 'handOver'>) {
    this.#host = host;
    this.#absent = absent;
  }

  /** Also those that are yet to be named. */
  get all(): BoardLink[] {
    return [...this.#boards];
  }

  add(board: BoardLink): void {
    this.#boards.add(board);
    this.invalidate();
  }

  delete(board: BoardLink): void {
    this.#boards.delete(board);
    this.invalidate();
  }

  invalidate(): void {
    this.#stale = true;
  }

  nameOf(board: object): string | null {
    return this.#names.get(board)?.name ?? null;
  }

  /** Names the boards. One that has left leaves its layout, and one that is new gets what is kept. */
  collect(): void {
    if (!this.#stale) return;
    this.#stale = false;
    const before = this.byName;
    this.byName = nameBoards(this.#boards, this.#host);
    for (const [name, board] of before) {
      if (!this.#boards.has(board)) this.#absent.keepState(name, board, this.#names.get(board)!);
    }
    for (const [name, board] of this.byName) {
      if (before.get(name) === board) continue;
      this.#names.set(board, { name, nested: !!inheritedName(board, this.#host) });
      this.#absent.handOver(name, board);
      board.pass.request();
    }
  }
}
