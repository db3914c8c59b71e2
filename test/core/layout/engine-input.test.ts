import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { addItem, compact, compactors, firstFreeCell } from '../../../src/core.js';
import { moveItem, removeItem, resizeItem } from '../../../src/core.js';
import { inReadingOrder } from '../../../src/core/layout/block.js';
import { byRows, findCollisions } from '../../../src/core/layout/cells.js';
import { aimed, anyBoard, assertCells, check, parse, stateOf, upTo } from './engine-support.js';
import { assertRefused, item } from '../formats/support.js';

const layout = parse('a(0,0,2,2) b(0,2,2,2)');
const OPERATIONS = [
  compact,
  (items, options) => moveItem(items, 'a', { x: 1 }, options),
  (items, options) => resizeItem(items, 'a', { w: 1 }, options),
  (items, options) => addItem(items, { id: 'c' }, options),
  (items, options) => removeItem(items, 'c', options),
  (items, options) => firstFreeCell(items, { w: 1, h: 1 }, options),
];

describe('a y that is no row', () => {
  for (const y of [Infinity, null, undefined, 9e15]) {
    it(`${y} goes to the bottom`, () => {
      for (const mode of Object.keys(compactors)) {
        const items = [item('b', 0, y, 2, 1), item('a', 0, 0, 12, 2)];
        assertCells(compact(items, { compact: mode }), 'b(0,2,2,1) a(0,0,12,2)');
      }
    });
  }

  it('does not pile statics on each other', () => {
    const items = ['a', 'b'].map((id) => item(id, 0, Infinity, 2, 2, { static: true }));
    assert.deepEqual(
      compact(items).map(({ y }) => y),
      [0, 2],
    );
  });

  it('is the bottom for an added item too', () => {
    const added = addItem(layout, { id: 'c', x: 0, y: Infinity }, { compact: 'none' });
    assertCells(added, 'a(0,0,2,2) b(0,2,2,2) c(0,4,1,1)');
  });
});

describe('bad arguments', () => {
  it('names what is wrong with a layout', () => {
    for (const run of OPERATIONS) {
      assertRefused(() => run(undefined), 'shape', 'layout', /an array/);
      assertRefused(() => run([layout[0], null]), 'shape', 'layout[1]', /found null/);
      for (const [key, value] of Object.entries({ x: '1', y: 0.5, w: NaN, h: undefined }))
        assertRefused(() => run([{ ...layout[0], [key]: value }]), 'value', `layout[0].${key}`);
    }
  });

  it('names the option that is wrong', () => {
    const wrong = {
      cols: [0, 1.5, NaN, '12', null, 1001, Infinity],
      maxRows: [0, -1, NaN],
      compact: ['diagonal', null, false, {}],
      collision: ['bounce', null],
    };
    for (const run of OPERATIONS)
      for (const [key, values] of Object.entries(wrong))
        for (const value of values)
          assertRefused(() => run(layout, { [key]: value }), 'value', key);
  });

  it('refuses an unknown id, a taken id and a target that is no number', () => {
    assertRefused(() => moveItem(layout, 'z', { x: 1 }), 'unknown-item', 'id', /"z"/);
    assertRefused(() => resizeItem(layout, 'z', { w: 1 }), 'unknown-item', 'id', /"z"/);
    assertRefused(() => addItem(layout, { id: 'a' }), 'duplicate-id', 'entry.id');
    assertRefused(() => addItem(layout, { w: 'wide' }), 'value', 'entry.w', /wide/);
    assertRefused(() => moveItem(layout, 'a', { x: NaN }), 'value', 'x', /NaN/);
    assertRefused(() => resizeItem(layout, 'a', { w: 'wide' }), 'value', 'w', /wide/);
    assertRefused(() => moveItem(layout, 'a', 4), 'shape', '', /\{x, y\}/);
  });

  it('refuses a gesture for an item that is not shown, or arrives twice', () => {
    const state = stateOf(layout);
    for (const ids of [[], ['a', 'z']])
      assertRefused(() => aimed(state, ids, []), 'unknown-item', 'ids');
    assertRefused(() => aimed(state, 'a', [], { arriving: { id: 'a' } }), 'duplicate-id', 'ids');
  });

  it('says when the grid is full', () => {
    const options = { cols: 2, maxRows: 4 };
    assertRefused(() => addItem(layout, {}, options), 'full', 'entry');
    assert.equal(firstFreeCell(layout, { w: 1, h: 1 }, options), undefined);
    assert.deepEqual(firstFreeCell(layout, { w: 1, h: 1 }), { x: 2, y: 0 });
  });

  it('takes a number for an id', () => {
    const one = parse('1(0,0,1,1)');
    assertCells(moveItem(one, 1, { x: 3 }), '1(3,0,1,1)');
    assertCells(resizeItem(one, 1, { w: 3 }), '1(0,0,3,1)');
    assert.deepEqual(removeItem(one, 1), []);
  });

  it('holds a target to the grid', () => {
    assertCells(moveItem(layout, 'a', { x: Infinity, y: -3 }), 'a(10,0,2,2) b(0,0,2,2)');
    assertCells(resizeItem(layout, 'a', { w: 99, h: 0 }), 'a(0,0,12,1) b(0,1,2,2)');
  });
});

