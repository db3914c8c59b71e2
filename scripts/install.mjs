/** Installs the locked dependencies if any is missing or at another version. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  return (
    existsSync(join(root, folder, 'package.json')) &&
    readJson(folder, 'package.json').version === version
  );
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  // No dependency needs its install script, and our own would build a second time.
  run('npm', [
    'install',
    '--include=dev',
    '--no-save',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ]);
}
