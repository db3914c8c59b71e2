// The examples that promise a behaviour, driven with a real mouse.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { settle, withExample } from './browser.mjs';
import { blocks, examples } from './manual.mjs';

const exampleAt = (name) => examples.find((example) => example.name === name);

function recipe(name, promise, use) {
  test(`${name}: ${promise}`, () => withExample(exampleAt(name), use));
}

/** The shown items of the first board, as `a(x,y,w,h)`. */
const cells = (page) =>
  page.evaluate(() =>
    [...window.board.children]
      .filter((item) => item.cell)
      .map(({ itemId, cell: { x, y, w, h } }) => `${itemId}(${x},${y},${w},${h})`)
      .join(' '),
  );

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

async function dragFrom(page, { x, y }, dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
  await settle(page);
}

/** Drags an item, or one of its parts, by that many columns and rows. */
async function drag(page, id, columns, rows, part = '') {
  const selector = `[item-id=${id}]`;
  const { w, h } = await page.$eval(selector, (item) => item.cell);
  const { width, height } = await boxOf(page, selector);
  const held = await boxOf(page, `${selector} ${part}`);
  const centre = { x: held.x + held.width / 2, y: held.y + held.height / 2 };
  await dragFrom(page, centre, (columns * (width + 10)) / w, (rows * (height + 10)) / h);
}

const resize = (page, id, columns, rows) => drag(page, id, columns, rows, '[part~=handle-se]');

recipe('README.md#grid-board', 'the arrangement survives a phone and a reload', async (page) => {
  await drag(page, 'notes', -8, 0);
  await resize(page, 'orders', -6, 0);
  const arranged = 'sales(4,0,8,4) notes(0,0,4,4) orders(0,4,6,2)';
  assert.equal(await cells(page), arranged);
  await page.setViewportSize({ width: 400, height: 900 });
  await page.waitForFunction(() => window.board.breakpoint === 'xxs');
  await page.setViewportSize({ width: 1280, height: 900 });
  await page.reload();
  await settle(page);
  assert.equal(await cells(page), arranged);
});

const [policy] = blocks.filter(({ lang }) => lang === 'http').map(({ text }) => text.split(': '));
test('README.md#grid-board: less its own style, it works under the strict policy of the manual', () => {
  const example = exampleAt('README.md#grid-board');
  const html = example.html.replace(/<style>.*<\/style>/, '');
  const use = async (page) => {
    await resize(page, 'orders', -6, 0);
    assert.match(await cells(page), /orders\(0,4,6,2\)/);
  };
  return withExample({ ...example, html }, use, Object.fromEntries([policy]));
});

recipe('docs/sliding.md#sliding', 'rows stay whole', async (page) => {
  await drag(page, 'visits', 9, 0);
  await resize(page, 'sales', 2, 0);
  assert.equal(
    await cells(page),
    'visits(9,0,3,2) orders(0,0,3,2) returns(3,0,6,2) sales(0,2,8,4) stock(8,2,4,4)',
  );
});

recipe('docs/extending.md#gravity', 'items fall and pile up', async (page) => {
  assert.equal(await cells(page), 'a(0,4,2,2) b(2,5,2,1)');
  await drag(page, 'b', -2, -4);
  assert.equal(await cells(page), 'a(0,4,2,2) b(0,3,2,1)');
  await drag(page, 'a', 4, 0);
  assert.equal(await cells(page), 'a(4,4,2,2) b(0,5,2,1)');
});

recipe('docs/extending.md#a-single-shelf', 'items reorder, and never overfill it', async (page) => {
  await drag(page, 'a', 3, 0);
  assert.equal(await cells(page), 'a(3,0,2,1) b(0,0,3,1) c(5,0,1,1)');
  await drag(page, 'c', -5, 0);
  assert.equal(await cells(page), 'a(4,0,2,1) b(1,0,3,1) c(0,0,1,1)');
  await resize(page, 'c', 2, 0);
  assert.equal(await cells(page), 'a(6,0,2,1) b(3,0,3,1) c(0,0,3,1)');
  await resize(page, 'c', 2, 0);
  assert.equal(await cells(page), 'a(6,0,2,1) b(3,0,3,1) c(0,0,3,1)');
});

