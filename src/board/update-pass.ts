import { LayoutError } from '../core/formats/layout-error.js';

/** The steps of a pass, in their order. A group has only some of them. */
export interface PassSteps {
  /** Page to state: settings, children and the width. */
  collectPage?(): void;
  /** Page to state: defaults, storage and writes. */
  collectLayouts?(): void;
  resolve?(): void;
  /** Moves elements between boards. Returns whether it did. */
  moveElements?(): boolean;
  /** Creates and removes elements. Returns whether it did. */
  syncElements?(): boolean;
  draw?(): void;
  notify?(): void;
}

export interface PassOwner {
  steps(): PassSteps;
  /** The passes that run together with this one: a group's, and then those of its boards. */
  peers(): Iterable<UpdatePass>;
  /** Has `update` called soon. */
  schedule(): void;
  fail(error: unknown): void;
}

/** Moving elements, creating them and measuring content each take a round. More wait their turn. */
const MOST_ROUNDS = 12;
/** Edits that are made from the events of edits. Chromium gives up at 44 listeners, one in the other. */
const MOST_NESTED_EDITS = 32;
/** Edits that deferred work may defer in its turn, for each piece that it began with. */
const MOST_CHAINED_EDITS = 20;

/**
 * Runs a board's update: collect, resolve, draw, notify. While a step runs the board is busy, and
 * the page's code cannot start another: it reads the settled state, and its edits and the board's
 * own events wait until the step is over.
 */
export class UpdatePass {
  readonly #owner: PassOwner;
  readonly #deferred: (() => void)[] = [];
  #holds = 0;
  /** A pass has been asked for since the last collecting, and since the last drawing. */
  #mustCollect = false;
  #mustDraw = false;
  /** While deferred work runs: how many more edits may be deferred. */
  #chainBudget?: number;
  #editDepth = 0;
  #runaway = false;

  constructor(owner: PassOwner) {
    this.#owner = owner;
  }

  get #steps(): PassSteps {
    return this.#owner.steps();
  }

  get busy(): boolean {
    return this.#everyPass().some((pass) => pass.#holds > 0);
  }

  /** The page has changed something since it was last collected. */
  get isStale(): boolean {
    return this.#everyPass().some((pass) => pass.#mustCollect);
  }

  /** Asks for a pass: as the next round of one that is running, or else soon. */
  request(): void {
    this.#mustCollect = this.#mustDraw = true;
    this.#owner.schedule();
  }

  /** Brings the state up to date, and draws nothing. It is cheap when nothing has changed. */
  refresh(): void {
    if (this.#holds) return;
    const passes = this.#everyPass().filter((pass) => !pass.#holds);
    UpdatePass.#holding(passes, () => {
      UpdatePass.#collect(passes);
      this.#steps.resolve?.();
    });
    this.runDeferred();
  }

  /** A pass that tells the page nothing yet, for when another is likely to follow at once. */
  redraw(): void {
    if (this.busy) return this.request();
    this.#mustDraw = true;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const passes = this.#everyPass();
      if (UpdatePass.#holding(passes, () => UpdatePass.#round(passes))) return;
    }
  }

  /** The whole pass. */
  update(): void {
    if (this.busy) return this.request();
    this.redraw();
    this.runDeferred();
    this.notify();
  }

  /** The last step alone, after `redraw`. */
  notify(): void {
    this.#steps.notify?.();
  }

  /** Runs work that calls the page's code, and must not be disturbed by it. */
  hold<Result>(work: () => Result): Result {
    return UpdatePass.#holding([this], work);
  }

  /** Runs a task now, or as soon as the board is no longer busy. */
  whenIdle(task: () => void): void {
    if (!this.busy) return task();
    this.#deferred.push(task);
    this.#owner.schedule();
  }

  /** Runs what had to wait, unless the board is busy. */
  runDeferred(): void {
    for (const pass of this.#everyPass()) {
      if (pass.#deferred.length && !this.busy) pass.#drain();
    }
  }

  /**
   * Runs an editing method on the current state. On a busy board it runs later, and the caller gets
   * `otherwise`. So does a page whose edits cause edits without end.
   */
  edit<Result>(work: () => Result, otherwise: Result): Result {
    if (this.busy) {
      this.#deferEdit(work);
      return otherwise;
    }
    if (this.#runaway || this.#editDepth >= MOST_NESTED_EDITS) {
      this.#stopRunaway();
      return otherwise;
    }
    this.#editDepth++;
    try {
      this.refresh();
      return work();
    } finally {
      this.#editDepth--;
      this.#endRunaway();
      this.runDeferred();
    }
  }

  #everyPass(): UpdatePass[] {
    const passes = [...this.#owner.peers()];
    return passes.includes(this) ? passes : [...passes, this];
  }

  #deferEdit(work: () => unknown): void {
    if (this.#chainBudget !== undefined && this.#chainBudget-- <= 0) return this.#stopRunaway();
    this.whenIdle(() => {
      try {
        this.edit(work, undefined);
      } catch (error) {
        this.#owner.fail(error);
      }
    });
  }

  #drain(): void {
    if (this.#chainBudget !== undefined) return;
    this.#chainBudget = MOST_CHAINED_EDITS * this.#deferred.length;
    try {
      while (this.#deferred.length) this.#deferred.shift()!();
    } finally {
      this.#chainBudget = undefined;
      this.#endRunaway();
    }
  }

  #stopRunaway(): void {
    if (this.#runaway) return;
    this.#runaway = true;
    const cause = 'each edit leads a listener or callback to make another; the rest are refused';
    this.#owner.fail(new LayoutError('limit', '', cause));
  }

  #endRunaway(): void {
    if (!this.#editDepth && this.#chainBudget === undefined) this.#runaway = false;
  }

  static #holding<Result>(passes: readonly UpdatePass[], work: () => Result): Result {
    for (const pass of passes) pass.#holds++;
    try {
      return work();
    } finally {
      for (const pass of passes) pass.#holds--;
    }
  }

  static #collect(passes: readonly UpdatePass[]): void {
    for (const pass of passes) pass.#steps.collectPage?.();
    for (const pass of passes) pass.#steps.collectLayouts?.();
    for (const pass of passes) pass.#mustCollect = false;
  }

  /** Returns whether everything is drawn. If a step has changed the page, collecting starts over. */
  static #round(passes: readonly UpdatePass[]): boolean {
    UpdatePass.#collect(passes);
    const due = passes.filter((pass) => pass.#mustDraw);
    for (const pass of due) pass.#steps.resolve?.();
    if (passes.some((pass) => pass.#steps.moveElements?.())) return false;
    if (due.filter((pass) => pass.#steps.syncElements?.()).length) return false;
    for (const pass of due) {
      pass.#mustDraw = false;
      pass.#steps.draw?.();
    }
    return !passes.some((pass) => pass.#mustCollect);
  }
}
