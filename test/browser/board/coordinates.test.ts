import { expect, waitUntil } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  grab,
  handleOf,
  itemOf,
  mount,
  mountBoard,
  rectIn,
  settle,
  textOf,
} from '../../support/board.js';
import { centreOf, expectNear, frames, record } from '../../support/gestures.js';
import { itNeeds, mouse } from '../../support/input.js';
import { measureRect } from '../../../src/dom/space.js';

/** An element's centre in the pointer's coordinates, which WebKit's rectangles under `zoom` are not. */
function middleOf(element: HTMLElement) {
  const { x, y, width, height } = measureRect(element)();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

describe('coordinates', () => {
  cleanUpAfterEach();

  for (const [style, matrix] of [
    ['transform:scale(0.5)', 'scale(0.5)'],
    ['zoom:2', 'scale(2)'],
    ['transform:rotate(20deg)', 'rotate(20deg)'],
  ]) {
    it(`keep the item under the pointer with ${style}`, async () => {
      const box = await mount(
        `<div style="width:610px;margin:90px 0 0 20px;transform-origin:0 0;${style}"><grid-board cols="6" row-height="30" compact="none">a(1,0,2,2)</grid-board></div>`,
      );
      const board = box.querySelector('grid-board')!;
      const a = itemOf(board, 'a');
      const by = new DOMMatrix(matrix).transformPoint({ x: 110, y: 85 });
      for (const grip of [a, handleOf(a)]) {
        const from = middleOf(grip);
        const to = { x: Math.round(from.x + by.x), y: Math.round(from.y + by.y) };
        await mouse.move(from.x, from.y);
        await mouse.down();
        await mouse.move(to.x, to.y, 2);
        expectNear(middleOf(grip), to, 2);
        await mouse.up();
      }
      expect(textOf(board.layout)).to.equal('a(2,2,3,4)');
    });
  }

  it('follow a board that the page shifts in mid-drag', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'compact="none"');
    const item = itemOf(board, 'a');
    const { x, y } = centreOf(item);
    const moveTo = await grab(item);
    await moveTo(1, 5);
    board.style.marginTop = '80px';
    await moveTo(2, 5);
    await frames(2);
    expectNear(centreOf(item), { x: x + 200, y: y + 200 });
    await mouse.up();
    expect(textOf(board.layout)).to.equal('a(2,3,2,2)');
  });

  it('hold an item where it was caught in mid-glide', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'style="--grid-duration:9s;--grid-easing:linear"');
    const item = itemOf(board, 'a');
    board.moveItem('a', { x: 8 });
    const [glide] = item.getAnimations();
    glide.pause();
    glide.currentTime = 4500;
    const { x, y } = centreOf(item);
    await (
      await grab(item)
    )(0, 1);
    expectNear(centreOf(item), { x, y: y + 40 });
    await mouse.up();
    expect(textOf(board.layout)).to.equal('a(4,0,2,2)');
  });

  it('count from the right in a right-to-left page', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'dir="rtl"');
    const a = itemOf(board, 'a');
    expectNear(rectIn(board, a), { left: 1010, width: 190 });
    expect(rectIn(a, handleOf(a)).left).to.be.below(10);
    await drag(handleOf(a), -1, 0);
    expect(textOf(board.layout)).to.equal('a(0,0,3,2)');
    await drag(a, -2, 0);
    expect(textOf(board.layout)).to.equal('a(2,0,3,2)');
    board.dir = 'ltr';
    await settle();
    expectNear(rectIn(board, a), { left: 210 });
  });

  async function mountScroller(content: string, compact = 'none') {
    const box = await mount(
      `<div style="height:400px;overflow:auto;scrollbar-width:none;margin:490px 0 1000px"><grid-board row-height="30" compact="${compact}">${content}</grid-board></div>`,
    );
    return [box.firstElementChild!, box.querySelector('grid-board')!] as const;
  }

  it('scroll the scroller and then the page while the pointer rests at the edge', async () => {
    const [scroller, board] = await mountScroller('a(0,0,2,2) b(0,2,2,18)', 'vertical');
    const a = itemOf(board, 'a');
    await grab(a);
    await mouse.move(105, 885, 3);
    await waitUntil(() => scrollY > 20, 'the page did not scroll', { timeout: 10_000 });
    expect(scroller.scrollTop).to.be.above(400);
    await mouse.move(105, 600);
    await frames(2);
    expectNear(centreOf(a), { x: 105, y: 600 }, 2);
    await mouse.up();
    expect(a.cell!.y).to.equal(18);
  });

  it('scroll on for as long as the board grows under the item', async () => {
    const [scroller, board] = await mountScroller('a(0,0,2,2) b(8,0,2,12)');
    await grab(itemOf(board, 'a'));
    await mouse.move(105, 885, 3);
    await waitUntil(() => scroller.scrollTop > 600, 'it stopped', { timeout: 10_000 });
    await mouse.up();
    expect(itemOf(board, 'a').cell!.y).to.be.above(20);
  });

  it('scroll nothing with no-autoscroll', async () => {
    const [scroller, board] = await mountScroller('a(0,0,2,2) b(8,0,2,20)');
    board.noAutoscroll = true;
    await grab(itemOf(board, 'a'));
    await mouse.move(105, 885, 3);
    await frames(10);
    expect([scroller.scrollTop, scrollY]).to.eql([0, 0]);
  });

  itNeeds('wheel', 'follow the wheel during a drag', async () => {
    const [scroller, board] = await mountScroller('a(0,2,2,2) b(8,0,2,50)');
    const a = itemOf(board, 'a');
    await (
      await grab(a)
    )(1, 0);
    const held = centreOf(a);
    await mouse.wheel(0, 400);
    await waitUntil(() => scroller.scrollTop > 100);
    for (let last; last !== scroller.scrollTop; await frames(10)) last = scroller.scrollTop;
    expectNear(centreOf(a), held);
    await mouse.up();
    expect(a.cell!.y).to.equal(2 + Math.round(scroller.scrollTop / 40));
  });

  it('never let the board get shorter during a gesture', async () => {
    const [scroller, board] = await mountScroller('a(0,0,4,20)');
    scroller.scrollTop = 1000;
    const moveTo = await grab(handleOf(itemOf(board, 'a')));
    await moveTo(0, -1, 4);
    await frames(10);
    await mouse.up();
    expect(textOf(board.layout)).to.equal('a(0,0,4,19)');
  });

  it('draw the items that were out of view once the gesture ends', async () => {
    const column = Array.from({ length: 80 }, (_, y) => `i${y}(0,${y},2,1)`).join('');
    const board = await mountBoard(`${column} a(4,0,2,2)`);
    const log = record(board, 'layoutchange');
    await drag(itemOf(board, 'a'), -4, 0);
    expect(rectIn(board, itemOf(board, 'i79')).top).to.equal(10 + 81 * 40);
    expect(log).to.have.length(1);
  });
});
