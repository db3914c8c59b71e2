import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { SAMPLES } from '../../demo/import/samples.js';
import { assertAccessible, cellOf, choose, click, drag, itemOf } from './support.mjs';
import { openDemo, pointOf, settle } from './support.mjs';

const PAIR = '[{"i":"é","x":0,"y":0,"w":"2","h":2},{"i":"<img src=x>","x":2,"y":0,"w":2,"h":2}]';

const summaryOf = (page, start) => page.getByRole('status').getByText(start).textContent();
const shownIds = (page) =>
  page.locator('grid-item:visible').evaluateAll((items) => items.map(({ itemId }) => itemId));

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.getByLabel('Saved JSON').selectText();
  await page.keyboard.press('ControlOrMeta+V');
  await settle(page);
}

async function openSample(page, name) {
  await page.getByLabel('Or an example').selectOption(name);
  await settle(page);
}

test('pasted text is laid out, with its repairs; refused text changes nothing', async (t) => {
  const page = await openDemo(t, 'import.html', { permissions: ['clipboard-write'] });
  await paste(page, PAIR);
  assert.equal(await summaryOf(page, 'The text'), 'The text: 2 items on 1 board, 1 repair.');
  assert.deepEqual(await page.getByRole('listitem').allInnerTexts(), [
    '[0].w: number given as text',
  ]);
  assert.equal(await page.locator('img').count(), 0);

  await paste(page, '[{"id": "a", "w": "<b>wide</b>"}]');
  assert.match(await page.getByRole('alert').textContent(), /\[0\]\.w: .*"<b>wide<\/b>"/);
  assert.deepEqual(await shownIds(page), ['é', '<img src=x>']);
  await assertAccessible(page);
});

test('a file is read in UTF-8 or UTF-16, chosen or dropped', async (t) => {
  const page = await openDemo(t, 'import.html');
  const marked = (encoding) => Buffer.from(`\ufeff${PAIR}`, encoding);
  for (const [name, buffer] of [
    ['utf-8.json', marked('utf8')],
    ['utf-16le.json', marked('utf16le')],
    ['utf-16be.json', marked('utf16le').swap16()],
  ]) {
    await page.getByLabel('Or a file').setInputFiles({ name, buffer, mimeType: 'text/plain' });
    assert.match(await summaryOf(page, name), /2 items/);
    assert.deepEqual(await shownIds(page), ['é', '<img src=x>']);
  }

  const folder = await mkdtemp(join(tmpdir(), 'grid-board-'));
  t.after(() => rm(folder, { recursive: true }));
  const file = join(folder, 'dropped.json');
  await writeFile(file, '[{"i":"dropped","x":0,"y":0,"w":1,"h":1}]');
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 800, y: 500, data });
  assert.match(await summaryOf(page, 'dropped.json'), /1 item /);
  assert.deepEqual(await shownIds(page), ['dropped']);
});

test('each example shows every item that it has', async (t) => {
  const page = await openDemo(t, 'import.html');
  const counts = [];
  for (const name of Object.keys(SAMPLES)) {
    await openSample(page, name);
    const refused = await page.getByRole('alert').isVisible();
    counts.push(refused ? 'refused' : (await shownIds(page)).length);
  }
  assert.deepEqual(counts, [6, 3, 3, 6, 4, 4, 4, 'refused']);
});

test('each breakpoint can be shown, in the columns that are given', async (t) => {
  const page = await openDemo(t, 'import.html');
  await page.getByLabel('Columns').fill('lg:12 sm:6');
  await openSample(page, 'react-grid-layout, by breakpoint');
  assert.deepEqual(await cellOf(itemOf(page, 'map')), [0, 0, 8, 4]);
  await choose(page, 'sm');
  assert.deepEqual(await cellOf(itemOf(page, 'map')), [0, 2, 6, 3]);
  assert.ok(await page.getByText('6 columns, 3 items').isVisible());
  await assertAccessible(page);
});

test('an item drags out of a sub-grid, and the download has it there', async (t) => {
  const page = await openDemo(t, 'import.html');
  await openSample(page, 'gridstack, with a sub-grid');
  await drag(page, await pointOf(itemOf(page, 'cpu')), await pointOf(itemOf(page, 'log')));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click(page, 'Download in our format'),
  ]);
  const { boards } = JSON.parse(await readFile(await download.path(), 'utf8'));
  const idsOn = (name) => boards[name].layout.map(({ id }) => id);
  assert.deepEqual(idsOn('main'), ['menu', 'servers', 'log', 'cpu']);
  assert.deepEqual(idsOn('servers'), ['memory', 'disks']);
});
