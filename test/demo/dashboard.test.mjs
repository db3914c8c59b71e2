import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, cellOf, choose, click, drag, itemOf } from './support.mjs';
import { openDemo, PHONE, pointOf, reload, settle } from './support.mjs';

test('the dashboard remembers a drag, and undoes, redoes and resets it', async (t) => {
  const page = await openDemo(t, '');
  const revenue = itemOf(page, 'revenue');
  const undo = page.getByRole('button', { name: 'Undo' });
  assert.equal(await undo.isDisabled(), true);

  const [from, to] = [await pointOf(revenue), await pointOf(itemOf(page, 'orders'))];
  await drag(page, from, to, () => assertAccessible(page));
  assert.deepEqual(await cellOf(revenue), [3, 0, 3, 2]);
  await undo.click();
  assert.deepEqual(await cellOf(revenue), [0, 0, 3, 2]);
  await click(page, 'Redo');
  await reload(page);
  assert.deepEqual(await cellOf(revenue), [3, 0, 3, 2]);

  await click(page, 'Reset');
  await reload(page);
  assert.deepEqual(await cellOf(revenue), [0, 0, 3, 2]);
});

test('the map pans inside its card, and the heading drags the card', async (t) => {
  const page = await openDemo(t, '');
  const card = itemOf(page, 'deliveries');
  await card.scrollIntoViewIfNeeded();
  await settle(page);
  const cell = await cellOf(card);
  const cafe = card.locator('.leaflet-interactive').nth(2);
  const [before, from] = [await pointOf(cafe), await pointOf(card)];
  await drag(page, from, { x: from.x + 100, y: from.y }, async () => {
    assert.equal(Math.round((await pointOf(cafe)).x - before.x), 100);
  });
  assert.deepEqual(await cellOf(card), cell);
  const heading = await pointOf(card.getByRole('heading'));
  await drag(page, heading, { x: heading.x, y: heading.y - 300 });
  assert.ok((await cellOf(card))[1] < cell[1]);
});

test('a chart is redrawn while its item is resized', async (t) => {
  const page = await openDemo(t, '');
  const trend = itemOf(page, 'trend');
  const plotWidth = () =>
    trend.locator('canvas').evaluate((canvas) => window.Chart.getChart(canvas).chartArea.width);
  const before = await plotWidth();
  const corner = await pointOf(trend, -6, -6);
  await drag(page, corner, { x: corner.x - 220, y: corner.y }, async () => {
    const shrunk = before - (await plotWidth());
    assert.ok(Math.abs(shrunk - 220) < 10, `the plot shrank by ${shrunk} px`);
  });
  assert.deepEqual(await cellOf(trend), [0, 3, 6, 5]);
});

test('a card slides along its row, and changes section, by its menu', async (t) => {
  const page = await openDemo(t, '');
  const [revenue, orders] = [itemOf(page, 'revenue'), itemOf(page, 'orders')];
  await click(page, 'Menu for Revenue');
  await assertAccessible(page);
  await click(revenue, 'Move right');
  assert.deepEqual(await cellOf(revenue), [3, 0, 3, 2]);
  assert.deepEqual(await cellOf(orders), [0, 0, 3, 2]);

  await click(revenue, 'Move to Roastery');
  assert.equal(await revenue.isVisible(), false);
  await click(page, 'Roastery');
  await reload(page);
  assert.equal(await revenue.isVisible(), true);
  await assertAccessible(page);
});

test('a maximized chart fills the window of a phone, and Restore returns to its place', async (t) => {
  const page = await openDemo(t, '', { viewport: PHONE, hasTouch: true });
  const chart = itemOf(page, 'weekdays');
  const tap = (name) => chart.getByRole('button', { name, exact: true }).tap();
  await tap('Menu for Orders by weekday');
  const before = await chart.boundingBox();
  await tap('Maximize');
  await settle(page);
  const { y, height } = await chart.boundingBox();
  assert.deepEqual([Math.round(y), height], [16, PHONE.height - 32]);
  assert.ok((await chart.locator('canvas').boundingBox()).height > 600);
  await assertAccessible(page);
  await tap('Menu for Orders by weekday');
  await tap('Restore');
  assert.deepEqual(await chart.boundingBox(), before);
});

test("the table's menu has an action of the page's own", async (t) => {
  const page = await openDemo(t, '');
  await click(page, 'Menu for Latest orders');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click(page, 'Download as text'),
  ]);
  assert.match(
    readFileSync(await download.path(), 'utf8'),
    /^Corner Café\tEspresso\t24\tRoasting$/m,
  );
});

test('in view mode nothing moves, and the form still adds to the table', async (t) => {
  const page = await openDemo(t, '');
  const revenue = itemOf(page, 'revenue');
  await choose(page, 'View');
  await click(page, 'Menu for Revenue');
  assert.deepEqual(await revenue.locator('[part~=action]').allInnerTexts(), ['Maximize']);
  await page.keyboard.press('Escape');
  await drag(page, await pointOf(revenue), await pointOf(itemOf(page, 'orders')));
  assert.deepEqual(await cellOf(revenue), [0, 0, 3, 2]);

  await page.getByLabel('Customer').fill('<b>Kiosk</b>');
  await click(page, 'Add order');
  const firstRow = await page.locator('tbody tr:first-child td').allTextContents();
  assert.deepEqual(firstRow, ['<b>Kiosk</b>', 'House', '10', 'New']);
});

test('the dashboard says whether it is saved', async (t) => {
  const page = await openDemo(t, '');
  const says = (text) => page.locator('#save-state', { hasText: text }).waitFor();
  await says('All changes saved');
  await page.evaluate(() => {
    const { setItem } = Storage.prototype;
    console.error = () => (Storage.prototype.setItem = setItem);
    Storage.prototype.setItem = () => {
      throw new Error('full');
    };
    document.querySelector('#dashboard').resizeItem('revenue', { h: 5 });
  });
  await says('Not saved');
  await says('All changes saved');
});
