/** Opens examples in Chromium. Every request is answered from memory, and the package from `src`. */
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { after } from 'node:test';
import { build, transform } from 'esbuild';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browsers.mjs';
import { root } from '../../scripts/run.mjs';
import { read } from './manual.mjs';

const ENTRIES = {
  'grid-board': './src/index.ts',
  'grid-board/group': './src/group.ts',
  'grid-board/controls': './src/controls.ts',
  'grid-board/boxes': './src/boxes.ts',
  'grid-board/elements': './src/elements.ts',
  'grid-board/core': './src/core.ts',
  lit: 'lit',
};

/** The variables of `globals.d.ts`. */
const VARIABLES = {
  board: 'grid-board, responsive-grid',
  grid: 'responsive-grid',
  group: 'grid-group',
  box: 'drag-box',
  dragBox: 'drag-box',
  resizeBox: 'resize-box',
  circle: 'circle',
};

const fileOf = (entry) => entry.replace('/', '-');
const bundle = (options) =>
  build({ absWorkingDir: root, bundle: true, write: false, outdir: 'dist', ...options });

const builds = await Promise.all([
  bundle({
    entryPoints: Object.entries(ENTRIES).map(([entry, file]) => ({ in: file, out: fileOf(entry) })),
    format: 'esm',
    splitting: true,
  }),
  bundle({ entryPoints: { 'grid-board.min': 'src/bundle.ts' }, globalName: 'gridBoard' }),
]);
const scripts = new Map(
  builds.flatMap(({ outputFiles }) => outputFiles).map(({ path, text }) => [basename(path), text]),
);
const imports = Object.fromEntries(
  Object.keys(ENTRIES).map((entry) => [entry, `/${fileOf(entry)}.js`]),
);

const browser = await chromium.launch(chromiumOptions());
after(() => browser.close());

// One page serves every example, since a new one takes longer than the example does.
const viewport = { width: 1280, height: 900 };
const page = await browser.newPage({ viewport });
const complaints = [];
page.on('pageerror', (error) => complaints.push(error.message));
page.on('console', (message) => {
  if (/error|warning/.test(message.type())) complaints.push(message.text());
});
await page.addInitScript((variables) => {
  for (const [name, selector] of Object.entries(variables))
    Object.defineProperty(window, name, { get: () => document.querySelector(selector) });
}, VARIABLES);

function documentOf({ html = read('test/docs/fixture.html'), css }) {
  if (/^<!doctype/i.test(html)) return html;
  const loadsItself = /grid-board\.min\.js|(import|from) 'grid-board/.test(html);
  return `<!doctype html>
    <script type="importmap">${JSON.stringify({ imports })}</script>
    ${loadsItself ? '' : `<script type="module">import 'grid-board/group'; import 'grid-board/controls'; import 'grid-board/boxes';</script>`}
    <style>${css.join('\n')}</style>
    ${html}`;
}

/** Waits until the page has drawn what it was told. */
export const settle = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
    for (const animation of document.getAnimations()) animation.finish();
  });

/** Runs an example, and then `use(page)`. Fails if the page logs an error or a warning. */
export async function withExample(example, use, headers = {}) {
  complaints.length = 0;
  const files = new Map(scripts);
  for (const [index, { text, lang }] of example.scripts.entries())
    files.set(`example-${index}.js`, (await transform(text, { loader: lang })).code);

  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const body = files.get(basename(pathname));
    if (body) return route.fulfill({ body, contentType: 'text/javascript; charset=utf-8' });
    if (pathname.startsWith('/api/')) return route.fulfill({ body: 'null' });
    if (pathname !== '/') return route.fulfill({ status: 404 });
    const contentType = 'text/html; charset=utf-8';
    return route.fulfill({ body: documentOf(example), contentType, headers });
  });

  try {
    await page.goto('http://localhost/');
    for (const index of example.scripts.keys())
      await page.evaluate(async (url) => void (await import(url)), `/example-${index}.js`);
    await settle(page);
    await use(page);
    assert.deepEqual(complaints, []);
  } finally {
    await page.evaluate(() => localStorage.clear());
    await page.setViewportSize(viewport);
    await page.unrouteAll();
  }
}
