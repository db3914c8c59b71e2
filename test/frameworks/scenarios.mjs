/** What every framework's demo, and its page of the manual, must do. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { becomes, cellOf, columns, drag, dragColumns } from '../package/visit.mjs';
import { openPage, ORIGIN, resize, restingBox } from '../package/visit.mjs';

export const itemOf = (page, id) => page.locator(`grid-item[item-id="${id}"]`);

export async function visit(test, folder, path = '/') {
  const page = await openPage(test, folder);
  await page.goto(ORIGIN + path);
  await page.locator('grid-item:defined:visible').first().waitFor();
  return page;
}

const idsOn = (page, name) =>
  page
    .locator(`[name=${name}] > grid-item`)
    .evaluateAll((items) => items.map((item) => item.getAttribute('item-id')));

/** Drags an item so that its top left corner is that far into a board. */
async function dragTo(item, name, { x, y }) {
  const [from, to] = [
    await restingBox(item),
    await restingBox(item.page().locator(`[name=${name}]`)),
  ];
  await drag(item, { x: to.x + x - from.x, y: to.y + y - from.y });
}

/** The notes app, as a person uses it. */
async function openDesk(test, folder, path) {
  const page = await visit(test, folder, path);
  const breakpoint = () => page.getByLabel('Breakpoint').textContent();
  await becomes(breakpoint, 'wide');
  const item = (id) => itemOf(page, id);
  const state = async () => JSON.parse(await page.locator('pre').textContent());
  return {
    page,
    item,
    state,
    breakpoint,
    cell: (id) => cellOf(item(id)),
    press: (name, within = page) => within.getByRole('button', { name }).click(),
    stars: async (id) => (await item(id).getByRole('button', { name: '★' }).innerText()).at(-1),
    /** An item's cell as the app has it. */
    async held(id, layout = 'wide') {
      const { layouts, shelf } = await state();
      const entry = { ...layouts, shelf }[layout]?.find((each) => each.id === id);
      return entry && [entry.x, entry.y, entry.w, entry.h];
    },
  };
}

