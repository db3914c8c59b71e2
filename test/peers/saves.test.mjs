/** gridstack and react-grid-layout make saves in Chromium, and we must draw what they draw. */
/* global peers, readBoards */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertSameBoxes, drag, openPage } from './support.mjs';

const WIDE = 1200;
const NARROW = 500;

const page = await openPage();
const drawOurs = (...args) => page.evaluate((given) => peers.ours.draw(...given), args);

describe('gridstack', () => {
  const start = (options, width = WIDE) =>
    page.evaluate((args) => peers.gridstack.start(...args), [options, width]);
  const measure = () => page.evaluate(() => peers.gridstack.measure());
  const setWidth = (width) => page.evaluate((px) => peers.gridstack.setWidth(px), width);
  const shownColumns = () => page.evaluate(() => peers.gridstack.grid().getColumn());
  const setColumns = (count) => page.evaluate((n) => void peers.gridstack.grid().column(n), count);
  const save = ({ withOptions }) =>
    page.evaluate((full) => JSON.stringify(peers.gridstack.grid().save(false, full)), withOptions);
  const bothSaves = async () => [
    await save({ withOptions: true }),
    await save({ withOptions: false }),
  ];

  const treeOf = (children) =>
    children.map(({ id, subGridOpts }) => (subGridOpts ? [id, treeOf(subGridOpts.children)] : id));

  /** Each board gets the columns that the reader finds, as in an app that is built from a save. */
  async function assertDrawnAs(theirs, saves, attributes = {}) {
    for (const text of saves) {
      const { boards } = await page.evaluate((given) => readBoards(given), text);
      const columns = Object.entries(boards).map(([name, { cols }]) => [name, { cols }]);
      const saved = JSON.parse(text);
      const { boxes, problems } = await drawOurs(text, treeOf(saved.children ?? saved), {
        width: WIDE,
        attributes: { gap: 0, cols: boards.main.cols, ...attributes },
        nested: Object.fromEntries(columns),
      });
      assertSameBoxes(boxes, theirs);
      assert.deepEqual(problems, []);
    }
  }

  const children = [
    { id: 'a', x: 0, y: 0, w: 6, h: 2 },
    { id: 'b', x: 6, y: 0, w: 6 },
    { id: 'c', x: 7, y: 1 },
    { id: 'd', x: 0, y: 2, w: 3, h: 3 },
  ];

  it('after a drag, with the option `layout`', async () => {
    await start({ children, layout: 'list' });
    const before = await measure();
    await drag(page, '[gs-id=d]', [0.5, 0.5], [500, 0]);
    const theirs = await measure();
    assert.notDeepEqual(theirs, before);
    await assertDrawnAs(theirs, await bothSaves());
  });

  it('saved on a phone', async () => {
    await start({ children, columnOpts: { breakpoints: [{ w: 700, c: 1 }] } });
    const theirs = await measure();
    await setWidth(NARROW);
    assert.equal(await shownColumns(), 1);
    await assertDrawnAs(theirs, await bothSaves());
  });

  for (const columns of [1, 6]) {
    it(`saved after column(${columns})`, async () => {
      await start({ children });
      const theirs = await measure();
      await setColumns(columns);
      await assertDrawnAs(theirs, await bothSaves());
    });
  }

  it('in 24 columns, saved while narrow', async () => {
    await start({ column: 24, children: [...children, { id: 'e', x: 12, y: 0, w: 12 }] });
    const theirs = await measure();
    await setColumns(1);
    await assertDrawnAs(theirs, await bothSaves());
  });

  it('floating', async () => {
    await start({ float: true, children });
    await drag(page, '[gs-id=c]', [0.5, 0.5], [100, 120]);
    const theirs = await measure();
    assert.ok(theirs.c[1] > 80);
    await assertDrawnAs(theirs, await bothSaves(), { compact: 'none' });
  });

  it('with limits, a locked item, and fields of the app’s', async () => {
    await start({
      children: [
        { id: 'least', x: 0, y: 0, minW: 4, minH: 3, rows: 25, cols: 9 },
        { id: 'most', x: 4, y: 0, w: 8, h: 8, maxW: 2, maxH: 2 },
        { id: 'locked', x: 8, y: 4, w: 2, locked: true, noMove: true },
        { id: 'anywhere', w: 2, autoPosition: true },
      ],
    });
    await assertDrawnAs(await measure(), await bothSaves());
  });

  const pair = (name) => [
    { id: `${name}1`, x: 0, y: 0 },
    { id: `${name}2`, x: 1, y: 0, w: 2 },
  ];
  const nested = [
    { id: 'auto', x: 0, y: 0, w: 4, h: 3, subGridOpts: { children: pair('p') } },
    { id: 'own', x: 4, y: 0, minW: 8, h: 3, subGridOpts: { column: 3, children: pair('q') } },
  ];

  for (const [name, options] of [
    ['nested', { children: nested }],
    ['nested, with columns for every sub-grid', { subGridOpts: { column: 6 }, children: nested }],
  ]) {
    it(`${name}, as written and as saved`, async () => {
      await start(options);
      const theirs = await measure();
      await assertDrawnAs(theirs, [JSON.stringify(options), await save({ withOptions: true })]);
    });
  }

  it('nested, saved while narrow', async () => {
    await start({ children: nested });
    const theirs = await measure();
    await setColumns(1);
    await assertDrawnAs(theirs, [await save({ withOptions: true })]);
  });
});

