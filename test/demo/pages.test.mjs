import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, drag, openDemo, PHONE, pointOf, settle, WIDE } from './support.mjs';

const PAGES = ['index.html', 'builder.html', 'import.html', 'boxes.html'];

for (const file of PAGES) {
  test(`${file} is accessible and fits, wide in light and on a phone in dark`, async (t) => {
    const page = await openDemo(t, file);
    const links = page.getByRole('navigation').getByRole('link');
    const targets = await links.evaluateAll((all) => all.map((a) => a.pathname.split('/').pop()));
    assert.deepEqual(targets, PAGES);
    assert.equal(await page.locator('[aria-current]').getAttribute('href'), `./${file}`);

    for (const [viewport, colorScheme] of [
      [WIDE, 'light'],
      [PHONE, 'dark'],
    ]) {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme });
      await settle(page);
      await assertAccessible(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    }
  });
}

test('the floating window drags by its title and resizes from its far side', async (t) => {
  const page = await openDemo(t, 'boxes.html');
  const box = page.locator('.window');
  const { x, y, width, height } = await box.boundingBox();
  const title = await pointOf(page.locator('.window-title'));
  await drag(page, title, { x: title.x + 200, y: title.y + 50 });
  const west = await pointOf(box, 4, 0.5);
  await drag(page, west, { x: west.x - 60, y: west.y });
  assert.deepEqual(await box.boundingBox(), { x: x + 140, y: y + 50, width: width + 60, height });
});
