/**
 * Installs the locked dependencies if any is missing or at another version: the repository's, or
 * those of the folder given as an argument.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const cwd = join(root, process.argv[2] ?? '');
const readJson = (...path) => JSON.parse(readFileSync(join(cwd, ...path), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  return (
    existsSync(join(cwd, folder, 'package.json')) &&
    readJson(folder, 'package.json').version === version
  );
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  // No dependency needs its install script, and our own would build a second time.
  const flags = ['--include=dev', '--no-save', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', ['install', ...flags], { cwd });
}
