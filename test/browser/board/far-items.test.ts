import { expect, waitUntil } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  grab,
  itemOf,
  itemsOf,
  mount,
  mountBoard,
  onScreen,
  rectIn,
  settle,
  setWidth,
  textOf,
} from '../../support/board.js';
import { emulate, engine, isSpokenAs, keyboard, mouse } from '../../support/input.js';

const COUNT = 180;

/** The other engines would keep what they skip from screen readers. */
const skips = engine === 'chromium';
const itSkips = skips ? it : it.skip;

/** Three to a row, each 150 px high with 10 between: item 150 is at 8,010 px. */
const cards = (extra = {}) =>
  Array.from({ length: COUNT }, (_, n) => {
    const cell = `x="${(n % 3) * 4}" y="${Math.floor(n / 3) * 4}" w="4" h="4"`;
    const content = `<button id="b${n}">Card ${n}.</button>${extra[n] ?? ''}`;
    return `<grid-item item-id="i${n}" ${cell}>${content}</grid-item>`;
  }).join('');

const isSkipped = (element: Element) => !element.checkVisibility({ contentVisibilityAuto: true });
const nextFrame = () => new Promise(requestAnimationFrame);
const buttonOf = (n: number) => document.getElementById(`b${n}`)!;

function isHit(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const root = element.getRootNode() as Document;
  return root.elementFromPoint(x + width / 2, y + height / 2) === element;
}

/** Reaches 60 px out of the bottom of its item, and 5 px out of the board's side. */
const FLAP = '<i style="position:absolute;left:-15px;top:200px;width:4px;height:10px"></i>';
const flaps = Object.fromEntries(Array.from({ length: COUNT / 3 }, (_, row) => [row * 3, FLAP]));

function expectFlapsInViewAreWhole(board: Element) {
  const inView = [...board.querySelectorAll('i')].filter((flap) => {
    const { top, bottom } = flap.getBoundingClientRect();
    return top > 0 && bottom < 500;
  });
  expect(inView.length).to.be.above(1);
  expect(inView.map(isHit)).to.not.include(false);
}

