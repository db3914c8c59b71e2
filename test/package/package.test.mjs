/** Tests the package as it is installed, outside the checkout. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { installPacked, pack, quietly } from '../../scripts/packed.mjs';
import { root } from '../../scripts/run.mjs';
import { becomes, cellOf, dragColumns, openPage, ORIGIN } from './visit.mjs';
import { openWorkshop, output, tool, writeFiles } from './workshop.mjs';

const workshop = openWorkshop();
const tarball = pack(workshop);
const app = join(workshop, 'app');
const installed = join(app, 'node_modules', 'grid-board');
const APP = { 'package.json': '{ "private": true, "type": "module" }' };
writeFiles(app, APP);
installPacked(app, tarball);

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const manifest = readJson(installed, 'package.json');
const shipped = readdirSync(installed, { recursive: true }).map((path) =>
  path.replaceAll(sep, '/'),
);

const BOARD = `<grid-board row-height="50">
  <grid-item item-id="a" x="1" y="0" w="3" h="2">A</grid-item>
  <grid-item item-id="b" w="2" h="1">B</grid-item>
</grid-board>`;
const SCRIPT = 'node_modules/grid-board/dist/grid-board.min.js';

/** Bundles as an app's build would, and lists the package's modules that are left in it. */
async function bundle(contents, folder = app) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    external: ['react', 'react-dom', 'vue'],
    metafile: true,
    write: false,
  });
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => path.replace('node_modules/grid-board/dist/', ''));
  return { code: outputFiles[0].text, modules };
}

async function show(test, markup, { folder = app, base = ORIGIN } = {}) {
  writeFiles(folder, { 'index.html': `<!doctype html>${markup}` });
  const page = await openPage(test, folder);
  await page.goto(`${base}/index.html`);
  return page;
}

async function showBundled(test, source, markup, folder = app) {
  writeFiles(folder, { 'main.js': (await bundle(source, folder)).code });
  return show(test, `<script type="module" src="main.js"></script>${markup}`, { folder });
}

async function checkBoard(page) {
  const [a, b] = ['a', 'b'].map((id) => page.locator(`[item-id=${id}]`));
  await becomes(() => cellOf(a), [1, 0, 3, 2]);
  assert.deepEqual(await cellOf(b), [4, 0, 2, 1]);
  assert.equal((await a.boundingBox()).height, 110);
  await dragColumns(a, 6);
}

