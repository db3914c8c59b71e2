/** One board in one tab: mounted, made narrower and wider, dragged in, and scrolled through. */
import assert from 'node:assert/strict';
import { assertApart, assertSame, changed } from './checks.mjs';
import { layoutOf, WIDTH } from './pages/board.js';

const WIDTHS = [1000, WIDTH];
const DRAGGED = 'i0';
const GRIP = { x: 30, y: 22 };
const STEP = { x: 20, y: 10 };
export const STEPS = 40;

/** A drag that takes longer than `PATIENCE` ms ends early, though not before it has met others. */
const PATIENCE = 10_000;
const LEAST_STEPS = 10;

const cellsIn = (tab) => tab.evaluate('bench.cellsIn(container)');

/** Pixels that the wheel scrolls in each frame, with the pointer beside the board. */
const WHEEL = { x: WIDTH + 40, y: 400, step: 200 };

async function mount(tab, layout, { content, settings }) {
  await tab.evaluate(`bench.useContent('${content}')`);
  await tab.evaluate(`void (window.input = ${JSON.stringify([layout, settings])})`);
  return tab.cost('mount', () => tab.task('bench.mount(container, ...input)'));
}

async function checkedCells(tab, layout, { compact }) {
  const cells = await cellsIn(tab);
  assert.equal(cells.length, layout.length, 'the number of items');
  if (compact) assertApart(cells);
  else assertSame(layout, cells);
  return cells;
}

async function changeWidth(tab, cells) {
  let total = 0;
  for (const width of WIDTHS) {
    total += await tab.cost('width', () => tab.task(`container.style.width = '${width}px'`));
    assertSame(cells, await cellsIn(tab));
  }
  return total / WIDTHS.length;
}

async function scrollThrough(tab) {
  const distance = await tab.evaluate('document.documentElement.scrollHeight - innerHeight');
  const cost = await tab.cost('scroll', async () => {
    for (let scrolled = 0; scrolled < distance; scrolled += WHEEL.step) {
      await tab.wheel(WHEEL.x, WHEEL.y, WHEEL.step);
      await tab.frame();
    }
  });
  assert.ok((await tab.evaluate('scrollY')) > distance - 1, 'the page did not reach its end');
  return cost;
}

async function drag(tab, before, { collision }) {
  let steps = 0;
  const pointer = () => [GRIP.x + STEP.x * steps, GRIP.y + STEP.y * steps];
  await tab.mouse('mouseMoved', ...pointer(), false);
  await tab.evaluate(`void (window.held = document.elementFromPoint(${pointer()}))`);
  // Where others block it the item drops back home, so it is looked at before the drop.
  const blocked = collision === 'block';
  let reached;
  const cost = await tab.cost('drag', async () => {
    const deadline = Date.now() + PATIENCE;
    await tab.mouse('mousePressed', ...pointer());
    while (steps < LEAST_STEPS || (steps < STEPS && Date.now() < deadline)) {
      steps++;
      // Chromium delivers a move at the start of a frame, and only then answers.
      await tab.mouse('mouseMoved', ...pointer());
    }
    if (blocked) reached = await tab.evaluate('held.getBoundingClientRect().left');
    await tab.mouse('mouseReleased', ...pointer());
  });
  const frames = await tab.evaluate('bench.framesWithMoves.size');
  assert.ok(frames >= steps * 0.9, `${steps} moves came in ${frames} frames`);

  const after = await cellsIn(tab);
  const moved = changed(before, after);
  if (blocked) assert.ok(reached > STEP.x * (steps - 1), 'the item did not follow the pointer');
  else {
    const dropped = moved.some(({ id }) => id === DRAGGED);
    assert.ok(dropped, 'the dragged item is back where it was');
    assert.ok(collision === 'overlap' || moved.length > 1, 'no other item made way');
  }
  // When frames are slow, the spring that dnd-grid puts on the dragged item flies off the page.
  if (collision !== 'overlap') assertApart(after.filter(({ id }) => id !== DRAGGED));
  return { drag: cost / steps, steps };
}

/**
 * The figures of `works`, in milliseconds, and in bytes for `memory`. A check has the browser lay
 * out what it had skipped, so a drag or a scroll needs a tab in which nothing has been checked.
 */
export async function trial(tab, { count, works, content = 'plain', settings = {} }) {
  const layout = layoutOf(count);
  const empty = works.includes('memory') && (await tab.memory());
  const figures = { mount: await mount(tab, layout, { content, settings }) };
  if (empty) figures.memory = (await tab.memory()).heap - empty.heap;
  if (works.includes('drag')) {
    const before = settings.compact ? await checkedCells(tab, layout, settings) : layout;
    return { ...figures, ...(await drag(tab, before, settings)) };
  }
  if (works.includes('scroll')) figures.scroll = figures.mount + (await scrollThrough(tab));
  const cells = await checkedCells(tab, layout, settings);
  if (works.includes('width')) figures.width = await changeWidth(tab, cells);
  return figures;
}
