/** `httpStorage` in Chromium, against a server that knows nothing of it. */
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { startApache } from './apache.mjs';

const PAGE = `<!doctype html><meta charset="utf-8"><script src="script.js"></script>
  <grid-board row-height="30">
    <grid-item item-id="a" x="0" y="0" w="2" h="2"></grid-item>
    <grid-item item-id="d" x="2" y="0" w="2" h="2"></grid-item>
  </grid-board>
  <script>
    var board = document.querySelector('grid-board');
    var errors = [];
    var { url, draftKey } = Object.fromEntries(new URLSearchParams(location.search));
    board.addEventListener('layouterror', ({ detail }) => errors.push(detail.message));
    board.storage = gridBoard.httpStorage(url, { draftKey });
  </script>`;

const bundling = { absWorkingDir: root, bundle: true, write: false, globalName: 'gridBoard' };
const { outputFiles } = await build({ ...bundling, entryPoints: ['src/bundle.ts'] });
const apache = await startApache({
  'board.html': PAGE,
  'login.html': '<!doctype html><h1>Log in</h1>',
  'script.js': outputFiles[0].text,
});
after(() => apache.stop());
const browser = await chromium.launch(chromiumOptions());
after(() => browser.close());

const print = (layout) => layout.map(({ id, x, y, w, h }) => `${id}(${[x, y, w, h]})`).join(' ');
const shown = async (page) => print(await page.evaluate('board.layout'));
const reaches = (page, state) =>
  page.waitForFunction(`board.saveState === '${state}'`, null, { polling: 50 });

async function stored(url) {
  const response = await fetch(apache.origin + url);
  return response.ok ? print((await response.json()).layout) : undefined;
}

async function device(query, state = 'saved') {
  const page = await browser.newPage();
  const puts = [];
  page.on('response', (response) => {
    const request = response.request();
    const { 'if-match': tag, 'if-none-match': none } = request.headers();
    if (request.method() === 'PUT')
      puts.push(`${tag?.replace(/^".+"$/, 'tag') ?? none} ${response.status()}`);
  });
  await page.goto(`${apache.origin}/board.html?${new URLSearchParams(query)}`);
  await reaches(page, state);
  return Object.assign(page, { puts });
}

async function edit(page, call, state = 'saved') {
  await page.evaluate(`board.${call}`);
  await reaches(page, state);
}

describe('httpStorage on Apache', { concurrency: 3, timeout: 240_000 }, () => {
  for (const name of ['plain', 'compressed']) {
    it(`keeps the edits of two devices, in a ${name} file`, async () => {
      const url = `/layouts/${name}`;
      const [one, two] = await Promise.all([device({ url }), device({ url })]);
      // Long enough to be worth compressing.
      await edit(one, `updateItem('d', { x: 8, metadata: 'text '.repeat(100) })`);
      await edit(two, `resizeItem('a', { h: 4 })`);
      assert.deepEqual(
        [await stored(url), await shown(two)],
        Array(2).fill('a(0,0,2,4) d(8,0,2,2)'),
      );
      await edit(one, `moveItem('d', { x: 6 })`);
      assert.deepEqual(
        [await stored(url), await shown(one)],
        Array(2).fill('a(0,0,2,4) d(6,0,2,2)'),
      );
      assert.deepEqual(two.puts, ['* 412', 'tag 204']);
      assert.deepEqual([one.puts[0], one.puts.at(-1)], ['* 201', 'tag 204']);
      assert.deepEqual([await one.evaluate('errors'), await two.evaluate('errors')], [[], []]);
    });
  }

  it('saves more than keepalive can carry', async () => {
    const page = await device({ url: '/layouts/large' });
    await edit(page, `updateItem('a', { metadata: 'é'.repeat(40_000) })`);
    await page.reload();
    await reaches(page, 'saved');
    assert.equal(await page.evaluate('board.layout[0].metadata.length'), 40_000);
  });

  it('sends the last edit as the page goes away', async () => {
    const url = '/layouts/leaving';
    const page = await device({ url });
    await edit(page, `moveItem('d', { x: 4 })`);
    const tag = async () =>
      (await fetch(apache.origin + url, { method: 'HEAD' })).headers.get('etag');
    while ((await tag()).startsWith('W/')) await pause(50);
    await page.evaluate(`board.moveItem('d', { x: 8 }); location.href = '/login.html'`);
    for (let tries = 0; tries < 200 && (await stored(url)).includes('d(4'); tries++)
      await pause(50);
    assert.equal(await stored(url), 'a(0,0,2,2) d(8,0,2,2)');
  });

  it('shows a draft after a reload, and merges it when the server is back', async () => {
    const url = '/layouts/offline';
    const [one, two] = await Promise.all([device({ url, draftKey: 'draft' }), device({ url })]);
    await one.route(apache.origin + url, (route) => route.abort());
    await edit(one, `moveItem('d', { x: 8 })`, 'failed');
    await one.reload();
    await reaches(one, 'failed');
    assert.equal(await shown(one), 'a(0,0,2,2) d(8,0,2,2)');
    await edit(two, `resizeItem('a', { h: 4 })`);
    await one.unrouteAll();
    await reaches(one, 'saved');
    assert.deepEqual([await stored(url), await shown(one)], Array(2).fill('a(0,0,2,4) d(8,0,2,2)'));
    assert.equal(await one.evaluate('localStorage.length'), 0);
  });

  it('takes a login page for neither a layout nor a save', async () => {
    const page = await device({ url: '/signed-out' }, 'failed');
    assert.match(await page.evaluate('errors.join()'), /GET .*signed-out .*log in/);
    await edit(page, 'saveLayout()', 'failed');
    assert.deepEqual(page.puts.slice(0, 1), ['* 303']);
  });
});
