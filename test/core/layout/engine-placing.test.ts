import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addItem, compact, edits, Gesture, moveItem, resizeItem } from '../../../src/core.js';
import { aimed, assertCells, parse, print, sheetsOf, stateOf } from './engine-support.js';

/** Dragging along `targets`, and moving to the last by function, both give `expected`. */
function assertMoved(layout, options, id, targets, expected) {
  assertCells(aimed(stateOf(layout, options), id, targets).preview, expected);
  assertCells(moveItem(layout, id, targets.at(-1), options), expected);
}

const pulled = (layout, options, id, handle, cell) =>
  aimed(stateOf(layout, options), id, [cell], { handle }).preview;

describe('moving', () => {
  it('lets a pushed item come back', () => {
    const way = [2, 3, 4, 5, 6, 8].map((x) => ({ x }));
    const layout = parse('a(0,0,2,2) b(4,0,2,2)');
    assertMoved(layout, { compact: 'none' }, 'a', way.slice(0, 2), 'a(3,0,2,2) b(4,2,2,2)');
    assertMoved(layout, { compact: 'none' }, 'a', way, 'a(8,0,2,2) b(4,0,2,2)');
  });

  it('trades the places of equal items side by side', () => {
    const layout = parse('a(0,0,6,3) b(6,0,6,3) c(0,3,6,3) d(6,3,6,3)');
    assertMoved(layout, {}, 'a', [{ x: 6 }], 'a(6,0,6,3) b(0,0,6,3) c(0,3,6,3) d(6,3,6,3)');
  });

  it('trades equal items anywhere with collision="swap"', () => {
    const layout = parse('a(0,0,2,2) b(8,0,2,2)');
    assertMoved(layout, { collision: 'swap' }, 'a', [{ x: 8 }], 'a(8,0,2,2) b(0,0,2,2)');
    assertMoved(layout, {}, 'a', [{ x: 8 }], 'a(8,0,2,2) b(8,2,2,2)');
  });

  it('goes to the nearest resting place, the same in both directions', () => {
    const [above, below] = ['a(0,0,4,1) b(0,1,4,8)', 'a(0,8,4,1) b(0,0,4,8)'];
    for (const start of [above, below]) {
      assertMoved(parse(start), {}, 'a', [{ y: 3 }], above);
      assertMoved(parse(start), {}, 'a', [{ y: 5 }], below);
    }
  });

  it('goes around a static item', () => {
    const layout = parse('s(0,2,4,2) a(0,0,2,2) b(2,0,2,2) c(4,0,4,3)', { s: { static: true } });
    assertMoved(layout, {}, 'c', [{ x: 0 }], 's(0,2,4,2) a(0,0,2,2) b(2,0,2,2) c(0,4,4,3)');
  });

  it('moves a static item only if that says so', () => {
    const move = (s) => moveItem(parse('s(0,2,2,2)', { s }), 's', { x: 4, y: 5 });
    assertCells(move({ static: true }), 's(0,2,2,2)');
    assertCells(move({ static: true, movable: 'both' }), 's(4,5,2,2)');
  });

  it('pushes nothing past the last row, and keeps the last valid preview', () => {
    const column = 'a(0,0,1,1) b(0,1,1,1) c(0,2,1,1) d(0,3,1,1)';
    const layout = parse(`${column} e(5,0,1,1)`);
    const gesture = aimed(stateOf(layout, { maxRows: 4 }), 'e', [{ x: 2 }]);
    assert.equal(gesture.aim({ x: 0, y: 2, w: 1, h: 1 }), false);
    assertCells(gesture.preview, `${column} e(2,0,1,1)`);
    assert.deepEqual(moveItem(layout, 'e', { x: 0, y: 2 }, { maxRows: 4 }), layout);
  });

  it('previews where an item held over empty columns will rest', () => {
    const layout = parse('a(0,0,2,2) b(0,2,2,2)');
    assertMoved(layout, {}, 'a', [{ x: 6, y: 10 }], 'a(6,0,2,2) b(0,0,2,2)');
  });

  it('reorders a flow', () => {
    const layout = parse('1(0,0,1,1) 2(1,0,1,1) 3(2,0,1,1) 4(0,1,1,1) 5(1,1,1,1)');
    const expected = '1(0,0,1,1) 2(1,0,1,1) 3(0,1,1,1) 4(2,0,1,1) 5(1,1,1,1)';
    assertMoved(layout, { cols: 3, compact: 'flow' }, '4', [{ x: 2, y: 0 }], expected);
  });

  it('moves a selection as one, and stops it at the edge', () => {
    const state = stateOf(parse('a(0,0,2,2) b(2,0,2,2)'));
    assertCells(aimed(state, ['a', 'b'], [{ x: 4 }]).preview, 'a(4,0,2,2) b(6,0,2,2)');
    assertCells(aimed(state, ['a', 'b'], [{ x: 20 }]).preview, 'a(8,0,2,2) b(10,0,2,2)');
  });

  it('takes no cells for a hidden item', () => {
    const layout = parse('a(0,0,2,2) b(0,2,2,2)', { a: { hidden: true } });
    assertCells(compact(layout), 'a(0,0,2,2) b(0,0,2,2)');
  });
});

