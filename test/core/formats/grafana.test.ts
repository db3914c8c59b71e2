import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readLayout } from '../../../src/core/formats/read-layout.js';
import { readSheets } from '../../../src/core/formats/read.js';
import { boardWith, collapse } from '../state/sections/support.js';
import { GRAFANA_MODELS, panel, resource, v2, v2Grid, v2Item, v2Row, v2Rows } from './samples.js';
import { assertOpens, assertRefused, cellsOf } from './support.js';

describe('Grafana’s panels', () => {
  it('draws a row across the board, whatever its gridPos says', () => {
    for (const gridPos of [{ x: 0, y: 0, w: 0, h: 1 }, { x: 3, y: 0, w: 12, h: 9 }, undefined]) {
      const panels = [
        { id: 1, type: 'row', gridPos },
        panel(2, 0, 1, 12, 8),
        panel(3, 12, 1, 12, 8),
      ];
      assertOpens({ panels }, '1(0,0,24,1) 2(0,1,12,8) 3(12,1,12,8)');
    }
  });

  it('gives a panel with no gridPos 6×3, also where no panel has one', () => {
    assertOpens({ panels: [panel(1, 6, 0, 6, 2), { id: 2 }] }, '1(6,0,6,2) 2(0,0,6,3)');
    const bare = { schemaVersion: 39, panels: [{ id: 1 }, { id: 2, gridPos: {} }] };
    assert.equal(assertOpens(bare, '1(0,0,6,3) 2(0,3,6,3)').cols, 24);
  });

  it('leaves an app’s own `panels` to the app’s names', () => {
    const panels = [{ id: 'a', x: 1, y: 0, w: 2, h: 2 }];
    assert.equal(assertOpens({ schemaVersion: 2, panels }, 'a(1,0,2,2)').cols, 12);
  });

  it('lists a repeated id, which is a fault in Grafana too', () => {
    const panels = [panel(1, 0, 0, 6, 2), panel(1, 6, 0, 6, 2)];
    assertOpens(panels, '1(0,0,6,2) 1-2(6,0,6,2)', ['duplicate-id [1]']);
  });
});

describe('Grafana’s old rows', () => {
  const old = (...rows) => ({ schemaVersion: 14, version: 3, rows });
  const spans = (...list) => list.map((span, index) => ({ id: index + 1, span }));

  it('opens with or without `panels`, and from the HTTP API', () => {
    const dashboard = old({ panels: spans(6) });
    for (const saved of [dashboard, { ...dashboard, panels: [] }, { meta: {}, dashboard }])
      assertOpens(saved, '1(0,0,12,7)');
    assertOpens(old(), '');
  });

  it('wraps a full line, rounds a span down, and takes 4 for none', () => {
    assertOpens(
      old({ height: 76, panels: spans(8, 4.9, undefined) }),
      '1(0,0,16,3) 2(16,0,8,3) 3(0,3,8,3)',
    );
  });

  it('stacks short panels beside a tall one', () => {
    const panels = [
      { id: 1, span: 6 },
      { id: 2, span: 6, height: '150px' },
      { id: 3, span: 6, height: 150 },
    ];
    assertOpens(old({ height: '300px', panels }), '1(0,0,12,8) 2(12,0,12,4) 3(12,4,12,4)');
  });

  it('moves the next row out from under a panel that is taller than its own', () => {
    const tall = { panels: [{ id: 1, span: 12, height: 380 }] };
    assertOpens(old(tall, { panels: [{ id: 2 }] }), '1(0,0,24,10) 2(0,10,8,7)');
  });

  it('gives every row a header if one has, and skips the copies of a repeating row', () => {
    const saved = old(
      { title: 'A', panels: spans(12) },
      { title: 'B', repeat: 'host', panels: [{ id: 2 }] },
      { repeatIteration: 5, panels: [{ id: 3 }] },
    );
    const { layout } = assertOpens(saved, '4(0,0,24,1) 1(0,1,24,7) 5(0,8,24,1) 2(0,9,8,7)');
    assert.deepEqual([layout[2].type, layout[2].title, layout[2].repeat], ['row', 'B', 'host']);
  });

  it('names the place of a bad panel in the file', () => {
    assertOpens(old({ panels: [{ id: 1 }, null] }), '1(0,0,8,7)', ['value rows[0].panels[1]']);
  });
});

