import type { Cell, Position, Size } from '../model.js';

/** How many of the ascending `edges` are at or above `row`. */
export function countUpTo(edges: ArrayLike<number>, row: number): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The taken cells of a grid, kept as runs so that cost does not depend on how large `y` is. */
export class Occupancy {
  /** For each column, the rows where taken runs start and end, in turn. */
  readonly #columns: number[][] = [];
  /** Cells only ever fill, so a search can resume where the last one for that size ended. */
  readonly #searchedTo = new Map<string, number>();

  constructor(cells: readonly Cell[]) {
    for (const cell of cells) this.take(cell);
  }

  take({ x, y, w, h }: Cell): void {
    for (let column = x; column < x + w; column++) {
      const edges = (this.#columns[column] ??= []);
      // Cells mostly come in reading order, and so start a last run or lengthen it.
      const end = edges.at(-1) ?? -1;
      if (y >= end) {
        if (y > end) edges.push(y, y + h);
        else edges[edges.length - 1] += h;
        continue;
      }
      const from = countUpTo(edges, y - 1);
      const to = countUpTo(edges, y + h);
      // An odd count is inside a run, which then absorbs that end of the new one.
      edges.splice(from, to - from, ...(from % 2 ? [] : [y]), ...(to % 2 ? [] : [y + h]));
    }
  }

  /** The first row from `y` on where the cell is free. The search stops at `limit`. */
  freeRow({ x, y, w, h }: Cell, limit = Infinity): number {
    for (let column = x; column < x + w && y < limit; column++) {
      const edges = this.#columns[column];
      if (!edges) continue;
      const runEnd = countUpTo(edges, y) | 1;
      if (edges[runEnd - 1] < y + h) {
        y = edges[runEnd];
        column = x - 1;
      }
    }
    return y;
  }

  isFree(cell: Cell): boolean {
    return this.freeRow(cell, cell.y + 1) === cell.y;
  }

  /** The first free place in reading order. */
  firstFree({ w, h }: Size, cols: number): Position {
    const size = `${w} ${h}`;
    const from = this.#searchedTo.get(size) ?? 0;
    let best = { x: 0, y: this.freeRow({ x: 0, y: from, w, h }) };
    for (let x = 1; x + w <= cols && best.y > from; x++) {
      const y = this.freeRow({ x, y: from, w, h }, best.y);
      if (y < best.y) best = { x, y };
    }
    this.#searchedTo.set(size, best.y);
    return best;
  }
}
