import { sameJson } from '../../same-json.js';
import type { Saved } from '../merging/saved.js';
import { callStore } from './call.js';
import { Timer, type Clock } from './clock.js';
import { Failures, isConflict, type Operation } from './failures.js';
import { LateSaves } from './late-saves.js';
import { Ledger } from './ledger.js';
import type { Neighbour, Neighbours } from './neighbours.js';
import type { Delivery } from './outbox.js';
import type { SaveState, Store, Subject } from './ports.js';

/** Milliseconds without an edit before a save goes out. */
const SAVE_DELAY = 250;
/** Milliseconds between looks at whether a gesture has ended. */
const GESTURE_POLL = 50;

export interface SessionNeeds {
  subject: Subject;
  clock: Clock;
  neighbours: Neighbours;
  /** Once for a run of failures. */
  report(error: unknown): void;
  /** After anything that may have changed its state. */
  changed(): void;
}

/** The one thing that a session waits for. An answer to any other call is late. */
type Activity =
  | { operation: 'load'; since: number }
  | { operation: 'save'; since: number; saved: Saved }
  | { operation: 'gesture'; theirs: Saved | null };

/** Decides what is asked of one store, and when. What could not be loaded is never overwritten. */
export class Session implements Neighbour {
  readonly serial: number;
  readonly store: Store;
  readonly subject: Subject;
  readonly ledger: Ledger;

  readonly #needs: SessionNeeds;
  readonly #failures: Failures;
  readonly #late: LateSaves;
  /** Runs while edits are gathered, and between tries. */
  readonly #pause: Timer;
  /** Runs while an earlier session goes first. */
  readonly #turn: Timer;
  #isOnShow = true;
  #activity?: Activity;
  /** How often the store may have changed, and how many of those times the last load covers. */
  #changes = 1;
  #changesLoaded = 0;
  /** Counts the answers taken and the saves begun: a load from before the last of them is stale. */
  #epoch = 0;
  #unreadable?: unknown;

  constructor(store: Store, arrival: 'first' | 'switch', needs: SessionNeeds) {
    const { subject, clock, neighbours } = needs;
    this.serial = neighbours.nextSerial();
    this.store = store;
    this.subject = subject;
    this.ledger = new Ledger(clock.random().toString(36).slice(2), store, subject, arrival);
    this.#needs = needs;
    this.#failures = new Failures(clock);
    this.#late = new LateSaves(clock);
    this.#pause = new Timer(clock);
    this.#turn = new Timer(clock);
  }

  get isOnShow(): boolean {
    return this.#isOnShow;
  }

  get call(): Neighbour['call'] {
    return this.#activity?.operation === 'gesture' ? undefined : this.#activity;
  }

  get state(): SaveState {
    if (this.#failures.failed) return 'failed';
    if (this.#outgoing) return 'saving';
    return this.ledger.stored === undefined ? 'loading' : 'saved';
  }

  get #outgoing(): Saved | undefined {
    return this.ledger.outbox.outgoing;
  }

  get #isStale(): boolean {
    return this.#changesLoaded < this.#changes;
  }

  /** The subject is in the page. */
  resume(): void {
    this.#isOnShow = true;
    this.hurry();
  }

  /** From now on it only delivers the edits that it has. */
  suspend(): void {
    this.#isOnShow = false;
    this.#endWaitForGesture();
    this.hurry();
  }

  /** Without `ids`, any item may have been edited. */
  edit(ids?: readonly string[]): void {
    this.ledger.edit(ids);
    this.#failures.edited();
    this.#needs.changed();
    this.#wait(this.store.immediate || this.#failures.cannotLoad ? 0 : SAVE_DELAY);
  }