describe('react-grid-layout', () => {
  const start = (options, width = WIDE) =>
    page.evaluate((args) => peers.reactGridLayout.start(...args), [options, width]);
  const measure = () => page.evaluate(() => peers.reactGridLayout.measure());
  const save = () => page.evaluate(() => peers.reactGridLayout.save());

  const layout = [
    { i: 'a', x: 0, y: 0, w: 4, h: 2, minW: 2, maxW: 5, maxH: Infinity },
    { i: 'b', x: 4, y: 0, w: 4, h: 3, isResizable: false },
    { i: 'c', x: 8, y: 2, w: 4, h: 1, static: true },
    { i: 'd', x: 0, y: 2, w: 2, h: 2 },
  ];

  async function assertDrawnAlike(text, options = {}) {
    const theirs = await measure();
    const { boxes, problems } = await drawOurs(text, Object.keys(theirs), {
      width: WIDE,
      ...options,
    });
    assertSameBoxes(boxes, theirs);
    return problems;
  }

  for (const compact of ['vertical', 'none']) {
    it(`after a drag, with compact="${compact}"`, async () => {
      await start({ layout, cols: 12, floating: compact === 'none' });
      const before = await measure();
      await drag(page, '[data-id=d]', [0.5, 0.5], [500, 200]);
      assert.notDeepEqual(await measure(), before);
      assert.deepEqual(await assertDrawnAlike(await save(), { attributes: { compact } }), []);
    });
  }

  it('with items added at y: Infinity, which JSON writes as null', async () => {
    const added = [...layout, { i: 'e', x: 2, y: Infinity, w: 4, h: 1 }];
    await start({ layout: added, cols: 12 });
    await assertDrawnAlike(JSON.stringify(added));
  });

  it('with an item past the edge', async () => {
    const stray = [
      { i: 'a', x: 0, y: 0, w: 12, h: 2 },
      { i: 'b', x: 12, y: 0, w: 6, h: 2 },
    ];
    await start({ layout: stray, cols: 12 });
    await assertDrawnAlike(JSON.stringify(stray));
  });

  it('responsive, saved after a drag while narrow', async () => {
    await start({ layouts: { lg: layout } }, NARROW);
    await measure();
    await drag(page, '[data-id=d]', [0.5, 0.5], [240, 0]);
    await measure();
    const text = await save();
    assert.deepEqual(Object.keys(JSON.parse(text)), ['lg', 'xs']);
    for (const width of [NARROW, 1300]) {
      await start({ layouts: JSON.parse(text) }, width);
      await assertDrawnAlike(text, { width, tag: 'responsive-grid' });
    }
  });
});
