import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edits, Gesture } from '../../../../src/core.js';
import { movedToSection } from '../../../../src/core/state/edits.js';
import { aimed, assertCells, parse, sheetsOf } from '../../layout/engine-support.js';
import { boardOf, boardWith, collapse, declare, drag, elementsFor } from './support.js';
import { inOrder, outlineOf } from './support.js';

const THREE = 'A(0,0,12,1) a(0,1,6,4) B(0,5,12,1) b(0,6,6,2) C(0,8,12,1) c(0,9,6,3)';
const three = (fields?, setup?) => boardOf(parse(THREE, fields), setup);
const COLLAPSED_B = { B: { collapsed: true } };
const assertShown = (state, text) => assert.equal(inOrder(state.view.shown), text);
const unplaced = (ids) => ids.split(' ').map((id) => ({ id, w: 6, h: /[A-Z]/.test(id) ? 1 : 2 }));

describe('what a section is', () => {
  it('is what the page declares, never what an entry says of itself', () => {
    const own = { section: true, collapsed: true };
    const state = boardOf(parse('a(0,0,2,1) b(0,1,2,1)', { a: own }));
    assertShown(state, 'a(0,0,2,1) b(0,1,2,1)');
    assert.deepEqual(state.export().layout[0], { id: 'a', x: 0, y: 0, w: 2, h: 1, ...own });
  });

  it('is an entry of a section type, at the size of that type', () => {
    const types = new Map(Object.entries({ row: { h: 2 }, chart: {} }));
    const state = boardWith({ types, sectionTypes: new Set(['row']) });
    const entries = [
      { id: 'r', type: 'row', x: 3, y: 0 },
      { id: 'a', type: 'chart', x: 0, y: 2, w: 2, h: 2 },
    ];
    state.write(sheetsOf(entries));
    assertShown(state, 'r(0,0,12,2) a(0,2,2,2)');
    assert.equal(outlineOf(state), 'r: a');
  });

  it('takes the items on its own row, which give way together', () => {
    assertShown(
      boardOf(parse('A(0,0,1,1) a(0,0,2,1) b(2,1,2,1)'), { compact: 'none' }),
      'A(0,0,12,1) a(0,1,2,1) b(2,2,2,1)',
    );
  });

  it('leaves its items to the section above while it has no element', () => {
    const state = three(COLLAPSED_B);
    const { declared } = state.setup;
    state.configure({
      declared: new Map(declared).set('B', { ...declared.get('B'), hidden: true }),
    });
    assertShown(state, 'A(0,0,12,1) a(0,1,6,4) b(0,5,6,2) C(0,7,12,1) c(0,8,6,3)');
    state.configure({ declared });
    assert.equal(outlineOf(state), 'A: a | B: b | C: c');
  });
});

describe('markup with sections', () => {
  it('goes by its order where it gives no positions, and fills no hole further up', () => {
    const state = boardWith({ declared: declare(unplaced('top A a B b c d')) });
    assertShown(
      state,
      'top(0,0,6,2) A(0,2,12,1) a(0,3,6,2) B(0,5,12,1) b(0,6,6,2) c(6,6,6,2) d(0,8,6,2)',
    );
  });

  it('may place its items and not its headings', () => {
    const entries = [{ id: 'A' }, ...parse('a(6,0,6,2)'), { id: 'B' }, ...parse('b(0,0,6,2)')];
    const state = boardWith({ declared: declare(entries) });
    assertShown(state, 'A(0,0,12,1) a(6,1,6,2) B(0,3,12,1) b(0,4,6,2)');
  });

  it('may place its headings in a layout that the board is given', () => {
    const headings = [
      { id: 'A', x: 0, y: 0 },
      { id: 'B', x: 0, y: 3 },
    ];
    const state = boardWith({ declared: declare([...headings, { id: 'a' }, { id: 'b' }]) });
    state.write(sheetsOf(parse('a(0,1,6,2) b(0,4,6,2)')));
    assert.equal(outlineOf(state), 'A: a | B: b');
  });

  for (const [kind, markup] of Object.entries({
    placed: parse(
      'A(0,0,12,1) a(0,1,6,2) n(6,1,6,2) N(0,3,12,1) m(0,4,6,2) B(0,6,12,1) b(0,7,6,2)',
    ),
    unplaced: unplaced('A a n N m B b'),
  })) {
    it(`adds ${kind} items and sections to a stored layout whose sections were reordered`, () => {
      const state = boardWith({ declared: declare(markup) });
      state.load(sheetsOf(parse('B(0,0,12,1) b(0,1,6,2) A(0,3,12,1) a(0,4,6,2) m(0,6,6,2)')));
      assert.equal(outlineOf(state), 'B: b | A: a n | N: m');
    });

    it(`divides a layout that was stored before there were ${kind} sections`, () => {
      const state = boardWith({ declared: declare(markup) });
      state.load(sheetsOf(parse('b(0,0,4,2) m(4,0,4,2) a(8,0,4,2) n(0,2,4,2)')));
      assert.equal(outlineOf(state), 'A: a n | N: m | B: b');
    });
  }

  it('says whether a section is collapsed until the layout does', () => {
    const state = three();
    const entry = { id: 'B', collapsed: true };
    state.configure({ declared: new Map(state.setup.declared).set('B', { entry, section: true }) });
    assert.deepEqual([...state.view.outline.collapsedItemIds], ['b']);
    collapse(state, 'B', false);
    assertShown(state, THREE);
  });
});

