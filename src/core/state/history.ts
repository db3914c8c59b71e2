/** Steps that can be undone and redone. The oldest are forgotten past `limit`. */
export class History<Step> {
  #steps: Step[] = [];
  #done = 0;
  readonly #limit: number;

  constructor(limit: number = 100) {
    this.#limit = limit;
  }

  /** The step that `undo` would take back. */
  get previous(): Step | undefined {
    return this.#steps[this.#done - 1];
  }

  /** The step that `redo` would take again. */
  get next(): Step | undefined {
    return this.#steps[this.#done];
  }

  push(step: Step): void {
    this.#steps =
      this.#limit > 0 ? [...this.#steps.slice(0, this.#done), step].slice(-this.#limit) : [];
    this.#done = this.#steps.length;
  }

  undo(): Step | undefined {
    return this.#done ? this.#steps[--this.#done] : undefined;
  }

  redo(): Step | undefined {
    return this.#done < this.#steps.length ? this.#steps[this.#done++] : undefined;
  }

  clear(): void {
    this.#steps = [];
    this.#done = 0;
  }
}
