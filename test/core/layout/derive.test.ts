import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { correctBounds, verticalCompactor } from 'react-grid-layout/core';
import { byRows, findCollisions } from '../../../src/core/layout/cells.js';
import { compact } from '../../../src/core/layout/compact.js';
import { deriveLayout } from '../../../src/core/layout/derive.js';

const WAYS = ['reflow', 'scale', 'clamp'] as const;

const item = (id, x, y, w, h, fields = {}) => ({ id, x, y, w, h, ...fields });
const row = (count, w, h = 1) =>
  Array.from({ length: count }, (_, i) => item(`t${i}`, i * w, 0, w, h));
const frozen = (layout) => Object.freeze(layout.map((entry) => Object.freeze(entry)));
const derived = (layout, from, to, options = {}) =>
  deriveLayout(frozen(layout), { from, to, ...options });
/** Each item's `x,y,w,h`, in the order given. */
const cells = (layout) => layout.map(({ x, y, w, h }) => [x, y, w, h].join()).join(' ');
const shown = (layout) => layout.filter(({ hidden }) => !hidden);
const readingOrder = (layout) =>
  shown(layout)
    .sort(byRows)
    .map(({ id }) => id);

describe('reflow', () => {
  it('shows six 2×1 items in 6 columns as two rows of three', () => {
    assert.equal(
      cells(derived(row(6, 2), 12, 6)),
      '0,0,2,1 2,0,2,1 4,0,2,1 0,1,2,1 2,1,2,1 4,1,2,1',
    );
  });

  it('squeezes a row that nearly fits', () => {
    assert.equal(cells(derived(row(2, 6), 12, 10)), '0,0,5,1 5,0,5,1');
    assert.equal(cells(derived(row(3, 4), 12, 10)), '0,0,3,1 3,0,4,1 7,0,3,1');
  });

  it('wraps a row that does not, and fills each line', () => {
    assert.equal(cells(derived(row(2, 6), 12, 6)), '0,0,6,1 0,1,6,1');
    assert.equal(cells(derived(row(4, 3), 12, 4)), '0,0,2,1 2,0,2,1 0,1,2,1 2,1,2,1');
  });

  it('keeps a stack of tiles beside a tall item', () => {
    const layout = [item('chart', 0, 0, 8, 4), item('a', 8, 0, 4, 2), item('b', 8, 2, 4, 2)];
    assert.equal(cells(derived(layout, 12, 10)), '0,0,7,4 7,0,3,2 7,2,3,2');
  });

  it('leaves a hole rather than blow up a small tile', () => {
    const layout = [item('tile', 0, 0, 1, 1), item('table', 0, 1, 12, 4)];
    assert.equal(cells(derived(layout, 12, 6)), '0,0,1,1 0,1,6,4');
  });

  it('keeps a heading on a line of its own', () => {
    const layout = [item('a', 0, 0, 3, 2), item('heading', 0, 2, 12, 1), item('b', 0, 3, 3, 2)];
    assert.equal(cells(derived(layout, 12, 10)), '0,0,3,2 0,2,10,1 0,3,3,2');
  });

  it('neither stretches past maxW nor squeezes below minW', () => {
    const [a, b] = row(2, 6);
    assert.equal(
      cells(
        derived(
          [
            { ...a, maxW: 6 },
            { ...b, minW: 6 },
          ],
          12,
          10,
        ),
      ),
      '0,0,4,1 4,0,6,1',
    );
    const rigid = [a, b].map((entry) => ({ ...entry, minW: 6, maxW: 7 }));
    assert.equal(cells(derived(rigid, 12, 10)), '0,0,7,1 0,1,7,1');
  });

  it('moves a static item along with the others', () => {
    const layout = [item('a', 0, 0, 6, 2), item('s', 6, 0, 6, 2, { static: true })];
    assert.deepEqual(derived(layout, 12, 6), [layout[0], { ...layout[1], x: 0, y: 2 }]);
  });

  it('fills a row that holds more items than it plans at once', () => {
    const result = derived(row(200, 1), 200, 100);
    assert.equal(
      cells(result),
      cells(row(200, 1).map((t, i) => ({ ...t, x: i % 100, y: +(i > 99) }))),
    );
  });

  it('places 10,000 items piled on one cell', () => {
    const pile = Array.from({ length: 10_000 }, (_, i) => item(`t${i}`, 0, 0, 12, 1));
    assert.ok(derived(pile, 12, 6).every(({ y, w }, i) => y === i && w === 6));
  });
});