describe('collapsing', () => {
  for (const compact of ['vertical', 'horizontal', 'flow', 'none']) {
    it(`closes the rows with ${compact} compaction, also above a static item`, () => {
      const state = three({ c: { static: true } }, { compact });
      collapse(state, 'A');
      assertShown(state, 'A(0,0,12,1) B(0,1,12,1) b(0,2,6,2) C(0,4,12,1) c(0,5,6,3)');
      assertCells(state.export().layout, THREE);
    });
  }

  it('brings items back as they were after edits elsewhere, gaps and all', () => {
    const layout = parse('A(0,0,12,1) a(0,1,6,1) B(0,2,12,1) b(3,5,2,2) C(0,9,12,1)', COLLAPSED_B);
    const state = boardOf(layout, { compact: 'none' });
    state.snapshot = edits.updated(state, 'a', { h: 3 });
    drag(state, 'C', { y: 0 });
    collapse(state, 'B', false);
    assertShown(state, 'C(0,0,12,1) A(0,1,12,1) a(0,2,6,3) B(0,5,12,1) b(3,8,2,2)');
  });

  it('can be shown without being saved', () => {
    const state = three({}, { shownCollapsed: new Map([['C', true]]) });
    assert.equal(state.view.shown.length, 5);
    assert.deepEqual(state.export().layout, parse(THREE));
  });

  it('holds at every breakpoint, and gives none a layout of its own', () => {
    const columns = new Map(Object.entries({ lg: 12, xs: 2 }));
    const state = three({}, { columns, breakpoint: 'xs' });
    collapse(state, 'B');
    const { layouts } = state.export();
    assert.deepEqual(layouts, { lg: parse(THREE, COLLAPSED_B) });
  });
});

describe('moving a section', () => {
  it('takes the nearest place between sections', () => {
    const orders = [1, 2, 5, 6, 40].map((y) => {
      const state = three();
      drag(state, 'A', { y });
      return [...state.view.outline.sections.keys()].join('');
    });
    assert.deepEqual(orders, ['ABC', 'BAC', 'BAC', 'BCA', 'BCA']);
  });

  it('passes one section for each arrow key, however tall', () => {
    const state = three({ b: { h: 1 }, c: { h: 90 } });
    const gesture = aimed(state, 'A', []);
    const rows = [1, 1, 1, -1, -1, -1].map((dy) => gesture.step(0, dy) && gesture.item.y);
    assert.deepEqual(rows, [2, 93, false, 2, 0, false]);
    assert.equal(gesture.step(1, 0), false);
  });

  it('never goes above the items that have no section', () => {
    const state = boardOf(parse('top(0,0,2,2) A(0,2,12,1) B(0,3,12,1)'));
    drag(state, 'B', { y: 0 });
    assert.equal(outlineOf(state), 'top | B: | A:');
  });

  it('closes a gap above it where nothing compacts', () => {
    const state = boardOf(parse('A(0,0,12,1) a(0,1,2,1) B(0,6,12,1)'), { compact: 'none' });
    drag(state, 'B', { y: 3 });
    assertShown(state, 'A(0,0,12,1) a(0,1,2,1) B(0,3,12,1)');
  });
});

