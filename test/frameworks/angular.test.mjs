import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildDemo, copy, installDemo, writeExamples } from './apps.mjs';
import { checkCrossing, checkSaved, testDesk, visit } from './scenarios.mjs';

const app = installDemo('angular');
const examples = join(app, 'src/examples');
copy('test/frameworks/fixtures/angular', join(examples, 'src'));
writeExamples('angular', examples);
const site = join(app, 'site/browser');

describe('Angular', () => {
  // Each build checks the types of everything in `src`, templates included.
  before(async () => {
    const development = '--configuration=development';
    await buildDemo(app, development);
    await buildDemo(app, development, '--browser=src/examples/src/main.ts', '--output-path=site');
  });

  describe('the demo', () => testDesk(join(app, 'dist')));

  it('the manual gives a saved board', async (test) => checkSaved(await visit(test, site)));

  it('the manual gives two boards', async (test) =>
    checkCrossing(await visit(test, site, '/?two-boards')));
});