  /** Saves what is shown, at once, and even over what could not be loaded. */
  overwrite(): void {
    if (this.#failures.cannotLoad && !this.store.immediate) {
      this.#changesLoaded = this.#changes;
      if (this.#activity?.operation === 'load') this.#activity = undefined;
    }
    this.edit();
    if (this.#pause.running && !this.#failures.failed) this.hurry();
  }

  /** Ends the wait for more edits, or for the next try. */
  hurry(): void {
    this.#wait(0);
  }

  /** The page may be going away, and cannot wait its turn. */
  leave(): void {
    this.#endWaitForGesture();
    const [activity, outgoing] = [this.#activity, this.#outgoing];
    const isBehindSave = activity?.operation === 'save' && activity.saved !== outgoing;
    if (!isBehindSave || !outgoing || this.#isStale) return this.hurry();
    this.#late.giveUp(activity.saved);
    this.#save();
  }

  /** The store has told of a change, which also shows that it can be reached. */
  refresh(): void {
    this.markStale();
    if (this.#failures.failed) this.hurry();
    else this.advance();
  }

  markStale(): void {
    this.#changes++;
    this.#failures.storeChanged();
  }

  wake(): void {
    if (!this.#failures.embargo) this.#pause.stop();
    this.advance();
  }

  advance(): void {
    const { neighbours, clock, changed } = this.#needs;
    const operation = this.#dueOperation();
    const delay = operation && neighbours.delayFor(this, operation, clock.now());
    const hasEdits = this.#outgoing && !this.#failures.halted;
    if (this.#isOnShow || hasEdits) neighbours.add(this);
    else neighbours.delete(this);

    if (delay) this.#turn.start(delay, () => this.advance());
    else this.#turn.stop();
    if (!delay && operation === 'load') this.#load();
    else if (!delay && operation === 'save') this.#save();
    changed();
  }

  #dueOperation(): Operation | undefined {
    if (this.#activity || this.#pause.running) return undefined;
    let operation: Operation | undefined;
    if (this.#outgoing) operation = this.#isStale || this.ledger.outbox.wasTaken ? 'load' : 'save';
    else if (this.#isStale && this.#isOnShow) operation = 'load';
    return operation === this.#failures.halted ? undefined : operation;
  }

  #wait(least: number): void {
    const proceed = (): void => {
      this.#needs.neighbours.wakeEarlier(this);
      this.advance();
    };
    const delay = Math.max(least, this.#failures.embargo);
    this.#pause.stop();
    if (!delay) return proceed();
    this.#pause.start(delay, proceed);
    this.advance();
  }

  #load(): void {
    const { clock } = this.#needs;
    const activity = (this.#activity = { operation: 'load', since: clock.now() });
    const [epoch, changes] = [this.#epoch, this.#changes];
    callStore('load', (options) => this.store.load(options), clock, {
      answered: (input) => {
        if (epoch === this.#epoch) this.#loaded(input, changes);
        // The adapter may have noted the version that goes with it, and would save over that.
        else if (!this.#holds(input)) this.refresh();
      },
      failed: (error) => this.#activity === activity && this.#fail('load', error),
    });
  }

  #read(input: unknown): Saved | null {
    return input == null || input === '' ? null : this.subject.read(input);
  }

  #holds(input: unknown): boolean {
    try {
      return sameJson(this.#read(input), this.ledger.stored);
    } catch {
      return false;
    }
  }

  #loaded(input: unknown, changes: number): void {
    this.#epoch++;
    let theirs: Saved | null = null;
    try {
      theirs = this.#read(input);
    } catch (error) {
      if (!this.#setAside(input, error)) return;
    }
    this.#changesLoaded = changes;
    this.#takeAfterGesture(theirs);
  }

  /** Returns whether what could not be read is safe, and may be overwritten. */
  #setAside(input: unknown, error: unknown): boolean {
    if (!this.store.setAside) {
      // It will be no more readable in a second.
      this.#fail('load', error, { retry: false });
      return false;
    }
    if (input !== this.#unreadable) this.#needs.report(error);
    this.#unreadable = input;
    try {
      this.store.setAside(input);
      return true;
    } catch (cause) {
      this.#fail('load', cause);
      return false;
    }
  }

  #takeAfterGesture(theirs: Saved | null): void {
    if (!this.ledger.mustWait(theirs)) return this.#take(theirs);
    const activity = (this.#activity = { operation: 'gesture', theirs });
    this.#needs.clock.after(GESTURE_POLL, () => {
      if (this.#activity === activity) this.#takeAfterGesture(theirs);
    });
  }

  #endWaitForGesture(): void {
    if (this.#activity?.operation === 'gesture') this.#take(this.#activity.theirs);
  }

  #take(theirs: Saved | null): void {
    const { neighbours } = this.#needs;
    const { stored } = this.ledger;
    const isNews = stored !== undefined && !sameJson(theirs, stored);
    const isOurLateSave = isNews && this.#late.explains(theirs);
    if (isNews) this.#late.interrupt();
    try {
      if (isOurLateSave) this.ledger.repeat();
      else this.ledger.loaded(theirs);
    } catch (error) {
      // A merge runs the page's code, such as its compactor. What it could not take is not overwritten.
      this.#changes++;
      return this.#fail('load', error);
    }
    if (isNews && !isOurLateSave) neighbours.storeChanged(this);
    this.#activity = undefined;
    if (this.#outgoing) this.#failures.loaded();
    else this.#failures.clear();
    this.#pause.stop();
    this.advance();
    neighbours.callEnded(this);
  }

  #save(): void {
    const { clock } = this.#needs;
    const delivery = this.ledger.outbox.send();
    const { saved } = delivery;
    const activity = (this.#activity = { operation: 'save', since: clock.now(), saved });
    const isLastWord = this.#late.sending(saved);
    this.#epoch++;
    callStore('save', (options) => this.store.save(saved, options), clock, {
      answered: () => {
        if (!isLastWord()) this.#savedOutOfTurn(saved, activity);
        else if (this.#activity === activity || this.#outgoing) this.#saved(delivery);
      },
      timedOut: () => this.#activity === activity && this.#late.giveUp(saved),
      failed: (error) => this.#activity === activity && this.#saveFailed(delivery, error),
    });
  }

  #saved(delivery: Delivery): void {
    const { neighbours } = this.#needs;
    // A load that is under way or waiting is older than this answer.
    if (this.#activity && this.#activity.operation !== 'save') this.#changes++;
    this.#activity = undefined;
    this.#epoch++;
    this.ledger.saved(delivery);
    this.#late.overtake();
    if (this.#failures.failed || !this.#outgoing) this.#pause.stop();
    this.#failures.clear();
    neighbours.storeChanged(this);
    this.advance();
    neighbours.callEnded(this);
  }

  /** There is no telling which of two saves reached the store last, so the latest goes again. */
  #savedOutOfTurn(saved: Saved, activity: Activity): void {
    if (this.#activity === activity) this.#activity = undefined;
    else if (sameJson(saved, this.#outgoing ?? this.ledger.stored)) return;
    else this.#late.interrupt();
    this.ledger.repeat();
    this.hurry();
  }

  #saveFailed(delivery: Delivery, error: unknown): void {
    if (isConflict(error)) {
      this.#changes++;
      this.#late.conflicted();
      this.ledger.outbox.refuse(delivery);
    }
    // The edit that such an error waits for may have come already.
    const hasNewerEdit = this.#outgoing !== delivery.saved && Object(error).retry === false;
    this.#fail('save', error, hasNewerEdit && !isConflict(error) ? {} : error);
  }

  /** `advice` says whether and when to try again. */
  #fail(operation: Operation, error: unknown, advice: unknown = error): void {
    this.#activity = undefined;
    const { delay, isFirst } = this.#failures.add(operation, advice);
    this.#wait(delay);
    this.#needs.neighbours.callEnded(this);
    if (isFirst) this.#needs.report(error);
  }
}
