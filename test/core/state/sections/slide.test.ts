import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { aimed, parse } from '../../layout/engine-support.js';
import { boardOf, drag, inOrder, outlineOf } from './support.js';

const SECTIONS = 'A(0,0,12,1) a(0,1,4,4) b(4,1,8,4) B(0,5,12,1) c(0,6,3,4) d(3,6,4,4)';
const sliding = (setup?) => boardOf(parse(SECTIONS), { collision: 'slide', ...setup });

describe('sliding among sections', () => {
  for (const compact of ['vertical', 'none'])
    it(`reorders a row and leaves the headings with compact="${compact}"`, () => {
      const state = sliding({ compact });
      drag(state, 'a', { x: 7, y: 2 });
      assert.equal(
        inOrder(state.view.layout),
        'A(0,0,12,1) b(0,1,8,4) a(8,1,4,4) B(0,5,12,1) c(0,6,3,4) d(3,6,4,4)',
      );
    });

  it('stays in a first row while the pointer is in its section, and half the item too', () => {
    const dropped = (y, pointerRow) => {
      const state = sliding();
      drag(state, 'c', { x: 4, y }, pointerRow);
      return state;
    };
    assert.match(inOrder(dropped(4, 5).view.layout), /d\(0,6,4,4\) c\(4,6,3,4\)$/);
    assert.equal(outlineOf(dropped(4, 4)), 'A: a b c | B: d');
    assert.equal(outlineOf(dropped(3, 6)), 'A: a b c | B: d');
  });

  it('trades with an item of another section, with no exact hit', () => {
    const state = sliding();
    drag(state, 'a', { x: 4, y: 7 });
    assert.equal(outlineOf(state), 'A: b d | B: a c');
    assert.equal(
      inOrder(state.view.layout),
      'A(0,0,12,1) d(0,1,4,4) b(4,1,8,4) B(0,5,12,1) c(0,6,3,4) a(3,6,4,4)',
    );
  });

  it('makes room in a row of another section', () => {
    const state = sliding();
    drag(state, 'a', { x: 0, y: 6 });
    assert.equal(
      inOrder(state.view.layout),
      'A(0,0,12,1) b(4,1,8,4) B(0,5,12,1) a(0,6,4,4) c(4,6,3,4) d(7,6,4,4)',
    );
  });

  it('narrows a neighbour', () => {
    const { preview } = aimed(sliding(), 'a', [{ w: 6 }], { handle: 'e' });
    assert.equal(
      inOrder(preview),
      'A(0,0,12,1) a(0,1,6,4) b(6,1,6,4) B(0,5,12,1) c(0,6,3,4) d(3,6,4,4)',
    );
  });
});
