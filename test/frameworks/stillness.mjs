/** Checks that server markup is in place before its script arrives. */
import assert from 'node:assert/strict';
import { openPage, ORIGIN, restingBox } from '../package/visit.mjs';

/** The edges and the look of each element that is seen, other than the items that a registry makes. */
const measure = (page) =>
  page
    .locator(
      'body *:is(grid-board, responsive-grid, grid-item:not([type]), grid-section:not([type]), grid-source, grid-trash, drag-box, resize-box)',
    )
    .evaluateAll((elements) =>
      elements.map((element) => {
        const { left, top, right, bottom, width } = element.getBoundingClientRect();
        const name = `${element.localName} ${element.getAttribute('item-id') ?? element.id}`;
        const { backgroundColor, borderRadius, boxShadow } = getComputedStyle(element);
        const look = `${name}: ${backgroundColor} ${borderRadius} ${boxShadow}`;
        return { name, look, edges: width ? [left, top, right, bottom] : [] };
      }),
    );

/** Loads a page with its scripts held back, lets them in, and returns it if nothing moved. */
export async function loadsStill(test, folder, path, { width = 1400, within = 0 } = {}) {
  const page = await openPage(test, folder, { viewport: { width, height: 900 } });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.fallback()));
  await page.goto(ORIGIN + path, { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.readyState !== 'loading' && document.querySelector('link[rel=stylesheet]').sheet,
  );
  await restingBox(page.locator('body'));
  assert.equal(await page.locator('grid-item:defined').count(), 0);
  const before = await measure(page);
  await page.evaluate(() => {
    window.shifts = [];
    const observer = new PerformanceObserver((list) => window.shifts.push(...list.getEntries()));
    observer.observe({ type: 'layout-shift' });
  });

  release();
  await page.locator('grid-item:defined').first().waitFor();
  await restingBox(page.locator('body'));
  const after = await measure(page);
  assert.ok(before.some(({ edges }) => edges.length));
  const moved = after.flatMap(({ name, edges }, index) => {
    const old = before[index].edges;
    const same =
      old.length === edges.length && edges.every((edge, i) => Math.abs(edge - old[i]) <= within);
    return same ? [] : `${name}: ${old} -> ${edges}`;
  });
  assert.deepEqual(moved, []);
  const looks = (all) => all.flatMap(({ look, edges }) => (edges.length ? look : []));
  assert.deepEqual(looks(after), looks(before));
  assert.deepEqual(await page.evaluate(() => window.shifts.map(({ value }) => value)), []);
  return page;
}
