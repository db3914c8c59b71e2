/** What is done to the apps, the same with each library. Columns are 100 px apart, and rows 50. */
const cell = (i, x, y, w, h, more) => ({ i, x, y, w, h, ...more });

const holdAndRelease = (selector, dx, dy) => async (app, look) => {
  await app.hold(selector, dx, dy);
  await look();
  await app.page.mouse.up();
};

const atWidths = (widths) => async (app, look) => {
  for (const width of widths) {
    await app.page.setViewportSize({ width, height: 900 });
    await look();
  }
};

const drop = (x, y) => async (app) => {
  await app.carry(x, y);
  await app.page.mouse.up();
};

const holdAndDrop = (x, y) => async (app, look) => {
  await app.carry(x, y);
  await look();
  await app.page.mouse.up();
};

const ROW = [cell('a', 0, 0, 2, 2), cell('b', 4, 0, 2, 2), cell('c', 9, 3, 2, 2)];
const inRow = (more) => ({ ids: 'abc', layout: ROW, ...more });

/** For the flat props, against both versions. */
export const FLAT = {
  'the defaults': { app: 'Defaults', act: (app) => app.drag('#b', 350, -160) },
  'a drag that pushes': { app: 'Plain', act: holdAndRelease('#a', 210, 0) },
  'a resize that pushes': {
    app: 'Plain',
    act: holdAndRelease('#a > .react-resizable-handle', 110, 60),
  },
  'a resize to the limit': {
    app: 'Plain',
    act: (app) => app.hold('#b > .react-resizable-handle', 390, 0),
  },
  'a size outside the limits stands until a resize': {
    app: 'Plain',
    props: { ids: 'a', layout: [cell('a', 0, 0, 6, 1, { minH: 3, maxW: 4 })] },
    async act(app, look) {
      await app.drag('#a', 100, 0);
      await look();
      await app.resize('a', -300, 150);
    },
  },
  'a layout with overlaps, gaps and cells beyond the edge': {
    app: 'Plain',
    props: {
      ids: 'abcde',
      layout: [
        cell('a', 0, 3, 4, 2),
        cell('b', 2, 3, 4, 2),
        cell('c', 11, 0, 3, 1),
        cell('d', 3, 1, 2, 1, { static: true }),
        cell('e', 1, Infinity, 1, 1),
        cell('absent', 0, 0, 12, 1),
      ],
    },
  },
  maxRows: {
    app: 'Plain',
    props: inRow({ compactType: null, maxRows: 5 }),
    act: (app) => app.drag('#a', 100, 400),
  },
  'a scaled grid': {
    app: 'Plain',
    props: { transformScale: 0.5, style: { transform: 'scale(0.5)', transformOrigin: '0 0' } },
    act: (app) => app.drag('#a', 300, 0),
  },
  'a page that reads from the right': {
    app: 'Plain',
    props: { style: { direction: 'rtl', width: 1210 }, useCSSTransforms: false },
  },
  'a grid in an item': {
    app: 'Nested',
    async act(app, look) {
      await app.drag('#c', 200, 0);
      await look();
      await app.resize('c', 100, 0);
      await look();
      await app.drag('#a > .title', 300, 0);
    },
  },
  'a static item, and clicks': {
    app: 'Plain',
    async act(app, look) {
      await app.drag('#d', -200, 0);
      await look();
      await app.click('#a');
      await look();
      await app.click('#a > .react-resizable-handle');
    },
  },
  'a handle and a cancel selector': {
    app: 'Plain',
    props: { draggableHandle: '.title, .still', draggableCancel: '.still' },
    async act(app, look) {
      await app.drag('#a', 600, 0);
      await app.drag('#a .still', 600, 0);
      await look();
      await app.drag('#a .title', 600, 0);
    },
  },
  'resize handles on every side': {
    app: 'Plain',
    props: inRow({ compactType: null, resizeHandles: 'n e s w ne nw se sw'.split(' ') }),
    async act(app, look) {
      await app.resize('c', -100, 0, 'w');
      await look();
      await app.resize('c', 100, -50, 'ne');
    },
  },
  "an item's own rules": {
    app: 'Plain',
    props: {
      ids: 'ab',
      isDraggable: false,
      isResizable: false,
      layout: [
        cell('a', 0, 0, 2, 2, { isDraggable: true, isResizable: true, resizeHandles: ['e'] }),
        cell('b', 9, 0, 2, 2),
      ],
    },
    async act(app, look) {
      await app.drag('#a', 200, 0);
      await look();
      await app.resize('a', 100, 0, 'e');
      await look();
      await app.drag('#b', -200, 0);
    },
  },
  'spacing, columns and no transforms': {
    app: 'Plain',
    props: {
      cols: 16,
      margin: [4, 20],
      containerPadding: [30, 0],
      useCSSTransforms: false,
      style: { width: 1210 },
    },
    act: (app) => app.drag('#a', 500, 0),
  },
  preventCollision: {
    app: 'Plain',
    props: inRow({ compactType: null, preventCollision: true }),
    async act(app, look) {
      await app.drag('#a', 400, 0);
      await look();
      await app.drag('#a', 100, 200);
    },
  },
  allowOverlap: {
    app: 'Plain',
    props: inRow({ allowOverlap: true }),
    // Version 1 does not call `onLayoutChange` here.
    only: ['onDragStart', 'onDrag', 'onDragStop'],
    async act(app, look) {
      await app.drag('#a', 350, 50);
      await look();
      // The later child is on top, and takes the press.
      await app.page.mouse.click(500, 80);
      await look();
      await app.render(inRow({ allowOverlap: true, ids: 'bac' }));
      await app.rest();
      await app.page.mouse.click(500, 80);
    },
  },
  'a bounded grid of a fixed height': {
    app: 'Plain',
    props: inRow({ compactType: null, isBounded: true, autoSize: false, style: { height: 410 } }),
    act: (app) => app.drag('#a', 100, 700),
  },
  'an empty grid': { app: 'Plain', props: { ids: '', layout: [] } },
  'children that come and go': {
    app: 'Plain',
    async act(app, look) {
      await app.drag('#a', 600, 0);
      await look();
      await app.render({ ids: 'abcde' });
      await look();
      await app.render({ ids: 'eadc' });
    },
  },
  'data-grid': {
    app: 'DataGrid',
    props: { cells: { a: { x: 1, y: 4, w: 2, h: 2 }, b: { x: 11, y: Infinity, w: 3, h: 1 } } },
    act: (app) => app.drag('#a', 300, 0),
  },
  'a controlled layout': {
    app: 'Controlled',
    async act(app, look) {
      await app.drag('#a', 600, 0);
      for (const name of ['add', 'remove', 'reset']) {
        await look();
        await app.click(`#${name}`);
      }
    },
  },
  'a layout that follows each move': {
    app: 'Controlled',
    props: { by: 'onDrag' },
    act: holdAndRelease('#a', 600, 0),
  },
  'components as children': {
    app: 'Cards',
    async act(app, look) {
      await app.drag('#a .slider', 600, 0);
      await look();
      await app.resize('b', 100, 50);
      await look();
      await app.drag('#c', 600, 0);
    },
  },
  'a part of a handle that stops its mousedown': {
    app: 'Cards',
    props: { draggableHandle: '.card' },
    act: (app) => app.drag('#a .slider', 600, 0),
  },
  'a child that comes late can measure itself': {
    app: 'Cards',
    props: { ids: 'ab', layout: ROW.slice(0, 2) },
    act: (app) => app.render(inRow()),
    only: ['measured'],
  },
  ...Object.fromEntries(
    ['component', 'element', 'function'].map((handle) => [
      `a resize handle given as ${handle}`,
      { app: 'Cards', props: { handle }, act: (app) => app.drag('#b .grip-se', 100, 50) },
    ]),
  ),
  'WidthProvider(Responsive)': {
    app: 'Dashboard',
    props: { controlled: true, margin: { lg: [10, 10], md: [8, 8], sm: [4, 4], xs: [0, 0] } },
    async act(app, look) {
      await atWidths([1300, 1200, 800])(app, look);
      await app.resize('c', 130, 0);
      await look();
      await atWidths([500, 1400])(app, look);
    },
  },
};