describe('Grafana’s resources', () => {
  it('reads a V1 resource of either model', () => {
    assertOpens(resource('v1beta1', { panels: [panel(1, 2, 0, 6, 4)] }), '1(2,0,6,4)');
    const rows = [{ panels: [{ id: 1 }] }];
    assertOpens(resource('v0alpha1', { schemaVersion: 14, rows }), '1(0,0,8,7)');
    assertOpens(resource('v1beta1', { title: 'Empty' }), '');
  });

  it('reads a V2 grid, or its bare spec, with each element’s title and plugin', () => {
    const spec = { id: 7, title: 'Load', vizConfig: { kind: 'VizConfig', group: 'stat' } };
    const saved = v2(v2Grid(v2Item('load', 12, 0, 12, 8)), { load: { kind: 'Panel', spec } });
    for (const input of [saved, saved.spec]) {
      const { layout, cols } = assertOpens(input, 'load(12,0,12,8)');
      const { title, type, panelId } = layout[0];
      assert.deepEqual([cols, title, type, panelId], [24, 'Load', 'stat', 7]);
    }
  });

  it('puts V2 rows below each other; one with a hidden header has no item', () => {
    const layout = v2Rows(
      v2Row('', v2Grid(v2Item('a', 0, 0, 24, 2)), { hideHeader: true }),
      v2Row('B', v2Grid(v2Item('b', 0, 0, 12, 5), v2Item('c', 12, 0, 12, 3))),
      v2Row('C', v2Grid()),
    );
    assertOpens(v2(layout), 'a(0,0,24,2) row-2(0,2,24,1) b(0,3,12,5) c(12,3,12,3) row-3(0,8,24,1)');
  });

  it('lets the rows inside a collapsed row follow it, collapsed', () => {
    const inner = v2Rows(v2Row('In', v2Grid(v2Item('a', 0, 0, 6, 4))));
    const saved = v2(v2Rows(v2Row('Out', inner, { collapse: true }), v2Row('Next', v2Grid())));
    const cells = 'row-1(0,0,24,1) row-2(0,1,24,1) [a(0,2,6,4)] row-3(0,2,24,1)';
    assert.equal(assertOpens(saved, cells).layout[1].collapsed, true);
  });

  it('reads the rows that v2alpha1 kept among a grid’s items', () => {
    const spec = { y: 2, title: 'A', collapsed: false, elements: [v2Item('b', 0, 0, 6, 4)] };
    const saved = v2(v2Grid(v2Item('a', 0, 0, 6, 2), { kind: 'GridLayoutRow', spec }));
    assertOpens(saved, 'a(0,0,6,2) row-1(0,2,24,1) b(0,3,6,4)');
  });

  for (const kind of ['TabsLayout', 'AutoGridLayout']) {
    it(`refuses a ${kind} by name, also in a row`, () => {
      const layout = { kind, spec: {} };
      assertRefused(() => readLayout(v2(layout)), 'shape', 'spec.layout.kind', RegExp(kind));
      const path = 'spec.layout.spec.rows[0].spec.layout.kind';
      assertRefused(() => readLayout(v2(v2Rows(v2Row('A', layout)))), 'shape', path, RegExp(kind));
    });
  }
});

describe('Grafana’s rows as sections', () => {
  for (const [model, dashboard] of Object.entries(GRAFANA_MODELS)) {
    it(`${model}: a collapsed row opens to show its panel`, () => {
      const { sheets, problems } = readSheets(dashboard);
      assert.deepEqual(problems, []);
      const [first, , second] = sheets.get('').entries.map(({ id }) => id);
      const state = boardWith({ columns: new Map([['', 24]]), sectionTypes: new Set(['row']) });
      state.write(sheets);
      const shown = () => cellsOf([...state.view.shown].sort((a, b) => a.y - b.y));
      assert.equal(shown(), `${first}(0,0,24,1) ${second}(0,1,24,1) 4(0,2,12,4)`);
      collapse(state, first, false);
      assert.equal(shown(), `${first}(0,0,24,1) 2(0,1,12,4) ${second}(0,5,24,1) 4(0,6,12,4)`);
    });
  }
});
