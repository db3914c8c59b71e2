import { findItem } from '../layout/cells.js';
import { yieldsTo } from '../layout/rules.js';
import type { Cell, Entry, Layout } from '../model.js';
import type { BoardState, Savable } from './board-state.js';
import { added, movedToSection, rearranged, removed, updated } from './edits.js';
import { Gesture, type GestureOptions } from './gesture.js';
import { rebaseStep } from './merging/rebase-step.js';
import { toStoredBoard } from './merging/saved.js';
import { opened } from './opened.js';
import type { Setup, Snapshot } from './setup.js';

/** `batch` is for one whose edits have different causes. */
export type EditCause =
  'drag' | 'resize' | 'add' | 'update' | 'remove' | 'undo' | 'redo' | 'reset' | 'batch';

export type GestureKind = 'drag' | 'resize';

/** A board, as far as the core knows one. */
export interface HasState {
  readonly state: BoardState;
}

/** An entry that is new to a board. */
export interface Landing {
  entry: Entry;
  /** Where a gesture showed it. That holds only while the board has the layout it was made `for`. */
  preview?: { for: Layout; shown: Layout };
}

/** What one step of the history did to one board. */
export interface RecordedChange<Board> {
  board: Board;
  before: Snapshot;
  after: Snapshot;
  addedIds: readonly string[];
  goneIds: readonly string[];
  /** For when others have edited the board since, and the snapshots will no longer do. */
  context: { generation: number; setup: Setup; before: Savable; after: Savable };
}

/** One edit in the history. In a group it may span boards. */
export interface Step<Board> {
  ids: readonly string[];
  changes: readonly RecordedChange<Board>[];
}

/** What a person or a page wants done to a board. */
export type Intent<Board> =
  | { kind: 'gesture'; cause: GestureKind; gesture: Gesture }
  | { kind: 'place'; cause: GestureKind; id: string; cell: Partial<Cell>; options?: GestureOptions }
  | { kind: 'join'; ids: readonly string[]; sectionId: string | null }
  | { kind: 'add'; landing: Landing }
  | { kind: 'update'; id: string; fields: Partial<Entry> }
  | { kind: 'remove'; ids: readonly string[] }
  | { kind: 'transfer'; id: string; to: Board; landing: Landing }
  | { kind: 'reset'; boards: readonly Board[]; declared?: ReadonlyMap<Board, Setup['declared']> }
  | { kind: 'batch'; proposal: Proposal<Board> }
  | { kind: 'undo' | 'redo'; step: Step<Board>; peers?: readonly Board[] };

/** The snapshot that a board is to have. */
export interface Change<Board> {
  board: Board;
  after: Snapshot;
  /** The items that the board will have, if the change brings or takes elements. */
  declared?: Setup['declared'];
  /** Those that it had, if the page has brought or taken elements as part of the change. */
  declaredBefore?: Setup['declared'];
}

export interface Proposal<Board> {
  cause: EditCause;
  /** The items that are edited, without those that only make way. */
  ids: readonly string[];
  changes: readonly Change<Board>[];
}