describe('resizing', () => {
  it('holds the east edge while the west edge is pulled', () => {
    const layout = parse('a(4,2,2,2)', { a: { minW: 2 } });
    const west = (by) => pulled(layout, { compact: 'none' }, 'a', 'w', { x: 4 - by, w: 2 + by });
    assert.deepEqual([2, 6, -3].map(west).map(print), ['a(2,2,4,2)', 'a(0,2,6,2)', 'a(4,2,2,2)']);
  });

  it('does not jump over the item above', () => {
    const layout = parse('a(0,0,4,2) b(0,2,4,2)');
    assertCells(pulled(layout, {}, 'b', 'n', { y: 1, h: 3 }), 'a(0,0,4,2) b(0,2,4,3)');
  });

  it('stops at a neighbour with collision="block"', () => {
    const [layout, options] = [parse('a(0,0,2,2) b(4,0,2,2)'), { collision: 'block' }];
    assertCells(pulled(layout, options, 'a', 'e', { w: 6 }), 'a(0,0,4,2) b(4,0,2,2)');
    assertCells(resizeItem(layout, 'a', { w: 6 }, options), 'a(0,0,4,2) b(4,0,2,2)');
  });
});

describe('adding', () => {
  it('takes the first free cell', () => {
    const added = addItem(parse('a(0,0,4,2) b(8,0,4,2)'), { id: 'c', w: 4, h: 2 });
    assertCells(added, 'a(0,0,4,2) b(8,0,4,2) c(4,0,4,2)');
  });

  it('makes room at a given position', () => {
    const added = addItem(parse('a(0,0,4,2)'), { type: 'chart', x: 2, y: 0, w: 4 });
    assertCells(added, 'a(0,1,4,2) chart-0(2,0,4,1)');
  });

  it('fits an item from a wider board', () => {
    const arriving = { id: 'a', x: 0, y: 0, w: 8, h: 2 };
    assertCells(
      aimed(stateOf([], { cols: 6 }), 'a', [{ x: 3 }], { arriving }).preview,
      'a(0,0,6,2)',
    );
  });
});

describe('arrow keys', () => {
  it('move and then resize in one gesture', () => {
    const gesture = new Gesture(stateOf(parse('a(0,0,2,2)')), ['a']);
    assert.deepEqual([gesture.step(1, 0), gesture.step(0, 1, true)], [true, true]);
    assertCells(gesture.preview, 'a(1,0,2,3)');
  });

  it('pass one neighbour with each press, and stop at the end', () => {
    const gesture = new Gesture(stateOf(parse('a(0,0,2,1) b(0,1,2,9) c(0,10,2,1)')), ['a']);
    const rows = [1, 1, 1, -1, -1, -1].map((dy) => gesture.step(0, dy) && gesture.item.y);
    assert.deepEqual(rows, [9, 10, false, 9, 0, false]);
  });
});

describe('a change during a gesture', () => {
  it('is kept, and so is the target', () => {
    const state = stateOf(parse('a(0,0,2,2)'));
    const gesture = aimed(state, 'a', [{ x: 4 }]);
    state.write(sheetsOf(parse('a(0,0,2,2) b(5,0,2,2)')));
    assert.equal(gesture.rebase(), true);
    assertCells(gesture.preview, 'a(4,0,2,2) b(5,2,2,2)');
  });

  it('keeps the size that the page gives a dragged item', () => {
    const state = stateOf(parse('a(0,0,2,2)'));
    const gesture = aimed(state, 'a', [{ x: 4 }]);
    state.snapshot = edits.updated(state, 'a', { h: 5 });
    gesture.rebase();
    assertCells(gesture.preview, 'a(4,0,2,5)');
  });

  it('keeps the place that the page gives an item being resized', () => {
    const state = stateOf(parse('a(0,0,2,2)'));
    const gesture = aimed(state, 'a', [{ w: 3 }], { handle: 'e' });
    state.snapshot = edits.updated(state, 'a', { x: 6 });
    gesture.rebase();
    assertCells(gesture.preview, 'a(6,0,3,2)');
  });

  it('ends it when the item goes', () => {
    const state = stateOf(parse('a(0,0,2,2)'));
    const gesture = aimed(state, 'a', [{ x: 4 }]);
    state.snapshot = edits.removed(state, ['a']);
    assert.equal(gesture.rebase(), false);
  });
});
