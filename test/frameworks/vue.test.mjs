import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { becomes, cellOf, drag, dragColumns, resize } from '../package/visit.mjs';
import { buildDemo, buildExamples, copy, installDemo, writeExamples } from './apps.mjs';
import { checkPopup, checkReady } from './readiness.mjs';
import { checkCrossing, checkInPlace, checkSaved, itemOf, testDesk, visit } from './scenarios.mjs';
import { checkMenu } from './menu.mjs';
import { checkSections } from './sections.mjs';
import { loadsStill } from './stillness.mjs';

const app = installDemo('vue');
const folder = join(app, 'src/examples');
copy('test/frameworks/fixtures/vue', join(folder, 'src'));
copy('demo/vue/index.html', join(folder, 'index.html'));
writeExamples('vue', folder);

let examples;
const example = (test, name) => visit(test, examples.site, `/?${name}`);
const press = (page, name) => page.getByRole('button', { name }).click();

describe('Vue', () => {
  before(async () => {
    // This also checks the types of the examples and the fixtures.
    await buildDemo(app);
    examples = await buildExamples(app, folder);
  });

  describe('the demo', () => testDesk(join(app, 'dist')));

  describe('the manual', () => {
    it('gives a saved board', async (test) => checkSaved(await example(test, 'App')));
    it('follows changes in place', async (test) => checkInPlace(await example(test, 'Tiles')));
    it('gives two boards', async (test) => checkCrossing(await example(test, 'TwoBoards')));
    it('gives plain tags', async (test) => checkSaved(await example(test, 'Tags')));
  });

  describe('a component', () => {
    const stateOf = async (page) => JSON.parse(await page.locator('output').textContent());

    it('follows layouts, settings and metadata that change in place', async (test) => {
      const page = await example(test, 'InPlace');
      const grid = page.locator('responsive-grid');
      for (const name of ['Widen', 'Columns', 'Tag', 'Select']) await press(page, name);
      await becomes(() => cellOf(itemOf(page, 'a')), [0, 0, 8, 1]);
      assert.equal(await grid.evaluate((each) => each.exportLayout().cols.wide), 20);
      assert.deepEqual(await grid.evaluate(({ selection }) => selection), ['a']);
      const { metadata } = await itemOf(page, 'tagged').evaluate(({ entry }) => entry);
      assert.deepEqual(metadata, { tags: ['x', 'y'] });
    });

    it('updates its models before its listeners run, and lends its methods', async (test) => {
      const page = await example(test, 'InPlace');
      await press(page, 'Move');
      await dragColumns(itemOf(page, 'a'), 3);
      await itemOf(page, 'a').click({ modifiers: ['Shift'] });
      await drag(page.locator('drag-box'), { x: 40, y: 0 });
      await becomes(() => stateOf(page), {
        layouts: { wide: [{ id: 'a', x: 4, y: 0, w: 2, h: 1 }] },
        selection: ['a'],
        x: 50,
        heard: ['wide', 'drag 1', 'drag 4'],
      });
      const canUndo = await page.locator('responsive-grid').evaluate((grid) => grid.canUndo);
      assert.ok(canUndo, 'writing back leaves the history standing');
    });

    it('undoes no drag with a literal, and takes modifiers on its events', async (test) => {
      const page = await example(test, 'InPlace');
      await dragColumns(itemOf(page, 'literal'), 6);
      await resize(itemOf(page, 'literal'), { x: 200, y: 0 });
      await press(page, 'Tag');
      assert.deepEqual(await cellOf(itemOf(page, 'literal')), [6, 0, 2, 1]);
    });
  });

  describe('content', () => {
    it('has its size and takes focus as it mounts', async (test) =>
      checkReady(await example(test, 'Ready')));
    it('works when it is teleported to a popup', async (test) =>
      checkPopup(await example(test, 'Ready')));
  });

  it('a menu edits the bound layout, and maximizing binds', async (test) =>
    checkMenu(await example(test, 'Menu')));

  it('a section binds its state', async (test) => checkSections(await example(test, 'Sections')));

  it('undefined gives the default, and v-show frees the cells', async (test) => {
    const page = await example(test, 'Unset');
    const placesOf = (id) =>
      itemOf(page, id).evaluateAll((items) =>
        items.map((item) => {
          const { x, y } = item.parentElement.getBoundingClientRect();
          const box = item.getBoundingClientRect();
          return [box.x - x, box.y - y, item.cell.w];
        }),
      );
    const onBoth = (id, place) => becomes(() => placesOf(id), [place, place]);
    await onBoth('b', [4, 4, 1]);
    await press(page, 'Toggle');
    await onBoth('a', [10, 10, 1]);
    await onBoth('b', [10, 170, 1]);
  });

  it('a plain tag takes reactive values, and a render undoes no drag', async (test) => {
    const page = await example(test, 'Reactive');
    await dragColumns(itemOf(page, 'a'), 4);
    await becomes(() => page.locator('output').textContent(), '[{"tags":["x"]},{"tags":["y"]}]');
    assert.deepEqual(await cellOf(itemOf(page, 'a')), [5, 0, 2, 2]);
  });

  describe('on a server', () => {
    const served = async (test, name, options) =>
      loadsStill(test, examples.site, await examples.serve(name), options);

    it('the manual gives a saved board', async (test) =>
      checkSaved(await served(test, 'App', { width: 1300 })));

    it('v-model works after hydration', async (test) =>
      checkInPlace(await served(test, 'Tiles', { width: 1300 })));

    it('boards of every kind are in place at any width', async (test) => {
      for (const width of [1333, 500]) await served(test, 'Kinds', { width, within: 1 });
    });
  });
});
