import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readGroup } from '../../../src/core/formats/read-group.js';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { readSheet, readSheets } from '../../../src/core/formats/read.js';
import { assertRefused, entriesOf, idsOf, item, listed } from './support.js';

const cell = { x: 0, y: 0, w: 2, h: 2 };
const rulesOf = (fields) => {
  const { id, x, y, w, h, ...rules } = entriesOf([{ id: 'a', ...cell, ...fields }])[0];
  assert.deepEqual({ id, x, y, w, h }, { id: 'a', ...cell });
  return rules;
};

describe('react-grid-layout, vue-grid-layout and dnd-grid', () => {
  it('translates their names and drops `moved`, with nothing to report', () => {
    const saved = {
      i: 'a',
      ...cell,
      moved: false,
      isDraggable: false,
      isResizable: true,
      isBounded: true,
      resizeHandles: ['n', 'se'],
    };
    const rules = { movable: 'none', resizable: 'both', bounded: true, handles: ['n', 'se'] };
    assert.deepEqual(readSheet([saved]), {
      sheet: { entries: [{ id: 'a', ...cell, ...rules }] },
      problems: [],
    });
  });

  it('lets a static item that says so be dragged', () => {
    assert.deepEqual(rulesOf({ static: true, isDraggable: true }), {
      static: true,
      movable: 'both',
    });
  });

  it('leaves null flags and endless limits to the board', () => {
    const unset = {
      static: null,
      isDraggable: null,
      draggable: undefined,
      resizable: null,
      maxW: Infinity,
      maxH: null,
    };
    assert.deepEqual(rulesOf(unset), {});
  });

  it('reads dnd-grid’s flags and data', () => {
    assert.deepEqual(rulesOf({ draggable: false, resizable: false, data: { title: 'A' } }), {
      movable: 'none',
      resizable: 'none',
      metadata: { title: 'A' },
    });
  });

  it('keeps an app’s own fields that share a name with an alias', () => {
    const own = { i: 7, rows: [['a']], width: '40%', minWidth: 300, data: 1, metadata: 2 };
    assert.deepEqual(rulesOf(own), own);
  });

  it('removes a saved drop placeholder', () => {
    const { sheet, problems } = readSheet([
      { i: '__dropping-elem__', ...cell },
      { i: 'a', ...cell },
    ]);
    assert.deepEqual(idsOf(sheet.entries), ['a']);
    assert.deepEqual(listed(problems), ['placeholder [0]']);
  });

  it('keeps every breakpoint: empty, with other ids, or named "undefined"', () => {
    const a = item('a', 0, 0, 2, 2);
    const b = item('b', 0, 0, 1, 1);
    const { layouts, problems } = readLayouts({
      lg: [a],
      md: [],
      sm: [b],
      xs: null,
      undefined: [a],
    });
    assert.deepEqual(layouts, { lg: [a], md: [], sm: [b], undefined: [a] });
    assert.deepEqual(listed(problems), ['breakpoint layouts.undefined']);
  });

  it('fits items that are past the edge, or wider than a breakpoint', () => {
    const saved = { lg: [item('a', 9, 0, 4, 1)], xs: [item('a', 0, 0, 6, 1, { minW: 3 })] };
    const { layouts, cols, problems } = readLayouts(saved, { cols: { lg: 12, xs: 2 } });
    assert.deepEqual(cols, { lg: 12, xs: 2 });
    assert.deepEqual(layouts, {
      lg: [item('a', 8, 0, 4, 1)],
      xs: [item('a', 0, 0, 2, 1, { minW: 3 })],
    });
    assert.deepEqual(listed(problems), [
      'out-of-range layouts.lg["a"]',
      'out-of-range layouts.xs["a"]',
    ]);
  });
});

