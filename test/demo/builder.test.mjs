import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, cellOf, choose, click, drag, itemOf } from './support.mjs';
import { openDemo, pointOf, reload, settle } from './support.mjs';

const START = {
  main: ['welcome', 'story', 'photo', 'visit'],
  visit: ['open', 'where'],
  sidebar: ['praise', 'view'],
};

/** The ids of the elements on each board. */
const contentsOf = (page) =>
  page.locator('[droppable]').evaluateAll((boards) => {
    const idsOn = (board) => [...board.children].map(({ itemId }) => itemId);
    return Object.fromEntries(
      boards.map((board) => [board.name ?? board.closest('grid-item').itemId, idsOn(board)]),
    );
  });

const sorted = (contents) =>
  Object.fromEntries(Object.entries(contents).map(([name, ids]) => [name, ids.toSorted()]));

const assertContents = async (page, changes) =>
  assert.deepEqual(sorted(await contentsOf(page)), sorted({ ...START, ...changes }));

const source = (page, type) => pointOf(page.locator(`grid-source[type=${type}]`));
const sidebar = (page) => pointOf(page.locator('[name=sidebar]'), 0.5, -60);

test('blocks come from the palette, cross boards, go to the bin, and stay so', async (t) => {
  const page = await openDemo(t, 'builder.html');
  await assertContents(page);
  await drag(page, await source(page, 'banner'), await sidebar(page));
  await assertContents(page);
  await drag(page, await source(page, 'hours'), await sidebar(page), () => assertAccessible(page));
  await drag(page, await pointOf(itemOf(page, 'praise')), await pointOf(itemOf(page, 'open')));
  await drag(page, await pointOf(itemOf(page, 'photo')), await pointOf(page.locator('grid-trash')));
  const edited = {
    main: ['welcome', 'story', 'visit'],
    visit: ['open', 'where', 'praise'],
    sidebar: ['view', 'hours-0'],
  };
  await assertContents(page, edited);

  await click(page, 'Undo');
  await assertContents(page, { ...edited, main: START.main });
  await click(page, 'Redo');
  await reload(page);
  await assertContents(page, edited);
  await click(page, 'Reset');
  await assertContents(page);
});

test('a new section holds blocks, which return with it from the bin', async (t) => {
  const page = await openDemo(t, 'builder.html');
  await click(page, 'Section');
  await settle(page);
  const section = itemOf(page, 'section-0');
  await drag(page, await source(page, 'text'), await pointOf(section.locator('[droppable]')));
  const filled = { main: [...START.main, 'section-0'], 'section-0': ['text-0'] };
  await assertContents(page, filled);

  await drag(page, await pointOf(section, 60, 20), await pointOf(page.locator('grid-trash')));
  await assertContents(page);
  await click(page, 'Undo');
  await reload(page);
  await assertContents(page, filled);
});

test('each device has an arrangement of its own, in which the text fits', async (t) => {
  const page = await openDemo(t, 'builder.html');
  const [story, photo] = [itemOf(page, 'story'), itemOf(page, 'photo')];
  const desktop = await cellOf(photo);
  for (const device of ['Tablet', 'Phone']) {
    await choose(page, device);
    const breakpoint = await page.locator('[name=main]').evaluate((main) => main.breakpoint);
    assert.equal(breakpoint, device.toLowerCase());
    // Several looks, since a height that feeds back into the width would flicker.
    const seen = new Set();
    for (let look = 0; look < 5; look++) {
      await settle(page);
      seen.add(`${await cellOf(story)}`);
      assert.ok(await story.evaluate((item) => item.scrollHeight <= item.clientHeight), device);
    }
    assert.equal(seen.size, 1, device);
  }

  await drag(page, await pointOf(photo, 0.5, 20), await pointOf(itemOf(page, 'welcome'), 0.5, 20));
  assert.deepEqual(await cellOf(photo), [0, 0, 1, 9]);
  await choose(page, 'Desktop');
  assert.deepEqual(await cellOf(photo), desktop);
});

test('blocks drag in a preview that is shrunk to fit', async (t) => {
  const page = await openDemo(t, 'builder.html', { viewport: { width: 900, height: 800 } });
  await drag(page, await pointOf(itemOf(page, 'story')), await sidebar(page));
  await assertContents(page, {
    main: ['welcome', 'photo', 'visit'],
    sidebar: ['praise', 'view', 'story'],
  });
});
