/** The engine with no DOM: beside react-grid-layout's, and at ten times the items. */
import assert from 'node:assert/strict';
import { assertApart, assertSame, changed } from '../checks.mjs';
import { growthRow, MODES, SIZES } from '../growth.mjs';
import { layoutOf } from '../pages/board.js';
import { printProfile } from '../profile.mjs';
import { figure, median, printTable, progress, ratio } from '../report.mjs';

const OURS = 'grid-board';
const PEER = 'react-grid-layout';

const RACES = [
  { title: '`compact`, shuffled', job: { name: 'compact', calls: 200 } },
  { title: '`moveItem`, along the drag', job: { name: 'move', moves: 'drag' } },
  { title: '`moveItem`, at random', job: { name: 'move', moves: 'random' } },
];

/** CPU milliseconds for one call. */
async function time(tab, engine, job) {
  await tab.evaluate(`bench.prepare('${engine}', ${JSON.stringify(job)})`);
  const work = () => tab.task('bench.run()');
  return (await tab.cost(job.name, work, () => tab.clock())) / job.calls;
}

/** The median cost of each `[engine, job]`, taken in turns after a round that warms them up. */
async function inTurns(tab, entrants, rounds) {
  const costs = entrants.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, entrant] of entrants.entries()) costs[i].push(await time(tab, ...entrant));
  }
  return costs.map((all) => median(all.slice(1)));
}

async function check(tab, engine, job) {
  await time(tab, engine, { ...job, calls: 10 });
  const result = await tab.evaluate('bench.lastResult()');
  const rested = layoutOf(job.count);
  if (job.name === 'compact') return assertSame(rested, result);
  assert.ok(changed(rested, result).length, `${engine} moved nothing`);
  assertApart(result);
}

export async function compareEngines(run) {
  const { inTab, rounds = 7, profile } = run;
  progress('engines');
  const races = RACES.map((race) => ({ ...race, job: { count: 1000, calls: 100, ...race.job } }));
  const rows = [];
  for (const { title, job } of races) {
    const entrants = [OURS, PEER].map((engine) => [engine, job]);
    const [ours, theirs] = await inTab('engine', async (tab) => {
      for (const entrant of entrants) await check(tab, ...entrant);
      return inTurns(tab, entrants, rounds);
    });
    const lead = theirs / ours;
    rows.push([title, figure(ours), figure(theirs), ratio(lead)]);
  }
  const head = ['Work', OURS, PEER, 'Peer ÷ ours'];
  printTable('The engine at 1,000 items, in CPU ms', head, rows);
  for (const { title, job } of profile ? races : []) {
    const use = (tab) => time(tab, OURS, { ...job, calls: 3000 });
    await printProfile(run, title, 'engine', use, [job.name]);
  }
}

export async function compareEngineSizes(run) {
  const { inTab, modes, rounds = 3, profile } = run;
  progress('the engine at 10,000 items');
  const jobs = [{ name: 'compact' }, { name: 'move', moves: 'drag' }, { name: 'view' }];
  const entrantsOf = (job, mode) =>
    SIZES.map((count) => [OURS, { ...job, count, calls: 100_000 / count, settings: MODES[mode] }]);
  const engineModes = modes.filter((mode) => mode in MODES);
  const rows = [];
  for (const mode of engineModes) {
    const pairs = [];
    await inTab('engine', async (tab) => {
      for (const job of jobs) pairs.push(await inTurns(tab, entrantsOf(job, mode), rounds));
    });
    rows.push(growthRow(mode, pairs));
  }
  const head = ['Mode', '`compact`', '`moveItem`', '`BoardState` view'];
  printTable('The engine from 1,000 to 10,000 items, in CPU ms', head, rows);
  for (const mode of profile ? engineModes : []) {
    const use = async (tab) => {
      for (const job of jobs) await time(tab, OURS, { ...entrantsOf(job, mode)[1][1], calls: 50 });
    };
    await printProfile(
      run,
      `10,000 items, ${mode}`,
      'engine',
      use,
      jobs.map(({ name }) => name),
    );
  }
}
