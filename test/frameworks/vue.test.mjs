import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { becomes, cellOf, dragColumns } from '../package/visit.mjs';
import { tool } from '../package/workshop.mjs';
import { buildDemo, copy, DEVELOPMENT, installDemo, writeExamples } from './apps.mjs';
import { checkCrossing, checkSaved, itemOf, testDesk, visit } from './scenarios.mjs';

const app = installDemo('vue');
const examples = join(app, 'src/examples');
copy('test/frameworks/fixtures/vue', join(examples, 'src'));
copy('demo/vue/index.html', join(examples, 'index.html'));
writeExamples('vue', examples);
const example = (test, name) => visit(test, join(app, 'site'), `/?${name}`);

describe('Vue', () => {
  before(async () => {
    // This also checks the types of the examples and the fixtures.
    await buildDemo(app);
    await tool(app, ['vite', 'build', examples, '--outDir', join(app, 'site')], DEVELOPMENT);
  });

  describe('the demo', () => testDesk(join(app, 'dist')));

  it('the manual gives a saved board', async (test) => checkSaved(await example(test, 'App')));

  it('the manual gives two boards', async (test) =>
    checkCrossing(await example(test, 'TwoBoards')));

  it('takes reactive values, and a render undoes no drag', async (test) => {
    const page = await example(test, 'Reactive');
    await dragColumns(itemOf(page, 'a'), 4);
    await becomes(() => page.locator('output').textContent(), '[{"tags":["x"]},{"tags":["y"]}]');
    assert.deepEqual(await cellOf(itemOf(page, 'a')), [5, 0, 2, 2]);
  });
});
