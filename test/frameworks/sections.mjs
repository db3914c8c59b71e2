import { becomes } from '../package/visit.mjs';
import { itemOf } from './scenarios.mjs';

/** A section's `collapsed` and the app's state follow each other, through undo and a reload. */
export async function checkSections(page) {
  const press = (name) => page.getByRole('button', { name }).click();
  const read = async () => [
    await page.locator('output').textContent(),
    await page.getByRole('button', { name: 'Servers' }).getAttribute('aria-expanded'),
    await itemOf(page, 'cpu').isVisible(),
  ];
  const [open, collapsed] = [
    ['false', 'true', true],
    ['true', 'false', false],
  ];
  for (const [name, expected] of [
    ['Servers', collapsed],
    ['Undo', open],
    ['Switch', collapsed],
    ['Switch', open],
    ['Servers', collapsed],
  ]) {
    await press(name);
    await becomes(read, expected);
  }
  await page.reload();
  await becomes(read, collapsed);
}
