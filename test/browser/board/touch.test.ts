import { expect, waitUntil } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  mountBoard,
  sleep,
} from '../../support/board.js';
import { centreOf, record } from '../../support/gestures.js';
import { itNeeds, mouse, pen, touch } from '../../support/input.js';

const TALL = Array.from({ length: 10 }, (_, i) => `i${i}(0,${i * 8},4,8)`).join('');

describe('touch and pen', () => {
  cleanUpAfterEach();
  // A fling would go on into the next test.
  afterEach(async () => {
    await sleep(50);
    scrollTo(0, 0);
  });

  for (const [attributes, rest] of [
    ['', 0],
    ['readonly', 400],
  ] as const) {
    itNeeds(
      'touchScroll',
      `scroll on a swipe ${attributes && 'of a readonly board, even after a rest'}`,
      async () => {
        const board = await mountBoard(TALL, `touch-delay="${rest ? 250 : 2000}" ${attributes}`);
        const log = record(board, 'itemdragstart');
        await touch.start(200, 500);
        await sleep(rest);
        await touch.move(200, 200, 0, 6);
        await sleep(150);
        await touch.end();
        await waitUntil(() => scrollY > 100);
        expect(log).to.eql([]);
      },
    );
  }

  itNeeds('touch', 'lift after a rest, and ignore a second finger', async () => {
    const board = await mountBoard(TALL);
    const item = itemOf(board, 'i0');
    await touch.start(200, 200);
    await sleep(400);
    expect(item.matches(':state(dragging)')).to.be.true;
    await touch.move(500, 240, 0, 3);
    await touch.start(200, 600, 1);
    await touch.move(300, 500, 1, 2);
    await touch.end(1);
    await touch.move(800, 200, 0, 3);
    await touch.end();
    expect(item.cell).to.include({ x: 6, y: 0 });
    expect(scrollY).to.equal(0);
  });

  itNeeds('touch', 'lift at once on a handle', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" w="2" h="3"><header data-grid-handle>Title</header></grid-item>',
      'touch-delay="5000"',
    );
    for (const grip of [handleOf(itemOf(board, 'a')), board.querySelector('header')!]) {
      const { x, y } = centreOf(grip);
      await touch.start(x, y);
      await touch.move(x + 100, y + 40, 0, 3);
      await touch.end();
    }
    expectLayout(board, 'a(1,0,3,4)');
  });

  it('have a like in a mouse that rests, with mouse-delay', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'mouse-delay="60000"');
    await drag(itemOf(board, 'a'), 2, 0);
    board.mouseDelay = 50;
    const moveTo = await grab(itemOf(board, 'a'));
    await waitUntil(() => itemOf(board, 'a').matches(':state(dragging)'));
    await moveTo(3, 0);
    await mouse.up();
    expectLayout(board, 'a(3,0,2,2)');
  });

  itNeeds('pen', 'drag with a pen', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    await pen.down(100, 40);
    await pen.move(400, 40, 3);
    await pen.up();
    expectLayout(board, 'a(3,0,2,2)');
  });
});
