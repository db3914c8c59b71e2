/** The benchmark. It prints Markdown; docs/performance.md has the method, `--help` the options. */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { root, run as runProgram } from '../scripts/run.mjs';
import { bundle } from './bundle.mjs';
import { readOptions } from './options.mjs';
import { compareEngines, compareEngineSizes } from './sections/engine.mjs';
import { findLeaks } from './sections/leaks.mjs';
import { comparePeers, WORKS } from './sections/peers.mjs';
import { compareSizes } from './sections/scale.mjs';
import { Tab } from './tab.mjs';

const SECTIONS = {
  engine: compareEngines,
  scale: compareSizes,
  'engine-scale': compareEngineSizes,
  leaks: findLeaks,
};

const options = readOptions();
runProgram(process.execPath, ['scripts/install.mjs', 'bench'], { stdio: ['ignore', 2, 2] });

const browser = await chromium.launch(chromiumOptions());
const bundles = {};

/** Gives `use` a new tab that has loaded one of `pages/`. */
async function inTab(page, use) {
  const tab = await Tab.open(browser, (bundles[page] ??= await bundle(page, options)));
  try {
    return await use(tab);
  } catch (cause) {
    throw new Error(`The page "${page}" failed.`, { cause });
  } finally {
    await tab.close();
  }
}

function printSetting() {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'bench/package.json'), 'utf8'));
  const versions = Object.entries(dependencies).map((entry) => entry.join(' '));
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  console.log(`Chromium ${browser.version()}, headless, on ${machine}; ${versions.join(', ')}.\n`);
}

try {
  printSetting();
  const run = { ...options, browser, inTab };
  const works = Object.keys(WORKS).filter((work) => options.only.includes(work));
  if (works.length) await comparePeers(run, works);
  for (const [name, section] of Object.entries(SECTIONS)) {
    if (options.only.includes(name)) await section(run);
  }
} finally {
  await browser.close();
}