recipe('docs/extending.md#constraints', 'each one holds', async (page) => {
  await drag(page, 'sales', 1, -1);
  await drag(page, 'notes', -4, 3);
  await resize(page, 'sales', 0, 3);
  assert.equal(await cells(page), 'sales(2,1,4,3) notes(8,4,2,2)');
});

recipe('docs/extending.md#positioning', 'items are placed without a transform', async (page) => {
  const { x, y } = await boxOf(page, '[item-id=sales]');
  await drag(page, 'notes', -8, 0);
  assert.equal(await cells(page), 'sales(0,2,8,2) notes(0,0,4,2)');
  const moved = await boxOf(page, '[item-id=notes]');
  assert.deepEqual([moved.x, moved.y], [x, y]);
  assert.equal(await page.$eval('grid-item', (item) => getComputedStyle(item).transform), 'none');
});

recipe('docs/extending.md#other-tag-names', 'they make a board', async (page) => {
  await drag(page, 'sales', 2, 0);
  assert.equal(await page.$eval('dash-tile', ({ cell }) => cell.x), 2);
});

recipe('docs/extending.md#a-renderer-on-the-core-alone', 'it drags and undoes', async (page) => {
  const picture = () => page.$eval('canvas', (canvas) => canvas.toDataURL());
  const before = await picture();
  const { x, y } = await boxOf(page, 'canvas');
  await dragFrom(page, { x: x + 330, y: y + 30 }, -300, 100);
  // The top edge of the third row, which was empty.
  const ink = (canvas) => canvas.getContext('2d').getImageData(99, 110, 1, 1).data[3];
  assert.ok(await page.$eval('canvas', ink));
  assert.notEqual(await picture(), before);
  await page.click('button');
  assert.equal(await picture(), before);
});

recipe('docs/boards.md#native-drops', 'a file becomes an item', async (page) => {
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [fileURLToPath(import.meta.url)], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', { type, x: 170, y: 60, data });
  assert.equal(await page.textContent('[type=file]'), 'recipes.test.mjs');
  assert.match(await cells(page), /item-0\(0,0,3,2\)$/);
});

recipe('docs/boards.md#drags-from-another-library', 'a note is added', async (page) => {
  assert.match(await cells(page), /note-0\(3,2,3,2\)/);
});

recipe('docs/saving.md#on-a-server', 'an edit is sent', async (page) => {
  const sent = page.waitForRequest((request) => request.method() === 'PUT');
  await resize(page, 'notes', -2, 0);
  assert.equal((await sent).postDataJSON().layout[1].w, 2);
});

recipe('docs/saving.md#rebuilding-a-board-from-its-save', 'each type is made', async (page) => {
  assert.equal(await page.textContent('[item-id=hello] p'), 'Hello, Ada');
  assert.equal(await page.locator('[item-id=note-0] textarea').count(), 1);
});

recipe('docs/migrating/flexiboards.md#closing-empty-rows', 'none is left', async (page) => {
  assert.equal(await cells(page), 'a(0,0,1,1) b(2,1,1,1)');
  await drag(page, 'a', 0, 4);
  assert.equal(await cells(page), 'a(0,1,1,1) b(2,0,1,1)');
});

recipe('docs/migrating/flexiboards.md#flowing-down-columns', 'they fill in turn', async (page) => {
  assert.equal(await cells(page), 'a(0,0,1,1) b(0,1,1,1) c(1,0,1,1)');
  await drag(page, 'a', 1, 1);
  assert.equal(await cells(page), 'a(1,0,1,1) b(0,0,1,1) c(0,1,1,1)');
});

recipe('docs/migrating/flexiboards.md#growing-columns', 'one stays spare', async (page) => {
  await drag(page, 'b', 1, 0);
  await drag(page, 'b', 1, 0);
  assert.equal(await cells(page), 'a(0,0,1,1) b(3,0,1,1)');
  assert.equal(await page.evaluate(() => window.board.cols), 5);
});
