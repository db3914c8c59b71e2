import type { Clock } from './clock.js';

export type Operation = 'load' | 'save';

const FIRST_DELAY = 1000;
const LONGEST_DELAY = 30_000;
/** The share of a delay that is left to chance, so that clients do not all return at once. */
const JITTER = 0.25;
/** Timers fire at once when they are given more than 2³¹ ms. */
const LONGEST_RETRY_AFTER = 24 * 3600_000;
/** Conflicts are routine. This many in a row are a failure. */
const CONFLICTS_TO_FAIL = 5;

/** Milliseconds to wait after that many failures in a row. */
export function backoff(failures: number, random: number): number {
  return Math.min(LONGEST_DELAY, FIRST_DELAY * 2 ** (failures - 1)) * (1 - JITTER * random);
}

export const isConflict = (error: unknown): boolean => Object(error).code === 'conflict';

/** A run of failures at one store: when to try again, and whether the page has been told. */
export class Failures {
  readonly #clock: Clock;
  #count = 0;
  #conflicts = 0;
  #notBefore = -Infinity;
  /** What the page was told has failed. The run lasts until that works. */
  #reported?: Operation;
  /** What failed last, unless an edit or a success has come since. */
  #failed?: Operation;
  /** What is not tried again before the next edit. */
  #halted?: Operation;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get failed(): Operation | undefined {
    return this.#failed;
  }

  get halted(): Operation | undefined {
    return this.#halted;
  }

  get cannotLoad(): boolean {
    return this.#reported === 'load';
  }

  /** Milliseconds for which the store has asked to be left alone. */
  get embargo(): number {
    return Math.max(0, this.#notBefore - this.#clock.now());
  }

  /** Returns the milliseconds until the next try, and whether the error is the first of its run. */
  add(operation: Operation, error: unknown): { delay: number; isFirst: boolean } {
    const { retry, retryAfter } = Object(error);
    if (retryAfter > 0) {
      this.#notBefore = this.#clock.now() + Math.min(retryAfter, LONGEST_RETRY_AFTER);
    }
    if (operation === 'save' && isConflict(error)) {
      this.#conflicts++;
      const delay = this.#conflicts > 1 ? backoff(this.#conflicts - 1, this.#clock.random()) : 0;
      return { delay, isFirst: this.#conflicts >= CONFLICTS_TO_FAIL && this.#fail(operation) };
    }
    const isFirst = this.#fail(operation);
    if (retry !== false) return { delay: backoff(++this.#count, this.#clock.random()), isFirst };
    this.#halted = operation;
    return { delay: 0, isFirst };
  }

  /** An edit is a fresh start, but not the end of the run. */
  edited(): void {
    this.#halted = this.#failed = undefined;
  }

  /** The store has told of a change, so what could not be loaded may load now. */
  storeChanged(): void {
    if (this.#halted === 'load') this.#halted = undefined;
  }

  loaded(): void {
    this.storeChanged();
    if (this.#failed === 'load') this.#failed = undefined;
    if (this.#reported !== 'load') return;
    this.#reported = undefined;
    this.#count = 0;
  }

  clear(): void {
    this.#count = this.#conflicts = 0;
    this.#reported = this.#failed = this.#halted = undefined;
  }

  #fail(operation: Operation): boolean {
    const isFirst = !this.#reported;
    this.#reported ??= operation;
    this.#failed = operation;
    return isFirst;
  }
}
