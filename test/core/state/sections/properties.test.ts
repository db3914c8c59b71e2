import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { bottomOf, edits, findCollisions, Gesture } from '../../../../src/core.js';
import { fitInto } from '../../../../src/core/layout/cells.js';
import { movedToSection } from '../../../../src/core/state/edits.js';
import { anyCell, anyItem, check, deepFreeze, print } from '../../layout/engine-support.js';
import { sheetsOf, stateOf, upTo } from '../../layout/engine-support.js';
import { boardOf, collapse, drag, elementsFor, isHeading, outlineOf } from './support.js';

const anyMode = fc.record({
  cols: upTo(2, 8),
  compact: fc.constantFrom('vertical', 'horizontal', 'flow', 'none'),
  collision: fc.constantFrom('push', 'slide', 'swap', 'block', 'overlap'),
});

const anyHeading = fc.record({ y: upTo(0, 12), h: upTo(1, 2), collapsed: fc.boolean() });

const anySectioned = fc
  .record({
    mode: anyMode,
    items: fc.array(anyItem, { minLength: 1, maxLength: 8 }),
    headings: fc.array(anyHeading, { minLength: 1, maxLength: 3 }),
    absent: fc.array(anyCell, { maxLength: 2 }),
  })
  .map(({ mode, items, headings, absent }) => {
    const present = [
      ...items.map((item, i) => ({ id: `i${i}`, ...item })),
      ...headings.map((heading, i) => ({ id: `S${i}`, x: 0, ...heading })),
    ];
    const all = [...present, ...absent.map((cell, i) => ({ id: `absent${i}`, ...cell }))];
    const layout = all.map((item) => (isHeading(item) ? item : fitInto(item, mode.cols)));
    return { mode, layout: deepFreeze(layout), present };
  });

const open = ({ layout, present, mode }) =>
  boardOf(layout, { ...mode, declared: elementsFor(present) });

const pick = (list, n) => list[n % list.length];
const itemsOf = (layout) => layout.filter((item) => !isHeading(item));
const owners = ({ view }) =>
  Object.fromEntries(view.layout.map(({ id }) => [id, view.outline.sectionOf(id)?.id]));

/** Each entry's cell, with its row counted from its heading. */
const withinSections = ({ view: { layout, outline } }) =>
  print(
    itemsOf(layout).map((item) => {
      const heading = layout.find(({ id }) => id === outline.sectionOf(item.id)?.id);
      return { ...item, y: item.y - (heading?.y ?? 0) };
    }),
  );

function assertSound(state) {
  const { shown, layout, grid, outline } = state.view;
  for (const cells of [shown, layout]) {
    for (const heading of cells.filter(isHeading)) {
      assert.deepEqual([heading.x, heading.w], [0, grid.cols]);
      assert.deepEqual(findCollisions(cells, heading), []);
    }
  }
  for (const item of itemsOf(shown)) {
    assert.ok(item.x + item.w <= grid.cols);
    assert.equal(outline.sectionIn(shown, item), outline.sectionOf(item.id));
    assert.ok(!outline.sectionOf(item.id)?.collapsed);
    if (grid.collision !== 'overlap') assert.deepEqual(findCollisions(shown, item), []);
  }
}

/** What is saved, and what `layout` returns, must both open as the same board. */
function assertReopens(state, board) {
  for (const layout of [state.export().layout, state.view.layout]) {
    const again = open({ ...board, layout });
    assert.equal(outlineOf(again), outlineOf(state));
    assert.equal(print(again.view.shown), print(state.view.shown));
  }
}