describe('items far from the view', () => {
  cleanUpAfterEach();

  async function mountCards(extra = {}, attributes = '') {
    const board = await mountBoard(cards(extra), attributes);
    expect(isSkipped(buttonOf(120))).to.equal(skips);
    return board;
  }

  itSkips('are skipped, unless the board has render-all or few items', async () => {
    const board = await mountCards();
    expect([0, 14, 150].map((n) => isSkipped(buttonOf(n)))).to.eql([false, false, true]);
    board.renderAll = true;
    await settle();
    expect(itemsOf(board).filter(isSkipped)).to.have.length(0);

    const tall = Array.from({ length: 50 }, (_, n) => `t${n}(0,${n * 9},4,9)`).join('');
    expect(itemsOf(await mountBoard(tall)).filter(isSkipped)).to.have.length(0);
  });

  it('can be measured by script, also after a change of width and an edit', async () => {
    const board = await mountCards({ 151: '<p style="width:50%"></p>' });
    // As a chart that reads its colours, and is drawn when its data has come.
    expect(getComputedStyle(buttonOf(151)).display).to.equal('inline-block');
    await settle();
    expect(rectIn(board, itemOf(board, 'i151'))).to.eql({
      left: 410,
      top: 8010,
      width: 390,
      height: 150,
    });
    await setWidth(board, 970);
    expect(board.querySelector('p')!.offsetWidth).to.equal(155);
    board.resizeItem('i0', { w: 12, h: 9 });
    expect(onScreen(board)).to.equal(textOf(board.layout));
  });

  it('are found by a search of the page', async () => {
    await mountCards();
    expect((window as any).find('Card 150.')).to.be.true;
    expect(getSelection()!.anchorNode!.parentElement!.id).to.equal('b150');
    getSelection()!.removeAllRanges();
  });

  it('are reached by Tab, in reading order', async () => {
    const board = await mountCards({}, 'readonly');
    board.after(document.createElement('input'));
    (board.nextElementSibling as HTMLElement).focus({ preventScroll: true });
    await keyboard.press('Shift+Tab');
    expect(document.activeElement!.id).to.equal('b179');
    await settle();
    expect(isHit(buttonOf(179))).to.be.true;
  });

  it('keep the Tab order, and are still skipped, when the layout is turned upside down', async () => {
    const board = await mountCards({}, 'readonly');
    board.layout = board.layout.map((item) => ({ ...item, y: 236 - item.y }));
    const order = () =>
      [...board.shadowRoot!.querySelectorAll<HTMLSlotElement>('.items slot')].map(
        (slot) => (slot.assignedElements()[0] as any).cell,
      );
    await waitUntil(() => order()[0].y === 0, 'not reordered', { timeout: 5000 });
    expect(order()).to.eql(order().toSorted((a, b) => a.y - b.y || a.x - b.x));
    await waitUntil(() => isSkipped(buttonOf(60)) === skips, 'not skipped', { timeout: 5000 });
    expect(isHit(buttonOf(177))).to.be.true;
  });

  it('are scrolled to by an anchor', async () => {
    await mountCards();
    location.hash = 'b150';
    await settle();
    history.replaceState(null, '', location.href.split('#')[0]);
    expect(buttonOf(150).getBoundingClientRect().top).to.be.closeTo(0, 2);
    expect(isHit(buttonOf(150))).to.be.true;
  });

  it('are printed', async () => {
    const board = await mountCards();
    // Only Chromium's driver can ask for paper. The others get the rules for it on the screen.
    const rules = board.shadowRoot!.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules]);
    const { media } = rules.find((rule: any) => rule.conditionText === 'print') as CSSMediaRule;
    if (engine === 'chromium') await emulate({ media: 'print' });
    else media.mediaText = 'all';
    const printed = {
      skipped: itemsOf(board).filter(isSkipped).length,
      distance: rectIn(board, buttonOf(150)).top - rectIn(board, buttonOf(0)).top,
    };
    if (engine === 'chromium') await emulate({ media: null });
    else media.mediaText = 'print';
    expect(printed).to.eql({ skipped: 0, distance: 8000 });
  });

  it('follow their content if their height is automatic', async () => {
    const board = await mountCards({ 170: '<p style="margin:0;height:10px"></p>' });
    const item = itemOf(board, 'i170');
    item.autoHeight = true;
    await settle();
    board.querySelector('p')!.style.height = '360px';
    await waitUntil(() => item.cell!.h === 10);
  });

  it('show a dialog that the page opens in them', async () => {
    const board = await mountCards({
      150: '<dialog><b>Modal</b></dialog>',
      170: '<div role="dialog" hidden style="position:fixed;inset:0"></div>',
    });
    const modal = board.querySelector('dialog')!;
    modal.showModal();
    await waitUntil(() => isHit(modal.firstElementChild!), 'the modal is not on top');
    modal.close();
    scrollTo(0, 0);
    const panel = board.querySelector<HTMLElement>('[role=dialog]')!;
    panel.hidden = false;
    await waitUntil(() => document.elementFromPoint(120, 120) === panel, 'the panel is not on top');
  });

  it('fill the board when they are maximized', async () => {
    const board = await mountCards();
    board.maximized = 'i150';
    await settle();
    expect(isHit(buttonOf(150))).to.be.true;
    expect(document.documentElement.scrollHeight).to.be.below(1000);
    board.maximized = null;
    await settle();
    expect(onScreen(board)).to.equal(textOf(board.layout));
  });

  it('are there, unclipped, in the first frame after a jump', async () => {
    const board = await mountCards(flaps, 'style="margin:0 20px"');
    for (const top of [8000, 4000, 6100]) {
      scrollTo(0, top);
      await nextFrame();
      expectFlapsInViewAreWhole(board);
    }
  });

  async function scrollSteadily(step: number, inEachFrame = () => {}) {
    for (let frame = 0; frame < 40; frame++) {
      scrollBy(0, step);
      await nextFrame();
      inEachFrame();
    }
  }

  it('are there in each frame of a steady scroll', async () => {
    const board = await mountCards(flaps, 'style="margin:0 20px"');
    for (const step of [170, -170]) {
      await scrollSteadily(step, () => expectFlapsInViewAreWhole(board));
    }
  });

  itSkips('are skipped again while the scroll goes on', async () => {
    await mountCards();
    await scrollSteadily(170);
    expect(isSkipped(buttonOf(0))).to.be.true;
  });

  it('are reached by focus and by an anchor on a board of a thousand', async () => {
    const card = (_, n) => `<grid-item w="4" h="4"><button id="b${n}">${n}</button></grid-item>`;
    await mountBoard(Array.from({ length: 1000 }, card).join(''));
    buttonOf(990).focus({ preventScroll: true });
    expect(document.activeElement!.id).to.equal('b990');
    location.hash = 'b600';
    await settle();
    history.replaceState(null, '', location.href.split('#')[0]);
    expect(buttonOf(600).getBoundingClientRect().top).to.be.closeTo(0, 2);
  });

  it('are there after a jump of a scroller in a shadow root', async () => {
    const host = (await mount('<div></div>')).firstElementChild!;
    const board = `<grid-board row-height="30" style="margin:0 20px">${cards(flaps)}</grid-board>`;
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<div style="height:600px;overflow:auto">${board}</div>`;
    await settle();
    const scroller = host.shadowRoot!.firstElementChild!;
    expect(isSkipped(scroller.querySelector('#b150')!)).to.equal(skips);
    scroller.scrollTop = 8000;
    await nextFrame();
    expectFlapsInViewAreWhole(scroller.firstElementChild!);
  });

  it('come into view with a board that moves there', async () => {
    const board = await mountCards(flaps, 'style="margin:0 20px"');
    board.style.marginTop = '-8000px';
    await settle();
    await settle();
    expectFlapsInViewAreWhole(board);
  });

  itSkips('are skipped again when left behind, and keep their scroll positions', async () => {
    const list = '<div style="height:50px;overflow:auto"><p style="height:500px"></p></div>';
    const board = await mountCards({ 0: list });
    const scroller = board.querySelector('p')!.parentElement!;
    scroller.scrollTop = 120;
    scrollTo(0, 8000);
    await waitUntil(() => isSkipped(scroller), 'not skipped', { timeout: 5000 });
    scrollTo(0, 0);
    await settle();
    expect([isSkipped(scroller), scroller.scrollTop]).to.eql([false, 120]);
  });

  it('are shown when an edit brings them into view, and carry a dragged item along', async () => {
    const board = await mountCards();
    board.moveItem('i150', { x: 0, y: 0 });
    expect(isHit(buttonOf(150))).to.be.true;

    const item = itemOf(board, 'i1');
    await grab(item);
    await mouse.move(600, 400, 2);
    scrollTo(0, 6000);
    await settle();
    await mouse.move(610, 410);
    expect(isSkipped(item)).to.be.false;
    await mouse.up();
    await settle();
    expect(item.cell!.y).to.be.above(150);
    expect(onScreen(board)).to.equal(textOf(board.layout));
  });

  itSkips('are all laid out if the page snaps to them', async () => {
    const board = await mountCards();
    for (const item of itemsOf(board)) item.style.scrollSnapAlign = 'start';
    await waitUntil(() => !itemsOf(board).some(isSkipped), 'skipped', { timeout: 5000 });
  });

  // Chromium has to be started for a screen reader: see test/demo/large-board.test.mjs.
  (skips ? it.skip : it)('are offered to screen readers', async () => {
    await mountCards();
    expect(await isSpokenAs('#b150', 'Card 150.')).to.be.true;
  });
});
