import type { Cell, Position, Size } from '../model.js';
import { countUpTo } from './occupancy.js';

const WORD = 32;
const ALL_TAKEN = -1;

/** Rows that are all alike. */
interface Band {
  /** One bit for each column, set where it is taken. */
  taken: number[];
  /** No run of free columns is longer. It may be stale, as cells only ever fill. */
  widest: number;
}

/** For one width: ascending heights, and the ascending rows above which each found no room. */
interface Searches {
  heights: number[];
  rows: number[];
}

/**
 * Finds the first free place in reading order, for one item after another. The grid is cut into
 * bands at the items' edges, so that cost does not depend on how large `y` is.
 */
export class FirstFit {
  readonly #cols: number;
  /** The row where each band starts. The last band is empty and has no end. */
  readonly #tops: number[] = [0];
  readonly #bands: Band[];
  readonly #searches = new Map<number, Searches>();

  /** The cells must lie inside the columns. They are taken fastest in reading order. */
  constructor(cells: readonly Cell[], cols: number) {
    this.#cols = cols;
    // The bits past the last column are set, so that every run of free ones has an end.
    const words = Math.floor(cols / WORD) + 1;
    const taken = new Array<number>(words).fill(0);
    setBits(taken, cols, words * WORD);
    this.#bands = [{ taken, widest: cols }];
    for (const cell of cells) this.take(cell);
  }

  take({ x, y, w, h }: Cell): void {
    const first = this.#cutAt(y);
    const end = this.#cutAt(y + h);
    for (let index = first; index < end; index++) setBits(this.#bands[index].taken, x, x + w);
  }

  find(size: Size): Position {
    const w = Math.min(size.w, this.#cols);
    const tops = this.#tops;
    const merged = [...this.#bands[0].taken];
    let first = countUpTo(tops, this.#firstPossibleRow(w, size.h)) - 1;
    let last = first;
    for (;;) {
      const y = tops[first];
      while (last + 1 < tops.length && tops[last + 1] < y + size.h) last++;
      const blocker = this.#lowestBlocker(first, last, w, merged);
      if (blocker < first) {
        this.#remember(w, size.h, y);
        return { x: findRun(merged, w).start, y };
      }
      // Every place that starts at or above the blocker would cover the same bands.
      first = blocker + 1;
    }
  }

  /**
   * Merges bands upwards from `last`, and returns the one that leaves no `w` free columns side by
   * side, or `first - 1` if there is room in them all.
   */
  #lowestBlocker(first: number, last: number, w: number, merged: number[]): number {
    const bands = this.#bands;
    for (let index = last; index >= first; index--) {
      if (bands[index].widest < w) return index;
    }
    merged.fill(0);
    for (let index = last; index >= first; index--) {
      const band = bands[index];
      if (!mergeInto(merged, band.taken)) continue;
      if (findRun(merged, w).length >= w) continue;
      band.widest = findRun(band.taken, Infinity).length;
      return index;
    }
    return first - 1;
  }

  /** Makes a band start at `row`, and returns its index. */
  #cutAt(row: number): number {
    const index = countUpTo(this.#tops, row) - 1;
    if (this.#tops[index] === row) return index;
    const { taken, widest } = this.#bands[index];
    this.#tops.splice(index + 1, 0, row);
    this.#bands.splice(index + 1, 0, { taken: [...taken], widest });
    return index + 1;
  }

  /** Where a smaller item found no room, this one finds none. */
  #firstPossibleRow(w: number, h: number): number {
    let row = 0;
    this.#searches.forEach(({ heights, rows }, width) => {
      if (width > w || heights[0] > h || rows[rows.length - 1] <= row) return;
      row = Math.max(row, rows[countUpTo(heights, h) - 1]);
    });
    return row;
  }

  #remember(w: number, h: number, row: number): void {
    const searches = this.#searches.get(w) ?? { heights: [], rows: [] };
    this.#searches.set(w, searches);
    const start = countUpTo(searches.heights, h - 1);
    const outdated = Math.max(0, countUpTo(searches.rows, row) - start);
    searches.heights.splice(start, outdated, h);
    searches.rows.splice(start, outdated, row);
  }
}

function setBits(words: number[], start: number, end: number): void {
  while (start < end) {
    const offset = start % WORD;
    const count = Math.min(WORD - offset, end - start);
    words[(start - offset) / WORD] |= (ALL_TAKEN >>> (WORD - count)) << offset;
    start += count;
  }
}

/** Returns whether that set any new bit. */
function mergeInto(words: number[], other: readonly number[]): boolean {
  let added = 0;
  for (let index = 0; index < words.length; index++) {
    added |= other[index] & ~words[index];
    words[index] |= other[index];
  }
  return added !== 0;
}

const lowestBit = (word: number): number => WORD - 1 - Math.clz32(word & -word);

/** The first run of at least `wanted` clear bits; failing that, the longest. */
function findRun(words: readonly number[], wanted: number): { start: number; length: number } {
  const longest = { start: 0, length: 0 };
  let start = 0;
  let previousBit = 1;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    // The bits that differ from the one before them: the starts and ends of runs.
    let edges = word ^ ((word << 1) | previousBit);
    previousBit = word >>> (WORD - 1);
    for (; edges; edges &= edges - 1) {
      const bit = lowestBit(edges);
      const column = index * WORD + bit;
      if (!(word & (1 << bit))) start = column;
      else if (column - start > longest.length) {
        longest.start = start;
        longest.length = column - start;
        if (longest.length >= wanted) return longest;
      }
    }
  }
  return longest;
}