describe('any board with sections', () => {
  it('keeps each item under its heading, and opens again as it was', () => {
    check(anySectioned, (board) => {
      const state = open(board);
      assertSound(state);
      assertReopens(state, board);
    });
  });

  it('changes no cell of the layout by collapsing, and opens as it was', () => {
    check(anySectioned, upTo(0, 2), (board, n) => {
      const state = open(board);
      const { shown, layout, outline } = state.view;
      const { id, collapsed } = pick([...outline.sections.values()], n);
      collapse(state, id, !collapsed);
      assertSound(state);
      assert.equal(print(state.view.layout), print(layout));
      collapse(state, id, collapsed);
      assert.equal(print(state.view.shown), print(shown));
    });
  });

  it('changes the section of a moved item only, to the one that was previewed', () => {
    const anyPointer = fc.option(upTo(0, 3), { nil: undefined });
    check(anySectioned, upTo(0, 9), anyCell, anyPointer, (board, n, { x, y }, grip) => {
      const state = open(board);
      const { shown, outline, grid } = state.view;
      const item = pick(itemsOf(shown), n);
      fc.pre(!!item);
      const before = owners(state);
      const gesture = drag(state, item.id, { x, y }, grip === undefined ? grip : y + grip);
      assertSound(state);
      assertReopens(state, board);
      const section = outline.sectionIn(gesture.preview, gesture.item);
      assert.equal(owners(state)[item.id], section?.id);
      if (grid.collision === 'swap' || grid.collision === 'slide') return;
      assert.deepEqual(owners(state), { ...before, [item.id]: section?.id });
      if (section?.id === before[item.id]) {
        assert.equal(print(state.view.shown), print(gesture.preview));
      }
    });
  });

  it('keeps every item in its section when one is resized', () => {
    check(anySectioned, upTo(0, 9), anyCell, (board, n, { w, h }) => {
      const state = open(board);
      const item = pick(state.view.shown, n);
      const before = outlineOf(state);
      const gesture = new Gesture(state, [item.id], { handle: 'se' });
      gesture.aim({ ...item, w, h });
      state.snapshot = edits.rearranged(state, gesture.preview);
      assertSound(state);
      assert.equal(outlineOf(state), before);
      assert.equal(print(state.view.shown), print(gesture.preview));
    });
  });

  it('moves a section with its items, each as it lay', () => {
    check(anySectioned, upTo(0, 2), upTo(0, 30), (board, n, y) => {
      const state = open(board);
      const before = [owners(state), withinSections(state)];
      drag(state, pick(state.view.shown.filter(isHeading), n).id, { x: 3, y });
      assertSound(state);
      assert.deepEqual([owners(state), withinSections(state)], before);
    });
  });

  it('moves an item to any section, open or not', () => {
    check(anySectioned, upTo(0, 9), upTo(0, 3), (board, n, m) => {
      const state = open(board);
      const { id } = pick(itemsOf(board.present), n);
      const to = pick([null, ...state.view.outline.sections.keys()], m);
      const before = owners(state);
      state.snapshot = movedToSection(state, [id], to);
      assertSound(state);
      assert.deepEqual(owners(state), { ...before, [id]: to ?? undefined });
    });
  });

  it('keeps the section of an item that is hidden and shown again, and of all the others', () => {
    check(anySectioned, upTo(0, 9), (board, n) => {
      const state = open(board);
      const { id } = pick(itemsOf(board.present), n);
      const before = outlineOf(state);
      for (const hidden of [true, undefined]) {
        state.snapshot = edits.updated(state, id, { hidden });
        assertSound(state);
        assert.equal(outlineOf(state), before);
      }
    });
  });

  it('gives the items of a removed section to the one above', () => {
    check(anySectioned, upTo(0, 2), (board, n) => {
      const state = open(board);
      const ids = [...state.view.outline.sections.keys()];
      const gone = pick(ids, n);
      const heir = ids[ids.indexOf(gone) - 1];
      const expected = Object.entries(owners(state))
        .filter(([id]) => id !== gone)
        .map(([id, owner]) => [id, owner === gone ? heir : owner]);
      state.snapshot = edits.removed(state, [gone]);
      assertSound(state);
      assert.deepEqual(owners(state), Object.fromEntries(expected));
    });
  });

  it('keeps items in their sections in any other number of columns', () => {
    const anyDerive = fc.constantFrom('reflow', 'scale', 'clamp', (layout) =>
      layout.map((item, i) => ({ ...item, y: 20 - i })),
    );
    check(anySectioned, upTo(1, 12), anyDerive, (board, cols, derive) => {
      const state = open(board);
      const before = outlineOf(state);
      const columns = new Map(Object.entries({ lg: board.mode.cols, sm: cols }));
      state.configure({ columns, breakpoint: 'sm', derive });
      assertSound(state);
      assert.equal(outlineOf(state), before);
    });
  });

  it('can be opened whole within its last row after any move', () => {
    check(anySectioned, upTo(0, 9), anyCell, (board, n, { x, y }) => {
      const state = boardOf(board.layout, board.mode);
      const maxRows = bottomOf(state.view.layout) + 1;
      state.configure({ maxRows });
      const item = pick(itemsOf(state.view.shown), n);
      fc.pre(!!item);
      drag(state, item.id, { x, y });
      assert.ok(bottomOf(state.view.layout) <= maxRows);
    });
  });
});

describe('a board that could have sections and has none', () => {
  it('does what any other board does', () => {
    const anyItems = fc.array(anyItem, { minLength: 1, maxLength: 8 });
    check(anyMode, anyItems, anyCell, (mode, items, cell) => {
      const layout = items.map((item, i) => ({ id: `i${i}`, ...item }));
      const [plain, able] = [stateOf(layout, mode), boardOf(layout, mode)].map((state) => {
        const seen = [print(state.view.shown)];
        drag(state, 'i0', { x: cell.x, y: cell.y });
        seen.push(print(state.view.shown));
        state.snapshot = edits.updated(state, 'i0', { w: cell.w });
        state.snapshot = edits.added(state, { id: 'new', w: cell.w, h: cell.h });
        state.snapshot = edits.removed(state, ['i0']);
        state.write(sheetsOf(state.export().layout));
        return [...seen, state.export().layout.map(({ id }) => id)];
      });
      assert.deepEqual(able, plain);
    });
  });
});
