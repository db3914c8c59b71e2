/** Builds `dist/`, unless it was built from the very files that are there now. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const FOLDERS = ['src', 'scripts'];
const FILES = [
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];
const stamp = join(root, 'dist', '.inputs');

function hashOfInputs() {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const hash = createHash('sha256');
  for (const file of [...FILES, ...inFolders].sort()) {
    const path = join(root, file);
    if (statSync(path).isFile()) hash.update(`${file}\0`).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const inputs = hashOfInputs();
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== inputs) {
  run('npm', ['exec', '--no', '--', 'rollup', '--config']);
  run(process.execPath, ['scripts/editor-data.mjs']);
  writeFileSync(stamp, inputs);
}
