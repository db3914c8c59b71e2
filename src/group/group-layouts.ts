import { warnOfRepairs } from '../board/collect/layout-writes.js';
import type { EditedBoard } from '../board/edit/commit.js';
import { parseText } from '../core/formats/json.js';
import type { Problem } from '../core/formats/layout-error.js';
import { MAIN_BOARD, readGroup, type GroupReading } from '../core/formats/read-group.js';
import { readRemoved } from '../core/formats/read-removed.js';
import type { SavedGroup, Sheets } from '../core/model.js';
import type { Change } from '../core/state/intents.js';
import { viewOf } from '../core/state/view.js';
import { deepCopy } from '../dom/features.js';
import { sheetsFor, type AbsentBoards } from './absent-boards.js';
import type { Members } from './members.js';

/** The layouts of a group's boards as one saved value: exported, imported and loaded. */
export class GroupLayouts {
  readonly #host: Element;
  readonly #members: Pick<Members, 'byName'>;
  readonly #absent: AbsentBoards;

  constructor(host: Element, members: Pick<Members, 'byName'>, absent: AbsentBoards) {
    this.#host = host;
    this.#members = members;
    this.#absent = absent;
  }

  export(): SavedGroup {
    return deepCopy({ version: 1, boards: this.exporter()() });
  }

  /** Returns a function that exports the boards as they are now, with `changes` made. */
  exporter(changes: readonly Change<EditedBoard>[] = []): () => SavedGroup['boards'] {
    const boards = [...this.#members.byName].map(([name, board]) => {
      const { state } = board;
      const change = changes.find((each) => each.board === board);
      const setup = { ...state.setup, declared: change?.declared ?? state.setup.declared };
      return { name, state, setup, view: state.view, after: change?.after };
    });
    const complete = this.#absent.completer();
    return () =>
      complete(
        boards.map(({ name, state, setup, view, after }) => [
          name,
          state.export(after ? viewOf(setup, after) : view, setup),
        ]),
      );
  }

  /** Writes the boards that the input names, and returns the repairs. Throws a `LayoutError`. */
  import(input: unknown): Problem[] {
    // An import of nothing is a mistake.
    const save = parseText(input ?? `${input}`, '');
    const { boards, problems } = this.#read(save ?? input);
    for (const [name, sheets] of boards) {
      const board = this.#members.byName.get(name);
      if (board) board.writes.writeSheets(sheets, problems);
      else this.#absent.keepImported(name, { sheets, removed: readRemoved(save, name) });
      board?.writes.takeRemoved(save, name);
    }
    return problems;
  }

  /** Reads what storage holds, and changes nothing. Throws a `LayoutError`. */
  readStored(input: unknown): ReadonlyMap<string, Sheets> {
    const { boards, problems } = this.#read(input);
    warnOfRepairs(this.#host, problems);
    return boards;
  }

  /** Reads all of the input before any board is changed. */
  #read(input: unknown): GroupReading {
    const present = this.#members.byName;
    const isBreakpoint = (key: string): boolean =>
      [...present.values()].some(({ settled }) => settled.settings.columns.has(key));
    const reading = readGroup(input, (key) => present.has(key) || !isBreakpoint(key));
    const { boards } = reading;
    // A layout that names no board is for the first one.
    const [first] = present.keys();
    if (reading.unnamed && first && !present.has(MAIN_BOARD) && !boards.has(first)) {
      boards.set(first, boards.get(MAIN_BOARD)!);
      boards.delete(MAIN_BOARD);
    }
    for (const [name, board] of present) {
      if (boards.has(name)) boards.set(name, sheetsFor(board, name, boards.get(name)!));
    }
    return reading;
  }
}
