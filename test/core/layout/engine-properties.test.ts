import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { addItem, compact, edits, findCollisions, Gesture } from '../../../src/core.js';
import { moveItem, removeItem, resizeItem } from '../../../src/core.js';
import { findItem } from '../../../src/core/layout/cells.js';
import { HANDLES } from '../../../src/core/model.js';
import { aimed, anyBoard, anyItem, assertCells, check, deepFreeze } from './engine-support.js';
import { print, stateOf, upTo } from './engine-support.js';

const MODES = ['vertical', 'horizontal', 'flow', 'none']
  .flatMap((compact) =>
    ['push', 'slide', 'swap', 'block'].map((collision) => ({ compact, collision })),
  )
  .concat({ compact: 'vertical', collision: 'overlap' });

const position = fc.record({ x: upTo(-2, 9), y: upTo(-2, 16) });
const size = fc.record({ w: upTo(0, 9), h: upTo(0, 9) });
const path = (target) => fc.array(target, { minLength: 1, maxLength: 4 });
const arrow = fc.constantFrom([1, 0], [-1, 0], [0, 1], [0, -1]);

const withoutCell = ({ x: _x, y: _y, w: _w, h: _h, ...rest }) => rest;
const pick = (layout, n) => layout[n % layout.length].id;

function assertAtRest(layout, options) {
  const shown = print(layout);
  for (const item of layout) {
    const { x, y, w, h, minW = 1, maxW = w, minH = 1, maxH = h } = item;
    assert.ok([x, y, w, h].every(Number.isInteger), shown);
    assert.ok(x >= 0 && y >= 0 && x + w <= options.cols, `out of bounds: ${shown}`);
    assert.ok(w >= Math.min(minW, options.cols) && w <= maxW, `width: ${shown}`);
    assert.ok(h >= minH && h <= maxH, `height: ${shown}`);
    if (options.collision !== 'overlap')
      assert.equal(findCollisions(layout, item).length, 0, `overlap: ${shown}`);
  }
  assertCells(compact(layout, options), shown);
}

/** What holds for any edit of the items `ids` in a layout at rest. */
function assertEdited(before, after, ids, options) {
  assertAtRest(after, options);
  assert.deepEqual(after.map(withoutCell), before.map(withoutCell));
  before.forEach((was, i) => {
    const { y, w, h } = after[i];
    assert.ok(y + h <= Math.max(options.maxRows, was.y + was.h), `last row: ${print(after)}`);
    if (ids.includes(was.id)) return;
    const widens = (id) => findItem(after, id).w > findItem(before, id).w;
    const mayNarrow = options.collision === 'slide' && ids.some(widens);
    assert.deepEqual([w, h], [mayNarrow ? Math.min(w, was.w) : was.w, was.h]);
    if (was.static) assert.deepEqual(after[i], was);
  });
}

function assertAdded(before, after, options) {
  assertAtRest(after, options);
  const { id, y, h } = after.at(-1);
  assert.equal(id, 'new');
  assert.ok(y + h <= options.maxRows, `last row: ${print(after)}`);
  assertEdited([...before, after.at(-1)], after, [], options);
}

function open({ layout, options }) {
  const state = stateOf(layout, options);
  return { state, start: deepFreeze(state.view.shown), options };
}

function assertDropEqualsPreview(state, { preview }) {
  state.snapshot = edits.rearranged(state, preview);
  assertCells(state.view.shown, print(preview));
}