describe('scale and clamp', () => {
  it('scale rounds edges, so neighbours stay neighbours', () => {
    assert.equal(cells(derived(row(3, 4), 12, 4, { derive: 'scale' })), '0,0,1,1 1,0,2,1 3,0,1,1');
  });

  it('scale gives every item at least a column', () => {
    assert.equal(cells(derived(row(3, 1), 3, 1, { derive: 'scale' })), '0,0,1,1 0,1,1,1 0,2,1,1');
  });

  it('clamp keeps widths and pulls items in from the edge', () => {
    assert.equal(cells(derived(row(3, 4), 12, 10, { derive: 'clamp' })), '0,0,4,1 4,0,4,1 6,1,4,1');
  });

  for (const derive of ['scale', 'clamp']) {
    it(`${derive} leaves a static item on its row`, () => {
      const layout = [item('s', 0, 5, 12, 1, { static: true }), item('a', 0, 0, 12, 2)];
      assert.equal(cells(derived(layout, 12, 6, { derive })), '0,5,6,1 0,0,6,2');
    });
  }

  it('clamp parts static items that land on each other', () => {
    const statics = row(2, 6, 2).map((entry) => ({ ...entry, static: true }));
    assert.equal(cells(derived(statics, 12, 6, { derive: 'clamp' })), '0,0,6,2 0,2,6,2');
  });
});

describe('deriving to more columns', () => {
  const layout = [item('a', 0, 0, 2, 1), item('b', 2, 0, 2, 1), item('c', 0, 1, 4, 2)];

  it('keeps proportions with reflow and scale, and cells with clamp', () => {
    assert.equal(cells(derived(layout, 4, 12)), '0,0,6,1 6,0,6,1 0,1,12,2');
    assert.equal(cells(derived(layout, 4, 12, { derive: 'scale' })), '0,0,6,1 6,0,6,1 0,1,12,2');
    assert.equal(cells(derived(layout, 4, 12, { derive: 'clamp' })), cells(layout));
  });

  it('stops at maxW', () => {
    for (const derive of ['reflow', 'scale'])
      assert.equal(
        cells(derived([item('a', 0, 0, 4, 1, { maxW: 5 })], 4, 12, { derive })),
        '0,0,5,1',
      );
  });
});

describe('overlap mode', () => {
  const layout = [item('photo', 0, 0, 12, 4), item('badge', 8, 1, 4, 1)];
  const options = { collision: 'overlap' };

  it('keeps overlaps with scale and clamp', () => {
    assert.equal(cells(derived(layout, 12, 6, { ...options, derive: 'scale' })), '0,0,6,4 4,1,2,1');
    assert.equal(cells(derived(layout, 12, 6, { ...options, derive: 'clamp' })), '0,0,6,4 2,1,4,1');
  });

  it('sets items apart with reflow', () => {
    assert.equal(cells(derived(layout, 12, 6, options)), '0,0,6,4 0,4,6,1');
  });
});

for (const derive of WAYS) {
  describe(`any way: ${derive}`, () => {
    it('shows an item with minW 3 in 2 columns, and keeps its minW', () => {
      const result = derived([item('a', 3, 0, 4, 2, { minW: 3 })], 12, 2, { derive });
      assert.deepEqual(result, [item('a', 0, 0, 2, 2, { minW: 3 })]);
    });

    it('keeps a hidden item, inside the columns, and gives it no cells', () => {
      const layout = [item('gone', 4, 0, 8, 3, { hidden: true }), item('a', 0, 3, 12, 1)];
      assert.deepEqual(derived(layout, 12, 6, { derive }), [
        item('gone', 0, 0, 6, 3, { hidden: true }),
        item('a', 0, 0, 6, 1),
      ]);
    });

    it('takes an empty layout, and leaves one alone in its own columns', () => {
      assert.deepEqual(derived([], 12, 6, { derive }), []);
      const layout = [item('a', 3, 7, 2, 2)];
      assert.equal(deriveLayout(layout, { from: 12, to: 12, derive }), layout);
    });

    it('refuses a number of columns that is none', () => {
      for (const bad of [0, -1, 2.5, NaN, Infinity, '6', undefined]) {
        const error = { name: 'LayoutError', code: 'value' };
        assert.throws(() => derived(row(2, 6), 12, bad, { derive }), { ...error, path: 'to' });
        assert.throws(() => derived(row(2, 6), bad, 6, { derive }), { ...error, path: 'from' });
      }
    });
  });
}

