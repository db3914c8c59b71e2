import { readRemoved } from '../../core/formats/read-removed.js';
import { UNNAMED, type Sheets } from '../../core/model.js';
import type { BoardState } from '../../core/state/board-state.js';
import { toSavedBoard, toStoredBoards } from '../../core/state/merging/saved.js';
import type { Saved, StoredBoard } from '../../core/state/merging/saved.js';
import { asReadBy, completeBoard, showOnBoard } from '../../core/state/saving/board-saves.js';
import type { Shown } from '../../core/state/saving/board-saves.js';
import type { StoredSubject } from './storage.js';

interface Needs {
  state: BoardState;
  writes: { readStored(input: unknown): Sheets; tookStored(shown: Shown): boolean };
  isBusy(): boolean;
}

const boardOf = (saved: Saved | null): StoredBoard | undefined =>
  toStoredBoards(saved).get(UNNAMED);

/** A board, as its own storage sees it. */
export function boardSubject({ state, writes, isBusy }: Needs): StoredSubject {
  return {
    get busy() {
      return isBusy();
    },
    setupOf: (_name, ids) => state.setupFor(ids),
    export: () => state.export(),
    read(input) {
      const sheets = writes.readStored(input);
      const removed = state.setup.remembersRemoved ? readRemoved(input) : [];
      return toSavedBoard(asReadBy(state, { sheets, removed }));
    },
    complete: (stored) => toSavedBoard(completeBoard(state, boardOf(stored))),
    show: (saved, arrival) =>
      writes.tookStored(showOnBoard(state, boardOf(saved), arrival, boardOf(arrival.previous))),
  };
}
