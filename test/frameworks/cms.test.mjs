import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { becomes, cellOf, columns, drag, dragColumns } from '../package/visit.mjs';
import { openPage, ORIGIN, resize, restingBox } from '../package/visit.mjs';
import { tool, writeFiles } from '../package/workshop.mjs';
import { buildDemo, copy, installDemo, publish, writeExamples } from './apps.mjs';
import { checkSaved, itemOf, visit } from './scenarios.mjs';
import { loadsStill } from './stillness.mjs';

const app = installDemo('cms');
const site = join(app, 'site');
const examples = join(app, 'examples');
writeExamples('cms', examples);
writeExamples('server-rendering', site);
copy('demo/cms/grid-blocks.js', join(examples, 'grid-blocks.js'));
copy('test/frameworks/fixtures/preload.html', join(site, 'kinds.html'));
writeFiles(examples, {
  'index.html': '<!doctype html><script type="module" src="main.js"></script>',
});
for (const folder of [site, examples]) publish(app, folder, 'grid-board.min.js', 'preload.css');

async function openEditor(test, folder = app) {
  const page = await openPage(test, join(folder, 'dist'));
  await page.goto(ORIGIN);
  const canvas = page.frameLocator('.gjs-frame');
  await canvas.locator('grid-item:defined').first().waitFor();
  return { page, canvas, tile: (text) => canvas.locator('grid-item', { hasText: text }) };
}

/** Each item's text, cell, and pixels within its board. */
const arrangement = async (scope) => {
  await restingBox(scope.locator('body'));
  return scope.locator('grid-item').evaluateAll((items) =>
    items.map((item) => {
      const [own, board] = [item, item.parentNode].map((each) => each.getBoundingClientRect());
      return [item.innerText, item.cell, own.x - board.x, own.y - board.y, own.width, own.height];
    }),
  );
};

/** Drags a block from the editor's palette to a point of the page. */
async function dropBlock(page, label, { x, y }) {
  await page.locator('.gjs-block', { hasText: label }).hover();
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 8 });
  await page.mouse.move(x + 1, y + 1, { steps: 2 });
  await page.locator('.gjs-placeholder:visible').waitFor();
  await page.mouse.up();
}

describe('GrapesJS', () => {
  before(async () => {
    await buildDemo(app);
    await tool(app, ['vite', 'build', examples]);
  });

  it('exports HTML that shows what was arranged, with only the script', async (test) => {
    const { page, canvas, tile } = await openEditor(test);
    await dragColumns(tile('News'), 8);
    await resize(tile('Weather'), { x: await columns(tile('Weather'), 1), y: 210 });
    await becomes(() => cellOf(tile('Weather')), [0, 0, 4, 5]);
    const board = await restingBox(canvas.locator('grid-board'));
    await dropBlock(page, 'Tile', {
      x: board.x + board.width - 100,
      y: board.y + board.height - 40,
    });
    await becomes(() => cellOf(tile('New tile')), [8, 2, 4, 2]);
    await dropBlock(page, 'Board', { x: board.x + 300, y: board.y + board.height + 100 });
    await becomes(() => canvas.locator('grid-board').count(), 2);
    await dragColumns(tile('New tile').last(), 3);
    const arranged = await arrangement(canvas);
    assert.equal(arranged.length, 5);

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download' }).click();
    await (await download).saveAs(join(site, 'page.html'));
    const published = await visit(test, site, '/page.html');
    assert.deepEqual(await arrangement(published), arranged);
    await drag(published.locator('grid-item').first(), { x: -300, y: 0 });
    assert.deepEqual(await arrangement(published), arranged, 'a visitor cannot rearrange it');
  });

  it('undoes a drag in the editor’s history, by button and by key', async (test) => {
    const { page, canvas, tile } = await openEditor(test);
    const start = await arrangement(canvas);
    await dragColumns(tile('News'), 8);
    await page.getByRole('button', { name: 'Undo' }).click();
    await becomes(() => arrangement(canvas), start);
    await dragColumns(tile('News'), 8);
    await tile('News').evaluate((item) => item.focus());
    await page.keyboard.press('ControlOrMeta+z');
    await becomes(() => arrangement(canvas), start);
  });

  it('still edits a tile’s text, and deletes a tile', async (test) => {
    const { page, tile } = await openEditor(test);
    await tile('News').locator('p').dblclick();
    await tile('News').locator('[contenteditable=true]').waitFor();
    await page.keyboard.press('End');
    await page.keyboard.type(' today');
    await tile('Events').click();
    assert.equal(await tile('News').innerText(), 'News today');
    await tile('Events').evaluate((item) => item.focus());
    await page.keyboard.press('Delete');
    await becomes(() => tile('Events').count(), 0);
    await dragColumns(tile('News'), 4);
  });

  it('the manual gives a saved board', async (test) => {
    const { page, tile } = await openEditor(test, examples);
    await dragColumns(tile('Sales'), 8);
    await page.waitForFunction(() => /"x":"?8/.test(localStorage.gjsProject));
    await page.reload();
    await becomes(() => cellOf(tile('Sales')), [8, 0, 4, 3]);
  });
});

describe('plain HTML', () => {
  it('saved with reflect shows the same arrangement', async (test) => {
    const page = await visit(test, examples, '/reflect.html');
    await dragColumns(itemOf(page, 'sales'), 8);
    const saved = await page.getByLabel('HTML').inputValue();
    assert.doesNotMatch(saved, /style|class/);
    writeFiles(site, {
      'saved.html': `<!doctype html><script src="grid-board.min.js"></script>${saved}`,
    });
    assert.deepEqual(
      await arrangement(await visit(test, site, '/saved.html')),
      await arrangement(page),
    );
  });

  it('from the manual is in place before the script, and then saves', async (test) => {
    await checkSaved(await loadsStill(test, site, '/', { within: 1 }));
  });

  it('of every kind is in place before the script', async (test) => {
    await loadsStill(test, site, '/kinds.html', { within: 1 });
  });
});
