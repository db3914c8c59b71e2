import { LayoutError } from '../../core/formats/layout-error.js';
import type { SavedResponsive } from '../../core/model.js';
import { applyEdit, planEdit } from '../../core/state/edit-plan.js';
import type { EditPlan, Happening, Outcome } from '../../core/state/edit-plan.js';
import type { History } from '../../core/state/history.js';
import type { HasState, Intent, Step } from '../../core/state/intents.js';
import type { Notifier } from '../notify/notifier.js';
import type { UpdatePass } from '../update-pass.js';

/** What an edit needs of each board that it changes. */
export interface EditedBoard extends HasState {
  readonly responsive: boolean;
  readonly pass: UpdatePass;
  readonly notifier: Notifier;
  /** The boards of a group have one history. */
  readonly history: BoardHistory;
  /** And one batch. */
  readonly batch: EditCollector;
  readonly group?: EditedGroup;
  /** Lets the next edits draw less, until the update that has been asked for. */
  awaitUpdate(): void;
  /** Saves an edit of those items. */
  save(ids: readonly string[]): void;
}

/** While it is open, it takes every edit, to make one of them later. */
export interface EditCollector {
  readonly isOpen: boolean;
  /** `repeat` makes the same edit on whatever layout there is then. */
  collect(plan: BoardEdit, repeat: () => void): void;
}

/** What an edit needs of the group of its boards. */
export interface EditedGroup {
  readonly boards: ReadonlyMap<string, EditedBoard>;
  nameOf(board: EditedBoard): string | null;
  /** The board that now has this one's name: an element may have been made again. */
  current(board: EditedBoard): EditedBoard;
  /** Just before an edit; false refuses it. */
  permits(plan: BoardEdit): boolean;
  /** Saves an edit of those items, before a listener can hand the group another store. */
  save(ids: readonly string[]): void;
  /** After an edit, once its boards have told of it. */
  edited(plan: BoardEdit): void;
}

export type BoardIntent = Intent<EditedBoard>;
export type BoardEdit = EditPlan<EditedBoard>;
export type BoardHistory = History<Step<EditedBoard>>;

/** `refused` is the page's doing; `impossible` is for want of room, or of the item. */
export type EditResult = 'made' | 'unchanged' | 'refused' | 'impossible';

/** Counts the edits of the page, to notice one that a listener makes in the midst of another. */
let editsMade = 0;

/**
 * Makes an edit: the one way in which a layout is changed, recorded, saved and told of. `intend` is
 * asked again if a listener edits first. `onSettled` runs before the page hears of the edit.
 */
export function commit(
  board: EditedBoard,
  intend: () => BoardIntent | undefined,
  onSettled?: (result: EditResult) => void,
): EditResult {
  const plan = board.batch.isOpen ? draftPlan(board, intend) : agreedPlan(board, intend);
  if (typeof plan === 'string') {
    onSettled?.(plan);
    return plan;
  }
  if (board.batch.isOpen) {
    board.batch.collect(plan, () => commit(board, intend));
    onSettled?.('made');
    return 'made';
  }

  const { group } = board;
  editsMade++;
  applyEdit(plan, board.history);
  for (const { board: changed } of plan.outcomes) {
    changed.pass.redraw();
    // Items that are shown in expectation of their elements are given up in the pass after this.
    changed.pass.request();
    changed.awaitUpdate();
    changed.save(plan.ids);
  }
  group?.save(plan.ids);
  for (const { board: changed } of plan.outcomes) changed.pass.notify();
  onSettled?.('made');
  for (const happening of plan.happenings) tell(happening, plan, group);
  if (group) {
    board.pass.refresh();
    group.edited(plan);
  }
  board.pass.runDeferred();
  return 'made';
}

/** Undoes or redoes the last step of the board's history. Returns whether it did. */
export function travel(board: EditedBoard, way: 'undo' | 'redo'): boolean {
  refuseInBatch(board.batch, way);
  const nextStep = (): Step<EditedBoard> | undefined =>
    way === 'undo' ? board.history.previous : board.history.next;
  const step = nextStep();
  const intend = (): BoardIntent | undefined => {
    if (!step || step !== nextStep()) return undefined;
    const changes = step.changes.map((change) => ({
      ...change,
      board: change.board.group?.current(change.board) ?? change.board,
    }));
    return {
      kind: way,
      step: { ...step, changes },
      peers: [...(board.group?.boards.values() ?? [])],
    };
  };
  return commit(board, intend) === 'made';
}

/** A batch is not in the history yet, and would come to stand on a step that is no longer there. */
export function refuseInBatch({ isOpen }: EditCollector, way: 'undo' | 'redo'): void {
  if (isOpen) throw new LayoutError('value', way, 'cannot be called in a batch');
}

/** The plan, if it changes something. */
function draftPlan(
  board: EditedBoard,
  intend: () => BoardIntent | undefined,
): BoardEdit | 'impossible' | 'unchanged' {
  const intent = intend();
  const plan = intent && board.pass.hold(() => planEdit(board, intent));
  if (!plan) return 'impossible';
  return plan.outcomes.length ? plan : 'unchanged';
}

/** The plan, if it changes something and the page lets it. */
function agreedPlan(
  board: EditedBoard,
  intend: () => BoardIntent | undefined,
): BoardEdit | Exclude<EditResult, 'made'> {
  const plan = draftPlan(board, intend);
  if (typeof plan === 'string') return plan;

  const editsBefore = editsMade;
  const permitted =
    plan.outcomes.every((outcome) => emitChange('beforelayoutchange', plan, outcome)) &&
    (board.group?.permits(plan) ?? true);
  if (!permitted) return 'refused';
  return editsMade === editsBefore ? plan : draftPlan(board, intend);
}

function tell(happening: Happening<EditedBoard>, plan: BoardEdit, group?: EditedGroup): void {
  const nameOf = (board?: EditedBoard): string | null => (board && group?.nameOf(board)) ?? null;
  if (happening.type === 'removed') {
    const { board, item, to } = happening;
    board.notifier.emit('itemremove', { item, to: nameOf(to) });
  } else if (happening.type === 'added') {
    const { board, item, from } = happening;
    board.notifier.emit('itemadd', { item, from: nameOf(from) });
  } else {
    emitChange('layoutchange', plan, happening.outcome);
  }
}

function emitChange(
  type: 'layoutchange' | 'beforelayoutchange',
  { cause, ids }: BoardEdit,
  { board, previous, next }: Outcome<EditedBoard>,
): boolean {
  const { state, responsive, notifier } = board;
  const { setup } = state;
  return notifier.emit(type, {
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
