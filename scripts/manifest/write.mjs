/** Writes the manifest and the reference from the source. With `--check`, fails if one is stale. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../run.mjs';
import { referenceOf } from './reference.mjs';

const outdir = 'node_modules/.cache/manifest';
run('npm', ['exec', '--no', '--', 'cem', 'analyze', '--quiet', '--outdir', outdir]);
const manifest = readFileSync(join(root, outdir, 'custom-elements.json'), 'utf8');
const generated = {
  'custom-elements.json': manifest,
  'docs/reference.md': await referenceOf(JSON.parse(manifest)),
};

for (const [file, text] of Object.entries(generated)) {
  if (!process.argv.includes('--check')) writeFileSync(join(root, file), text);
  else if (readFileSync(join(root, file), 'utf8') !== text) {
    console.error(`${file} is stale. Run "npm run manifest" and commit the result.`);
    process.exitCode = 1;
  }
}
