import { expect, fixture, waitUntil } from '@open-wc/testing';
import { trackPress } from '../../../src/dom/drag/press.js';
import { frames, hold } from '../../support/gestures.js';
import { mouse, resetInput } from '../../support/input.js';

/** A 400 px scroller at (100, 100), on a tall page, with a target whose centre is (300, 300). */
async function scene({ style = '', size = 'height:2000px', inside = '', beside = '' } = {}) {
  const root = await fixture(
    `<div style="position:absolute;left:0;top:0;width:1100px;height:4000px">
      <div id="scroller" style="position:absolute;left:100px;top:100px;width:400px;height:400px;overflow:auto;${style}">
        <div style="position:relative;${size}">
          <x-item style="position:absolute;left:180px;top:180px;width:40px;height:40px"></x-item>${inside}
        </div></div>${beside}</div>`,
  );
  const target = root.querySelector<HTMLElement>('x-item')!;
  const state = { root, target, scroller: root.querySelector('#scroller')!, moves: 0 };
  target.addEventListener('pointerdown', (event) =>
    trackPress(
      event,
      { target, threshold: 3, touchDelay: 0, autoscroll: true },
      { start: () => true, move: () => state.moves++, end() {} },
    ),
  );
  return state;
}

const until = (condition: () => unknown) => waitUntil(condition, '', { timeout: 10_000 });

describe('autoscroll', () => {
  afterEach(async () => {
    await resetInput();
    document.body.style.overflow = '';
    scrollTo(0, 0);
  });

  it('scrolls while the pointer rests, repeats the move, and stops at the release', async () => {
    const state = await scene({ style: 'scroll-behavior:smooth' });
    await hold(state.target, 0, 190);
    await until(() => state.scroller.scrollTop > 100);
    expect(state.moves).to.be.above(2);
    await mouse.up();
    const { scrollTop } = state.scroller;
    await frames(5);
    expect([state.scroller.scrollTop, scrollY]).to.eql([scrollTop, 0]);
  });

  it('scrolls sideways, and back', async () => {
    const { target, scroller } = await scene({ size: 'width:2000px;height:300px' });
    const moveBy = await hold(target, 195, 0);
    await until(() => scroller.scrollLeft > 50);
    await moveBy(-195, 0);
    await until(() => scroller.scrollLeft === 0);
  });

  it('does not chase the overflow that the dragged element makes', async () => {
    const { target, scroller } = await scene();
    const moveBy = await hold(target, 10, 0);
    target.style.translate = '900px';
    await moveBy(180, 0);
    await frames(5);
    expect(scroller.scrollLeft).to.equal(0);
  });

  it('finishes the scroller before it starts on the page', async () => {
    const { target, scroller } = await scene({ style: 'height:1000px', size: 'height:1200px' });
    let scrollerAtPageStart = 0;
    addEventListener('scroll', () => (scrollerAtPageStart = scroller.scrollTop), { once: true });
    await hold(target, 0, innerHeight - 305);
    await until(() => scrollY > 20);
    expect(scrollerAtPageStart).to.equal(200);
  });

  it('leaves a page that hides its overflow', async () => {
    const { target } = await scene({ size: 'height:300px' });
    document.body.style.overflow = 'hidden';
    await hold(target, 0, innerHeight - 305);
    await frames(5);
    expect(scrollY).to.equal(0);
  });

  it('waits until the pointer has moved toward the edge', async () => {
    const { target, scroller } = await scene();
    target.style.top = '350px';
    const moveBy = await hold(target, 30, 0);
    await frames(5);
    expect(scroller.scrollTop).to.equal(0);
    await moveBy(30, 15);
    await until(() => scroller.scrollTop > 0);
  });

  it('starts below a sticky header given as scroll-padding', async () => {
    const { target, scroller } = await scene({ style: 'scroll-padding-top:25%' });
    scroller.scrollTop = 50;
    await hold(target, 0, -45);
    await until(() => scroller.scrollTop === 0);
  });

  it('finds the edge of a zoomed scroller', async () => {
    const { scroller } = await scene({ style: 'zoom:1.5' });
    await mouse.move(450, 450);
    await mouse.down();
    await mouse.move(450, 520);
    await frames(5);
    expect(scroller.scrollTop).to.equal(0);
    await mouse.move(450, 740);
    await until(() => scroller.scrollTop > 20);
  });

  it('prefers the scroller under the pointer, also in a shadow root', async () => {
    const { root, target, scroller } = await scene({
      beside: '<p style="position:absolute;left:520px;top:100px;width:300px;margin:0"></p>',
    });
    const shadow = root.querySelector('p')!.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<div style="height:400px;overflow:auto"><div style="height:900px"></div></div>`;
    await hold(target, 240, 190);
    await until(() => shadow.firstElementChild!.scrollTop > 20);
    expect(scroller.scrollTop).to.equal(0);
  });

  it("passes over a neighbour's content", async () => {
    const { root, target, scroller } = await scene({
      inside: `<x-item style="position:absolute;left:0;top:300px;width:380px">
        <div id="list" style="height:100px;overflow:auto"><div style="height:900px"></div></div></x-item>`,
    });
    // WebKit itself scrolls what the very first move is over, which for a hand is the target.
    const moveBy = await hold(target, 0, 5);
    await moveBy(0, 190);
    await until(() => scroller.scrollTop > 20);
    expect(root.querySelector('#list')!.scrollTop).to.equal(0);
  });
});
