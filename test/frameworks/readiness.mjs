/** What the `Ready` fixture of every framework must do. */
import assert from 'node:assert/strict';
import { becomes, dragColumns } from '../package/visit.mjs';
import { itemOf } from './scenarios.mjs';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** The size that the content with that field found in its first effect. */
export const sizeFound = (page, name) =>
  field(page, name).evaluate(({ parentElement }) => parentElement.dataset.size);

const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);

export async function checkReady(page) {
  assert.equal(await sizeFound(page, 'first'), '390x70');
  await page.getByRole('button', { name: 'Add' }).click();
  assert.equal(await sizeFound(page, 'added'), '490x110');
  await becomes(() => focused(page), 'added');
  await page.keyboard.type('typed');
  assert.equal(await field(page, 'added').inputValue(), 'typed');
}

/** The same in a popup, where the script has defined no tag. */
export async function checkPopup(page) {
  const opening = page.waitForEvent('popup');
  await page.getByRole('button', { name: 'Pop out' }).click();
  const popup = await opening;
  await checkReady(popup);
  assert.equal(await sizeFound(popup, 'boxed'), '150x50');
  await dragColumns(itemOf(popup.locator('[name=state]'), 'first'), 6);
  return popup;
}
