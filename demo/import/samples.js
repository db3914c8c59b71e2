/** Small saves in each tool's own shape, some with the flaws that real ones have. */
export const SAMPLES = {
  'react-grid-layout, with flaws': [
    { i: 'header', x: 0, y: 0, w: 12, h: 1, static: true },
    { i: 'sales', x: 0, y: 1, w: '8', h: 4, minW: 3 },
    { i: 'visits', x: 8, y: 1, w: 4, h: 2 },
    { i: 'signups', x: 8, y: 2, w: 4, h: 2 },
    { i: 'notes', x: 0, y: 5, w: 5, h: 2, isResizable: false },
    { i: 'tasks', x: 5, y: null, w: 7, h: 2 },
  ],
  'react-grid-layout, by breakpoint': {
    lg: [
      { i: 'map', x: 0, y: 0, w: 8, h: 4 },
      { i: 'stops', x: 8, y: 0, w: 4, h: 2 },
      { i: 'delays', x: 8, y: 2, w: 4, h: 2 },
    ],
    sm: [
      { i: 'map', x: 0, y: 2, w: 6, h: 3 },
      { i: 'stops', x: 0, y: 0, w: 3, h: 2 },
      { i: 'delays', x: 3, y: 0, w: 3, h: 2 },
    ],
  },
  'dnd-grid': [
    { id: 'inbox', x: 0, y: 0, w: 4, h: 4, data: { folder: 'all' } },
    { id: 'message', x: 4, y: 0, w: 8, h: 3, resizeHandles: ['s', 'se'] },
    { id: 'reply', x: 4, y: 3, w: 8, h: 1, draggable: false },
  ],
  'gridstack, with a sub-grid': {
    column: 12,
    children: [
      { id: 'menu', x: 0, y: 0, w: 3, h: 4, noResize: true },
      {
        id: 'servers',
        x: 3,
        y: 0,
        w: 9,
        h: 4,
        subGridOpts: {
          column: 3,
          children: [
            { id: 'cpu', x: 0, y: 0 },
            { id: 'memory', x: 1, y: 0, w: 2 },
            { id: 'disks', x: 0, y: 1, w: 3 },
          ],
        },
      },
      { id: 'log', x: 0, y: 4, w: 12, h: 2 },
    ],
  },
  'Flexiboards, two targets': {
    today: [
      { type: 'calendar', x: 0, y: 0, width: 6, height: 2 },
      { type: 'note', x: 6, y: 0, width: 6, height: 1 },
      { type: 'note', x: 6, y: 1, width: 6, height: 1 },
    ],
    later: [{ type: 'reading', x: 0, y: 0, width: 4, height: 2 }],
  },
  'angular-gridster2': [
    { id: 'camera', x: 0, y: 0, cols: 6, rows: 2, minItemCols: 3 },
    { id: 'doors', x: 6, y: 0, cols: 3, rows: 1 },
    { id: 'lights', x: 9, y: 0, cols: 3, rows: 2 },
    { id: 'heating', x: 6, y: 1, cols: 3, rows: 1, dragEnabled: false },
  ],
  Grafana: {
    panels: [
      { id: 1, type: 'stat', title: 'Uptime', gridPos: { x: 0, y: 0, w: 6, h: 4 } },
      { id: 2, type: 'gauge', title: 'Load', gridPos: { x: 0, y: 4, w: 6, h: 4 } },
      { id: 3, type: 'timeseries', title: 'Requests', gridPos: { x: 6, y: 0, w: 18, h: 8 } },
      { id: 4, type: 'logs', title: 'Errors', gridPos: { x: 0, y: 8, w: 24, h: 5 } },
    ],
  },
  'One that is refused': [{ i: 'sales', x: 0, y: 0, w: 'wide', h: 2 }],
};
