/** Dragging, mounting and changing width, beside the peers. */
import { printProfile } from '../profile.mjs';
import { figure, medianOf, printTable, progress, ratio, verdict, whole } from '../report.mjs';
import { STEPS, trial } from '../trial.mjs';

export const OURS = 'grid-board';
const PEERS = ['react-grid-layout', 'gridstack', 'dnd-grid'];
export const CONTENDERS = [OURS, ...PEERS, 'floor'];

/** The title of each work, and by how much we mean to beat the best peer at each size. */
export const WORKS = {
  drag: { title: 'Drag, per step', targets: { 100: 2.5, 1000: 8 } },
  mount: { title: 'Mount', targets: { 100: 1, 1000: 1 } },
  width: { title: 'Change of width', targets: { 100: 1 / 1.1, 1000: 1 / 1.1 } },
};

const jobOf = (name, count, works) => ({
  count,
  works,
  settings: name === 'floor' ? { collision: 'overlap' } : {},
});

async function measure({ inTab, contenders, rounds }, count, works) {
  rounds ??= count < 1000 ? 5 : 3;
  const results = Object.fromEntries(contenders.map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const name of contenders) {
      progress(`${whole(count)} items, round ${round} of ${rounds}: ${name}`);
      // A drag that had to be cut short is not repeated.
      const wanted =
        results[name][0]?.steps < STEPS ? works.filter((work) => work !== 'drag') : works;
      results[name].push(await inTab(name, (tab) => trial(tab, jobOf(name, count, wanted))));
    }
  }
  return results;
}

function rowOf(work, count, results) {
  const costs = {};
  const cells = Object.entries(results).map(([name, all]) => {
    const done = all.filter((result) => work in result);
    const steps = Math.min(...done.map((result) => result.steps));
    costs[name] = medianOf(done, work);
    return figure(costs[name]) + (work === 'drag' && steps < STEPS ? ` (${steps} steps)` : '');
  });
  const lead = Math.min(...PEERS.map((name) => costs[name] ?? Infinity)) / costs[OURS];
  const target = WORKS[work].targets[count];
  const compared = Number.isFinite(lead);
  return [
    `${WORKS[work].title}, ${whole(count)} items`,
    ...cells,
    compared ? ratio(lead) : '',
    compared && target ? verdict(`${+target.toFixed(2)}×`, lead >= target) : '',
  ];
}

export async function comparePeers(run, works) {
  const { items = [100, 1000], contenders, profile } = run;
  const results = new Map();
  for (const count of items) results.set(count, await measure(run, count, works));
  printTable(
    'Beside the peers, in CPU ms',
    ['Work', ...contenders, 'Best peer ÷ ours', 'Target'],
    works.flatMap((work) => items.map((count) => rowOf(work, count, results.get(count)))),
  );
  for (const count of profile ? items : []) {
    const use = (tab) => trial(tab, jobOf(OURS, count, works));
    await printProfile(run, `${whole(count)} items`, OURS, use, works);
  }
}
