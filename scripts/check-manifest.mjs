/** Fails if `custom-elements.json` is not what the source gives now. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const outdir = 'node_modules/.cache/manifest';
const manifestIn = (folder) => readFileSync(join(root, folder, 'custom-elements.json'), 'utf8');

run('npm', ['run', '--silent', 'manifest', '--', '--outdir', outdir]);
if (manifestIn('.') !== manifestIn(outdir)) {
  console.error('custom-elements.json is stale. Run "npm run manifest" and commit the result.');
  process.exitCode = 1;
}
