import { copyBlocks, type Block } from '../block.js';
import { boundsOf, sharesRows } from '../cells.js';
import type { Cell } from '../../model.js';
import { rankRows } from '../skyline.js';

export interface ShiftOptions {
  cols: number;
  /** For a block that shares rows with the cell: whether it ends up to the left of it. */
  goesLeft: (block: Block) => boolean;
  /** How narrow a block may get. Without this, all keep their widths. */
  leastWidth?: (block: Block) => number;
}

/** For each row, one number: how far the blocks seen so far reach. */
class Front {
  readonly #rank: (row: number) => number;
  readonly #columns: number[];

  constructor(cells: readonly Cell[], column: number) {
    this.#rank = rankRows(cells);
    this.#columns = new Array<number>(2 * cells.length + 1).fill(column);
  }

  /** The furthest that anything reaches in the rows of `cell`. */
  at({ y, h }: Cell): number {
    let furthest = -Infinity;
    const end = this.#rank(y + h);
    for (let row = this.#rank(y); row < end; row++)
      furthest = Math.max(furthest, this.#columns[row]);
    return furthest;
  }

  set({ y, h }: Cell, column: number): void {
    this.#columns.fill(column, this.#rank(y), this.#rank(y + h));
  }
}

/** How far right each block's far edge can go while all keep their widths. */
function furthestEnds(order: readonly Block[], cols: number): Map<Block, number> {
  const ends = new Map<Block, number>();
  const fromEdge = new Front(order, 0);
  for (const block of [...order].reverse()) {
    const end = block.fixed ? block.x + block.w : cols - fromEdge.at(block);
    ends.set(block, end);
    fromEdge.set(block, cols - end + block.w);
  }
  return ends;
}

/** Moves blocks to the right of `cell`, and of each other. False if one meets a wall. */
function shiftRight(blocks: Block[], cell: Cell, { cols, leastWidth }: ShiftOptions): boolean {
  const order = blocks.sort((a, b) => a.x - b.x);
  const ends = leastWidth && furthestEnds(order, cols);
  const front = new Front([cell, ...order], 0);
  front.set(cell, cell.x + cell.w);
  for (const block of order) {
    const x = front.at(block);
    if (x > block.x) {
      if (block.fixed) return false;
      block.x = x;
      // Free columns are used up first. Then the nearest block narrows, as at a splitter.
      if (ends) block.w = Math.min(block.w, Math.max(leastWidth(block), ends.get(block)! - x));
      if (x + block.w > cols) return false;
    }
    front.set(block, block.x + block.w);
  }
  return true;
}

/**
 * Clears `cell` by moving blocks sideways only. Returns copies of the blocks around it, with their
 * new cells, or `undefined` if there is no room. Only what lies within the rows of the cell's
 * neighbours moves, so that a change stays where the person is looking.
 */
export function shiftAside(
  blocks: readonly Block[],
  cell: Cell,
  options: ShiftOptions,
): Block[] | undefined {
  const band = boundsOf([cell, ...blocks.filter((block) => sharesRows(block, cell))]);
  const near = copyBlocks(blocks.filter((block) => sharesRows(block, band)));
  const left: Block[] = [];
  const right: Block[] = [];
  for (const block of near) {
    if (block.y < band.y || block.y + block.h > band.y + band.h) block.fixed = true;
    if (sharesRows(block, cell)) {
      const goesLeft = block.fixed ? block.x < cell.x : options.goesLeft(block);
      (goesLeft ? left : right).push(block);
    } else {
      // A tall neighbour may run into it from either side.
      left.push(block);
      right.push(block);
    }
  }
  const mirror = (each: Cell): void => {
    each.x = options.cols - each.x - each.w;
  };
  const mirrored = { ...cell };
  [mirrored, ...left].forEach(mirror);
  if (!shiftRight(left, mirrored, options)) return undefined;
  left.forEach(mirror);
  return shiftRight(right, cell, options) ? near.filter((block) => !block.fixed) : undefined;
}

/** Gives `blocks` the columns of their copies in `changed`. */
export function takeColumns(blocks: readonly Block[], changed: readonly Block[]): void {
  const byIndex = new Map(changed.map((block) => [block.index, block]));
  for (const block of blocks) {
    const copy = byIndex.get(block.index);
    if (!copy) continue;
    block.x = copy.x;
    block.w = copy.w;
  }
}