/** Each ends where the item may rest, since react-grid-layout's `newItem` is not compacted. */
const COMPACTOR_DRAGS = {
  fast: [100, 0],
  horizontal: [0, 250],
  none: [100, 250],
  blocking: [100, 250],
  overlapping: [300, 50],
  own: [100, 0],
};

/** Against version 2 alone: its config objects, and what version 1 gets wrong. */
export const CONFIGURED = {
  'gridConfig, dragConfig and resizeConfig': {
    app: 'Configured',
    props: {
      gridConfig: { cols: 24, rowHeight: 20, margin: [6, 6], containerPadding: [0, 12] },
      dragConfig: { handle: '.title' },
      resizeConfig: { handles: ['s', 'e'] },
    },
    async act(app, look) {
      await app.click('#a .title');
      await app.drag('#a .still', 600, 0);
      await look();
      await app.drag('#a .title', 610, 0);
      await look();
      await app.resize('b', 0, 52, 's');
    },
  },
  'gestures turned off': {
    app: 'Configured',
    props: { dragConfig: { enabled: false }, resizeConfig: { enabled: false } },
    act: (app) => app.drag('#a', 600, 0),
  },
  ...Object.fromEntries(
    Object.entries(COMPACTOR_DRAGS).map(([compactor, by]) => [
      `the compactor "${compactor}"`,
      { app: 'Configured', props: inRow({ compactor }), act: (app) => app.drag('#a', ...by) },
    ]),
  ),
  'the compactor "wrap"': {
    app: 'Configured',
    props: inRow({ compactor: 'wrap', layout: ROW.map((item) => ({ ...item, w: 1, h: 1 })) }),
  },
  'absoluteStrategy, and constraints': {
    app: 'Configured',
    props: inRow({ strategy: 'absolute', constrained: 'own' }),
    async act(app, look) {
      await app.drag('#a', 700, 0);
      await look();
      await app.resize('c', 100, 0);
    },
  },
  "react-grid-layout's ready-made constraints": {
    app: 'Configured',
    props: inRow({ constrained: 'theirs' }),
    act: (app) => app.resize('a', 200, 0),
  },
  'Responsive, mounted narrow, with layouts that the app does not keep': {
    app: 'Dashboard',
    props: { style: { maxWidth: '60vw' } },
    async act(app, look) {
      await app.resize('c', 140, 0);
      await look();
      await atWidths([2200, 1400])(app, look);
    },
  },
  'Responsive with data-grid, and a child that comes late': {
    app: 'Widgets',
    props: { count: 2 },
    async act(app, look) {
      await app.drag('#w1', 350, 0);
      await look();
      await app.render({ count: 3 });
    },
  },
  'useContainerWidth with Responsive': {
    app: 'Hooked',
    async act(app, look) {
      await atWidths([1100])(app, look);
      await app.drag('#a', 630, 0);
      await look();
      await atWidths([700, 1400])(app, look);
    },
  },
  'a drop that the app keeps': {
    app: 'Palette',
    props: { answer: { w: 2, h: 2 } },
    act: holdAndDrop(440, 60),
  },
  'a drop on an empty grid': {
    app: 'Palette',
    props: { start: [], droppingItem: { i: '__dropping-elem__', w: 4, h: 2 } },
    act: holdAndDrop(600, 300),
  },
  'a drop by dropConfig': { app: 'Target', act: drop(800, 60) },
  'a drop with an offset': {
    app: 'Target',
    props: { answer: { w: 1, dragOffsetX: 100 } },
    act: drop(760, 60),
  },
  'a drag that leaves again': {
    app: 'Palette',
    async act(app) {
      await app.carry(60, 40);
      await app.page.mouse.move(60, 800, { steps: 2 });
      await app.page.mouse.up();
    },
  },
};
