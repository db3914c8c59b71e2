import { LayoutError } from '../../core/formats/layout-error.js';
import { unexpected } from '../../core/formats/reading.js';
import type { Entry, LayoutItem } from '../../core/model.js';
import { applyOutcomes } from '../../core/state/edit-plan.js';
import type { EditCause } from '../../core/state/intents.js';
import { commit } from './commit.js';
import type { BoardEdit, BoardIntent, EditCollector, EditedBoard } from './commit.js';
import { QueuedAdditions } from './queued-additions.js';
import { Savepoint } from './savepoint.js';

interface Needs {
  /** A board alone, or those of a group. */
  boards(): EditedBoard[];
  /** The ids that a new item must not take. */
  takenIds(): string[];
}

/** One call that changed something. */
interface Call {
  cause: EditCause;
  ids: readonly string[];
  /** Makes the call on another layout. A write has none: it holds whatever came before it. */
  repeat?(): void;
}

/** What the calls of a batch lead to. None of it has been done to the boards. */
interface Draft {
  start: Savepoint;
  calls: readonly Call[];
  intent: BoardIntent;
}

const asyncError = (): LayoutError =>
  new LayoutError('value', 'batch', 'the function must not be async; await first, and then edit');

/**
 * Makes many edits one. While it is open, each edit changes the state alone. Then the state is put
 * back, and where they led is committed as any other edit is.
 */
export class Batch implements EditCollector {
  readonly #needs: Needs;
  readonly #additions: QueuedAdditions;
  /** One for each batch that is running, the outermost first. */
  readonly #savepoints: Savepoint[] = [];
  readonly #calls: Call[] = [];
  readonly #afterwards: (() => void)[] = [];

  constructor(needs: Needs) {
    this.#needs = needs;
    this.#additions = new QueuedAdditions(needs.takenIds);
  }

  get isOpen(): boolean {
    return this.#savepoints.length > 0;
  }

  /** Returns whether anything changed. */
  run(edits: () => unknown): boolean {
    if (typeof edits !== 'function') throw unexpected('value', 'batch', 'a function', edits);
    // Refused before it starts: what follows its first `await` could not be stopped.
    if (Reflect.get(edits, Symbol.toStringTag) === 'AsyncFunction') throw asyncError();
    if (this.isOpen) {
      const callsBefore = this.#calls.length;
      this.#attempt(edits);
      return this.#calls.length > callsBefore;
    }
    try {
      const draft = this.#draft(edits);
      return !!draft && commit(draft.start.boards[0], () => this.#intentOf(draft)) === 'made';
    } finally {
      for (const task of this.#afterwards.splice(0)) task();
    }
  }

  collect(plan: BoardEdit, repeat: () => void): void {
    this.#additions.clear();
    for (const { board } of plan.outcomes) this.#include(board);
    applyOutcomes(plan.outcomes);
    this.#calls.push({ cause: plan.cause, ids: plan.ids, repeat });
    // An element takes its rules to another board, and the next call has to obey them there.
    if (plan.changes.length > 1) plan.changes[0].board.pass.redraw();
  }

  /** Adds an entry with no pass over the board, if it moves no other. `add` is the usual way. */
  append(board: EditedBoard, input: unknown, add: (entry: Entry) => void): LayoutItem | undefined {
    if (!this.isOpen || board.pass.busy) return undefined;
    if (board.pass.isStale) {
      board.pass.refresh();
      this.#additions.clear();
    }
    this.#include(board);
    const added = this.#additions.add(board, input);
    if (!added) return undefined;
    this.#calls.push({ cause: 'add', ids: [added.entry.id], repeat: () => add(added.entry) });
    return added.item;
  }

  /** The first step of collecting: the states take what `append` has placed. */
  applyAdditions(): void {
    this.#additions.apply();
  }

  /** A layout was written or imported, which in a batch is part of the edit. */
  noteWrite({ state }: EditedBoard): void {
    this.#additions.clear();
    this.#calls.push({ cause: 'batch', ids: state.view.layout.map(({ id }) => id) });
  }

  /** Runs a task now, or once the outermost batch is over. */
  whenClosed(task: () => void): void {
    if (this.isOpen) this.#afterwards.push(task);
    else task();
  }

  #include(board: EditedBoard): void {
    for (const savepoint of this.#savepoints) savepoint.include(board);
  }

  /** Runs the function, and takes back what it did if it throws. */
  #attempt(edits: () => unknown): Savepoint {
    const savepoint = new Savepoint(this.#needs.boards());
    const callsBefore = this.#calls.length;
    this.#savepoints.push(savepoint);
    try {
      try {
        if (typeof Object(edits()).then === 'function') throw asyncError();
      } finally {
        // A write that is still waiting for a pass belongs to this batch.
        for (const { pass } of savepoint.boards) pass.refresh();
        this.#additions.clear();
      }
      return savepoint;
    } catch (error) {
      this.#calls.length = callsBefore;
      savepoint.restore();
      throw error;
    } finally {
      this.#savepoints.pop();
    }
  }

  #draft(edits: () => unknown): Draft | undefined {
    const start = this.#attempt(edits);
    const calls = this.#calls.splice(0);
    if (!calls.length) return undefined;
    const changes = start.changes();
    start.restore();
    const [{ cause: first }] = calls;
    const cause = calls.every((call) => call.cause === first) ? first : 'batch';
    const ids = [...new Set(calls.flatMap((call) => call.ids))];
    return { start, calls, intent: { kind: 'batch', proposal: { cause, ids, changes } } };
  }

  /** If a `beforelayoutchange` listener has edited first, the calls are made again after it. */
  #intentOf({ start, calls, intent }: Draft): BoardIntent | undefined {
    if (start.isCurrent || !calls.every((call) => call.repeat)) return intent;
    return this.#draft(() => calls.forEach((call) => call.repeat!()))?.intent;
  }
}
