/** Time and chance, handed in so that a test can run hours of them at once. */
export interface Clock {
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** Runs `work` after `delay` milliseconds. Returns a function that cancels it. */
  after(delay: number, work: () => void): () => void;
  /** From 0 up to 1. */
  random(): number;
}

/** One wait at a time: a new one takes the place of the last. */
export class Timer {
  readonly #clock: Clock;
  #cancel?: () => void;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get running(): boolean {
    return !!this.#cancel;
  }

  start(delay: number, work: () => void): void {
    this.stop();
    this.#cancel = this.#clock.after(delay, () => {
      this.#cancel = undefined;
      work();
    });
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
