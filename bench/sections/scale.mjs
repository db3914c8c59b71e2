/** Boards of 10,000 items against boards of 1,000. */
import { growthRow, MODES, SIZES } from '../growth.mjs';
import { printProfile } from '../profile.mjs';
import { medianOf, printTable, progress } from '../report.mjs';
import { trial } from '../trial.mjs';

const UNITS = { mount: 1, drag: 1, memory: 1e6 };
const works = Object.keys(UNITS);

const pageOf = (mode) => (mode === 'group' ? 'group' : 'grid-board');
const trialOf = (mode, count) => (tab) => trial(tab, { count, works, settings: MODES[mode] });

export async function compareSizes(run) {
  const { inTab, modes, rounds = 1, profile } = run;
  const rows = [];
  for (const mode of modes) {
    progress(`10,000 items, ${mode}`);
    const results = SIZES.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, count] of SIZES.entries()) {
        results[i].push(await inTab(pageOf(mode), trialOf(mode, count)));
      }
    }
    const pairs = works.map((work) => results.map((all) => medianOf(all, work) / UNITS[work]));
    rows.push(growthRow(mode, pairs));
  }
  const head = ['Mode', 'Mount, CPU ms', 'Drag, CPU ms per step', 'Memory, MB'];
  printTable('From 1,000 to 10,000 items', head, rows);
  for (const mode of profile ? modes : []) {
    await printProfile(run, `10,000 items, ${mode}`, pageOf(mode), trialOf(mode, SIZES[1]), works);
  }
}
