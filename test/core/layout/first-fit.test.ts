import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { FirstFit } from '../../../src/core/layout/first-fit.js';

const overlaps = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;

function byTryingEveryCell(taken, size, cols) {
  for (let y = 0; ; y++) {
    for (let x = 0; x + size.w <= cols; x++) {
      const cell = { x, y, ...size };
      if (!taken.some((other) => overlaps(cell, other))) return { x, y };
    }
  }
}

// The counts of columns lie around the 32 bits of a word.
const boards = fc.constantFrom(1, 5, 12, 31, 32, 33, 64, 70).chain((cols) => {
  const size = fc.record({
    w: fc.integer({ min: 1, max: cols }),
    h: fc.integer({ min: 1, max: 5 }),
  });
  const cell = fc
    .tuple(size, fc.nat(cols), fc.nat(20))
    .map(([{ w, h }, x, y]) => ({ x: Math.min(x, cols - w), y, w, h }));
  const sizes = fc.array(size, { maxLength: 25, size: 'max' });
  return fc.tuple(fc.constant(cols), fc.array(cell, { maxLength: 8 }), sizes);
});

describe('FirstFit', () => {
  it('finds what trying every cell in reading order finds', () => {
    const property = fc.property(boards, ([cols, cells, sizes]) => {
      const space = new FirstFit(cells, cols);
      const taken = [...cells];
      for (const size of sizes) {
        const place = space.find(size);
        assert.deepEqual(place, byTryingEveryCell(taken, size, cols));
        space.take({ ...place, ...size });
        taken.push({ ...place, ...size });
      }
    });
    fc.assert(property, { seed: 20_264, numRuns: 200 });
  });

  it('passes a very tall item in one step', () => {
    const space = new FirstFit([{ x: 0, y: 0, w: 12, h: 2 ** 40 }], 12);
    assert.deepEqual(space.find({ w: 1, h: 1 }), { x: 0, y: 2 ** 40 });
  });
});