export function testDesk(folder, path) {
  const scenario = (name, run) => it(name, async (test) => run(await openDesk(test, folder, path)));

  scenario('a drag and a resize reach the app, and components keep their state', async (desk) => {
    const { item, press, held, cell, stars } = desk;
    await press('★', item('plan'));
    await press('★', item('ship'));
    await dragColumns(item('plan'), 8);
    await becomes(() => held('plan'), [8, 0, 4, 2]);
    await resize(item('ship'), { x: await columns(item('ship'), 1), y: 70 });
    await becomes(() => held('ship'), [0, 0, 4, 3]);
    assert.deepEqual([await stars('plan'), await stars('ship')], ['1', '1']);

    await item('build').getByLabel('Text').fill('Typed');
    await becomes(async () => (await desk.state()).notes[1].text, 'Typed');
    assert.deepEqual(await cell('plan'), [8, 0, 4, 2], 'a render leaves the drag standing');
    await press('Undo');
    await becomes(() => held('ship'), [0, 0, 3, 2], 'writing back leaves the history standing');
  });

  scenario('the app adds, removes, reorders and lays out', async (desk) => {
    const { page, item, press, cell, stars } = desk;
    await press('★', item('plan'));
    await press('★', item('build'));
    await press('Add');
    await becomes(() => cell('note-5'), [8, 0, 4, 2]);
    await press('Sort');
    await becomes(() => idsOn(page, 'main'), ['build', 'note-5', 'plan', 'ship']);
    await becomes(() => cell('plan'), [8, 0, 4, 2]);
    assert.deepEqual(await cell('ship'), [0, 2, 4, 2]);
    assert.deepEqual([await stars('plan'), await stars('build')], ['1', '1']);
    await press('Remove', item('build'));
    await becomes(() => cell('ship'), [0, 0, 4, 2]);
    assert.deepEqual(await idsOn(page, 'main'), ['note-5', 'plan', 'ship']);
    await dragColumns(item('plan'), -4);
  });

  scenario('an item crosses as one element, is undone, and unmounts cleanly', async (desk) => {
    const { page, item, press, held, cell } = desk;
    await item('ship').getByLabel('Text').fill('Kept');
    await press('★', item('plan'));
    await dragTo(item('ship'), 'shelf', { x: 10, y: 150 });
    await becomes(() => idsOn(page, 'shelf'), ['ship', 'ideas']);
    assert.deepEqual(await idsOn(page, 'main'), ['plan', 'build']);
    assert.deepEqual(await cell('ship'), [0, 2, 3, 2]);
    assert.deepEqual([await held('ship', 'shelf'), await held('ship')], [[0, 2, 3, 2], undefined]);
    assert.equal(await item('ship').getByLabel('Text').inputValue(), 'Kept');

    await press('Undo');
    await becomes(() => idsOn(page, 'main'), ['plan', 'build', 'ship']);
    await becomes(() => cell('ship'), [0, 2, 3, 2]);
    await dragTo(item('ideas'), 'main', { x: await columns(item('plan'), 8), y: 10 });
    await becomes(() => idsOn(page, 'shelf'), []);
    await becomes(() => cell('ideas'), [8, 0, 4, 2]);
    assert.equal(await desk.stars('plan'), '1');

    await press('Hide');
    await becomes(() => page.locator('grid-item').count(), 0);
    await press('Show');
    await becomes(() => cell('ideas'), [8, 0, 4, 2]);
    await dragColumns(item('ship'), 1);
  });

  scenario('an item crosses by keyboard, and keeps the focus', async ({ page, item }) => {
    await item('ship').evaluate((element) => element.focus());
    for (const key of ['Enter', ']', 'Enter']) await page.keyboard.press(key);
    await becomes(() => idsOn(page, 'shelf'), ['ship', 'ideas']);
    await becomes(
      () => page.evaluate(() => document.activeElement.getAttribute('item-id')),
      'ship',
    );
  });

  scenario('a breakpoint has its own layout, and leaves the wide one alone', async (desk) => {
    const { page, item, held, cell, breakpoint } = desk;
    await desk.press('★', item('ship'));
    const { layouts } = await desk.state();
    await page.setViewportSize({ width: 1000, height: 900 });
    await becomes(breakpoint, 'medium');
    assert.deepEqual((await desk.state()).layouts, layouts);
    await dragColumns(item('ship'), 1);
    await becomes(() => held('ship', 'medium'), await cell('ship'));
    await page.setViewportSize({ width: 1400, height: 900 });
    await becomes(breakpoint, 'wide');
    assert.deepEqual([await cell('ship'), await desk.stars('ship')], [[0, 2, 3, 2], '1']);
  });

  scenario('unmounting in the middle of a drag leaves nothing behind', async (desk) => {
    const { page, item, press, cell } = desk;
    const { x, y } = await restingBox(item('plan'));
    await page.mouse.move(x + 6, y + 6);
    await page.mouse.down();
    await page.mouse.move(x + 400, y + 6, { steps: 4 });
    await page.locator('grid-item:state(dragging)').waitFor();
    await page.getByRole('button', { name: 'Hide' }).dispatchEvent('click');
    await becomes(() => page.locator('grid-item').count(), 0);
    await page.mouse.up();
    await press('Show');
    await becomes(() => cell('plan'), [0, 0, 4, 2]);
  });
}

/** The first example of a framework's page. */
export async function checkSaved(page) {
  await dragColumns(itemOf(page, 'sales'), 8);
  await page.reload();
  await becomes(() => cellOf(itemOf(page, 'sales')), [8, 0, 4, 3]);
}

/** The example with two boards. */
export async function checkCrossing(page) {
  const sales = itemOf(page, 'sales');
  await dragTo(sales, 'later', { x: await columns(sales, 6), y: 10 });
  await becomes(() => idsOn(page, 'later'), ['notes', 'sales']);
  assert.deepEqual(await idsOn(page, 'today'), []);
  await becomes(() => cellOf(sales), [6, 0, 4, 2]);
}

/** The example whose buttons change its layout in place. */
export async function checkInPlace(page) {
  const press = (name) => page.getByRole('button', { name }).click();
  const cell = (id) => cellOf(itemOf(page, id));
  await press('Widen');
  await becomes(() => cell('sales'), [0, 0, 8, 2]);
  await press('Add');
  await becomes(() => cell('tile-1'), [0, 2, 3, 1]);
  await dragColumns(itemOf(page, 'tile-1'), 9);
  assert.deepEqual(await cell('sales'), [0, 0, 8, 2], 'a drag overwrites no change');
  await press('Add');
  await becomes(() => cell('tile-2'), [0, 2, 3, 1]);
  assert.deepEqual(await cell('tile-1'), [9, 0, 3, 1], 'a change undoes no drag');
  await itemOf(page, 'sales').getByRole('button', { name: 'Remove' }).click();
  await becomes(() => cell('tile-2'), [0, 0, 3, 1]);
  const ids = await page.locator('grid-board').evaluate(({ layout }) => layout.map(({ id }) => id));
  assert.deepEqual(ids, ['tile-1', 'tile-2']);
}
