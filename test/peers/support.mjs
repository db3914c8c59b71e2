import assert from 'node:assert/strict';
import { after } from 'node:test';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';

/** Measuring needs no more of react-grid-layout’s style sheet than this. */
const STYLE = 'body { margin: 0 } .react-grid-layout { position: relative }';

export async function openPage() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ['test/peers/page.mjs'],
    bundle: true,
    write: false,
    outdir: 'dist',
    define: { 'process.env.NODE_ENV': '"production"', 'process.env.DRAGGABLE_DEBUG': 'false' },
  });
  const textOf = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  const browser = await chromium.launch(chromiumOptions());
  after(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  await page.setContent('<!doctype html><body></body>');
  await page.addStyleTag({ content: textOf('.css') + STYLE });
  await page.addScriptTag({ content: textOf('.js') });
  return page;
}

/** Drags with the real mouse from a point in an element, given as shares of its size. */
export async function drag(page, selector, [across, down], [dx, dy]) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  const from = { x: x + width * across, y: y + height * down };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 8 });
  await page.mouse.up();
}

/** The libraries round differently, so edges may differ by a pixel. */
export function assertSameBoxes(ours, theirs) {
  assert.ok(Object.keys(theirs).length > 1);
  assert.deepEqual(Object.keys(ours).sort(), Object.keys(theirs).sort());
  for (const [id, box] of Object.entries(theirs)) {
    const isClose = box.every((value, index) => Math.abs(value - ours[id][index]) <= 1);
    assert.ok(isClose, `${id} is at ${ours[id]}, but its own tool draws it at ${box}`);
  }
}