describe('a derive function', () => {
  const layout = row(2, 6, 2);
  const CLAMPED = '0,0,6,2 0,2,6,2';
  const using = (derive) => derived(layout, 12, 6, { derive });

  it('gets the layout and both column counts, and sets cells only', () => {
    const result = using((given, cols) => {
      assert.deepEqual([given, cols], [layout, { from: 12, to: 6 }]);
      return [item('t1', 0, 0, 3, 1, { type: 'new' }), item('t0', 3, 0, 3, 5)];
    });
    assert.deepEqual(result, [item('t0', 3, 0, 3, 5), item('t1', 0, 0, 3, 1)]);
  });

  it('may change what it is given', () => {
    const halve = (given) => given.map((entry) => Object.assign(entry, { x: entry.x / 2, w: 3 }));
    assert.equal(cells(using(halve)), '0,0,3,2 3,0,3,2');
  });

  it('cannot lose or invent an item', () => {
    assert.equal(cells(using(() => [])), CLAMPED);
    assert.equal(cells(using(() => [null, 7, item('stranger', 0, 0, 1, 1)])), CLAMPED);
  });

  it('has an item clamped whose cell is not whole numbers', () => {
    for (const w of [NaN, 1.5, '3', undefined, Infinity])
      assert.equal(cells(using((given) => given.map((entry) => ({ ...entry, w })))), CLAMPED);
  });

  it('has cells pulled in and set apart', () => {
    const wild = () => [item('t0', -4, -4, 99, 0), item('t1', 50, 0, -1, 2)];
    assert.equal(cells(using(wild)), '0,0,6,1 5,1,1,2');
  });

  it('is refused by name when it returns no layout, as is an unknown way', () => {
    for (const derive of [() => undefined, () => ({}), async (given) => given, 'shrink'])
      assert.throws(() => using(derive), { name: 'LayoutError', code: 'value', path: 'derive' });
  });

  it('has its own error passed on', () => {
    assert.throws(() => using(() => assert.fail('my fault')), /my fault/);
  });
});

describe('for any layout', () => {
  const RUNS = { seed: 3_126, numRuns: 400 };
  const between = (min, max) => fc.integer({ min, max });
  const rarely = (arbitrary) =>
    fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
  const anyCell = { x: fc.nat(23), y: fc.nat(20), w: between(1, 14), h: between(1, 6) };
  const anyRules = {
    minW: rarely(between(1, 4)),
    maxW: rarely(between(4, 10)),
    static: rarely(fc.constant(true)),
    hidden: rarely(fc.constant(true)),
    kind: fc.constant('chart'),
  };
  const boards = (fields, compactors) =>
    fc
      .record({
        entries: fc.array(fc.record(fields, { noNullPrototype: true }), {
          maxLength: 30,
          size: 'max',
        }),
        from: between(1, 24),
        to: between(1, 24),
        mode: fc.constantFrom(...compactors),
      })
      .filter(({ from, to }) => from !== to)
      .map(({ entries, from, to, mode }) => {
        const named = entries.map((entry, i) => ({ ...entry, id: `t${i}` }));
        return { layout: compact(named, { cols: from, compact: mode }), from, to, mode };
      });
  const anyBoard = boards({ ...anyCell, ...anyRules }, ['vertical', 'horizontal', 'flow', 'none']);
  const always = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), RUNS);

  for (const derive of WAYS) {
    it(`${derive} changes only x, y and w, within the limits, and overlaps nothing`, () => {
      always(anyBoard, ({ layout, from, to, mode }) => {
        const before = structuredClone(layout);
        const result = derived(layout, from, to, { derive, compact: mode });
        assert.deepEqual(layout, before);
        const others = ({ x, y, w, ...rest }) => rest;
        assert.deepEqual(result.map(others), layout.map(others));
        for (const { x, y, w, minW = 1, maxW = to } of result) {
          assert.ok([x, y, w].every(Number.isInteger) && x >= 0 && y >= 0 && x + w <= to);
          assert.ok(w >= Math.min(minW, to) && w <= maxW);
        }
        for (const entry of shown(result)) assert.deepEqual(findCollisions(result, entry), []);
        assert.deepEqual(compact(result, { cols: to, compact: mode }), result);
      });
    });
  }

  it('reflow keeps the reading order', () => {
    always(anyBoard, ({ layout, from, to, mode }) => {
      const result = derived(layout, from, to, { compact: mode });
      // A flow always runs past its static items.
      const order = (items) => readingOrder(items.filter((i) => !(mode === 'flow' && i.static)));
      assert.deepEqual(order(result), order(layout));
    });
  });

  it('reflow to fewer columns makes no item over three times as wide', () => {
    always(boards(anyCell, ['vertical']), ({ layout, from, to }) => {
      fc.pre(to < from);
      derived(layout, from, to).forEach(({ w }, i) => assert.ok(w <= 3 * layout[i].w));
    });
  });

  // Rows may differ: it lets an item jump into a hole above one that was pushed down.
  it('clamp gives the columns that react-grid-layout gives', () => {
    always(boards(anyCell, ['vertical']), ({ layout, from, to }) => {
      const theirs = correctBounds(
        layout.map((entry) => ({ ...entry, i: entry.id })),
        { cols: to },
      );
      assert.deepEqual(
        derived(layout, from, to, { derive: 'clamp' }).map(({ x, w }) => [x, w]),
        verticalCompactor.compact(theirs, to).map(({ x, w }) => [x, w]),
      );
    });
  });
});
