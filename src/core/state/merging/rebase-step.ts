import type { BoardState } from '../board-state.js';
import { NO_SHEETS, type Snapshot } from '../setup.js';
import { idsIn } from '../sheets.js';
import { mergeBoards } from './merge.js';
import { toStoredBoard, type StoredBoard, type StoredBoards } from './saved.js';

/** One board's part in a step of the history, as saves. A board that had no part has neither. */
export interface StepOnBoard {
  state: BoardState;
  from?: StoredBoard;
  to?: StoredBoard;
}

/**
 * Takes a step of the history on boards that others have edited since. What they have changed stays
 * as it is. Returns each board's snapshot.
 */
export function rebaseStep(boards: readonly StepOnBoard[]): Snapshot[] {
  const side = (pick: (board: StepOnBoard) => StoredBoard | undefined): StoredBoards =>
    new Map(
      boards.flatMap((board, index) => {
        const version = pick(board);
        return version ? [[`${index}`, version] as const] : [];
      }),
    );
  const present = side(({ state }) => toStoredBoard(state.export()));
  const merged = mergeBoards(
    { base: side(({ from }) => from), ours: present, theirs: side(({ to }) => to) },
    { setupOf: (name, ids) => boards[Number(name)].state.setupFor(ids) },
  );
  return boards.map(({ state }, index) => {
    const written = merged.get(`${index}`)?.sheets ?? NO_SHEETS;
    const listed = idsIn(written);
    const candidates = [...state.snapshot.removed, ...idsIn(present.get(`${index}`)!.sheets)];
    const removed = new Set(candidates.filter((id) => !listed.has(id)));
    return { written, stored: NO_SHEETS, removed };
  });
}
