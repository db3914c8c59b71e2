import type { Operation } from './failures.js';
import type { Store } from './ports.js';

/** Milliseconds for which a call lets an earlier one go first. */
const PATIENCE = 2000;

/** A session, as the others see it. */
export interface Neighbour {
  /** Rises with each new session. */
  readonly serial: number;
  readonly subject: object;
  readonly store: Pick<Store, 'source' | 'place'>;
  /** Its board shows it, and is in the page. Otherwise it only delivers the edits that it has. */
  readonly isOnShow: boolean;
  readonly call?: { operation: Operation; since: number };
  /** Makes the call that is due, if one is. */
  advance(): void;
  /** Does not wait for its next try. */
  wake(): void;
  /** The store may have changed. */
  markStale(): void;
}

/** A page may hand in a new adapter for the same place on every render, or make a board again. */
function mayShareStore(a: Neighbour, b: Neighbour): boolean {
  if (a.store.source === b.store.source) return true;
  if (a.isOnShow && b.isOnShow) return false;
  if (a.store.place && b.store.place) return a.store.place === b.store.place;
  return a.subject === b.subject;
}

/** The sessions of one page. Those that may share a store take turns, and hear of each other. */
export class Neighbours {
  readonly #sessions = new Set<Neighbour>();
  #serial = 0;

  nextSerial(): number {
    return this.#serial++;
  }

  add(session: Neighbour): void {
    this.#sessions.add(session);
  }

  delete(session: Neighbour): void {
    this.#sessions.delete(session);
  }

  /** Milliseconds for which a call has to wait, so that older edits reach the store first. */
  delayFor(session: Neighbour, operation: Operation, now: number): number {
    const waits = this.#earlier(session).map(({ call }) =>
      call && (operation === 'save' || call.operation === 'save') ? call.since + PATIENCE - now : 0,
    );
    return Math.max(0, ...waits);
  }

  wakeEarlier(session: Neighbour): void {
    for (const each of this.#earlier(session)) each.wake();
  }

  storeChanged(session: Neighbour): void {
    for (const each of this.#around(session)) each.markStale();
  }

  callEnded(session: Neighbour): void {
    for (const each of this.#around(session)) each.advance();
  }

  #around(session: Neighbour): Neighbour[] {
    return [...this.#sessions]
      .filter((each) => each !== session && mayShareStore(each, session))
      .sort((a, b) => a.serial - b.serial);
  }

  #earlier(session: Neighbour): Neighbour[] {
    return this.#around(session).filter((each) => !each.isOnShow && each.serial < session.serial);
  }
}
