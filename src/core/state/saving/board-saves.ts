// One board's part in what is stored, alone or in a group.
import { UNNAMED } from '../../model.js';
import { sameJson } from '../../same-json.js';
import type { BoardState } from '../board-state.js';
import { EMPTY_BOARD, toStoredBoard, type StoredBoard } from '../merging/saved.js';
import { NO_SHEETS, widestOf, type Setup } from '../setup.js';
import { idsIn, mergeSources } from '../sheets.js';
import type { Arrival } from './ports.js';

/** What was read, as this board would save it: a lone layout is that of its widest breakpoint. */
export function asReadBy({ setup }: BoardState, { sheets, removed }: StoredBoard): StoredBoard {
  return {
    sheets: new Map(
      [...sheets].map(([key, sheet]) => [key === UNNAMED ? widestOf(setup) : key, sheet]),
    ),
    removed: setup.remembersRemoved ? removed : [],
  };
}

/** What the board would save with that in its store, and no edit. */
export function completeBoard(
  state: BoardState,
  { sheets, removed }: StoredBoard = EMPTY_BOARD,
  setup: Setup = state.setup,
): StoredBoard {
  const snapshot = { written: NO_SHEETS, stored: sheets, removed: new Set(removed) };
  return toStoredBoard(state.export(mergeSources(setup, snapshot), setup));
}

/** The items that someone else has removed. Their elements must not bring them back before a reload. */
function goneFrom(state: BoardState, now: StoredBoard, previous?: StoredBoard): string[] {
  const ids = idsIn(now.sheets);
  if (previous) return [...idsIn(previous.sheets)].filter((id) => !ids.has(id));
  // The first save ever is of our markup, unless it has an item that we could not have had.
  const ours = idsIn(state.view.sheets);
  const entries = [...now.sheets.values()].flatMap((sheet) => sheet.entries);
  const isOfOurMarkup = entries.every(({ id, type }) => type || ours.has(id));
  return isOfOurMarkup ? [...ours].filter((id) => !ids.has(id)) : [];
}

/** What showing a stored layout did. After `replaced`, the history no longer leads to what is shown. */
export type Shown = 'unchanged' | 'merged' | 'replaced';

export function showOnBoard(
  state: BoardState,
  board: StoredBoard | undefined,
  { kind, withEdits }: Pick<Arrival, 'kind' | 'withEdits'>,
  previous?: StoredBoard,
): Shown {
  const { sheets, removed } = board ?? EMPTY_BOARD;
  if (kind === 'first' && (!withEdits || state.isWritten)) {
    const isNews = state.load(sheets);
    state.remember(removed);
    return isNews ? 'replaced' : 'unchanged';
  }
  if (kind === 'switch') {
    const before = state.export();
    state.adopt(sheets);
    state.remember(removed);
    return sameJson(before, state.export()) ? 'unchanged' : 'replaced';
  }
  const gone = board && kind === 'remote' ? goneFrom(state, board, previous) : [];
  const isNews = state.follow(sheets, gone);
  state.remember(removed);
  return isNews || kind === 'first' ? 'merged' : 'unchanged';
}
