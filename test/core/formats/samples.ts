/** Small documents in the shapes that other tools save. */

export const panel = (id, x, y, w, h, more = {}) => ({ id, gridPos: { x, y, w, h }, ...more });

const kind = (name, spec) => ({ kind: name, spec });
export const v2Item = (name, x, y, width, height) =>
  kind('GridLayoutItem', { x, y, width, height, element: { kind: 'ElementReference', name } });
export const v2Grid = (...items) => kind('GridLayout', { items });
export const v2Row = (title, layout, more = {}) =>
  kind('RowsLayoutRow', { title, layout, ...more });
export const v2Rows = (...rows) => kind('RowsLayout', { rows });

export const resource = (version, spec) => ({
  apiVersion: `dashboard.grafana.app/${version}`,
  kind: 'Dashboard',
  metadata: { name: 'ops' },
  spec,
});

export const v2 = (layout, elements = {}) =>
  resource('v2beta1', { title: 'Ops', elements, layout });

const classic = {
  schemaVersion: 39,
  version: 7,
  panels: [
    panel(1, 0, 0, 0, 1, { type: 'row', collapsed: true, panels: [panel(2, 0, 9, 12, 4)] }),
    panel(3, 0, 1, 24, 1, { type: 'row', collapsed: false, panels: [] }),
    panel(4, 0, 2, 12, 4),
  ],
};

/** One dashboard in each of Grafana's models: a collapsed row of one panel, then an open one. */
export const GRAFANA_MODELS = {
  classic,
  'old rows': {
    schemaVersion: 14,
    version: 7,
    rows: [
      { title: 'A', collapse: true, height: '150px', panels: [{ id: 2, span: 6 }] },
      { title: 'B', height: 150, panels: [{ id: 4, span: 6 }] },
    ],
  },
  V1: resource('v1beta1', classic),
  V2: v2(
    v2Rows(
      v2Row('A', v2Grid(v2Item('2', 0, 0, 12, 4)), { collapse: true }),
      v2Row('B', v2Grid(v2Item('4', 0, 0, 12, 4))),
    ),
    { 2: kind('Panel', { id: 2, vizConfig: { kind: 'VizConfig', group: 'stat' } }) },
  ),
};

export const OTHER_TOOLS = {
  'react-grid-layout': {
    lg: [
      { i: 'a', x: 0, y: 0, w: 6, h: 2, minW: 2, moved: false, static: true },
      { i: 'b', x: 6, y: 0, w: 6, h: 2, isDraggable: false },
    ],
    sm: [{ i: 'a', x: 0, y: 0, w: 6, h: 2 }],
  },
  gridstack: {
    column: 1,
    layout: 'list',
    columnOpts: { breakpoints: [{ w: 700, c: 1 }] },
    subGridOpts: { column: 6 },
    children: [
      { x: 0, y: 0, minW: 4, minH: 3, locked: true },
      { id: 'box', x: 4, y: 0, w: 4, subGridOpts: { children: [{ x: 1, y: 0 }] } },
    ],
  },
  gridster: [
    { x: -1, y: -1, cols: 2, rows: 1 },
    { x: 2, y: 0, cols: 2, rows: 2, width: 400, height: 300, minItemCols: 2 },
  ],
  Flexiboards: {
    dashboard: [{ type: 'chart', x: 0, y: 0, width: 2, height: 1, metadata: { of: 'sales' } }],
    sidebar: [{ type: 'note', x: 0, y: 0, width: 1, height: 1 }],
  },
  'nested cells': [
    { id: 'a', layout: { x: 4, y: 0, width: 8, height: 2 } },
    { id: 'b', position: { x: 0, y: 0 }, size: { w: 4, h: 2 } },
  ],
};
