import { becomes } from '../package/visit.mjs';

/** A menu's edits, its own action and the maximized item all reach the app's state, and back. */
export async function checkMenu(page) {
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const shows = (text) => becomes(() => page.locator('output').textContent(), text);
  for (const name of ['Menu for cpu', 'Wider', 'Maximize']) await press(name);
  await shows('5 wide, cpu maximized');
  await page.keyboard.press('Escape');
  await shows('5 wide, nothing maximized');

  for (const name of ['Menu for cpu', 'Show the other']) await press(name);
  await becomes(() => page.locator('grid-board').evaluate((board) => board.maximized), 'disk');
}