describe('gridstack', () => {
  it('restores sizes left out for being 1 or the minimum', () => {
    const { layout } = readLayout([
      { id: 'a', x: 0, y: 0, minW: 3, minH: 2 },
      { id: 'b', x: 3, y: 0 },
    ]);
    assert.deepEqual(layout, [item('a', 0, 0, 3, 2, { minW: 3, minH: 2 }), item('b', 3, 0, 1, 1)]);
    assert.deepEqual(entriesOf([{ id: 'a', x: 0, y: 0, minW: 3 }]), [
      { id: 'a', x: 0, y: 0, w: 3, minW: 3 },
    ]);
  });

  it('reads the old names', () => {
    const old = {
      id: 'a',
      x: 1,
      y: 2,
      width: 3,
      height: 4,
      minWidth: 2,
      maxWidth: 5,
      minHeight: 1,
      maxHeight: 6,
    };
    assert.deepEqual(entriesOf([old]), [
      item('a', 1, 2, 3, 4, { minW: 2, maxW: 5, minH: 1, maxH: 6 }),
    ]);
  });

  it('tells locked from noMove and noResize', () => {
    assert.deepEqual(rulesOf({ locked: true }), {
      static: true,
      movable: 'both',
      resizable: 'both',
    });
    assert.deepEqual(rulesOf({ locked: 'yes', noMove: true, noResize: true }), {
      static: true,
      movable: 'none',
      resizable: 'none',
    });
    assert.deepEqual(rulesOf({ noResize: true, noMove: false }), { resizable: 'none' });
    assert.deepEqual(rulesOf({ locked: false }), { static: false });
  });

  it('ignores the position of an autoPosition item, and keeps content as text', () => {
    assert.deepEqual(
      entriesOf([{ id: 'a', x: 5, y: 5, w: 2, autoPosition: true, content: '<b>' }]),
      [{ id: 'a', w: 2, content: '<b>' }],
    );
  });

  it('takes the columns of a full save', () => {
    const colsOf = (options) => readSheet({ margin: 5, ...options, children: [] }).sheet.cols;
    assert.equal(colsOf({}), undefined);
    assert.equal(colsOf({ column: 'auto' }), undefined);
    assert.equal(colsOf({ column: 24 }), 24);
    assert.equal(colsOf({ column: 3, columnOpts: { columnMax: 16 } }), 16);
  });

  const deep = { column: 2, children: [item('leaf', 1, 0, 1, 1)] };
  const inner = { column: 'auto', children: [item('deep', 0, 0, 2, 2, { subGrid: deep })] };
  const nested = {
    column: 10,
    subGridOpts: { margin: 2 },
    children: [item('box', 0, 0, 6, 4, { subGridOpts: inner })],
  };

  it('keeps a sub-grid on its entry for a lone board', () => {
    assert.deepEqual(entriesOf(nested), nested.children);
  });

  it('makes boards of sub-grids, at any depth', () => {
    assert.deepEqual(readBoards(nested), {
      boards: {
        main: { version: 1, cols: 10, layout: [item('box', 0, 0, 6, 4)] },
        box: { version: 1, cols: 6, layout: [item('deep', 0, 0, 2, 2)] },
        deep: { version: 1, cols: 2, layout: [item('leaf', 1, 0, 1, 1)] },
      },
      problems: [],
    });
  });

  it('gives sub-grids whose items share an id a board each', () => {
    const holding = (...children) => ({ ...cell, subGridOpts: { children } });
    const { boards } = readGroup([holding(holding({ id: 'leaf', ...cell }))]);
    const onlyId = (name) => boards.get(name).get('').entries[0].id;
    assert.equal(boards.size, 3);
    assert.equal(onlyId(onlyId(onlyId('main'))), 'leaf');
  });

  it('names the path into a sub-grid', () => {
    const saved = { children: [{ ...cell, subGridOpts: { children: [{ w: 'wide' }] } }] };
    assertRefused(() => readGroup(saved), 'value', 'children[0].subGridOpts.children[0].w');
  });
});

