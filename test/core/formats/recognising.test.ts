import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { OTHER_TOOLS } from './samples.js';
import { assertOpens, assertRefused, cellsOf, item } from './support.js';

const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());

describe('gridstack’s rules', () => {
  const wide = [
    { id: 'a', x: 0, y: 0, w: 6 },
    { id: 'b', x: 6, y: 0, w: 6 },
  ];

  it('takes the children of a narrow save for the wide layout', () => {
    for (const column of [1, 4, 6])
      assert.equal(assertOpens({ column, children: wide }, 'a(0,0,6,1) b(6,0,6,1)').cols, 12);
    assert.equal(readLayout({ column: 6, children: wide.slice(0, 1) }).cols, 6);
    const columnOpts = { breakpoints: [{ w: 700, c: 6 }] };
    assert.equal(readLayout({ column: 6, columnOpts, children: wide.slice(0, 1) }).cols, 12);
  });

  it('gives a sub-grid its own columns, else its parents’ for sub-grids, else its width', () => {
    const box = (subGridOpts) => ({ id: 'box', x: 0, y: 0, w: 4, subGridOpts });
    const colsOf = (own, template?) =>
      readBoards({ subGridOpts: template, children: [box(own)] }).boards.box.cols;
    assert.equal(colsOf({ children: [] }), 4);
    assert.equal(colsOf({ children: [] }, { column: 6 }), 6);
    assert.equal(colsOf({ column: 'auto' }, { column: 6 }), 4);
    assert.equal(colsOf({ column: 2 }, { column: 6 }), 2);
    const outer = { ...box({ children: [box({})] }), id: 'outer' };
    assert.equal(readBoards({ subGridOpts: { column: 6 }, children: [outer] }).boards.box.cols, 6);
  });

  it('does not take the option `layout` for a layout', () => {
    for (const layout of ['list', 'moveScale', () => {}])
      assertOpens({ layout, children: wide }, 'a(0,0,6,1) b(6,0,6,1)');
  });

  it('leaves other names of a size to the app', () => {
    for (const own of [{ rows: 25 }, { cols: 9 }, { width: 400, height: 300 }]) {
      const saved = [{ id: 'a', x: 0, y: 0, minW: 4, minH: 3, ...own }];
      for (const input of [saved, { children: saved }]) {
        const { layout } = assertOpens(input, 'a(0,0,4,3)');
        assert.deepEqual(layout, [{ ...saved[0], w: 4, h: 3 }]);
      }
    }
  });

  it('gives a child with half a position the first free cell', () => {
    assertOpens({ children: [{ x: 5, w: 2 }] }, 'item-0(0,0,2,1)');
  });
});

describe('gridster’s rules', () => {
  it('takes cols and rows over a size in pixels, in any order of keys', () => {
    const saved = { id: 'a', x: 0, y: 0, width: 400, height: 300, cols: 2, rows: 1 };
    for (const one of [saved, reversed(saved)]) {
      assert.equal(assertOpens([one], 'a(0,0,2,1)').layout[0].width, 400);
      assertOpens([one, item('b', 2, 0, 1, 1)], 'a(0,0,2,1) b(2,0,1,1)');
    }
  });

  it('takes -1 for no position', () => {
    const anywhere = { x: -1, y: -1, cols: 2, rows: 1 };
    assertOpens([anywhere, anywhere], 'item-0(0,0,2,1) item-1(2,0,2,1)');
  });
});

describe('Flexiboards’ rules', () => {
  const { dashboard, sidebar } = OTHER_TOOLS.Flexiboards;

  for (const name of ['dashboard', 'layout', 'children', 'boards', 'layouts', 'panels', 'rows']) {
    it(`keeps both targets when one is called "${name}"`, () => {
      const { boards, problems } = readBoards({ [name]: dashboard, sidebar });
      assert.deepEqual(Object.keys(boards), [name, 'sidebar']);
      assert.equal(cellsOf(boards[name].layout), 'chart(0,0,2,1)');
      assert.deepEqual(problems, []);
    });
  }

  it('does so at each breakpoint', () => {
    const saved = { lg: { dashboard, sidebar }, default: { dashboard } };
    assert.deepEqual(Object.keys(readBoards(saved).boards.dashboard.layouts), ['lg', 'default']);
  });
});

describe('input that mixes names', () => {
  it('is read name by name', () => {
    const saved = [
      { i: 'a', x: 0, y: 0, w: 2, h: 2 },
      { id: 'b', x: 2, y: 0, width: 3, height: 1 },
      { id: 'c', x: 5, y: 0, cols: 4, rows: 3 },
    ];
    assertOpens(saved, 'a(0,0,2,2) b(2,0,3,1) c(5,0,4,3)');
  });
});

describe('geometry under other names', () => {
  it('reads a nested cell, and keeps what else is beside it', () => {
    const layout = { x: 4, y: 0, width: 8, height: 2, breakAfter: true };
    const read = assertOpens([{ id: 1, layout }], '1(4,0,8,2)', ['id [0].id']);
    assert.deepEqual(read.layout[0].layout, { breakAfter: true });
    assertOpens(OTHER_TOOLS['nested cells'], 'a(4,0,8,2) b(0,0,4,2)');
  });

  const unread = [
    [{ col: 1, row: 1, size_x: 4, size_y: 2 }, /"col", "row", "size_x", "size_y"/],
    [{ x: 0, y: 0, sizeX: 4, sizeY: 2 }, /"sizeX", "sizeY"/],
    [{ colSpan: 4 }, /"colSpan"/],
    [{ position: [4, 0], size: [8, 2] }, /"position", "size"/],
    [{ gridArea: '1 / 1 / 3 / 5' }, /"gridArea"/],
    [{ options: { position: { col: 0, row: 0, sizeX: 3 } } }, /"options"/],
    [{ layouts: { lg: { x: 0, y: 0, w: 4, h: 2 } } }, /"layouts"/],
  ] as const;
  for (const [fields, names] of unread) {
    it(`refuses ${JSON.stringify(fields)}, and says where the geometry is`, () => {
      assertRefused(() => readLayout([{ id: 'a', ...fields }]), 'shape', '[0]', names);
    });
  }

  it('lists it where only one item of several has it', () => {
    const saved = [item('a', 0, 0, 2, 2), item('b', 2, 0, 2, 2), { id: 'c', sizeX: 4 }];
    assertOpens(saved, 'a(0,0,2,2) b(2,0,2,2) c(4,0,1,1)', ['size [2]']);
  });

  it('leaves bare ids, and an app’s data beside a cell, alone', () => {
    const own = { title: 'Map', size: 'large', center: { x: 3, y: 4 }, metadata: { w: 9, h: 9 } };
    assertOpens([{ id: 'a' }, { id: 'b', ...own }], 'a(0,0,1,1) b(1,0,1,1)');
    const saved = [item('a', 0, 0, 2, 2, { layout: { x: 9, y: 9, w: 1, h: 1 }, colSpan: 4 })];
    assert.deepEqual(readLayout(saved), { layout: saved, cols: 12, problems: [] });
  });
});

describe('a document of an unknown tool', () => {
  it('is refused as that, with a hint at its list', () => {
    const widgets = [{ id: 'a', x: 0, y: 0 }];
    const documents = [
      { title: 'Sales', widgets },
      { name: 'Sales', version: 12, widgets },
      { widgets, tags: ['shop'] },
    ];
    for (const document of documents) {
      for (const read of [readLayout, readLayouts, readBoards])
        assertRefused(
          () => read(document),
          'shape',
          '',
          /unknown tool.*if "widgets" is the layout/,
        );
    }
  });
});
