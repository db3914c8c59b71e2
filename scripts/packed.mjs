/** Packs the package, and installs it in an app as a user would. */
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

export const quietly = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];

/** Builds and packs into `folder`, and returns the path of `grid-board.tgz` there. */
export function pack(folder) {
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const tarball = join(folder, `${name}.tgz`);
  run('npm', ['pack', '--pack-destination', folder, ...quietly]);
  renameSync(join(folder, `${name}-${version}.tgz`), tarball);
  return tarball;
}

/**
 * Installs an app's locked dependencies, and the tarball and any `others` over them. The tarball
 * stays out of the lockfile, since its checksum changes with every build.
 */
export function installPacked(app, tarball, ...others) {
  rmSync(join(app, 'node_modules', 'grid-board'), { recursive: true, force: true });
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', ...quietly];
  run('npm', ['install', ...flags, tarball, ...others], { cwd: app });
}
