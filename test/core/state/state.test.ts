import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { BoardState, edits, findCollisions } from '../../../src/core.js';
import { readSheets } from '../../../src/core/formats/read.js';
import {
  aimed,
  anyBoard,
  assertCells,
  check,
  deepFreeze,
  parse,
  print,
} from '../layout/engine-support.js';
import { sheetsOf, stateOf, upTo } from '../layout/engine-support.js';
import { idsOf, item } from '../formats/support.js';

const read = (input) => readSheets(input).sheets;
const declare = (...entries) => new Map(entries.map((entry) => [entry.id, { entry }]));
const elements = (...ids) => declare(...ids.map((id) => ({ id })));

function drag(state, id, ...targets) {
  state.snapshot = edits.rearranged(state, aimed(state, id, targets).preview);
}

function responsive(layouts, breakpoint = 'lg') {
  const state = new BoardState();
  state.configure({ columns: new Map(Object.entries({ lg: 12, md: 6, xs: 2 })), breakpoint });
  state.load(read(layouts));
  return state;
}

function shownAt(state, breakpoint) {
  state.configure({ breakpoint });
  return state.view.shown;
}

const PAIR = 'a(0,0,6,2) b(6,0,6,2)';

describe('a board’s state', () => {
  it('keeps the entry of an element that comes late', () => {
    const state = stateOf(parse(PAIR), { declared: elements('a') });
    assertCells(state.view.shown, 'a(0,0,6,2)');
    assertCells(state.view.layout, PAIR);
    drag(state, 'a', { y: 4 }, { y: 0 });
    assertCells(state.export().layout, PAIR);
    state.configure({ declared: elements('a', 'b') });
    assertCells(state.view.shown, PAIR);
  });

  it('closes the gap of an absent item in the display only', () => {
    const state = stateOf(parse('a(0,0,2,2) b(0,2,2,2)'), { declared: elements('b') });
    assertCells(state.view.shown, 'b(0,0,2,2)');
    assertCells(state.export().layout, 'a(0,0,2,2) b(0,2,2,2)');
  });

  it('shows a layout that is written again after a drag', () => {
    const layout = parse('a(0,0,2,2)');
    const state = stateOf(layout);
    drag(state, 'a', { x: 4 });
    assert.equal(state.write(sheetsOf(layout)), true);
    assertCells(state.view.shown, 'a(0,0,2,2)');
  });

  it('takes no copy of its own layout for news, also during a gesture', () => {
    const state = stateOf(parse('a(0,0,2,2) b(4,0,2,2)'));
    drag(state, 'a', { x: 4 });
    const gesture = aimed(state, 'b', [{ x: 8 }]);
    const { view } = state;
    assert.equal(state.write(read(structuredClone(view.layout))), false);
    assert.equal(state.view, view);
    const preview = print(gesture.preview);
    state.write(read(structuredClone(gesture.preview)));
    gesture.rebase();
    assertCells(gesture.preview, preview);
  });

  it('keeps unknown fields, and leaves earlier layouts alone', () => {
    const state = stateOf(parse('a(0,0,2,2)', { a: { kind: 'chart' } }));
    const earlier = deepFreeze(state.view.layout);
    drag(state, 'a', { x: 4 });
    assert.deepEqual(state.view.layout, [item('a', 4, 0, 2, 2, { kind: 'chart' })]);
    assertCells(earlier, 'a(0,0,2,2)');
  });

  it('puts an item with no usable y at the bottom', () => {
    for (const compact of ['vertical', 'none'])
      for (const y of [Infinity, null, 9e15]) {
        const state = stateOf([], { compact });
        state.write(read([item('a', 0, 0, 12, 2), item('b', 0, y, 2, 2)]));
        assertCells(state.view.shown, 'a(0,0,12,2) b(0,2,2,2)');
      }
  });

  it('matches a numeric id to its element', () => {
    const state = stateOf([], { declared: elements('1'), compact: 'none' });
    state.write(read([{ i: 1, x: '0', y: '2', w: '2', h: '5' }]));
    assert.deepEqual(state.view.shown, [item('1', 0, 2, 2, 5)]);
  });

  it('treats any id as plain text', () => {
    const ids = ['__proto__', 'a b', '"]', '<img>'];
    const state = stateOf(ids.map((id, x) => item(id, x, 0, 1, 1)));
    drag(state, '__proto__', { x: 9 });
    const saved = JSON.parse(JSON.stringify(state.export())).layout;
    assert.deepEqual([idsOf(saved), saved[0].x], [ids, 9]);
  });

  it('ranks a write over storage, defaults and markup, in any order of arrival', () => {
    const at = (x) => sheetsOf([item('a', x, 0, 1, 1)]);
    const sources = [
      (state) => state.configure({ declared: declare(item('a', 0, 0, 1, 1)) }),
      (state) => state.configure({ defaults: at(1) }),
      (state) => state.load(at(2)),
      (state) => state.write(at(3)),
    ];
    check(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 1 }), (order) => {
      const state = new BoardState();
      for (const rank of order) sources[rank](state);
      assert.equal(state.view.shown[0].x, Math.max(...order));
    });
  });

  it('copies no rule of the markup into an entry', () => {
    const declared = new Map([['a', { entry: { id: 'a' }, rules: { minW: 3 } }]]);
    const state = stateOf([], { declared });
    drag(state, 'a', { x: 2 });
    assert.deepEqual(state.export().layout, [item('a', 2, 0, 3, 1)]);
  });

  it('keeps an edit made while storage loads', () => {
    const state = new BoardState();
    state.configure({ declared: declare(...parse('a(0,0,2,2) b(2,0,2,2)')) });
    drag(state, 'a', { x: 6 });
    state.load(sheetsOf(parse('a(0,0,2,2) b(10,0,2,2)')), new Set('a'));
    assertCells(state.view.shown, 'a(6,0,2,2) b(10,0,2,2)');
  });

  it('follows content height without changing what is saved', () => {
    const state = stateOf(parse('a(0,0,2,2) b(0,2,2,2)', { a: { autoHeight: true } }));
    state.configure({ heights: new Map([['a', 8]]) });
    assertCells(state.view.shown, 'a(0,0,2,8) b(0,8,2,2)');
    assertCells(state.export().layout, 'a(0,0,2,2) b(0,2,2,2)');
  });

  it('hides an item and shows it again where it was', () => {
    const state = stateOf(parse('a(0,0,2,2) b(0,2,2,2)'));
    state.snapshot = edits.updated(state, 'a', { hidden: true });
    assertCells(state.view.shown, 'b(0,0,2,2)');
    state.snapshot = edits.updated(state, 'a', { hidden: undefined });
    assertCells(state.view.shown, 'a(0,0,2,2) b(0,2,2,2)');
  });

  it('takes a removal back with the earlier snapshot', () => {
    const state = stateOf([], { declared: declare(...parse(PAIR)) });
    const { snapshot } = state;
    state.snapshot = edits.removed(state, ['a']);
    assertCells(state.view.layout, 'b(6,0,6,2)');
    state.snapshot = snapshot;
    assertCells(state.view.layout, PAIR);
  });
});

