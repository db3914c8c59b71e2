import { sameJson } from '../../same-json.js';
import type { Saved } from '../merging/saved.js';

const MOST_REMEMBERED = 4;

/** The saves that were given up on, and may yet reach the store after newer ones. */
export class LateSaves {
  #overdue: Saved[] = [];
  #overtaken: Saved[] = [];
  /** Saves of one layout, with nothing between them that may have changed the store. */
  #run?: { saved: Saved };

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
    this.#overdue = [...this.#overdue, saved].slice(-MOST_REMEMBERED);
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
    const index = this.#overtaken.findIndex((saved) => sameJson(saved, loaded));
    if (index >= 0) this.#overtaken.splice(index, 1);
    else [this.#overdue, this.#overtaken] = [[], []];
    return index >= 0;
  }
}
