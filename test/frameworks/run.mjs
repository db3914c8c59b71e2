/**
 * Packs the package, and tests it in each framework, outside the checkout. Arguments choose among
 * the test files, as in `npm run test:frameworks -- vue cms`.
 */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium } from '../../scripts/browsers.mjs';
import { pack } from '../../scripts/packed.mjs';
import { root, succeeds } from '../../scripts/run.mjs';
import { openWorkshop } from '../package/workshop.mjs';

const folder = join(root, 'test', 'frameworks');
const all = readdirSync(folder).flatMap((file) => file.match(/^.*(?=\.test\.mjs$)/) ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;

// Before the tests, which run side by side and must not both install it.
findChromium();
const WORKSHOP = openWorkshop();
pack(WORKSHOP);
const files = names.map((name) => join(folder, `${name}.test.mjs`));
const args = ['--test', '--test-reporter=spec', '--test-concurrency=2', ...files];
if (!succeeds(process.execPath, args, { env: { ...process.env, WORKSHOP } })) process.exitCode = 1;
