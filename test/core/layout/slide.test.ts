import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addItem, Gesture, moveItem, resizeItem, within } from '../../../src/core.js';
import { aimed, assertCells, parse, print, stateOf } from './engine-support.js';

const SLIDE = { collision: 'slide' };
const COMPACTIONS = ['vertical', 'horizontal', 'flow', 'none'];

/** Items a, b, … of these widths, 2 high, from column 0. */
function row(widths, fields?) {
  let x = 0;
  const cells = widths.map((w, i) => `${'abcdef'[i]}(${(x += w) - w},0,${w},2)`);
  return parse(cells.join(' '), fields);
}

/** The ids from left to right, provided that they are still one row. */
function orderOf(layout) {
  for (const { y } of layout) assert.equal(y, 0, print(layout));
  return [...layout]
    .sort((a, b) => a.x - b.x)
    .map(({ id }) => id)
    .join('');
}

const moved = (layout, id, to, options?) => moveItem(layout, id, to, { ...SLIDE, ...options });
const resized = (layout, id, to, options?) => resizeItem(layout, id, to, { ...SLIDE, ...options });
const dragged = (layout, ids, to, options?) =>
  aimed(stateOf(layout, { ...SLIDE, ...options }), ids, [to]).preview;

describe('sliding along a row', () => {
  for (const compact of COMPACTIONS) {
    it(`reorders a full row with compact="${compact}"`, () => {
      assert.equal(orderOf(moved(row([3, 3, 3, 3]), 'a', { x: 6 }, { compact })), 'bcad');
      assert.equal(orderOf(moved(row([3, 3, 3, 3]), 'd', { x: 3 }, { compact })), 'adbc');
      assert.equal(orderOf(moved(row([8, 4]), 'b', { x: 0 }, { compact })), 'ba');
      assert.equal(orderOf(moved(row([8, 4]), 'a', { x: 4 }, { compact })), 'ba');
    });

    it(`takes the nearest place in the order with compact="${compact}"`, () => {
      const orders = (widths, id, columns) =>
        columns.map((x) => orderOf(dragged(row(widths), id, { x }, { compact }))).join(' ');
      assert.equal(
        orders([3, 3, 3, 3], 'a', [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]),
        'abcd abcd bacd bacd bacd bcad bcad bcad bcda bcda',
      );
      assert.equal(orders([8, 4], 'b', [8, 7, 6, 5, 3, 2, 1, 0]), 'ab ab ab ab ba ba ba ba');
    });
  }

  it('nudges neighbours into free columns, and leaves the rest alone', () => {
    assertCells(moved(row([3, 3]), 'a', { x: 1 }), 'a(1,0,3,2) b(4,0,3,2)');
    const layout = parse('a(0,0,2,2) b(2,0,3,2) c(5,0,2,2) d(10,0,2,2)');
    assertCells(moved(layout, 'a', { x: 1 }), 'a(1,0,2,2) b(3,0,3,2) c(6,0,2,2) d(10,0,2,2)');
  });

  it('sends a neighbour that is passed into the gap', () => {
    assertCells(moved(row([6, 2]), 'a', { x: 2 }), 'a(2,0,6,2) b(0,0,2,2)');
  });

  it('leaves the rows below where they are', () => {
    const layout = parse('a(0,0,4,2) b(4,0,8,2) c(0,2,3,5) d(3,2,9,5)');
    assertCells(moved(layout, 'a', { x: 8 }), 'a(8,0,4,2) b(0,0,8,2) c(0,2,3,5) d(3,2,9,5)');
  });

  for (const compact of ['vertical', 'none'])
    it(`forgives a hand that strays from the row with compact="${compact}"`, () => {
      const layout = parse('a(0,0,4,5) b(4,0,8,5)');
      assertCells(moved(layout, 'a', { x: 7, y: 2 }, { compact }), 'a(8,0,4,5) b(0,0,8,5)');
    });

  it('passes a stack of short items with a tall one, and the other way round', () => {
    const layout = parse('a(0,0,8,4) b(8,0,4,2) c(8,2,4,2)');
    const expected = 'a(4,0,8,4) b(0,0,4,2) c(0,2,4,2)';
    assertCells(moved(layout, 'a', { x: 4 }), expected);
    assertCells(moved(layout, 'b', { x: 0 }), expected);
  });

  it('reorders the part of a row that is beside a static item', () => {
    const layout = row([2, 4, 3, 3], { c: { static: true } });
    for (const x of [3, 4]) assert.equal(orderOf(moved(layout, 'a', { x })), 'bacd');
    assert.deepEqual(moved(layout, 'a', { x: 9 }), moveItem(layout, 'a', { x: 9 }));
  });

  it('exchanges equal stretches across a static item', () => {
    const layout = row([4, 4, 2, 2], { b: { static: true } });
    assert.equal(orderOf(moved(layout, 'a', { x: 8 })), 'cdba');
    assert.equal(orderOf(moved(layout, 'd', { x: 0 })), 'dcba');
    assert.equal(orderOf(moved(layout, 'c', { x: 2 })), 'dcba');
    for (let x = 0; x <= 8; x++) orderOf(moved(layout, 'a', { x }));
  });

  it('takes stacks along across a static item, where that saves rows', () => {
    const text = 'a(0,0,3,1) b(3,0,2,3) s(5,0,2,3) c(7,0,5,2) d(0,1,3,2) e(7,2,2,1) f(9,2,3,1)';
    const layout = parse(text, { s: { static: true } });
    assertCells(
      moved(layout, 'c', { x: 0 }),
      'a(7,0,3,1) b(10,0,2,3) s(5,0,2,3) c(0,0,5,2) d(7,1,3,2) e(0,2,2,1) f(2,2,3,1)',
    );
    assertCells(
      moved(layout, 'a', { x: 9 }),
      'a(9,0,3,1) b(7,0,2,3) s(5,0,2,3) c(0,0,5,2) d(9,1,3,2) e(0,2,2,1) f(2,2,3,1)',
    );
  });

  for (const compact of ['vertical', 'none'])
    it(`reorders around a static item where no stretches match, with compact="${compact}"`, () => {
      const layout = row([2, 3, 5, 1, 1], { b: { static: true } });
      const orders = [5, 6, 8, 9, 10].map((x) => orderOf(moved(layout, 'a', { x }, { compact })));
      assert.deepEqual(orders, ['edbac', 'edbac', 'debca', 'debca', 'debca']);
    });

  it('pushes where sliding a tall item onto others would take more rows', () => {
    const layout = parse('a(0,0,4,2) b(4,0,4,2) c(8,0,4,8) d(0,2,8,6)');
    assert.deepEqual(moved(layout, 'b', { x: 8 }), moveItem(layout, 'b', { x: 8 }));
  });

  it('works on a board that has no row to spare', () => {
    const layout = row([2, 4, 6]);
    assert.deepEqual(moveItem(layout, 'a', { x: 4 }, { maxRows: 2 }), layout);
    assert.equal(orderOf(moved(layout, 'a', { x: 4 }, { maxRows: 2 })), 'bac');
  });

  it('passes one neighbour with each arrow key', () => {
    const gesture = new Gesture(stateOf(row([2, 5, 1, 4]), SLIDE), ['a']);
    const orders = [1, 1, 1, 1, -1].map((dx) => gesture.step(dx, 0) && orderOf(gesture.preview));
    assert.deepEqual(orders, ['bacd', 'bcad', 'bcda', false, 'bcad']);
  });

  it('moves a selection, also one with other items in between', () => {
    const layout = row([3, 3, 3, 3]);
    for (const x of [2, 3, 4]) {
      assert.equal(orderOf(dragged(layout, ['a', 'b'], { x })), 'cabd');
      assert.equal(orderOf(dragged(layout, ['a', 'c'], { x })), 'badc');
    }
    assert.equal(orderOf(dragged(layout, ['a', 'c'], { x: 1 })), 'abcd');
  });
});

