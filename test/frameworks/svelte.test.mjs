import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { tool } from '../package/workshop.mjs';
import { buildExamples, copy, installFixture, writeExamples } from './apps.mjs';
import { checkReady } from './readiness.mjs';
import { checkCrossing, checkInPlace, checkSaved, visit } from './scenarios.mjs';
import { loadsStill } from './stillness.mjs';

const app = installFixture('svelte');
copy('demo/vue/index.html', join(app, 'index.html'));
writeExamples('svelte', app);

let examples;
const example = (test, name) => visit(test, examples.site, `/?${name}`);

describe('Svelte', () => {
  before(async () => (examples = await buildExamples(app, app)));

  it('has types for the tags', () => tool(app, ['svelte-check', '--fail-on-warnings']));

  describe('the manual', () => {
    it('gives a saved board', async (test) => checkSaved(await example(test, 'App')));
    it('follows changes in place', async (test) => checkInPlace(await example(test, 'Tiles')));
    it('gives two boards', async (test) => checkCrossing(await example(test, 'TwoBoards')));
  });

  it('content has its size and takes focus as it mounts', async (test) =>
    checkReady(await example(test, 'Ready')));

  describe('on a server', () => {
    it('the saved board is in place, and then works', async (test) => {
      const path = await examples.serve('App');
      await checkSaved(await loadsStill(test, examples.site, path, { width: 1300, within: 1 }));
    });

    it('a layout in state is followed after hydration', async (test) =>
      checkInPlace(await visit(test, examples.site, await examples.serve('Tiles'))));
  });
});
