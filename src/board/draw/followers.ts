/** The controls inside a board's items that show something of it, and so are drawn when it is. */
export class Followers {
  readonly #draws = new Set<() => void>();

  /** Returns its undo. */
  add(draw: () => void): () => void {
    this.#draws.add(draw);
    return () => this.#draws.delete(draw);
  }

  draw(): void {
    for (const draw of this.#draws) draw();
  }
}