describe('trading places', () => {
  for (const compact of COMPACTIONS)
    it(`goes across rows with compact="${compact}"`, () => {
      const layout = parse('a(0,0,4,2) b(4,0,8,2) c(0,2,8,2) d(8,2,4,2)');
      const expected = 'a(8,2,4,2) b(4,0,8,2) c(0,2,8,2) d(0,0,4,2)';
      assertCells(moved(layout, 'a', { x: 8, y: 2 }, { compact }), expected);
      assertCells(moved(layout, 'd', { x: 0, y: 0 }, { compact }), expected);
    });

  it('goes across free columns, and across a static item', () => {
    assertCells(moved(parse('a(0,0,2,2) b(8,0,2,2)'), 'a', { x: 8 }), 'a(8,0,2,2) b(0,0,2,2)');
    assert.equal(orderOf(moved(row([3, 6, 3], { b: { static: true } }), 'a', { x: 9 })), 'cba');
  });

  it('needs no exact hit', () => {
    const layout = parse('a(0,0,6,3) b(6,0,6,3) c(0,3,6,3) d(6,3,6,3)');
    const expected = 'a(6,3,6,3) b(6,0,6,3) c(0,3,6,3) d(0,0,6,3)';
    assertCells(moved(layout, 'a', { x: 4, y: 4 }), expected);
  });

  it('does not push past an equal item just before it trades with it', () => {
    const layout = parse('a(0,0,6,6) b(0,6,12,1) c(0,7,6,6)');
    const rows = [5, 7, 11].map((y) => moved(layout, 'a', { y }).map((item) => item.y));
    assert.deepEqual(rows.join(' '), '7,6,0 7,6,0 7,0,1');
  });

  it('spares a static item', () => {
    const layout = parse('a(0,0,2,2) b(8,0,2,2)', { b: { static: true } });
    assertCells(moved(layout, 'a', { x: 8 }), 'a(6,0,2,2) b(8,0,2,2)');
    assertCells(moved(layout, 'a', { x: 9 }), 'a(10,0,2,2) b(8,0,2,2)');
    assertCells(moved(layout, 'a', { x: 8, y: 2 }), 'a(8,2,2,2) b(8,0,2,2)');
  });
});

