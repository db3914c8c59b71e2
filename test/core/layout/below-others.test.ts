import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readLayout } from '../../../src/core/formats/read-layout.js';
import { completeSheet } from '../../../src/core/layout/complete.js';

const cellsOf = (entries, options = {}) =>
  completeSheet({ entries }, { cols: 12, ...options }).map(({ x, y }) => [x, y]);

describe('a y of Infinity', () => {
  it('keeps its column, below both placed items and those that find a place', () => {
    const entries = [
      { id: 'last', x: 6, y: Infinity, w: 2, h: 1 },
      { id: 'placed', x: 0, y: 0, w: 2, h: 2 },
      { id: 'open', w: 12, h: 3 },
      { id: 'off', x: 0, y: 50, w: 1, h: 1, hidden: true },
    ];
    for (const compact of ['vertical', 'none', 'flow'])
      assert.deepEqual(cellsOf(entries, { compact })[0], [6, 5], compact);
  });

  it('leaves items side by side, stacks those in one column, and pulls them inside', () => {
    const entries = [0, 4, 1, 40].map((x) => ({ id: `${x}`, x, y: Infinity, w: 2, h: 2 }));
    assert.deepEqual(cellsOf(entries), [
      [0, 0],
      [4, 0],
      [1, 2],
      [10, 0],
    ]);
  });

  it('is intended, as is the null that JSON makes of it; another unusable row is not', () => {
    const intended = (y) => readLayout([{ id: 'a', x: 0, y, w: 1, h: 1 }]).problems[0].intended;
    assert.deepEqual([Infinity, null, undefined, 9e15].map(intended), [
      true,
      true,
      undefined,
      undefined,
    ]);
  });
});
