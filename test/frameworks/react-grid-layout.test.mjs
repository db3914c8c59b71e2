/** The same apps and the same drags, with react-grid-layout and with its imports changed to ours. */
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { installPacked } from '../../scripts/packed.mjs';
import { openWorkshop, writeFiles } from '../package/workshop.mjs';
import { checkTouch, testBeyond } from './react-grid-layout/beyond.mjs';
import { compare } from './react-grid-layout/compare.mjs';
import { testDifferences } from './react-grid-layout/differences.mjs';
import { checkManual } from './react-grid-layout/manual.mjs';
import { buildSite, openSite, packagesFrom, toOurs } from './react-grid-layout/pages.mjs';
import { CONFIGURED, FLAT } from './react-grid-layout/scenarios.mjs';
import { checkServed } from './react-grid-layout/served.mjs';
import { checkTypes } from './react-grid-layout/types.mjs';

const workshop = openWorkshop();

const VERSIONS = [
  {
    library: '1.5.4',
    react: 18,
    types: ['@types/react-grid-layout@1.3.5'],
    apps: ['flat'],
    scenarios: FLAT,
  },
  { library: '2.4.0', react: 19, apps: ['flat', 'config'], scenarios: { ...FLAT, ...CONFIGURED } },
];

/** An app may well keep its imports of the style sheets. */
const keepingStyles = (path) => (path.endsWith('.css') ? path : toOurs(path));

async function setUp({ library, react, apps, types = [] }) {
  const folder = join(workshop, `react-grid-layout-${library}`);
  writeFiles(folder, { 'package.json': '{ "private": true }' });
  const others = [`react-grid-layout@${library}`, `react@${react}`, `react-dom@${react}`];
  others.push(`@types/react@${react}`, ...types);
  installPacked(folder, join(workshop, 'grid-board.tgz'), ...others);

  const script = `${apps.map((name) => `import * as ${name} from './${name}-apps.jsx';`).join('')}
    import { offer } from './shared.jsx';
    import 'react-grid-layout/css/styles.css';
    import 'react-resizable/css/styles.css';
    offer({ ${apps.map((name) => `...${name}`)} });`;
  const site = (name, rename) =>
    buildSite(join(folder, name), script, packagesFrom(folder, rename));
  const toTheirs = (path) => (library.startsWith('1.') ? path.replace('/legacy', '') : path);
  return {
    folder,
    theirs: await site('theirs', toTheirs),
    ours: await site('ours', keepingStyles),
    unstyled: await site('unstyled', (path) => toOurs(path.replace('resizable', 'grid-layout'))),
  };
}

async function testVersion(test, { library, scenarios, ...sites }) {
  const theirs = await openSite(test, sites.theirs);
  // It complains of the odd layouts.
  await theirs.page.evaluate(() => void (console.warn = console.error = () => {}));
  const ours = await openSite(test, sites.ours);
  for (const [title, scenario] of Object.entries(scenarios))
    await test.test(title, () => compare({ ours, theirs }, scenario));
  await testDifferences(test, { ours, theirs }, library);
  await testBeyond(test, ours);
  await test.test('from a server', (test) => checkServed(test, sites));
  await test.test('its types', () => checkTypes(sites.folder, library));

  // Neither depends on the version, and the other has more to do.
  if (!library.startsWith('1.')) return;
  await test.test('on a touch screen', (test) => checkTouch(test, sites.ours));
  await test.test('without its style sheets', async (test) => {
    const unstyled = await openSite(test, sites.unstyled);
    await compare({ ours: unstyled, theirs }, FLAT['resize handles on every side']);
  });
}

const installed = [];
for (const version of VERSIONS) installed.push({ ...version, ...(await setUp(version)) });

describe('grid-board/react-grid-layout', { concurrency: true }, () => {
  for (const version of installed) {
    const title = `beside react-grid-layout ${version.library}, in React ${version.react}`;
    it(title, { concurrency: 1 }, (test) => testVersion(test, version));
  }

  it('the examples of the manual', (test) => checkManual(test, installed.at(-1).folder));
});
