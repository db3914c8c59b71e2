import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { aspectRatio, boardHeight, breakpointAt, cellToRect, Gesture } from '../../../src/core.js';
import { History, rectToCell, snapTo, sortBreakpoints, within } from '../../../src/core.js';
import { byNearness } from '../../../src/core/breakpoints.js';
import { aimed, anyCell, assertCells, check, metricsOf, parse, print } from './engine-support.js';
import { stateOf, upTo } from './engine-support.js';

const free = (text, fields?) => stateOf(parse(text, fields), { compact: 'none' });

describe('constraints', () => {
  const constrained = (constraints, targets, handle?) =>
    print(aimed(free('a(4,4,2,2)'), 'a', targets, { constraints, handle }).preview);

  it('adjust a cell in turn', () => {
    const constraints = [({ x }) => ({ x: x + 1 }), () => {}, ({ x }) => ({ x: x * 2, y: NaN })];
    assert.equal(constrained(constraints, [{ x: 2 }]), 'a(6,4,2,2)');
  });

  it('refuse a cell, which leaves the last preview', () => {
    for (const refusal of [false, null])
      assert.equal(constrained([({ x }) => x < 7 || refusal], [{ x: 6 }, { x: 8 }]), 'a(6,4,2,2)');
  });

  it('cannot take an item out of the grid', () => {
    const wild = () => ({ x: 99, y: -9, w: 99, h: -9 });
    assert.equal(constrained([wild], [{ x: 5 }]), 'a(10,0,2,2)');
    assert.equal(constrained([wild], [{ w: 3 }], 'se'), 'a(4,4,8,1)');
  });

  it('snap positions and sizes to steps', () => {
    assert.equal(constrained([snapTo(4, 3)], [{ x: 11, y: 5 }]), 'a(8,6,2,2)');
    assert.equal(constrained([snapTo(4, 3)], [{ w: 7, h: 1 }], 'se'), 'a(4,4,8,3)');
    assert.equal(constrained([snapTo(2)], [{ x: 3, w: 3 }], 'w'), 'a(2,4,4,2)');
  });

  it('snap only the size that the handle pulls', () => {
    assert.equal(constrained([snapTo(3)], [{ w: 5 }], 'e'), 'a(4,4,6,2)');
    assert.equal(constrained([snapTo(3)], [{ h: 5 }], 's'), 'a(4,4,2,6)');
  });

  it('keep an item within an area', () => {
    const area = [within({ x: 2, y: 3, w: 6, h: 5 })];
    assert.equal(constrained(area, [{ x: 10, y: 0 }]), 'a(6,3,2,2)');
    assert.equal(constrained(area, [{ w: 9, h: 9 }], 'se'), 'a(4,4,4,4)');
    assert.equal(constrained(area, [{ x: 0, y: 0, w: 6, h: 6 }], 'nw'), 'a(2,3,4,3)');
  });
});

describe('an aspect ratio', () => {
  // Columns are 100 px and rows 50 px, so a square is twice as many rows as columns.
  const padding = { top: 0, right: 0, bottom: 0, left: 0 };
  const metrics = () => metricsOf({ width: 1200, rowHeight: 50, gap: [0, 0], padding });
  const square = (limits?) => free('a(4,4,2,4)', { a: { aspectRatio: 1, ...limits } });
  const pulled = (handle, cell, limits?) =>
    aimed(square(limits), 'a', [cell], { handle, metrics }).preview;

  it('makes the other side follow', () => {
    assertCells(pulled('e', { w: 3 }), 'a(4,4,3,6)');
    assertCells(pulled('s', { h: 8 }), 'a(4,4,4,8)');
    assertCells(pulled('nw', { x: 3, w: 3 }), 'a(3,2,3,6)');
  });

  it('holds at the size limits and the edges', () => {
    assertCells(pulled('se', { w: 6 }, { maxH: 6 }), 'a(4,4,3,6)');
    assertCells(pulled('s', { h: 40 }), 'a(4,4,8,16)');
  });

  it('stops both sides where one is stopped', () => {
    const way = [8, 12].map((h) => ({ y: 8 - h, h }));
    assertCells(aimed(square(), 'a', way, { handle: 'n', metrics }).preview, 'a(4,0,4,8)');
  });

  it('follows each arrow key, as a field or as a constraint', () => {
    for (const gesture of [
      new Gesture(square(), ['a'], { metrics }),
      new Gesture(free('a(4,4,2,4)'), ['a'], { metrics, constraints: [aspectRatio(1)] }),
    ]) {
      const keys = [
        [0, 1],
        [0, 1],
        [1, 0],
        [-1, 0],
        [-1, 0],
        [-1, 0],
        [0, -1],
      ];
      const sizes = keys.map(([dx, dy]) => gesture.step(dx, dy, true) && gesture.item.h);
      assert.deepEqual(sizes, [6, 8, 10, 8, 6, 4, 2]);
    }
  });
});

describe('geometry', () => {
  it('turns a cell into pixels, from either side', () => {
    const cell = { x: 1, y: 2, w: 2, h: 3 };
    const rect = { left: 110, top: 90, width: 190, height: 110 };
    assert.deepEqual(cellToRect(cell, metricsOf()), rect);
    assert.deepEqual(cellToRect(cell, metricsOf({ rtl: true })), { ...rect, left: 910 });
    assert.deepEqual(
      [0, 2].map((rows) => boardHeight(rows, metricsOf())),
      [0, 90],
    );
  });

  it('finds the cell of its own pixels', () =>
    check(anyCell, upTo(1200, 8000), upTo(0, 30), fc.boolean(), (cell, quarters, left, rtl) => {
      const padding = { top: 3, right: 7, bottom: 0, left };
      const metrics = metricsOf({ width: quarters / 4, padding, rtl });
      assert.deepEqual(rectToCell(cellToRect(cell, metrics), metrics), { ...cell });
    }));
});

describe('breakpoints', () => {
  const breakpoints = { small: 400, large: 1200, medium: 800 };

  it('takes the widest that fits', () => {
    const names = [1200, 1199.5, 400, 399].map((width) => breakpointAt(breakpoints, width));
    assert.deepEqual(names, ['large', 'medium', 'small', 'default']);
  });

  it('looks to wider ones before narrower ones', () => {
    const nearest = byNearness(sortBreakpoints(breakpoints), 'medium');
    assert.deepEqual(nearest, ['medium', 'large', 'small']);
  });
});

describe('history', () => {
  function historyOf(steps, limit?) {
    const history = new History(limit);
    for (const step of steps) history.push(step);
    return history;
  }

  it('undoes and redoes in order, and stops at both ends', () => {
    const history = historyOf('ab');
    const steps = ['undo', 'undo', 'undo', 'redo', 'redo', 'redo'].map((way) => history[way]());
    assert.deepEqual(steps, ['b', 'a', undefined, 'a', 'b', undefined]);
  });

  it('drops the undone steps at a new one', () => {
    const history = historyOf('ab');
    history.undo();
    assert.deepEqual([history.previous, history.next], ['a', 'b']);
    history.push('c');
    assert.deepEqual([history.next, history.undo(), history.undo()], [undefined, 'c', 'a']);
    history.clear();
    assert.deepEqual([history.previous, history.next], [undefined, undefined]);
  });

  it('forgets the oldest past its limit', () => {
    const history = historyOf('abc', 2);
    assert.deepEqual([history.undo(), history.undo(), history.undo()], ['c', 'b', undefined]);
    assert.equal(historyOf('abc', 0).undo(), undefined);
  });
});
