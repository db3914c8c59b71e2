/** A figure counts only if the work was really done. */
import assert from 'node:assert/strict';
import { COLS } from './pages/board.js';

const print = ({ id, x, y, w, h }) => `${id}(${[x, y, w, h]})`;

/** The items of `after` that are not as in `before`. */
export function changed(before, after) {
  assert.equal(after.length, before.length, 'the number of items');
  const known = new Set(before.map(print));
  return after.filter((item) => !known.has(print(item)));
}

export function assertSame(expected, actual) {
  assert.equal(changed(expected, actual).slice(0, 5).map(print).join(), '', 'misplaced items');
}

export function assertApart(items) {
  const taken = new Set();
  for (const item of items) {
    assert.ok(item.x >= 0 && item.x + item.w <= COLS, `${print(item)} is outside the columns`);
    for (let y = item.y; y < item.y + item.h; y++) {
      for (let x = item.x; x < item.x + item.w; x++) {
        assert.ok(!taken.has(y * COLS + x), `${print(item)} overlaps another item`);
        taken.add(y * COLS + x);
      }
    }
  }
}
