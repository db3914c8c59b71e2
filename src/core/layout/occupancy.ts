import type { Cell } from '../model.js';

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
      const added: number[] = [];
      if (from % 2 === 0) added.push(y);
      if (to % 2 === 0) added.push(y + h);
      edges.splice(from, to - from, ...added);
    }
  }

  /** The first row from `y` on where the cell is free. The search stops at `limit`. */
  freeRow({ x, y, w, h }: Cell, limit = Infinity): number {
    for (let column = x; column < x + w && y < limit; column++) {
      const edges = this.#columns[column];
      if (!edges) continue;
      // The end of the run that holds this row, or else of the next run.
      const passed = countUpTo(edges, y);
      const runEnd = passed % 2 === 1 ? passed : passed + 1;
      if (edges[runEnd - 1] < y + h) {
        y = edges[runEnd];
        // The columns that were free must be checked again at the new row.
        column = x - 1;
      }
    }
    return y;
  }

  isFree(cell: Cell): boolean {
    return this.freeRow(cell, cell.y + 1) === cell.y;
  }
}