describe('entering a row', () => {
  it('makes room in one that has enough', () => {
    const layout = parse('a(0,0,4,2) b(4,0,4,2) c(0,2,3,2)');
    assertCells(moved(layout, 'c', { x: 4, y: 0 }), 'a(0,0,4,2) b(7,0,4,2) c(4,0,3,2)');
  });

  it('pushes down only what is under the row', () => {
    const layout = parse('a(0,0,4,2) b(0,2,12,2) c(0,4,3,3)');
    assertCells(moved(layout, 'c', { x: 0, y: 0 }), 'a(3,0,4,2) b(0,3,12,2) c(0,0,3,3)');
  });

  for (const compact of COMPACTIONS)
    it(`pushes in a full one with compact="${compact}"`, () => {
      const layout = parse('a(0,0,6,2) b(6,0,6,2) c(0,2,4,2)');
      for (let x = 0; x <= 8; x++) {
        const pushed = moveItem(layout, 'c', { x, y: 0 }, { compact });
        assert.deepEqual(moved(layout, 'c', { x, y: 0 }, { compact }), pushed);
      }
    });

  it('goes to the nearest place that has room, unless its rules forbid that', () => {
    const text = 'a(0,0,8,2) b(6,2,4,2)';
    const up = (layout, options?) =>
      aimed(stateOf(layout, SLIDE), 'b', [{ y: 0 }], options).preview;
    const pushed = 'a(0,2,8,2) b(6,0,4,2)';
    assertCells(up(parse(text)), 'a(0,0,8,2) b(8,0,4,2)');
    assertCells(up(parse(text), { constraints: [within({ w: 10 })] }), pushed);
    assertCells(up(parse(text), { movable: 'y' }), pushed);
    assertCells(up(parse(text, { b: { movable: 'y' } })), pushed);
  });

  it('still lets an item pass the one below it', () => {
    const layout = parse('a(0,0,4,2) b(0,2,3,3)');
    assertCells(moved(layout, 'a', { y: 2 }), 'a(0,3,4,2) b(0,0,3,3)');
  });

  it('makes room for a new item, which never trades', () => {
    const expected = 'a(0,0,4,2) b(8,0,4,2) c(4,0,4,2)';
    assertCells(addItem(row([4, 4]), { id: 'c', x: 4, y: 0, w: 4, h: 2 }, SLIDE), expected);
    const arriving = { id: 'c', w: 4, h: 2 };
    const gesture = aimed(stateOf(row([4, 4]), SLIDE), 'c', [{ x: 3, y: 0 }], { arriving });
    assertCells(gesture.preview, expected);
  });
});

