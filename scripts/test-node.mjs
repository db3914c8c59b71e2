/** Runs the tests that need no browser. Node 20 cannot expand a glob, so they are listed here. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, succeeds } from './run.mjs';

const runElsewhere = ['browser', 'demo', 'docs', 'frameworks', 'package', 'peers', 'server'];

const files = readdirSync(join(root, 'test'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !runElsewhere.includes(entry.name))
  .flatMap(({ name }) =>
    readdirSync(join(root, 'test', name), { recursive: true }).map((file) =>
      join('test', name, file),
    ),
  )
  .filter((file) => /\.test\.(ts|mjs)$/.test(file));

const args = ['--import', 'tsx', '--test', '--test-reporter=spec', ...files];
if (!succeeds(process.execPath, args)) process.exitCode = 1;
