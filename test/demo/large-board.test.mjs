/** What needs a Chromium that was started for it: a screen reader's view, printing, screenshots. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';

const COUNT = 360;
const card = (_, n) => `<grid-item w="4"><a href="/card-${n}">Card ${n}</a></grid-item>`;

async function openBoard(context, { attributes = '', flags = [] } = {}) {
  const options = chromiumOptions();
  const browser = await chromium.launch({ ...options, args: [...options.args, ...flags] });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const cards = Array.from({ length: COUNT }, card).join('');
  await page.setContent(
    `<base href="http://localhost/"><grid-board row-height="40" ${attributes}>${cards}</grid-board>`,
  );
  await page.addScriptTag({ path: join(root, 'dist/grid-board.min.js') });
  await page.waitForFunction(() => document.querySelector('grid-item:last-child').assignedSlot);
  return page;
}

const lastItemIsSkipped = (page) =>
  page.waitForFunction(() => {
    const last = document.querySelector('grid-item:last-child');
    return !last.checkVisibility({ contentVisibilityAuto: true });
  });

test('items far from the view are offered to screen readers, and printed', async (context) => {
  const flags = ['--force-renderer-accessibility=screen-reader'];
  const page = await openBoard(context, { flags });
  await lastItemIsSkipped(page);

  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const links = nodes.filter(({ role }) => role?.value === 'link');
  assert.equal(new Set(links.map(({ name }) => name.value)).size, COUNT);

  // The addresses of links are the one thing that a PDF holds as plain text.
  const paper = (await page.pdf()).toString('latin1');
  assert.equal(new Set(paper.match(/card-\d+/g)).size, COUNT);
});

test('a full-page screenshot shows the items far from the view', async (context) => {
  const rendered = await openBoard(context, { attributes: 'render-all' });
  const skipping = await openBoard(context);
  await lastItemIsSkipped(skipping);
  const expected = await rendered.screenshot({ fullPage: true });
  assert.ok(expected.equals(await skipping.screenshot({ fullPage: true })), 'the pictures differ');

  await skipping.mouse.wheel(0, 100);
  await lastItemIsSkipped(skipping);
});
