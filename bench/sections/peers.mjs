/** Mounting, dragging, changing width and scrolling, beside the peers. */
import { printProfile } from '../profile.mjs';
import { figure, printTable, progress, ratio, whole } from '../report.mjs';
import { STEPS, trial } from '../trial.mjs';

export const OURS = 'grid-board';
const PEERS = ['react-grid-layout', 'gridstack', 'dnd-grid'];
export const CONTENDERS = [OURS, ...PEERS, 'floor'];

export const WORKS = {
  mount: 'Mount',
  drag: 'Drag, per step',
  width: 'Change of width',
  scroll: 'Mount and scroll to the end',
};

/** Works that follow one mount, each in a tab of its own. */
const AFTER_MOUNT = ['drag', 'width', 'scroll'];

const titleOf = ({ count, content }) =>
  `${whole(count)} ${content === 'plain' ? 'plain items' : content}`;

function jobsOf(name, board, works) {
  const settings = name === 'floor' ? { collision: 'overlap' } : {};
  const later = works.filter((work) => AFTER_MOUNT.includes(work));
  return (later.length ? later : works).map((work) => ({ ...board, settings, works: [work] }));
}

/** Boards and contenders take turns, so that a machine whose speed drifts treats them alike. */
async function measure({ inTab, contenders, rounds = 7 }, boards, works) {
  const noResults = () => Object.fromEntries(contenders.map((name) => [name, []]));
  const results = new Map(boards.map((board) => [board, noResults()]));
  for (let round = 1; round <= rounds; round++) {
    for (const [board, byName] of results) {
      for (const [name, earlier] of Object.entries(byName)) {
        progress(`Round ${round} of ${rounds}, ${titleOf(board)}: ${name}`);
        // A drag that had to be cut short is not repeated.
        const wasCutShort = earlier.some(({ steps }) => steps < STEPS);
        for (const job of jobsOf(name, board, works)) {
          if (wasCutShort && job.works.includes('drag')) continue;
          earlier.push(await inTab(name, (tab) => trial(tab, job)));
        }
      }
    }
  }
  return results;
}

function rowOf(work, board, results) {
  const costs = {};
  const cells = Object.entries(results).map(([name, all]) => {
    const done = all.filter((result) => work in result);
    const steps = Math.min(...done.map((result) => result.steps));
    // A shared machine has slow spells, which can take the median of one contender and not another.
    costs[name] = Math.min(...done.map((result) => result[work]));
    return figure(costs[name]) + (work === 'drag' && steps < STEPS ? ` (${steps} steps)` : '');
  });
  const lead = Math.min(...PEERS.map((name) => costs[name] ?? Infinity)) / costs[OURS];
  return [`${WORKS[work]}, ${titleOf(board)}`, ...cells, Number.isFinite(lead) ? ratio(lead) : ''];
}

export async function comparePeers(run, works) {
  const { cards, items, contenders, profile } = run;
  const boards = [
    ...cards.map((count) => ({ count, content: 'cards' })),
    ...items.map((count) => ({ count, content: 'plain' })),
  ];
  const results = await measure(run, boards, works);
  printTable(
    'Beside the peers, in CPU ms',
    ['Work', ...contenders, 'Best peer ÷ ours'],
    works.flatMap((work) => boards.map((board) => rowOf(work, board, results.get(board)))),
  );
  for (const board of profile ? boards : []) {
    for (const job of jobsOf(OURS, board, works)) {
      await printProfile(run, titleOf(board), OURS, (tab) => trial(tab, job), works);
    }
  }
}
