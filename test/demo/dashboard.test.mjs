import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, cellOf, choose, click, drag, itemOf } from './support.mjs';
import { openDemo, pointOf, reload, settle } from './support.mjs';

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
  assert.deepEqual(await cellOf(trend), [0, 2, 6, 5]);
});

test("an item's menu moves and resizes it with single clicks", async (t) => {
  const page = await openDemo(t, '');
  const revenue = itemOf(page, 'revenue');
  await click(page, 'Move or resize Revenue');
  await settle(page);
  await assertAccessible(page);
  await click(revenue, 'Move left');
  assert.equal(await revenue.getByRole('status').textContent(), 'It cannot go further.');
  for (const [button, cell] of [
    ['Move right', [3, 0, 3, 2]],
    ['Move down', [3, 7, 3, 2]],
    ['Move up', [3, 0, 3, 2]],
    ['Move left', [0, 0, 3, 2]],
    ['Taller', [0, 0, 3, 3]],
    ['Narrower', [0, 0, 2, 3]],
    ['Wider', [0, 0, 3, 3]],
    ['Shorter', [0, 0, 3, 2]],
  ]) {
    await click(revenue, button);
    assert.deepEqual(await cellOf(revenue), cell, button);
  }
});

test('in view mode nothing moves, and the form still adds to the table', async (t) => {
  const page = await openDemo(t, '');
  const revenue = itemOf(page, 'revenue');
  const menus = page.getByRole('button', { name: 'Move or resize' });
  assert.equal(await menus.count(), await page.locator('grid-item').count());
  await choose(page, 'View');
  assert.equal(await menus.count(), 0);
  await drag(page, await pointOf(revenue), await pointOf(itemOf(page, 'orders')));
  assert.deepEqual(await cellOf(revenue), [0, 0, 3, 2]);

  await page.getByLabel('Customer').fill('<b>Kiosk</b>');
  await click(page, 'Add order');
  const firstRow = await page.locator('tbody tr:first-child td').allTextContents();
  assert.deepEqual(firstRow, ['<b>Kiosk</b>', 'House', '10', 'New']);
});
