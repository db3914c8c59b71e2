/** The tests of `grid-board/react`, for one version of React. */
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { becomes, cellOf, drag, dragColumns } from '../package/visit.mjs';
import { output, writeFiles } from '../package/workshop.mjs';
import { buildDemo, copy, installDemo, publish, writeExamples } from './apps.mjs';
import { checkPopup, checkReady, sizeFound } from './readiness.mjs';
import { checkCrossing, checkSaved, itemOf, testDesk, visit } from './scenarios.mjs';
import { checkMenu } from './menu.mjs';
import { checkSections } from './sections.mjs';
import { loadsStill } from './stillness.mjs';

/** Makes the pages of a site from components in the app's `src/examples`. */
function siteIn(app) {
  const folder = join(app, 'site');
  const bundle = (contents, file, options) =>
    build({
      stdin: { contents, resolveDir: join(app, 'src/examples/src'), loader: 'tsx' },
      outfile: join(folder, file),
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      conditions: ['development'],
      ...options,
    });
  return {
    folder,
    async mount(test, name) {
      await bundle(
        `import { StrictMode } from 'react';
        import { createRoot } from 'react-dom/client';
        import App from './${name}';
        createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
        'client.js',
      );
      const script = '<script type="module" src="client.js"></script>';
      writeFiles(folder, { 'index.html': `<!doctype html><div id="root"></div>${script}` });
      return visit(test, folder);
    },
    /** Runs the manual's server and client, with that component for their `App`. */
    async serve(name, prelude = '') {
      const path = join(app, `src/examples/src/${name}.tsx`);
      const swap = ({ onResolve }) => onResolve({ filter: /^\.\/App$/ }, () => ({ path }));
      const plugins = [{ name: 'app', setup: swap }];
      const server = `import { page } from './server'; console.log(page);`;
      const failOnWarning = 'console.error = console.warn = (text) => { throw new Error(text); };';
      await bundle(server, 'server.mjs', {
        plugins,
        packages: 'external',
        banner: { js: failOnWarning },
      });
      await bundle(`${prelude}await import('./client');`, 'client.js', { plugins });
      writeFiles(folder, { 'index.html': await output(folder, process.execPath, ['server.mjs']) });
      publish(app, folder, 'preload.css');
    },
  };
}

export function testReact(major) {
  const packages = ['react', 'react-dom', '@types/react', '@types/react-dom'];
  const versions = major === 19 ? [] : packages.map((name) => `${name}@${major}`);
  const app = installDemo('react', `react-${major}`, ...versions);
  const dist = join(app, 'dist');
  const site = siteIn(app);
  const examples = join(app, 'src/examples');
  copy('test/frameworks/fixtures/react', join(examples, 'src'));
  writeExamples('react', examples);
  writeExamples('server-rendering', examples);
  if (major < 19) rmSync(join(examples, 'src/Tags.tsx'));
  const logOf = (page) => page.evaluate(() => window.log);

  describe(`React ${major}`, () => {
    // This also checks the types of the examples and the fixtures.
    before(() => buildDemo(app));

    it('is the version that is installed', () => {
      const { version } = JSON.parse(
        readFileSync(join(app, 'node_modules/react-dom/package.json')),
      );
      assert.equal(parseInt(version), major);
    });

    describe('the demo', () => testDesk(dist));

    describe('the manual', () => {
      it('gives a saved board', async (test) => checkSaved(await site.mount(test, 'App')));
      it('gives two boards', async (test) => checkCrossing(await site.mount(test, 'TwoBoards')));
      if (major < 19) return;
      it('gives plain tags with a listener', async (test) => {
        const page = await site.mount(test, 'Tags');
        const logged = page.waitForEvent('console', (message) => message.text().includes('sales'));
        await dragColumns(itemOf(page, 'sales'), 2);
        await logged;
      });
    });

    describe('props', () => {
      it('that are literals undo no drag, in it or after it', async (test) => {
        const page = await site.mount(test, 'Props');
        await dragColumns(itemOf(page, 'a'), 6);
        await drag(page.locator('drag-box'), { x: 40, y: 0 });
        await page.getByRole('button', { name: 'Render' }).click();
        assert.ok(parseInt(await page.locator('output').textContent()) > 2);
        assert.deepEqual(await cellOf(itemOf(page, 'a')), [6, 0, 2, 2]);
        assert.equal(await page.locator('drag-box').evaluate(({ x }) => x), 50);
        assert.deepEqual(await logOf(page), ['first a'], 'one listener, also in StrictMode');
      });

      it('that change or go are written, and handlers are replaced', async (test) => {
        const page = await site.mount(test, 'Props');
        const board = page.locator('grid-board.mine');
        assert.deepEqual(await board.evaluate((each) => [each.cols, each.keepChildren]), [
          10,
          true,
        ]);
        assert.deepEqual(await cellOf(itemOf(page, 'b')), [2, 0, 2, 1], 'hidden={false} is shown');
        await page.getByRole('button', { name: 'Change' }).click();
        await becomes(() => cellOf(itemOf(page, 'a')), [10, 0, 2, 2]);
        assert.equal(await cellOf(itemOf(page, 'b')), undefined);
        await page.getByRole('button', { name: 'Move' }).click();
        assert.deepEqual(await logOf(page), ['second a']);
        assert.equal(await itemOf(page, 'made').innerText(), 'From the registry');
      });
    });

    it('a menu edits the controlled layout, and maximizing is controlled', async (test) =>
      checkMenu(await site.mount(test, 'Menu')));

    it('a section binds its state, also if it ran before React hydrated it', async (test) => {
      await checkSections(await site.mount(test, 'Sections'));
      const defineFirst = `await import('grid-board/controls');
        await document.querySelector('grid-section').updateComplete;`;
      await site.serve('Sections', defineFirst);
      const page = await visit(test, site.folder);
      await page.waitForFunction(() => Object.keys(document.querySelector('output')).length);
      await checkSections(page);
    });

    describe('content', () => {
      it('has its size and takes focus as it mounts, in one layout for many', async (test) => {
        const page = await site.mount(test, 'Ready');
        await checkReady(page);
        assert.equal(await sizeFound(page, 'boxed'), '150x50');
        async function layoutsUntil(name) {
          await page.evaluate(() => (window.layouts = 0));
          await page.getByRole('button', { name: 'More' }).click();
          assert.equal(await sizeFound(page, name), '290x70');
          return page.evaluate(() => window.layouts);
        }
        assert.deepEqual([await layoutsUntil('many-0'), await layoutsUntil('many-49')], [1, 1]);
      });

      it('works through a portal to a popup', async (test) => {
        const popup = await checkPopup(await site.mount(test, 'Ready'));
        assert.equal(await sizeFound(popup, 'ported-first'), '390x70');
        assert.equal(await sizeFound(popup, 'ported-added'), '490x110');
      });
    });

    describe('HTML props', () => {
      /** The attributes of each `<div>`, and those of the item that has the same props. */
      const attributesOn = (page) =>
        Promise.all(
          ['section > div', 'grid-item'].map((selector) =>
            page.locator(selector).evaluateAll((elements) =>
              elements.map(({ attributes }) =>
                [...attributes]
                  .filter(({ name }) => name !== 'item-id')
                  .map(({ name, value }) => `${name}=${value}`)
                  .sort(),
              ),
            ),
          ),
        );
      async function checkAsOnDiv(page) {
        for (const round of ['0', '1', '2']) {
          await becomes(() => page.getByRole('button').textContent(), round);
          const [divs, items] = await attributesOn(page);
          assert.ok(divs.flat().includes('draggable=false'));
          assert.deepEqual(items, divs);
          await page.getByRole('button').click();
        }
      }

      it('are as on a div, as they come, change and go', async (test) =>
        checkAsOnDiv(await site.mount(test, 'HtmlProps')));

      it('are so after hydration', async (test) => {
        await site.serve('HtmlProps');
        await checkAsOnDiv(await visit(test, site.folder));
      });
    });

    describe('on a server', () => {
      for (const width of [1400, 1000, 390]) {
        it(`the demo is in place at ${width} px, and then works`, async (test) => {
          const page = await loadsStill(test, dist, '/server-rendered.html', { width });
          await resizeIsHeard(page);
        });
      }

      it('the manual gives a saved board', async (test) => {
        await site.serve('App');
        await checkSaved(await loadsStill(test, site.folder, '/', { width: 1300 }));
      });

      // The body's margins take 16 px, so the middle two lie on either side of a breakpoint.
      it('boards of every kind are in place at any width', async (test) => {
        await site.serve('Kinds');
        for (const width of [1333, 816, 815, 360])
          await loadsStill(test, site.folder, '/', { width, within: 1 });
      });

      const running = `import 'grid-board'; await new Promise((resolve) => setTimeout(resolve));`;
      for (const [when, prelude] of [
        ['', ''],
        [' that is already running', running],
      ]) {
        it(`a board${when} hydrates in one render, with its listeners`, async (test) => {
          await site.serve('Counted', prelude);
          const page = await visit(test, site.folder);
          await becomes(() => logOf(page), ['render', 'lg']);
          await dragColumns(itemOf(page, 'a'), 2);
          assert.deepEqual(await logOf(page), ['render', 'lg', 'drag']);
        });
      }
    });
  });
}

async function resizeIsHeard(page) {
  const state = () => page.locator('pre').textContent();
  const old = await state();
  await drag(itemOf(page, 'plan'), { x: 0, y: 70 }, { x: -8, y: -8 });
  await becomes(async () => (await state()) === old, false);
}