for (const mode of MODES) {
  const board = anyBoard(mode);

  describe(`compact="${mode.compact}" collision="${mode.collision}"`, () => {
    it('brings any layout to rest', () =>
      check(board, ({ layout, options }) => {
        const rested = compact(layout, options);
        assertAtRest(rested, options);
        assert.deepEqual(rested.map(withoutCell), layout.map(withoutCell));
        layout.forEach((item, i) => item.static && assert.equal(rested[i], item));
      }));

    it('moves, resizes and removes by function', () =>
      check(board, fc.nat(), position, size, ({ layout, options }, n, to, sized) => {
        const start = deepFreeze(compact(layout, options));
        const id = pick(start, n);
        const ids = findItem(start, id).static ? [] : [id];
        assertEdited(start, moveItem(layout, id, to, options), ids, options);
        assertEdited(start, resizeItem(layout, id, sized, options), ids, options);
        const rest = start.filter((item) => item.id !== id);
        assertEdited(rest, removeItem(start, id, options), [], { ...options, maxRows: Infinity });
      }));

    it('adds an item, or says that the grid is full', () =>
      check(board, anyItem, fc.boolean(), ({ layout, options }, { x, y, ...fields }, placed) => {
        const entry = deepFreeze({ id: 'new', ...fields, ...(placed && { x, y }) });
        let added;
        try {
          added = addItem(layout, entry, options);
        } catch (error) {
          assert.equal(error.code, 'full');
          return assert.ok(options.maxRows < Infinity);
        }
        assertAdded(compact(layout, options), added, options);
      }));

    it('drags one item or several; the way there does not matter', () =>
      check(board, path(fc.nat()), path(position), (given, picks, targets) => {
        const { state, start, options } = open(given);
        const ids = [...new Set(picks.map((n) => pick(start, n)))];
        const gesture = aimed(state, ids, []);
        for (const target of targets) {
          const last = gesture.preview;
          const accepted = gesture.aim({ ...gesture.from, ...target });
          assertEdited(start, gesture.preview, ids, options);
          assert.deepEqual(gesture.preview, accepted ? aimed(state, ids, [target]).preview : last);
        }
        assert.equal(aimed(state, ids, [...targets, {}]).preview, start);
        assertDropEqualsPreview(state, gesture);
      }));

    it('resizes from every handle', () =>
      check(board, fc.nat(), fc.constantFrom(...HANDLES), size, (given, n, handle, wanted) => {
        const { state, start, options } = open(given);
        const id = pick(start, n);
        const from = findItem(start, id);
        const w = /[ew]/.test(handle) ? wanted.w : from.w;
        const h = /[ns]/.test(handle) ? wanted.h : from.h;
        const x = handle.includes('w') ? from.x + from.w - w : from.x;
        const y = handle.includes('n') ? from.y + from.h - h : from.y;
        const gesture = aimed(state, id, [{ x, y, w, h }], { handle });
        assertEdited(start, gesture.preview, [id], options);
        for (const [key, target] of Object.entries({ w, h })) {
          const got = gesture.item[key];
          assert.ok((got - from[key]) * (target - got) >= 0, `${key} is ${got}, not on the way`);
        }
        assert.equal(aimed(state, id, [{ x, y, w, h }, {}], { handle }).preview, start);
        assertDropEqualsPreview(state, gesture);
      }));

    it('takes an item from outside', () =>
      check(board, anyItem, position, (given, fields, target) => {
        const { state, start, options } = open(given);
        const arriving = deepFreeze({ id: 'new', ...fields });
        const gesture = aimed(state, 'new', [target], { arriving });
        if (!gesture.target) return assert.equal(gesture.preview, start);
        assertAdded(start, gesture.preview, options);
        state.snapshot = edits.added(state, arriving, gesture.preview);
        assertCells(state.view.shown, print(gesture.preview));
      }));

    it('follows the arrow keys, or stays as it is', () =>
      check(board, fc.nat(), path(fc.tuple(arrow, fc.boolean())), (given, n, keys) => {
        const { state, start, options } = open(given);
        const gesture = new Gesture(state, [pick(start, n)]);
        for (const [[dx, dy], resizing] of keys) {
          const { item: was, preview } = gesture;
          const stepped = gesture.step(dx, dy, resizing);
          const { item } = gesture;
          const story = `${print(preview)} → ${print(gesture.preview)}`;
          assertEdited(start, gesture.preview, gesture.ids, options);
          if (!stepped) assert.deepEqual(gesture.preview, preview);
          else if (resizing) assert.ok((item.w - was.w) * dx + (item.h - was.h) * dy > 0, story);
          else {
            assert.deepEqual([item.w, item.h], [was.w, was.h], story);
            assert.ok(
              (item.x - was.x) * dx + (item.y - was.y) * dy > 0 || mode.compact === 'flow',
              story,
            );
          }
        }
        assertDropEqualsPreview(state, gesture);
      }));
  });
}
