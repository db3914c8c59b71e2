import { indexById } from '../layout/cells.js';
import type { LayoutItem } from '../model.js';
import { sameJson } from '../same-json.js';
import type { History } from './history.js';
import { propose } from './intents.js';
import type { Change, HasState, Intent, Proposal } from './intents.js';
import type { RecordedChange, Step } from './intents.js';
import type { Setup, Snapshot } from './setup.js';
import { viewOf, type View } from './view.js';

/** What a change does to its board. */
export interface Outcome<Board> extends Change<Board> {
  before: Snapshot;
  previous: View;
  next: View;
  /** While the board has this setup, `next` need not be worked out again. */
  plannedFor?: Setup;
  added: LayoutItem[];
  gone: LayoutItem[];
}

/** Something that the page is told of. The other end of a transfer is `from` or `to`. */
export type Happening<Board> =
  | { type: 'removed'; board: Board; item: LayoutItem; to?: Board }
  | { type: 'added'; board: Board; item: LayoutItem; from?: Board }
  | { type: 'changed'; outcome: Outcome<Board> };

export interface EditPlan<Board> extends Proposal<Board> {
  /** For the boards that would really change. With none, the edit changes nothing. */
  outcomes: readonly Outcome<Board>[];
  /** In the order in which they are told. */
  happenings: readonly Happening<Board>[];
}

/**
 * Works out an edit, whoever asks for it: the new state of each board, and what happened. It changes
 * nothing. `undefined` if the edit cannot be made.
 */
export function planEdit<Board extends HasState>(
  board: Board,
  intent: Intent<Board>,
): EditPlan<Board> | undefined {
  const proposal = propose(board, intent);
  if (!proposal) return undefined;
  const outcomes = proposal.changes
    .map((change) => outcomeOf(change, proposal.ids))
    .filter((each) => matters(each, intent.kind));
  return { ...proposal, outcomes, happenings: happeningsOf(outcomes) };
}

/** Gives the boards their new states, and records the step. */
export function applyEdit<Board extends HasState>(
  { cause, ids, outcomes }: EditPlan<Board>,
  history: History<Step<Board>>,
): void {
  if (cause === 'undo') history.undo();
  else if (cause === 'redo') history.redo();
  else history.push({ ids, changes: outcomes.map(recordOf) });
  applyOutcomes(outcomes);
}

/** Gives the boards their new states, and records nothing. */
export function applyOutcomes(outcomes: readonly Outcome<HasState>[]): void {
  for (const { board, after, added, next, plannedFor } of outcomes) {
    const { state } = board;
    const isAsPlanned = state.setup === plannedFor;
    state.snapshot = after;
    if (added.length) state.configure({ expected: expecting(state.setup.expected, added) });
    if (isAsPlanned) state.takeView(next);
  }
}

const idsOf = (items: readonly LayoutItem[]): string[] => items.map(({ id }) => id);

export function expecting(ids: Iterable<string> = [], items: readonly LayoutItem[]): Set<string> {
  return new Set([...ids, ...idsOf(items)]);
}

/** The entries of `view` that `other` lacks. */
function onlyIn(view: View, other: View): LayoutItem[] {
  const known = indexById(other.layout);
  return view.layout.filter(({ id }) => !known.has(id));
}

function outcomeOf<Board extends HasState>(
  change: Change<Board>,
  editedIds: readonly string[],
): Outcome<Board> {
  const { state } = change.board;
  const { snapshot: before } = state;
  const { declaredBefore = state.setup.declared } = change;
  const previous =
    declaredBefore === state.setup.declared
      ? state.view
      : viewOf({ ...state.setup, declared: declaredBefore }, before);
  const setup = { ...state.setup, declared: change.declared ?? state.setup.declared };
  // A new item is reported in its place, although its element comes later.
  const viewExpecting = (ids: Iterable<string>): View =>
    viewOf({ ...setup, expected: new Set([...(setup.expected ?? []), ...ids]) }, change.after);
  const known = indexById(previous.layout);
  const isNew = (id: string): boolean => !known.has(id);
  // Those are nearly always among the edited ones, and then one view is enough.
  const foreseen = new Set(editedIds.filter(isNew));
  let next = viewExpecting(foreseen);
  const newIds = idsOf(next.layout).filter(isNew);
  if (!newIds.every((id) => foreseen.has(id))) next = viewExpecting(newIds);
  const added = next.layout.filter(({ id }) => isNew(id));
  const plannedFor = setup.declared === state.setup.declared ? state.setup : undefined;
  return { ...change, before, previous, next, plannedFor, added, gone: onlyIn(previous, next) };
}

/** Undo, redo, reset and a batch may change nothing but a breakpoint that is not shown. */
function matters(
  { board, previous, next }: Outcome<HasState>,
  kind: Intent<never>['kind'],
): boolean {
  if (kind === 'undo' || kind === 'redo') return true;
  if (!sameJson(previous.layout, next.layout)) return true;
  if (kind !== 'reset' && kind !== 'batch') return false;
  return !sameJson(board.state.export(previous), board.state.export(next));
}

/** On a board where its id is taken, an item has `@` and a board's name added to it. */
const isSameItem = (a: string, b: string): boolean =>
  a === b || a.startsWith(`${b}@`) || b.startsWith(`${a}@`);

const stemOf = (id: string): string => id.split('@')[0];

/** Returns a function that finds the other board on which an item is in `list`. */
function otherEnds<Board>(
  outcomes: readonly Outcome<Board>[],
  list: 'added' | 'gone',
): (id: string, board: Board) => Board | undefined {
  const byStem = new Map<string, { id: string; board: Board }[]>();
  for (const outcome of outcomes.length > 1 ? outcomes : []) {
    for (const { id } of outcome[list]) {
      const ends = byStem.get(stemOf(id)) ?? [];
      ends.push({ id, board: outcome.board });
      byStem.set(stemOf(id), ends);
    }
  }
  return (id, board) =>
    byStem.get(stemOf(id))?.find((end) => end.board !== board && isSameItem(end.id, id))?.board;
}

function happeningsOf<Board>(outcomes: readonly Outcome<Board>[]): Happening<Board>[] {
  const destinationOf = otherEnds(outcomes, 'added');
  const originOf = otherEnds(outcomes, 'gone');
  const happenings: Happening<Board>[] = [];
  for (const { board, gone } of outcomes) {
    for (const item of gone) {
      happenings.push({ type: 'removed', board, item, to: destinationOf(item.id, board) });
    }
  }
  for (const { board, added } of outcomes) {
    for (const item of added) {
      happenings.push({ type: 'added', board, item, from: originOf(item.id, board) });
    }
  }
  for (const outcome of outcomes) happenings.push({ type: 'changed', outcome });
  return happenings;
}

/** An element may be gone when its entry is wanted back, so the record does not lean on markup. */
function recordOf<Board extends HasState>(outcome: Outcome<Board>): RecordedChange<Board> {
  const { board, before, after, previous, next, added, gone } = outcome;
  return {
    board,
    before: gone.length ? { ...before, written: previous.sheets } : before,
    after: added.length ? { ...after, written: next.sheets } : after,
    addedIds: idsOf(added),
    goneIds: idsOf(gone),
    context: {
      generation: board.state.generation,
      setup: board.state.setup,
      before: { sheets: previous.sheets, removed: previous.removed },
      after: { sheets: next.sheets, removed: next.removed },
    },
  };
}
