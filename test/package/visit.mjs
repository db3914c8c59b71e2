/** Opens built pages in Chromium, and works their boards with the mouse. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';

export const ORIGIN = 'http://localhost';

let launching;
after(async () => (await launching)?.close());

/** Lit prints this once in every development build. */
const DEV_NOTICE = /^Lit is in dev mode/;

/**
 * A page with empty storage, whose requests are answered from `folder`. The test fails on any
 * error or warning, and on any request to another host.
 */
export async function openPage(test, folder, options) {
  const browser = await (launching ??= chromium.launch(chromiumOptions()));
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const page = await context.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => {
    if (/error|warning/.test(message.type()) && !DEV_NOTICE.test(message.text()))
      complaints.push(message.text());
  });
  await context.route(/^https?:/, (route) => {
    const { origin, pathname, href } = new URL(route.request().url());
    const path = join(folder, pathname.replace(/\/$/, '/index.html'));
    if (origin === ORIGIN && existsSync(path)) return route.fulfill({ path });
    complaints.push(`Requested ${href}`);
    return route.abort();
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(complaints, []);
  });
  return page;
}

/** Waits for `read` to give the expected value. */
export async function becomes(read, expected, message) {
  let actual = await read();
  for (let tries = 0; tries < 200 && !isDeepStrictEqual(actual, expected); tries++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    actual = await read();
  }
  assert.deepEqual(actual, expected, message);
}

/** Where an element is drawn, once nothing glides. */
export async function restingBox(locator) {
  await locator.evaluate(async ({ ownerDocument }) => {
    await new Promise(requestAnimationFrame);
    await Promise.allSettled(ownerDocument.getAnimations().map(({ finished }) => finished));
  });
  return locator.boundingBox();
}

/** Presses at `from` in the element, by default near its top left, and releases `by` further on. */
export async function drag(locator, by, from = { x: 6, y: 6 }) {
  const { mouse } = locator.page();
  const box = await restingBox(locator);
  const x = box.x + (from.x < 0 ? box.width : 0) + from.x;
  const y = box.y + (from.y < 0 ? box.height : 0) + from.y;
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + by.x, y + by.y, { steps: 8 });
  await mouse.up();
}

export const resize = (locator, by) => drag(locator, by, { x: -8, y: -8 });

/** An item's `[x, y, w, h]`. */
export const cellOf = (item) => item.evaluate(({ cell: c }) => c && [c.x, c.y, c.w, c.h]);

/** The pixels of that many columns, on the board of an item. The gap must be the default. */
export async function columns(item, count) {
  const [{ width }, [, , w]] = [await restingBox(item), await cellOf(item)];
  return (count * (width + 10)) / w;
}

/** Drags an item sideways, and checks that it is laid out and drawn that many columns further. */
export async function dragColumns(item, count) {
  const x = await columns(item, count);
  const [before, [column]] = [await item.boundingBox(), await cellOf(item)];
  await drag(item, { x, y: 0 });
  await becomes(async () => (await cellOf(item))[0], column + count);
  const moved = (await restingBox(item)).x - before.x;
  assert.ok(Math.abs(moved - x) <= 2, `drawn ${moved} px further, not ${x}`);
}
