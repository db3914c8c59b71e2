import { sameJson } from '../../same-json.js';
import type { Saved } from '../merging/saved.js';
import type { Clock } from './clock.js';

const MOST_REMEMBERED = 4;
/** Milliseconds after which no request is still on its way. */
const LONGEST_TRIP = 300_000;

interface Overdue {
  saved: Saved;
  until: number;
}

/** The saves that were given up on, and may yet reach the store after newer ones. */
export class LateSaves {
  readonly #clock: Clock;
  #overdue: Overdue[] = [];
  #overtaken: Overdue[] = [];
  #storeRefusesStale = false;
  /** Saves of one layout, with nothing between them that may have changed the store. */
  #run?: { saved: Saved };

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Notes a save. Returns a test of whether an answer to it, however late, says what is stored. */
  sending(saved: Saved): () => boolean {
    if (!sameJson(this.#run?.saved, saved)) this.#run = { saved };
    const run = this.#run;
    return () => run === this.#run;
  }

  /** The store may have changed since the last save. */
  interrupt(): void {
    this.#run = undefined;
  }

  giveUp(saved: Saved): void {
    this.#overdue = [...this.#overdue, { saved, until: this.#clock.now() + LONGEST_TRIP }].slice(
      -MOST_REMEMBERED,
    );
  }

  /** A store that knows of conflicts lets no old save overwrite a newer one. */
  conflicted(): void {
    this.#storeRefusesStale = true;
  }

  /** A newer save has been confirmed. */
  overtake(): void {
    this.#overtaken = [...this.#overtaken, ...this.#overdue.splice(0)].slice(-MOST_REMEMBERED);
  }

  /**
   * Whether a change of the store is an old save of ours that has overwritten a newer one. Once
   * someone else has saved there is no telling, since they may have undone an edit.
   */
  explains(loaded: Saved | null): boolean {
    if (this.#storeRefusesStale) return false;
    const index = this.#overtaken.findIndex(
      ({ saved, until }) => until > this.#clock.now() && sameJson(saved, loaded),
    );
    if (index >= 0) this.#overtaken.splice(index, 1);
    else [this.#overdue, this.#overtaken] = [[], []];
    return index >= 0;
  }
}
