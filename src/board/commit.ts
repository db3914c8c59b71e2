import { indexById } from '../core/layout/cells.js';
import type { LayoutItem, SavedResponsive } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import type { Setup, Snapshot } from '../core/state/setup.js';
import { viewOf, type View } from '../core/state/view.js';
import type { Board } from './board.js';
import type { EditCause } from './events.js';

export interface Change {
  board: Board;
  before: Snapshot;
  after: Snapshot;
  /** The items that the board will have, if the change brings or takes elements. */
  declared?: Setup['declared'];
  /** In the history: the ids that the change added and took away. */
  addedIds?: readonly string[];
  goneIds?: readonly string[];
}

/** One edit. In a group it may span boards. */
export interface Step {
  cause: EditCause;
  ids: readonly string[];
  changes: readonly Change[];
}

export const change = (board: Board, after: Snapshot): Change => ({
  board,
  before: board.state.snapshot,
  after,
});

/** What a change would do to its board. */
interface Outcome extends Change {
  previous: View;
  next: View;
  added: LayoutItem[];
  gone: LayoutItem[];
}

const idsOf = (items: readonly LayoutItem[]): string[] => items.map(({ id }) => id);

function outcomeOf(each: Change): Outcome {
  const previous = each.board.read();
  const { setup: now } = each.board.state;
  const setup = { ...now, declared: each.declared ?? now.declared };
  let next = viewOf(setup, each.after);
  const missingFrom = (a: View, b: View): LayoutItem[] => {
    const ids = indexById(b.layout);
    return a.layout.filter(({ id }) => !ids.has(id));
  };
  // A new item is reported in its place, although its element comes later.
  const newcomers = idsOf(missingFrom(next, previous));
  if (newcomers.length) {
    const expected = new Set([...(setup.expected ?? []), ...newcomers]);
    next = viewOf({ ...setup, expected }, each.after);
  }
  return {
    ...each,
    previous,
    next,
    added: missingFrom(next, previous),
    gone: missingFrom(previous, next),
  };
}

/** An element may be gone when its entry is wanted back, so the record does not lean on markup. */
function recordOf({ board, before, after, previous, next, added, gone }: Outcome): Change {
  return {
    board,
    before: gone.length ? { ...before, written: previous.sheets } : before,
    after: added.length ? { ...after, written: next.sheets } : after,
    addedIds: idsOf(added),
    goneIds: idsOf(gone),
  };
}

function tell(
  type: 'layoutchange' | 'beforelayoutchange',
  { cause, ids }: Step,
  outcome: Outcome,
): boolean {
  const { board, previous, next } = outcome;
  const { state, responsive } = board;
  const { setup } = state;
  return board.emit(type, {
    layout: next.layout,
    previous: previous.layout,
    cause,
    ids: [...ids],
    ...(responsive && {
      breakpoint: setup.breakpoint,
      layouts: () => (state.export(next, setup) as SavedResponsive).layouts,
    }),
  });
}

/**
 * Makes an edit: the one way in which a layout is changed, recorded, saved and told of. Returns
 * false if it was refused or changed nothing. `settled` runs before the page hears of the edit.
 */
export function commit(step: Step, settled?: (refused: boolean) => void): boolean {
  const { cause } = step;
  const travels = cause === 'undo' || cause === 'redo';
  const outcomes = step.changes
    .map(outcomeOf)
    .filter(
      ({ board: { state }, previous, next }) =>
        travels ||
        !sameJson(previous.layout, next.layout) ||
        (cause === 'reset' && !sameJson(state.export(previous), state.export(next))),
    );
  const { history, group } = step.changes[0].board;
  const refused =
    outcomes.length > 0 &&
    !(
      outcomes.every((outcome) => tell('beforelayoutchange', step, outcome)) &&
      (group?.permits(step) ?? true)
    );
  if (refused || !outcomes.length) {
    settled?.(refused);
    return false;
  }

  if (travels) history[cause]();
  else history.push({ ...step, changes: outcomes.map(recordOf) });
  for (const { board, after, added } of outcomes) {
    const { state } = board;
    state.snapshot = after;
    if (!added.length) continue;
    state.configure({
      expected: new Set([...(state.setup.expected ?? []), ...idsOf(added)]),
    });
  }
  for (const { board } of outcomes) {
    board.sync();
    board.schedule();
    board.intake.storage.edited(step.ids);
  }
  settled?.(false);

  // An item may be renamed on its way, so in a transfer the other end is simply the other board.
  const otherEnd = (board: Board, list: 'added' | 'gone'): string | null => {
    const other = outcomes.find((each) => each.board !== board && each[list].length);
    return other ? group!.nameOf(other.board) : null;
  };
  for (const { board, gone } of outcomes) {
    for (const item of gone) board.emit('itemremove', { item, to: otherEnd(board, 'added') });
  }
  for (const { board, added } of outcomes) {
    for (const item of added) board.emit('itemadd', { item, from: otherEnd(board, 'gone') });
  }
  for (const outcome of outcomes) tell('layoutchange', step, outcome);
  group?.edited(step);
  return true;
}

/** Undoes or redoes the last step of a history. */
export function travel(history: Board['history'], cause: 'undo' | 'redo'): boolean {
  const step = cause === 'undo' ? history.previous : history.next;
  if (!step) return false;
  const changes = step.changes.map(({ board: recorded, before, after, addedIds, goneIds }) => {
    const board = recorded.group?.current(recorded) ?? recorded;
    const [snapshot, leaving, returning] =
      cause === 'undo' ? [before, addedIds, goneIds] : [after, goneIds, addedIds];
    // An element that has come since must not keep its entry on the board.
    const removed = new Set([...board.state.snapshot.removed, ...leaving!]);
    for (const id of returning!) removed.delete(id);
    return change(board, { ...snapshot, removed });
  });
  return commit({ cause, ids: step.ids, changes });
}