describe('widening', () => {
  for (const compact of COMPACTIONS)
    it(`slides a neighbour, then narrows it, with compact="${compact}"`, () => {
      assertCells(resized(row([3, 3]), 'a', { w: 4 }, { compact }), 'a(0,0,4,2) b(4,0,3,2)');
      assertCells(resized(row([6, 6]), 'a', { w: 8 }, { compact }), 'a(0,0,8,2) b(8,0,4,2)');
      assertCells(resized(row([5, 6]), 'a', { w: 8 }, { compact }), 'a(0,0,8,2) b(8,0,4,2)');
    });

  it('pushes down a neighbour that may not narrow', () => {
    const pushed = 'a(0,0,8,2) b(6,2,6,2)';
    for (const b of [{ minW: 5 }, { resizable: 'none' }, { resizable: 'y' }, { aspectRatio: 2 }])
      assertCells(resized(row([6, 6], { b }), 'a', { w: 8 }), pushed);
    assertCells(resized(row([6, 6]), 'a', { w: 8 }, { resizable: 'none' }), pushed);
    const allowed = row([6, 6], { b: { resizable: 'x' } });
    assertCells(resized(allowed, 'a', { w: 8 }, { resizable: 'none' }), 'a(0,0,8,2) b(8,0,4,2)');
  });

  it('takes from the nearest neighbour first', () => {
    const layout = row([4, 4, 4], { b: { minW: 3 } });
    assertCells(resized(layout, 'a', { w: 5 }), 'a(0,0,5,2) b(5,0,3,2) c(8,0,4,2)');
    assertCells(resized(layout, 'a', { w: 7 }), 'a(0,0,7,2) b(7,0,3,2) c(10,0,2,2)');
  });

  it('narrows a neighbour against a static item, and each of a stack', () => {
    const walled = row([4, 4, 2], { c: { static: true } });
    assertCells(resized(walled, 'a', { w: 6 }), 'a(0,0,6,2) b(6,0,2,2) c(8,0,2,2)');
    const stacked = parse('a(0,0,6,4) b(6,0,6,2) c(6,2,6,2)');
    assertCells(resized(stacked, 'a', { w: 8 }), 'a(0,0,8,4) b(8,0,4,2) c(8,2,4,2)');
  });

  it('works from the west edge, and gives the width back on the way home', () => {
    const state = stateOf(row([6, 6]), SLIDE);
    const west = (...columns) => {
      const cells = columns.map((x) => ({ x, w: 12 - x }));
      return aimed(state, 'b', cells, { handle: 'w' }).preview;
    };
    assertCells(west(3), 'a(0,0,3,2) b(3,0,9,2)');
    assertCells(west(3, 6), 'a(0,0,6,2) b(6,0,6,2)');
  });

  it('pushes down what is below when a corner is pulled', () => {
    const layout = parse('a(0,0,6,2) b(6,0,6,2) c(0,2,12,2)');
    assertCells(resized(layout, 'a', { w: 8, h: 3 }), 'a(0,0,8,3) b(8,0,4,2) c(0,3,12,2)');
  });
});

describe('moving down with compact="horizontal"', () => {
  for (const collision of ['push', 'slide', 'swap'])
    it(`gives the row that is left to what is pushed out, with collision="${collision}"`, () => {
      const down = (text) =>
        moveItem(parse(text), 'a', { y: 2 }, { compact: 'horizontal', collision });
      assertCells(down('a(0,0,12,2) c(0,2,12,2)'), 'a(0,2,12,2) c(0,0,12,2)');
      assertCells(down('a(0,0,12,2) c(0,2,8,2) d(8,2,4,1)'), 'a(0,2,12,2) c(0,0,8,2) d(8,0,4,1)');
      assertCells(
        down('a(0,0,6,2) b(6,0,6,2) c(0,2,5,2) d(5,2,5,2)'),
        'a(0,2,6,2) b(0,0,6,2) c(6,2,5,2) d(6,0,5,2)',
      );
      // One that does not fit there still goes below.
      assertCells(down('a(0,0,12,2) c(0,2,12,3)'), 'a(0,2,12,2) c(0,4,12,3)');
    });
});