describe('a custom compactor', () => {
  const using = (work) => ({ compact: { compact: work } });

  it('decides where items rest, and can build on the built-in ones', () => {
    const corner = using((items, grid) =>
      compactors.horizontal
        .compact(compactors.vertical.compact(items, grid), grid)
        .slice()
        .reverse(),
    );
    const spread = parse('a(3,3,2,2) b(8,9,2,2)');
    assertCells(compact(spread, corner), 'a(0,0,2,2) b(2,0,2,2)');
    assertCells(aimed(stateOf(spread, corner), 'a', [{ x: 9 }]).preview, 'a(2,0,2,2) b(0,0,2,2)');
  });

  it('is refused when it returns no layout', () => {
    assertRefused(
      () =>
        compact(
          layout,
          using(() => {}),
        ),
      'value',
      'compact',
      /undefined/,
    );
  });

  const faults = {
    'drops items': (items) => items.slice(1),
    'adds items and holes': (items) => [...items, null, item('extra', 0, 0, 1, 1)],
    'piles items up': (items) => items.map((each) => ({ ...each, x: 0, y: 0 })),
    'leaves the grid': (items) => items.map((each) => ({ ...each, x: 99, y: -5 })),
    'ignores limits': (items) => items.map(({ id }) => item(id, 0, 0, 50, 50)),
    'gives no numbers': (items) =>
      items.map((each, i) => ({ ...each, y: [NaN, 0.5, 9e15][i % 3] })),
    'changes its input': (items) => items.map((each) => Object.assign(each, { y: 0 })),
  };
  for (const [fault, work] of Object.entries(faults)) {
    it(`does no harm when it ${fault}`, () =>
      check(anyBoard(using(work)), ({ layout, options }) => {
        const result = moveItem(layout, 'i0', { x: 1, y: 1 }, options);
        assert.deepEqual(
          result.map(({ id }) => id),
          layout.map(({ id }) => id),
        );
        result.forEach((each, i) => {
          const { x, y, w, h, maxW = w, maxH = h } = each;
          assert.ok(x >= 0 && x + w <= options.cols && y >= 0 && y < 1000, `${[x, y, w, h]}`);
          assert.ok(Number.isInteger(y) && w <= maxW && h <= maxH);
          assert.deepEqual(findCollisions(result, each), []);
          if (each.static) assert.equal(each, layout[i]);
        });
      }));
  }
});

describe('large input', () => {
  it('is put in reading order however far down it is', () => {
    const y = fc.oneof(upTo(0, 3), upTo(1020, 1030), upTo(0, 2 ** 31 - 1));
    check(fc.array(fc.record({ x: upTo(0, 999), y })), (cells) =>
      assert.deepEqual(inReadingOrder(cells), [...cells].sort(byRows)),
    );
  });

  it('is put in reading order when crowded, and equal corners keep their order', () => {
    const cell = fc.record({ x: upTo(0, 5), y: upTo(0, 9), id: fc.nat() });
    check(fc.array(cell, { maxLength: 60, size: 'max' }), (cells) =>
      assert.deepEqual(inReadingOrder(cells), [...cells].sort(byRows)),
    );
  });

  it('has every item apart when 5,000 share a cell', () => {
    const pile = Array.from({ length: 5000 }, (_, i) => item(`i${i}`, 0, 0, 1, 1));
    for (const mode of Object.keys(compactors)) {
      const cells = compact(pile, { compact: mode }).map(({ x, y }) => y * 12 + x);
      assert.equal(new Set(cells).size, pile.length);
    }
  });
});
