import { indexById } from '../core/cells.js';
import type { LayoutItem, SavedResponsive } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import type { Snapshot } from '../core/setup.js';
import { viewOf, type View } from '../core/view.js';
import type { Board } from './board.js';
import type { EditCause } from './events.js';

export interface Change {
  board: Board;
  before: Snapshot;
  after: Snapshot;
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

function outcomeOf(each: Change): Outcome {
  const previous = each.board.read();
  const { setup } = each.board.state;
  let next = viewOf(setup, each.after);
  const missingFrom = (a: View, b: View): LayoutItem[] => {
    const ids = indexById(b.layout);
    return a.layout.filter(({ id }) => !ids.has(id));
  };
  // A new item is reported in its place, although its element comes later.
  const newcomers = missingFrom(next, previous).map(({ id }) => id);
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
  else history.push(step);
  for (const { board, after, added } of outcomes) {
    const { state } = board;
    state.snapshot = after;
    if (!added.length) continue;
    state.configure({
      expected: new Set([...(state.setup.expected ?? []), ...added.map(({ id }) => id)]),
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
  const changes = step.changes.map(({ board, before, after }) =>
    change(board.group?.current(board) ?? board, cause === 'undo' ? before : after),
  );
  return commit({ cause, ids: step.ids, changes });
}