describe('moving an item among sections', () => {
  it('aims at the rows as they were, and closes the section that it left at the drop', () => {
    const state = three();
    const { preview } = drag(state, 'a', { x: 6, y: 6 });
    assert.equal(preview.find(({ id }) => id === 'B').y, 5);
    assertShown(state, 'A(0,0,12,1) B(0,1,12,1) b(0,2,6,2) a(6,2,6,4) C(0,6,12,1) c(0,7,6,3)');
  });

  it('joins the collapsed section that the pointer is on, wherever the item is held', () => {
    for (const [id, y] of [
      ['a', 3],
      ['a', 5],
      ['c', 3],
    ]) {
      const state = three(COLLAPSED_B);
      const { preview } = drag(state, id, { y }, 5);
      assert.equal(
        inOrder(preview.filter((item) => /[A-Z]/.test(item.id))),
        'A(0,0,12,1) B(0,5,12,1) C(0,6,12,1)',
      );
      const { collapsed, itemIds } = state.view.outline.sections.get('B');
      assert.deepEqual([collapsed, itemIds], [true, ['b', id]]);
    }
  });

  it('pushes no collapsed heading from under a pointer that is on its way there', () => {
    const state = three(COLLAPSED_B);
    drag(state, 'c', { y: 4 }, 6);
    assert.equal(outlineOf(state), 'A: a | B: b | C: c');
  });

  it('visits every section by arrow keys, down and up again', () => {
    const state = three(COLLAPSED_B);
    const gesture = aimed(state, 'a', []);
    const visit = (dy) =>
      gesture.step(0, dy) &&
      (state.view.outline.sectionIn(gesture.preview, gesture.item)?.id ?? '-');
    assert.deepEqual([1, 1, 1, 1].map(visit), ['B', 'C', 'C', false]);
    assert.deepEqual([-1, -1, -1, -1, -1].map(visit), ['C', 'B', 'A', '-', false]);
  });

  it('keeps each of a selection in its section when it goes sideways', () => {
    const state = three();
    drag(state, ['a', 'c'], { x: 2 });
    assertCells(state.view.shown, THREE.replace('a(0', 'a(2').replace('c(0', 'c(2'));
    drag(state, ['a', 'c'], { y: 6 });
    assert.equal(outlineOf(state), 'A: | B: a b c | C:');
  });

  it('trades places across sections', () => {
    const state = three({ a: { h: 2 } }, { collision: 'swap' });
    drag(state, 'a', { y: 4 });
    assert.equal(outlineOf(state), 'A: b | B: a | C: c');
  });

  it('enters an empty section where items block each other', () => {
    const state = boardOf(parse('A(0,0,12,1) B(0,1,12,1) b(0,2,2,2)'), { collision: 'block' });
    drag(state, 'b', { y: 1 });
    assertShown(state, 'A(0,0,12,1) b(0,1,2,2) B(0,3,12,1)');
  });

  it('refuses a section that would take the open layout past the last row', () => {
    const state = boardOf(parse('A(0,0,12,1) a(0,1,6,2) z(6,1,6,2) B(0,3,12,1)'), { maxRows: 5 });
    assert.equal(movedToSection(state, ['a'], 'B'), undefined);
    assert.equal(movedToSection(state, ['a'], 'z'), undefined);
  });
});

describe('adding among sections', () => {
  function add(state, entry, shown?) {
    const declared = new Map([...state.setup.declared, ...elementsFor([entry])]);
    state.snapshot = edits.added(state, entry, shown);
    state.configure({ declared });
    return outlineOf(state);
  }

  it('takes the first free cell that can be seen', () => {
    const entry = { id: 'n', w: 6, h: 2 };
    assert.equal(add(three({ A: { collapsed: true } }), entry), 'A: a | B: b n | C: c');
    assert.equal(
      add(three({ C: { collapsed: true } }), { ...entry, w: 9 }),
      'A: a | B: b n | C: c',
    );
  });

  it('reads a position as the layout has it, also in a collapsed section', () => {
    const state = three({ A: { collapsed: true }, ...COLLAPSED_B });
    assert.equal(add(state, { id: 'n', x: 8, y: 6, w: 2, h: 2 }), 'A: a | B: b n | C: c');
    assertCells(state.view.layout, `${THREE} n(8,6,2,2)`);
  });

  it('lands what is dropped on a collapsed section in it', () => {
    const state = three(COLLAPSED_B);
    const arriving = { id: 'n', w: 4, h: 4 };
    const gesture = new Gesture(state, ['n'], { arriving });
    gesture.aim({ ...gesture.from, y: 3 }, 5);
    assert.equal(add(state, arriving, gesture.preview), 'A: a | B: b n | C: c');
  });

  it('gives a new section the items below it', () => {
    const setup = { sectionTypes: new Set(['row']) };
    const board = () => boardOf(parse('a(0,0,6,2) b(0,2,6,2)'), setup);
    assert.equal(add(board(), { id: 'N', type: 'row', x: 0, y: 2 }), 'a | N: b');
    assert.equal(add(board(), { id: 'N', type: 'row' }), 'a b | N:');
  });

  it('shows an item that was added at another breakpoint in the same section', () => {
    const columns = new Map(Object.entries({ lg: 12, xs: 2 }));
    const state = three({}, { columns, breakpoint: 'xs' });
    drag(state, 'C', { y: 0 });
    state.configure({ breakpoint: 'lg' });
    add(state, { id: 'n', x: 6, y: 1, w: 2, h: 2 });
    state.configure({ breakpoint: 'xs' });
    assert.equal(outlineOf(state), 'C: c | A: a n | B: b');
  });
});
