/** Sets up the demo apps and the manual's examples in the workshop that `run.mjs` has packed into. */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installPacked } from '../../scripts/packed.mjs';
import { root } from '../../scripts/run.mjs';
import { openWorkshop, output, tool, writeFiles } from '../package/workshop.mjs';

export { writeExamples } from '../package/workshop.mjs';

assert.ok(process.env.WORKSHOP, 'Run this with "npm run test:frameworks".');
const workshop = openWorkshop();

/** Frameworks warn, and StrictMode acts, only in a development build. */
export const DEVELOPMENT = { NODE_ENV: 'development' };

const filter = (path) => !/^(node_modules|dist)$/.test(basename(path));
export const copy = (from, to) => cpSync(join(root, from), to, { recursive: true, filter });

/** Installs a copy of a demo under `name`, with `others` in place of its locked versions. */
export function installDemo(demo, name = demo, ...others) {
  const app = join(workshop, name, demo);
  copy(`demo/${demo}`, app);
  copy('demo/notes', join(app, '../notes'));
  installPacked(app, join(workshop, 'grid-board.tgz'), ...others);
  return app;
}

/** Installs a copy of an app that is kept among the fixtures. */
export function installFixture(name) {
  const app = join(workshop, name);
  copy(`test/frameworks/fixtures/${name}`, app);
  installPacked(app, join(workshop, 'grid-board.tgz'));
  return app;
}

export const buildDemo = (app, ...args) =>
  output(app, 'npm', ['run', 'build', '--', ...args], DEVELOPMENT);

/** Copies files of the installed package's `dist` to a site's folder. */
export function publish(app, folder, ...files) {
  for (const file of files)
    cpSync(join(app, 'node_modules/grid-board/dist', file), join(folder, file));
}

/**
 * Builds the examples in an app's `folder` with Vite, for a browser and for a server. Returns the
 * site, and a function that adds to it a server's page for an example and returns its path.
 */
export async function buildExamples(app, folder) {
  const [site, server] = ['site', 'server'].map((name) => join(app, name));
  const build = (...args) => tool(app, ['vite', 'build', folder, ...args], DEVELOPMENT);
  await build('--outDir', site);
  await build('--outDir', server, '--ssr', 'src/server.ts');
  publish(app, site, 'preload.css');
  async function serve(name) {
    const code = `console.error = console.warn = (text) => { throw new Error(text); };
      const { render } = await import('./server.js');
      process.stdout.write(await render('${name}'));`;
    const markup = await output(server, process.execPath, ['--input-type=module', '-e', code]);
    const page = readFileSync(join(site, 'index.html'), 'utf8')
      .replace('</head>', '<link rel="stylesheet" href="/preload.css"></head>')
      .replace('<div id="app">', (start) => start + markup);
    writeFiles(site, { 'served.html': page });
    return `/served.html?${name}`;
  }
  return { site, serve };
}