describe('breakpoints', () => {
  it('leave the wide layout alone, whichever is shown first', () => {
    for (const first of ['lg', 'xs']) {
      const state = responsive({ lg: parse(PAIR) }, first);
      const { snapshot } = state;
      assertCells(shownAt(state, 'xs'), 'a(0,0,2,2) b(0,2,2,2)');
      assert.deepEqual(state.export().layouts, { lg: parse(PAIR) });
      assertCells(shownAt(state, 'lg'), PAIR);
      assert.equal(state.snapshot, snapshot);
    }
  });

  it('let the columns win over minW in the display only', () => {
    const lg = parse('a(3,0,4,2)', { a: { minW: 3 } });
    const state = responsive({ lg }, 'xs');
    assertCells(state.view.shown, 'a(0,0,2,2)');
    assert.deepEqual(state.export().layouts, { lg });
  });

  it('give an item added at one its size at the others', () => {
    const state = responsive({ lg: parse(PAIR) }, 'md');
    state.snapshot = edits.added(state, { id: 'c', w: 3, h: 4 });
    assertCells(shownAt(state, 'lg'), `${PAIR} c(0,2,3,4)`);
  });

  it('wrap a row that does not fit', () => {
    const lg = [...'abcdef'].map((id, i) => item(id, i * 2, 0, 2, 1));
    const rows = 'a(0,0,2,1) b(2,0,2,1) c(4,0,2,1) d(0,1,2,1) e(2,1,2,1) f(4,1,2,1)';
    assertCells(responsive({ lg }, 'md').view.shown, rows);
  });

  it('remove an item everywhere, and hide it at one', () => {
    const state = responsive({ lg: parse(PAIR) }, 'md');
    state.snapshot = edits.updated(state, 'a', { hidden: true, metadata: 1 });
    assert.deepEqual(idsOf(state.view.shown), ['b']);
    assert.equal(shownAt(state, 'lg')[0].metadata, 1);
    state.snapshot = edits.removed(state, ['b']);
    assert.deepEqual(Object.values(state.export().layouts).map(idsOf), [['a'], ['a']]);
  });

  it('take no copy of a derived layout for an authored one', () => {
    const state = responsive({ lg: parse(PAIR) }, 'md');
    assert.equal(state.writeAt('md', { entries: structuredClone(state.view.layout) }), false);
    assert.deepEqual(Object.keys(state.export().layouts), ['lg']);
  });

  it('lose nothing through any edits, and a reload shows the same', () => {
    const cell = fc.record({ x: upTo(0, 9), y: upTo(0, 9), w: upTo(1, 6), h: upTo(1, 3) });
    const kind = fc.constantFrom('drag', 'add', 'remove', 'update', 'hide', 'show');
    const steps = fc.array(fc.tuple(fc.constantFrom('lg', 'md', 'xs'), kind, fc.nat(), cell));
    const mode = fc.constantFrom('vertical', 'horizontal', 'flow', 'none');
    check(anyBoard({}), mode, steps, ({ layout }, compact, script) => {
      const state = responsive({ lg: layout });
      state.configure({ compact });
      const ids = new Set(idsOf(layout));
      script.forEach(([breakpoint, edit, n, { x, y, w, h }], step) => {
        const shown = shownAt(state, breakpoint);
        const id = [...ids][n % ids.size];
        if (edit === 'add' || !id) {
          ids.add(`new${step}`);
          state.snapshot = edits.added(state, { id: `new${step}`, w, h });
        } else if (edit === 'remove') {
          ids.delete(id);
          state.snapshot = edits.removed(state, [id]);
        } else if (edit !== 'drag') {
          const fields = edit === 'update' ? { x, y, w, h } : { hidden: edit === 'hide' };
          state.snapshot = edits.updated(state, id, fields);
        } else if (idsOf(shown).includes(id)) drag(state, id, { x, y });
      });
      const reloaded = responsive(JSON.stringify(state.export()));
      reloaded.configure({ compact });
      for (const breakpoint of ['lg', 'md', 'xs']) {
        const shown = shownAt(state, breakpoint);
        assert.deepEqual(new Set(idsOf(state.view.layout)), ids);
        for (const each of shown) assert.deepEqual(findCollisions(shown, each), []);
        assertCells(shownAt(reloaded, breakpoint), print(shown));
      }
    });
  });
});