describe('Flexiboards', () => {
  const widget = (type, x, metadata?) => ({ type, x, y: 0, width: 1, height: 1, metadata });
  const byTarget = { left: [widget('chart', 0)], right: [widget('table', 1)] };

  it('makes ids of types, unless there is an id', () => {
    const saved = [widget('chart', 0), widget('chart', 1), { ...widget('chart', 2), id: 'own' }];
    assert.deepEqual(idsOf(entriesOf({ 'target-0': saved })), ['chart', 'chart-2', 'own']);
  });

  it('gives a widget the same id at every breakpoint, whatever the order', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name, x) => widget('tile', x, { name }));
    const { layouts } = readLayouts({ lg: { main: [a, b, c] }, default: { main: [c, a] } });
    assert.deepEqual(idsOf(layouts.lg), ['tile', 'tile-2', 'tile-3']);
    assert.deepEqual(idsOf(layouts.default), ['tile-3', 'tile']);
  });

  it('picks a target by name, also inside a versioned envelope', () => {
    assert.deepEqual(idsOf(entriesOf(byTarget, 'right')), ['table']);
    assert.deepEqual(idsOf(entriesOf({ version: 1, layout: byTarget }, 'left')), ['chart']);
    assert.deepEqual([...readSheets(byTarget, 'left').sheets.keys()], ['']);
    assertRefused(() => readSheet(byTarget, 'top'), 'ambiguous', '', /"left","right"/);
  });

  it('reads maps by breakpoint and target', () => {
    const saved = { lg: byTarget, default: { right: [widget('table', 0)] } };
    assert.deepEqual([...readSheets(saved, 'right').sheets.keys()], ['lg', 'default']);
    assertRefused(() => readSheets(saved), 'ambiguous', '', /"left","right"/);
    const table = (x) => [item('table', x, 0, 1, 1, { type: 'table' })];
    const { boards } = readBoards(saved, { cols: { lg: 3, default: 2 } });
    assert.deepEqual(Object.keys(boards), ['left', 'right']);
    assert.deepEqual(boards.right, {
      version: 1,
      cols: { lg: 3, default: 2 },
      layouts: { lg: table(1), default: table(0) },
    });
  });

  it('reads a map of one level as a group’s boards', () => {
    assert.deepEqual([...readGroup(byTarget).boards.keys()], ['left', 'right']);
  });
});

describe('angular-gridster2', () => {
  it('translates sizes, limits and flags', () => {
    const saved = {
      x: 1,
      y: 2,
      cols: 3,
      rows: 2,
      minItemCols: 2,
      maxItemCols: null,
      minItemRows: 1,
      maxItemRows: 4,
      dragEnabled: false,
      resizeEnabled: true,
    };
    assert.deepEqual(entriesOf([saved]), [
      item('item-0', 1, 2, 3, 2, { minW: 2, minH: 1, maxH: 4, movable: 'none', resizable: 'both' }),
    ]);
  });
});

describe('Grafana', () => {
  const panel = (id, x, y, w, h, more = {}) => ({ id, gridPos: { x, y, w, h }, ...more });

  it('reads panels in 24 columns; `version` is not ours', () => {
    const panels = [panel(4, 0, 1173, 12, 8, { type: 'stat', title: 'Load', height: '250px' })];
    const sheet = {
      cols: 24,
      entries: [item('4', 0, 1173, 12, 8, { type: 'stat', title: 'Load', height: '250px' })],
    };
    const dashboard = { version: 37, tags: [], panels };
    for (const saved of [dashboard, { meta: {}, dashboard }, panels])
      assert.deepEqual(readSheet(saved).sheet, sheet);
    assert.deepEqual(entriesOf({ version: 3, schemaVersion: 39, panels: [] }), []);
  });

  it('keeps the panels of a collapsed row, hidden', () => {
    const row = panel('row', 0, 0, 24, 1, { collapsed: true, panels: [panel('in', 0, 1, 6, 4)] });
    assert.deepEqual(readLayout({ panels: [row, panel('next', 0, 1, 6, 2)] }), {
      cols: 24,
      layout: [
        item('row', 0, 0, 24, 1, { collapsed: true }),
        item('in', 0, 1, 6, 4, { hidden: true }),
        item('next', 0, 1, 6, 2),
      ],
      problems: [],
    });
  });

  it('repairs a generated dashboard: no ids, no x, no width, past the edge', () => {
    const panels = [
      { type: 'row', gridPos: { x: 0, y: 0, w: 0, h: 1 } },
      { gridPos: { y: 1, w: 18, h: 7 } },
      { gridPos: { x: 20, y: 1, w: 6, h: 7 } },
    ];
    assert.deepEqual(entriesOf({ panels }), [
      item('item-0', 0, 0, 24, 1, { type: 'row' }),
      item('item-1', 0, 1, 18, 7),
      item('item-2', 18, 1, 6, 7),
    ]);
  });
});
