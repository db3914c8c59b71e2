import { sameJson } from '../../same-json.js';
import type { Clock } from './clock.js';
import type { Neighbours } from './neighbours.js';
import type { SaveState, Store, Subject } from './ports.js';
import { Session } from './session.js';

/** A store that is set within these milliseconds of a change of state may be the page's reply to it. */
const REPLY_TIME = 1000;
/** That many such replies in a row, with nothing new in them, are a page that renders in a circle. */
const REPLIES_IN_A_CIRCLE = 3;

export interface SaverNeeds {
  subject: Subject;
  clock: Clock;
  /** Shared by all the savers of a page. */
  neighbours: Neighbours;
  /** Once for a run of failures. */
  report(error: unknown): void;
  stateChanged(state: SaveState, previous: SaveState): void;
}

/** Keeps a subject in its store. A store that has been replaced still gets the edits made on it. */
export class Saver {
  readonly #needs: SaverNeeds;
  #session?: Session;
  /** Those of earlier stores, while they have edits to deliver. */
  #retired: Session[] = [];
  #state: SaveState = 'none';
  #stateSince = -Infinity;
  #replies = 0;
  #lastStored: unknown;

  constructor(needs: SaverNeeds) {
    this.#needs = needs;
  }

  get state(): SaveState {
    return this.#state;
  }

  /** That of the store in use. */
  get session(): Session | undefined {
    return this.#session;
  }

  /** Every session that may have a call to make, oldest first. */
  get sessions(): Session[] {
    this.#retired = this.#retired.filter(({ ledger }) => ledger.outbox.outgoing);
    return this.#session ? [...this.#retired, this.#session] : this.#retired;
  }

  /** Goes on to another store, or to none. */
  use(store: Store | undefined): void {
    const { subject, clock, neighbours } = this.#needs;
    const last = this.#session;
    if (last && store?.place && store.place === last.store.place) {
      // An edit finds out by itself whether the store has changed, and must not wait for a load.
      if (!last.ledger.outbox.outgoing) last.markStale();
      return last.advance();
    }
    const arrival = last?.ledger.hasLeftTraces ? 'switch' : 'first';
    this.#countReplies(last);
    const wasFailing = this.#isInCircle && this.#state === 'failed';
    const report = (error: unknown): void => {
      if (!wasFailing || session?.ledger.outbox.outgoing) this.#needs.report(error);
    };
    const needs = { subject, clock, neighbours, report, changed: () => this.#publish() };
    this.#retired = this.sessions;
    last?.ledger.retire();
    const session = store && new Session(store, arrival, needs);
    this.#session = session;
    last?.suspend();
    session?.ledger.showDrafts();
    session?.resume();
    this.#publish();
  }

  /**
   * A page that makes a new adapter on every render, and renders on every change of state, would
   * load without end. Once that shows, it is no longer told of each load.
   */
  get #isInCircle(): boolean {
    return this.#replies >= REPLIES_IN_A_CIRCLE;
  }

  #countReplies(last?: Session): void {
    const stored = last?.ledger.stored;
    const isReply = this.#needs.clock.now() - this.#stateSince < REPLY_TIME;
    const hadNews = stored !== undefined && !sameJson(stored, this.#lastStored);
    this.#replies = last && isReply && !hadNews ? this.#replies + 1 : 0;
    if (stored !== undefined) this.#lastStored = stored;
  }

  #publish(): void {
    const [previous, state] = [this.#state, this.#session?.state ?? 'none'];
    if (state === previous || (state === 'loading' && this.#isInCircle)) return;
    this.#state = state;
    this.#stateSince = this.#needs.clock.now();
    this.#needs.stateChanged(state, previous);
  }
}
