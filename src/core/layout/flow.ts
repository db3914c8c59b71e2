import { inReadingOrder, type Block } from './block.js';
import type { Position, Size } from '../model.js';
import type { Occupancy } from './occupancy.js';
import { obstaclesIn } from './skyline.js';

/** Where the next block may start, and the bottom of the line so far. */
interface Cursor extends Position {
  lineEnd: number;
}

function nextPlace(cursor: Cursor, { w, h }: Size, obstacles: Occupancy, cols: number): Position {
  let { x, y } = cursor;
  for (;;) {
    let freeRow = Infinity;
    for (; x + w <= cols; x++) {
      freeRow = Math.min(freeRow, obstacles.freeRow({ x, y, w, h }, y + 1));
      if (freeRow === y) return { x, y };
    }
    x = 0;
    // An empty line is skipped to where a fixed block ends.
    y = cursor.lineEnd > y ? cursor.lineEnd : freeRow;
  }
}

/** Sets `order` like words in lines, around the obstacles. `visit` sees each gap between them. */
function setLines(
  order: readonly Block[],
  obstacles: Occupancy,
  cols: number,
  visit?: (cursor: Cursor, gap: number) => void,
): void {
  let cursor: Cursor = { x: 0, y: 0, lineEnd: 0 };
  order.forEach((block, gap) => {
    visit?.(cursor, gap);
    const { x, y } = nextPlace(cursor, block, obstacles, cols);
    block.x = x;
    block.y = y;
    cursor = { x: x + block.w, y, lineEnd: Math.max(cursor.lineEnd, y + block.h) };
  });
  visit?.(cursor, order.length);
}

const flowing = (blocks: readonly Block[]): Block[] =>
  inReadingOrder(blocks.filter((block) => !block.fixed));

export function flow(blocks: readonly Block[], cols: number): void {
  setLines(flowing(blocks), obstaclesIn(blocks), cols);
}

/** Puts `movers` into the gap that brings the first of them nearest to where it is now. */
export function flowInto(others: readonly Block[], movers: readonly Block[], cols: number): void {
  const order = flowing(others);
  const obstacles = obstaclesIn(others);
  const run = inReadingOrder(movers);
  let best = 0;
  let least = Infinity;
  let place: Position = { x: 0, y: 0 };
  setLines(order, obstacles, cols, (cursor, gap) => {
    // A place found beyond fixed blocks holds until the lines reach it.
    if (place.y <= cursor.lineEnd) place = nextPlace(cursor, run[0], obstacles, cols);
    const distance = Math.abs(place.y - run[0].y) * cols + Math.abs(place.x - run[0].x);
    if (distance > least) return;
    least = distance;
    best = gap;
  });
  order.splice(best, 0, ...run);
  setLines(order, obstacles, cols);
}
