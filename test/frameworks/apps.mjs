/** Sets up the demo apps and the manual's examples in the workshop that `run.mjs` has packed into. */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installPacked } from '../../scripts/packed.mjs';
import { root } from '../../scripts/run.mjs';
import { openWorkshop, output, writeFiles } from '../package/workshop.mjs';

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

export const buildDemo = (app, ...args) =>
  output(app, 'npm', ['run', 'build', '--', ...args], DEVELOPMENT);

/** Writes out each example of a page of the manual, to the path in its first line. */
export function writeExamples(page, folder) {
  const text = readFileSync(join(root, 'docs', `${page}.md`), 'utf8');
  for (const [, code] of text.matchAll(/^```\w+\n(.*?)^```/gms)) {
    const [, path] = code.match(/^(?:\/\/|<!--) (\S+\.\w+)/) ?? [];
    assert.ok(path, `An example in ${page}.md names no file:\n${code}`);
    writeFiles(folder, { [path]: code });
  }
}

/** Copies files of the installed package's `dist` to a site's folder. */
export function publish(app, folder, ...files) {
  for (const file of files)
    cpSync(join(app, 'node_modules/grid-board/dist', file), join(folder, file));
}
