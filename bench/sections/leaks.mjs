/** What stays behind after many mounts and many gestures. */
import assert from 'node:assert/strict';
import { layoutOf } from '../pages/board.js';
import { printTable, progress, whole } from '../report.mjs';

/** Compiled code still grows a little; a leaked board is far larger. */
const HEAP_SLACK = 1.05;

const mountOf = (count) => `bench.mount(container, ${JSON.stringify(layoutOf(count))})`;

async function mountAndRemove(tab, times) {
  for (let i = 0; i < times; i++) {
    await tab.task(mountOf(100));
    await tab.frame();
    assert.ok(await tab.evaluate('container.offsetHeight'), 'the board was not laid out');
    await tab.task('container.replaceChildren()');
  }
}

/** In turn: a drag, a resize to wider, a drag that Escape cancels, and a resize back. */
async function gesture(tab, turn) {
  const { left, top, right, bottom } = await tab.evaluate(
    `document.querySelector('grid-item').getBoundingClientRect().toJSON()`,
  );
  const [x, y] = turn % 2 ? [right - 6, bottom - 6] : [left + 12, top + 12];
  const by = [left < 300 ? 400 : -400, 100, 200, -100][turn % 4];
  // Sent together, the events need not wait for a frame each.
  const sent = [tab.mouse('mousePressed', x, y), tab.mouse('mouseMoved', x + by, y)];
  if (turn % 4 === 2) {
    await Promise.all(sent);
    await tab.page.keyboard.press('Escape');
  }
  await Promise.all([...sent, tab.mouse('mouseReleased', x + by, y)]);
}

async function makeGestures(tab, times) {
  await tab.evaluate('window.ended = 0');
  for (let turn = 0; turn < times; turn++) await gesture(tab, turn);
  assert.equal(await tab.evaluate('ended'), times, 'the number of gestures');
}

async function mountForGestures(tab) {
  await tab.task(`${mountOf(20)};
    const board = container.firstChild;
    // With no motion, the next gesture finds the item where the last one left it.
    board.style.setProperty('--grid-duration', '0s');
    for (const type of ['itemdragend', 'itemresizeend']) board.addEventListener(type, () => ended++);`);
  await tab.frame();
}

async function rowOf(tab, title, repeat, warmUp, times) {
  progress(title);
  const after = async (count) => {
    await repeat(tab, count);
    await tab.still();
    return tab.memory();
  };
  const first = await after(warmUp);
  const last = await after(times);
  // The DOM's heap rises and falls by megabytes with Chromium's caches, so its objects are counted.
  const met =
    last.scriptHeap <= first.scriptHeap * HEAP_SLACK &&
    last.nodes <= first.nodes &&
    last.listeners <= first.listeners;
  const change = (key, unit = 1) => `${whole(first[key] / unit)} → ${whole(last[key] / unit)}`;
  return [
    title,
    change('scriptHeap', 1000),
    change('nodes'),
    change('listeners'),
    met ? 'level' : '**grows**',
  ];
}

export async function findLeaks({ inTab }) {
  const mounts = await inTab('grid-board', (tab) =>
    rowOf(tab, '200 mounts and removals', mountAndRemove, 50, 200),
  );
  const gestures = await inTab('grid-board', async (tab) => {
    await mountForGestures(tab);
    // The heap grows a little for the first thousand, as code is optimised and undo fills up.
    return rowOf(tab, '1,000 gestures', makeGestures, 1000, 1000);
  });
  const head = ['Work', 'Script heap, kB', 'Nodes', 'Listeners', 'Trend'];
  printTable('What stays behind', head, [mounts, gestures]);
}
