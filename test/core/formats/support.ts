import assert from 'node:assert/strict';
import { LayoutError } from '../../../src/core/formats/layout-error.js';
import { readLayout } from '../../../src/core/formats/read-layout.js';
import { readSheet } from '../../../src/core/formats/read.js';

export const item = (id, x, y, w, h, more = {}) => ({ id, x, y, w, h, ...more });
export const entriesOf = (input, name?) => readSheet(input, name).sheet.entries;
export const idsOf = (entries) => entries.map(({ id }) => id);
export const listed = (problems) => problems.map(({ code, path }) => `${code} ${path}`);

export function assertRefused(read, code, path, cause = /./) {
  assert.throws(read, (error) => {
    assert.ok(error instanceof LayoutError, String(error));
    assert.deepEqual([error.code, error.path], [code, path]);
    assert.ok(error.message.startsWith(path));
    assert.match(error.message, cause);
    return true;
  });
}

/** A layout in short, as `a(0,0,4,2)`; a hidden item is in brackets. */
export const cellsOf = (layout) =>
  layout
    .map(({ id, x, y, w, h, hidden }) => {
      const cell = `${id}(${x},${y},${w},${h})`;
      return hidden ? `[${cell}]` : cell;
    })
    .join(' ');

/** Asserts what an input opens as, and which repairs are listed. Returns the reading. */
export function assertOpens(input, cells, repairs = [], options = {}) {
  const result = readLayout(input, options);
  assert.equal(cellsOf(result.layout), cells);
  assert.deepEqual(listed(result.problems), repairs);
  return result;
}

export function assertValid({ layout, cols }) {
  assert.equal(new Set(layout.map(({ id }) => id)).size, layout.length);
  for (const a of layout) {
    assert.ok(typeof a.id === 'string' && a.id);
    assert.ok([a.x, a.y, a.w, a.h].every(Number.isInteger));
    assert.ok(a.x >= 0 && a.y >= 0 && a.x + a.w <= cols && a.y + a.h <= 100_000);
    assert.ok(a.w >= Math.min(a.minW ?? 1, cols) && a.w <= (a.maxW ?? cols));
    assert.ok(a.h >= (a.minH ?? 1) && a.h <= (a.maxH ?? Infinity));
    for (const b of layout) {
      const apart = a.x >= b.x + b.w || b.x >= a.x + a.w || a.y >= b.y + b.h || b.y >= a.y + a.h;
      assert.ok(apart || a === b || a.hidden || b.hidden);
    }
  }
}

export function boardsIn({ boards, layouts, layout, cols }) {
  if (boards) return Object.values(boards).flatMap(boardsIn);
  if (layout) return [{ layout, cols }];
  return Object.entries(layouts).map(([key, layout]) => ({ layout, cols: cols[key] }));
}