/** The snapshots that an intent leads to; none if it cannot be done. */
export function propose<Board extends HasState>(
  board: Board,
  intent: Intent<Board>,
): Proposal<Board> | undefined {
  const { state } = board;
  const here = (
    cause: EditCause,
    ids: readonly string[],
    after?: Snapshot,
  ): Proposal<Board> | undefined => after && { cause, ids, changes: [{ board, after }] };

  switch (intent.kind) {
    case 'gesture': {
      const { gesture } = intent;
      if (!gesture.rebase()) return undefined;
      return here(intent.cause, withOwned(state, gesture.ids), rearranged(state, gesture.preview));
    }
    case 'place':
      return here(intent.cause, withOwned(state, [intent.id]), placed(opened(state), intent));
    case 'join':
      return here('drag', intent.ids, movedToSection(state, intent.ids, intent.sectionId));
    case 'add':
      return here('add', [intent.landing.entry.id], landed(state, intent.landing));
    case 'update':
      return here('update', [intent.id], updated(state, intent.id, intent.fields));
    case 'remove':
      return here('remove', intent.ids, removed(state, intent.ids));
    case 'transfer': {
      const { id, to, landing } = intent;
      const after = findItem(state.view.layout, id) && landed(to.state, landing);
      if (!after) return undefined;
      return {
        cause: 'drag',
        ids: [...new Set([id, landing.entry.id])],
        changes: [
          { board, after: removed(state, [id]) },
          { board: to, after },
        ],
      };
    }
    case 'reset':
      return {
        cause: 'reset',
        ids: intent.boards.flatMap((each) => each.state.view.layout.map(({ id }) => id)),
        changes: intent.boards.map((each) => ({
          board: each,
          after: each.state.initial,
          declared: intent.declared?.get(each),
        })),
      };
    case 'batch':
      return intent.proposal;
    case 'undo':
    case 'redo':
      return {
        cause: intent.kind,
        ids: intent.step.ids,
        changes: travelled(intent),
      };
  }
}

/** A section moves with its items, also with those that are not shown. */
function withOwned({ view }: BoardState, ids: readonly string[]): string[] {
  return ids.flatMap((id) => [id, ...(view.outline?.sections.get(id)?.itemIds ?? [])]);
}

/** Does at once what a drag or a resize would. */
function placed(
  state: BoardState,
  { cause, id, cell, options }: Extract<Intent<unknown>, { kind: 'place' }>,
): Snapshot | undefined {
  const item = findItem(state.view.shown, id);
  if (!item) return updated(state, id, cell);
  if (!yieldsTo(item, cause === 'drag' ? 'movable' : 'resizable')) return undefined;
  const gesture = new Gesture(state, [id], options);
  gesture.aim({ ...item, ...cell });
  return rearranged(state, gesture.preview);
}

function landed(state: BoardState, { entry, preview }: Landing): Snapshot | undefined {
  const { listed, layout } = state.view;
  if (listed.has(entry.id)) return undefined;
  return added(state, entry, preview?.for === layout ? preview.shown : undefined);
}

/** `peers` are the boards of the group, to which someone else may have taken an item of the step. */
function travelled<Board extends HasState>({
  kind,
  step: { ids, changes },
  peers = [],
}: Extract<Intent<Board>, { kind: 'undo' | 'redo' }>): Change<Board>[] {
  if (changes.every(({ board, context }) => context.generation === board.state.generation)) {
    return changes.map(kind === 'undo' ? undone : redone);
  }
  const parts = changes.map(({ board: { state }, context: { setup, before, after } }) => {
    const ends = kind === 'undo' ? [after, before] : [before, after];
    const [from, to] = ends.map((end) => toStoredBoard(state.export(end, setup)));
    return { state, from, to };
  });
  const boards = changes.map(({ board }) => board);
  const hasItem = ({ state }: Board): boolean => ids.some((id) => state.view.listed.has(id));
  const others = peers.filter((peer) => !boards.includes(peer) && hasItem(peer));
  const snapshots = rebaseStep([...parts, ...others.map(({ state }) => ({ state }))]);
  return [...boards, ...others].map((board, index) => ({ board, after: snapshots[index] }));
}

function undone<Board extends HasState>(change: RecordedChange<Board>): Change<Board> {
  return restored(change.board, change.before, change.addedIds, change.goneIds);
}

function redone<Board extends HasState>(change: RecordedChange<Board>): Change<Board> {
  return restored(change.board, change.after, change.goneIds, change.addedIds);
}

function restored<Board extends HasState>(
  board: Board,
  snapshot: Snapshot,
  leaving: readonly string[],
  returning: readonly string[],
): Change<Board> {
  // An element that has come since must not keep its entry on the board.
  const removedIds = new Set([...board.state.snapshot.removed, ...leaving]);
  for (const id of returning) removedIds.delete(id);
  return { board, after: { ...snapshot, removed: removedIds } };
}
