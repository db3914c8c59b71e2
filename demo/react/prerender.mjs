/** Writes `dist/server-rendered.html`: the built page, with the app's markup already in it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { render } from './dist/server/render.js';

const page = readFileSync('dist/index.html', 'utf8');
writeFileSync(
  'dist/server-rendered.html',
  page.replace('<div id="root">', (tag) => tag + render()),
);
