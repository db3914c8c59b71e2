import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { startDevServer } from '@web/dev-server';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { freePort } from '../../scripts/free-port.mjs';
import { root } from '../../scripts/run.mjs';

export const WIDE = { width: 1360, height: 1000 };
export const PHONE = { width: 375, height: 740 };

let server;
let browser;

before(async () => {
  server = await startDevServer({
    config: { rootDir: root, hostname: 'localhost', port: await freePort() },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
  });
  browser = await chromium.launch(chromiumOptions());
});

after(() => Promise.all([browser?.close(), server?.stop()]));

/** Opens a demo page for one test, which fails if the page complains or reaches for the network. */
export async function openDemo(test, file, options) {
  const origin = `http://localhost:${server.config.port}/`;
  const page = await browser.newPage({ viewport: WIDE, reducedMotion: 'reduce', ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => /error|warning/.test(line.type()) && faults.push(line.text()));
  await page.route(
    (url) => !url.href.startsWith(origin),
    (route) => {
      faults.push(`requested ${route.request().url()}`);
      return route.abort();
    },
  );
  test.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(`${origin}demo/${file}`);
  await settle(page);
  return page;
}

/** Waits for measuring, painting and whatever those set off. */
export const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

export async function reload(page) {
  await page.reload();
  await settle(page);
}

/** A point of an element: a fraction of its size, or above 1 pixels, from the far side if negative. */
export async function pointOf(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  const along = (at, size) => (at < 0 ? size + at : at > 1 ? at : at * size);
  return { x: x + along(across, width), y: y + along(down, height) };
}

/** Drags with the real mouse. `whileHeld` runs before the release. */
export async function drag(page, from, to, whileHeld) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await settle(page);
  await whileHeld?.();
  await page.mouse.up();
  await settle(page);
}

export const itemOf = (page, id) => page.locator(`grid-item[item-id="${id}"]`);

export const cellOf = (item) => item.evaluate(({ cell }) => [cell.x, cell.y, cell.w, cell.h]);

export const click = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export async function choose(page, name) {
  await page.getByRole('radio', { name, exact: true }).check();
  await settle(page);
}

export async function assertAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target }) => `${id}: ${target}`),
  );
  assert.deepEqual(found, []);
}