describe('an install', () => {
  it('from npm pack runs a board', async (test) => {
    await checkBoard(await showBundled(test, `import 'grid-board';`, BOARD));
  });

  it('from a git URL builds itself and runs a board', async (test) => {
    // A repository of the working tree, so that uncommitted changes are tested too.
    const [repository, folder] = ['repository', 'from-git'].map((name) => join(workshop, name));
    const filter = (path) => !/^(\.git|node_modules|dist)$/.test(basename(path));
    cpSync(root, repository, { recursive: true, filter });
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    for (const command of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Test']])
      await output(repository, 'git', [...settings.flatMap((each) => ['-c', each]), ...command]);
    writeFiles(folder, APP);
    await output(folder, 'npm', ['install', ...quietly, `git+${pathToFileURL(repository)}`]);
    await checkBoard(await showBundled(test, `import 'grid-board';`, BOARD, folder));
    assert.ok(existsSync(join(folder, SCRIPT)));
  });

  it('brings Lit and no framework', () => {
    const { packages } = readJson(app, 'node_modules', '.package-lock.json');
    const names = Object.keys(packages).map((path) => path.replace('node_modules/', ''));
    assert.deepEqual(
      names.filter((name) => !/^(@?lit|@types\/trusted-types$)/.test(name)),
      ['grid-board'],
    );
  });
});

describe('the tarball', () => {
  it('passes publint', () => tool(root, ['publint', 'run', tarball, '--strict']));

  it('passes @arethetypeswrong/cli', () =>
    tool(root, [
      ...['attw', tarball, '--profile', 'esm-only'],
      // A style sheet and a classic script have no types.
      ...['--exclude-entrypoints', './preload.css', './dist/grid-board.min.js'],
      './react-grid-layout/css/styles.css',
    ]));

  it('holds every file that package.json names, and nothing of the tests or demos', () => {
    const { exports, sideEffects, customElements } = manifest;
    const targetsOf = (target) =>
      typeof target === 'string' ? [target] : Object.values(target).flatMap(targetsOf);
    for (const path of [
      ...targetsOf(exports),
      ...sideEffects,
      customElements,
      manifest['web-types'],
    ])
      assert.ok(path.includes('*') || existsSync(join(installed, path)), path);
    const extras = /^(dist|src|package\.json|custom-elements\.json|LICENSE|README\.md)(\/|$)/;
    assert.deepEqual(
      shipped.filter((path) => !extras.test(path)),
      [],
    );
  });

  it('has a map for every module and type file, whose sources can be found', () => {
    // The Svelte entry is made from the manifest, and so has no source.
    const built = shipped.filter((path) => /^dist\/(?!svelte\.).*\.(js|d\.ts)$/.test(path));
    assert.ok(built.includes('dist/index.js'));
    for (const path of built.map((each) => join(installed, each))) {
      const [, url] = readFileSync(path, 'utf8').match(/sourceMappingURL=(\S+)\s*$/) ?? [];
      assert.ok(url, `${path} names no map`);
      readJson(dirname(path), url).sources.forEach((source, index) => {
        const file = resolve(dirname(path), source);
        const isShipped = file.startsWith(installed) && existsSync(file);
        assert.ok(isShipped || readJson(dirname(path), url).sourcesContent?.[index], file);
      });
    }
  });

  for (const path of ['dist/board/board-element.js', 'dist/grid-board.min.js']) {
    it(`maps a method in ${path} to its line of source`, () => {
      const lines = readFileSync(join(installed, path), 'utf8').split('\n');
      const line = lines.findIndex((text) => text.includes('resizeItem('));
      const map = new SourceMap(readJson(installed, `${path}.map`));
      const found = map.findEntry(line, lines[line].indexOf('resizeItem('));
      const source = readFileSync(resolve(installed, dirname(path), found.originalSource), 'utf8');
      assert.match(source.split('\n')[found.originalLine], /resizeItem\(id: string/);
    });
  }

  it('has types that pass a strict check, with no framework installed', async () => {
    const entries = ['', '/group', '/controls', '/boxes', '/elements', '/core'];
    writeFiles(app, {
      'check.ts': `${entries.map((entry) => `import 'grid-board${entry}';`).join('')}
        document.createElement('grid-board').addEventListener('layoutchange', ({ detail }) => {
          // @ts-expect-error A column is a number.
          detail.layout[0].x satisfies string;
        });`,
    });
    const options = ['--strict', '--noEmit', '--module', 'nodenext', '--skipLibCheck', 'false'];
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    await output(app, process.execPath, [tsc, ...options, 'check.ts']);
  });

  it('marks the React entries as client code', () => {
    for (const name of ['react', 'react-grid-layout', 'react-grid-layout-v1'])
      assert.match(readFileSync(join(installed, `dist/${name}.js`), 'utf8'), /^'use client';/);
  });
});

describe('in Node', () => {
  const folder = join(workshop, 'with-frameworks');
  const evaluate = (code) => output(folder, process.execPath, ['--input-type=module', '-e', code]);
  const entries = Object.keys(manifest.exports)
    .filter((entry) => manifest.exports[entry].types)
    .map((entry) => `grid-board${entry.slice(1)}`);
  const withCode = entries.filter((entry) => entry !== 'grid-board/svelte');

  before(() => {
    cpSync(app, folder, { recursive: true });
    for (const name of ['react', 'react-dom', 'vue'])
      symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  });

  it('every module can be imported', async () => {
    assert.ok(entries.includes('grid-board/vue'));
    // Each in a process of its own: one must not depend on a shim that another has loaded.
    for (const entry of entries) await evaluate(`import '${entry}';`);
  });

  /** Lists the exports for which `differs(imported, required)`, with those flags to Node. */
  async function compareLoaders(flags, differs) {
    const code = `import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      for (const entry of ${JSON.stringify(withCode)}) {
        const required = require(entry);
        for (const [name, imported] of Object.entries(await import(entry)))
          if ((${differs})(imported, required[name])) console.log(entry, name);
      }`;
    return output(folder, process.execPath, [...flags, '--input-type=module', '-e', code]);
  }

  it('require and import give the same classes', async () => {
    assert.equal(await compareLoaders([], (a, b) => a !== b), '');
  });

  it('a loader that cannot require a module gets every export of every entry', async () => {
    const flags = ['--no-experimental-require-module'];
    assert.equal(await compareLoaders(flags, (a, b) => typeof a !== typeof b), '');
  });

  it('the core lays out', async () => {
    const code = `import { compact } from 'grid-board/core';
      console.log(JSON.stringify(compact([{ id: 'a', x: 1, y: 5, w: 2, h: 2 }])));`;
    assert.deepEqual(JSON.parse(await evaluate(code)), [{ id: 'a', x: 1, y: 0, w: 2, h: 2 }]);
  });
});

describe('the script', () => {
  const script = `<script src="${SCRIPT}"></script>`;
  const pages = {
    'in the head': `<head>${script}</head>${BOARD}`,
    'after the markup': BOARD + script,
    deferred: `<script defer src="${SCRIPT}"></script>${BOARD}`,
    'loaded twice': script + BOARD + script,
    'after properties were set': `<grid-board><grid-item item-id="a">A</grid-item><grid-item item-id="b">B</grid-item></grid-board>
      <script>
        const layout = [{ id: 'a', x: 1, y: 0, w: 3, h: 2 }];
        Object.assign(document.querySelector('grid-board'), { rowHeight: 50, layout });
        document.querySelector('[item-id=b]').w = 2;
        document.querySelector('[item-id=b]').x = 4;
      </script>${script}`,
  };
  for (const [name, markup] of Object.entries(pages))
    it(`runs a board ${name}`, async (test) => checkBoard(await show(test, markup)));

  it('runs a board from file://', async (test) => {
    await checkBoard(await show(test, script + BOARD, { base: pathToFileURL(app).href }));
  });

  it('runs a board beside the modules', async (test) => {
    await checkBoard(await showBundled(test, `import 'grid-board/group';`, script + BOARD));
  });

  it("has the core's functions on the global", async (test) => {
    const page = await show(test, script);
    const core = await import(pathToFileURL(join(installed, 'dist/core.js')));
    const lacks = (names) => names.filter((name) => !window.gridBoard[name]);
    assert.deepEqual(await page.evaluate(lacks, Object.keys(core)), []);
    const compacted = () => window.gridBoard.compact([{ id: 'a', x: 1, y: 5, w: 2, h: 2 }])[0].y;
    assert.equal(await page.evaluate(compacted), 0);
  });

  it('defines every tag, and exports its class on the global', async (test) => {
    const page = await show(test, script);
    const names =
      'GridBoard GridItem ResponsiveGrid GridGroup GridSource GridTrash GridSection GridMenu DragBox ResizeBox';
    const tags = names
      .split(' ')
      .map((name) => [name.replace(/\B[A-Z]/, '-$&').toLowerCase(), name]);
    const wrong = await page.evaluate(
      (all) =>
        all.filter(([tag, name]) => (customElements.get(tag) ?? 0) !== window.gridBoard[name]),
      tags,
    );
    assert.deepEqual(wrong, []);
  });
});

describe('an entry', () => {
  it('is bundled once when an app both imports and requires it', async () => {
    const { modules } = await bundle(`import 'grid-board'; require('grid-board/group');`);
    assert.ok(modules.includes('group.js'));
    assert.deepEqual(
      modules.filter((path) => path.endsWith('.cjs')),
      [],
    );
  });

  it('grid-board/elements defines nothing, and its classes work under other names', async (test) => {
    const source = `import { GridBoard, GridItem } from 'grid-board/elements';
      customElements.define('my-board', GridBoard);
      customElements.define('my-tile', GridItem);
      const board = document.querySelector('my-board');
      board.registry = { note: { render: () => 'Note' } };
      board.addItem({ id: 'c', type: 'note', x: 0, y: 0 });`;
    const markup = BOARD.replaceAll('grid-board', 'my-board').replaceAll('grid-item', 'my-tile');
    const page = await showBundled(test, source, markup);
    await checkBoard(page);
    assert.equal(await page.locator('my-tile[item-id=c]').innerText(), 'Note');
    const isDefined = () => ['grid-board', 'grid-item'].some((tag) => customElements.get(tag));
    assert.equal(await page.evaluate(isDefined), false);
  });

  const cases = [
    [
      `import 'grid-board/boxes'`,
      /drag-box/,
      /^(board|group|controls)\/|^core\/(?!model|freedom-values)/,
    ],
    [`import 'grid-board'`, /grid-board/, /group|-box|^controls|state\/sections/],
    [`export * from 'grid-board/core'`, /compact/, /^(?!core)/],
    [
      `export { GridBoard } from 'grid-board/react'`,
      /grid-item/,
      /group|-box|^controls|state\/sections/,
    ],
    [`export { DragBox } from 'grid-board/react'`, /drag-box/, /board|grid/],
    [`export { default } from 'grid-board/react-grid-layout'`, /grid-item/, /group|-box|vue/],
    [`export { GridBoard } from 'grid-board/vue'`, /grid-item/, /group|-box|react\//],
    [`export { DragBox } from 'grid-board/vue'`, /drag-box/, /board|grid/],
  ];
  for (const [source, wanted, unwanted] of cases) {
    it(`${source} pulls in only what it needs`, async () => {
      const { modules } = await bundle(source);
      assert.ok(modules.some((path) => wanted.test(path)));
      assert.deepEqual(
        modules.filter((path) => unwanted.test(path)),
        [],
      );
    });
  }
});
