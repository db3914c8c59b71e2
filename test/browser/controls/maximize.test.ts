import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, drag, expectLayout, handleOf, itemOf } from '../../support/board.js';
import { logged, mount, mountBoard, mountResponsive, onScreen } from '../../support/board.js';
import { settle, setWidth, spoken, tabStopOf } from '../../support/board.js';
import { expectNear, record } from '../../support/gestures.js';
import { setViewport } from '../../support/input.js';
import { press } from '../../support/keys.js';
import { click, expectFocus, focused } from '../../support/menu.js';

const TALL = 'a(0,0,6,30) b(6,0,6,30) c(0,30,6,4) d(6,30,6,30)';
const withContent = (id: string, cell: string, content: string, more = '') => {
  const [x, y, w, h] = cell.split(',');
  return `<grid-item item-id="${id}" x="${x}" y="${y}" w="${w}" h="${h}" ${more}>${content}</grid-item>`;
};
const windowHeight = () => document.documentElement.clientHeight;

async function maximize(board, id: string | null) {
  board.maximized = id;
  await settle();
}

describe('a maximized item', () => {
  cleanUpAfterEach();

  for (const attributes of ['', 'readonly', 'positioning="absolute"', 'dir="rtl"']) {
    it(`fills the width and the window, and Escape brings all back: ${attributes}`, async () => {
      const box = await mount(
        `<p style="height:200px;margin:0"></p><grid-board row-height="30" ${attributes}>${TALL}</grid-board>`,
      );
      const board = box.querySelector('grid-board')!;
      scrollTo(0, 1100);
      await maximize(board, 'c');
      const c = itemOf(board, 'c');
      const height = windowHeight() - 20;
      expectNear(c.getBoundingClientRect(), { left: 10, top: 10, width: 1190, height });
      expect(c.matches(':state(maximized)') && board.matches(':state(maximized)')).to.be.true;
      expect(document.documentElement.scrollHeight).to.be.below(windowHeight() + 250);

      await press('Escape');
      expect(board.maximized).to.be.null;
      expect(scrollY).to.equal(1100);
      expect(box.querySelector(':state(maximized)')).to.be.null;
      expect(spoken(board)).to.equal('c restored.');
      if (!attributes.includes('rtl')) expectLayout(board, TALL);
    });
  }

  it('may be far from the view on a large board, which then comes back whole', async () => {
    const cells = Array.from(
      { length: 200 },
      (_, i) => `i${i}(${(i % 2) * 6},${(i >> 1) * 4},6,4)`,
    );
    const board = await mountBoard(cells.join(' '));
    scrollTo(0, 6400);
    await settle();
    for (const id of ['i190', 'i2']) {
      await maximize(board, id);
      expect(document.elementFromPoint(600, 400)!.getAttribute('item-id')).to.equal(id);
      expectNear(itemOf(board, id).getBoundingClientRect(), { top: 10, width: 1190 });
      expect(document.documentElement.scrollHeight).to.equal(windowHeight());
    }
    await maximize(board, null);
    expect(document.elementFromPoint(100, 50)!.getAttribute('item-id')).to.equal('i80');
  });

  it('is no edit, and tells of each change once', async () => {
    const board = await mountBoard(TALL, 'storage-key="kept"');
    const log = record(board, 'maximizechange', 'layoutchange', 'beforelayoutchange');
    const saved = board.exportLayout();
    for (const id of ['a', 'a', 'b']) await maximize(board, id);
    expect(board.exportLayout()).to.deep.equal(saved);
    expect(itemOf(board, 'b').cell).to.deep.equal({ x: 6, y: 0, w: 6, h: 30 });
    await maximize(board, null);
    expect(log.map(({ type, previous, id }) => `${type} ${previous} ${id}`)).to.deep.equal([
      'maximizechange null a',
      'maximizechange a b',
      'maximizechange b null',
    ]);
    expect(board.canUndo).to.be.false;
    board.remove();
    expect(localStorage.length).to.equal(0);
  });

  it('makes the others inert, also new ones, and keeps the state of all content', async () => {
    const scroller = '<div style="height:60px;overflow:auto"><p style="height:900px"></p></div>';
    const board = await mountBoard(
      withContent('a', '0,0,6,6', `<input><iframe></iframe>`) +
        withContent('b', '6,0,6,6', `<input style="visibility:visible">${scroller}`),
    );
    const [own, other] = board.querySelectorAll('input');
    const frame = board.querySelector('iframe')!;
    const inner = frame.contentDocument;
    board.querySelector('div')!.scrollTop = 300;
    other.focus();
    await maximize(board, 'a');
    expectFocus(tabStopOf(itemOf(board, 'a')));
    board.insertAdjacentHTML('beforeend', withContent('c', '0,6,6,2', '<button>Late</button>'));
    await settle();
    for (const control of [other, board.querySelector('button')!]) {
      own.focus();
      control.focus();
      expectFocus(own);
    }
    expect(itemOf(board, 'b').checkVisibility({ visibilityProperty: true })).to.be.false;

    await press('Escape');
    expectFocus(other);
    expect(frame.contentDocument === inner).to.be.true;
    expect(board.querySelector('div')!.scrollTop).to.equal(300);
  });

  it('takes no gesture and no drop, and ends a gesture that is under way', async () => {
    const board = await mountBoard('a(0,0,3,2) b(3,0,3,2)', 'droppable');
    const a = itemOf(board, 'a');
    const log = record(board, 'itemdragstart', 'itemdragend', 'itemresizestart');
    a.focus();
    await press('Enter Down');
    await maximize(board, 'a');
    await drag(a, 3, 0);
    a.focus();
    await press('Enter Right Enter');
    expect(log.map(({ type, canceled }) => [type, canceled])).to.deep.equal([
      ['itemdragstart', undefined],
      ['itemdragend', true],
    ]);
    expect(handleOf(a)).to.be.null;
    expect(board.beginDrop()).to.be.undefined;
    await press('Escape');
    await drag(handleOf(a), 0, 1);
    expectLayout(board, 'a(0,0,3,3) b(3,0,3,2)');
  });

  it('fills a scroller below its sticky header, follows its height, and gives it back', async () => {
    const box = await mount(`<div style="overflow-x:hidden">
      <div id="scroller" style="height:400px;overflow:auto;scroll-padding-top:50px">
        <p style="position:sticky;top:0;height:50px;margin:0"></p>
        <grid-board row-height="30" padding="0">${TALL}</grid-board>
      </div></div>`);
    const [scroller, board] = [
      box.querySelector<HTMLElement>('#scroller')!,
      box.querySelector('grid-board')!,
    ];
    scroller.scrollTop = 1200;
    await maximize(board, 'c');
    const c = itemOf(board, 'c');
    expectNear(c.getBoundingClientRect(), { top: 50, height: 350, width: scroller.clientWidth });
    scroller.style.height = '600px';
    await settle();
    expectNear(c.getBoundingClientRect(), { top: 50, height: 550 });
    await maximize(board, null);
    expect(scroller.scrollTop).to.equal(1200);
  });

  it('follows the window, also on a scaled board', async () => {
    const board = await mountBoard(TALL, 'padding="0" style="scale:0.5;transform-origin:0 0"');
    await maximize(board, 'a');
    try {
      await setViewport({ width: 1300, height: 600 });
      await settle();
      expectNear(itemOf(board, 'a').getBoundingClientRect(), { top: 0, height: windowHeight() });
    } finally {
      await setViewport({ width: 1300, height: 900 });
    }
  });

  it('stays inside a board of fixed height, and inside the item around a nested board', async () => {
    const inner = `<p style="height:40px;margin:0"></p><grid-board padding="0">x(0,0,4,1)</grid-board>`;
    const box = await mount(
      `<grid-board row-height="fit" padding="0" style="height:500px">${withContent('a', '0,0,6,1', inner)} b(6,0,6,2)</grid-board>`,
    );
    const [outer, nested] = box.querySelectorAll('grid-board');
    await maximize(nested, 'x');
    expectNear(itemOf(nested, 'x').getBoundingClientRect(), { top: 40, height: 205, width: 600 });
    await maximize(outer, 'a');
    await settle();
    expectNear(itemOf(outer, 'a').getBoundingClientRect(), { top: 0, height: 500, width: 1210 });
    expectNear(itemOf(nested, 'x').getBoundingClientRect(), { height: 460, width: 1210 });

    itemOf(nested, 'x').focus();
    await press('Escape');
    expect([outer.maximized, nested.maximized]).to.deep.equal(['a', null]);
    await press('Escape');
    expect(outer.maximized).to.be.null;
  });

  it('leaves Escape to a popover, a dialog and content that takes it', async () => {
    const board = await mountBoard(
      withContent(
        'a',
        '0,0,6,6',
        '<button popovertarget="tip">Tip</button><p id="tip" popover>Text</p><dialog><input></dialog><textarea></textarea>',
      ),
    );
    await maximize(board, 'a');
    await click(board.querySelector('button')!);
    await press('Escape');
    expect(board.querySelector(':popover-open')).to.be.null;
    board.querySelector('dialog')!.showModal();
    await press('Escape');
    const field = board.querySelector('textarea')!;
    field.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    field.focus();
    await press('Escape');
    expect(board.maximized).to.equal('a');
    await press('Escape');
    expect(board.maximized).to.be.null;
  });

  it('takes Escape before a dialog that is around its board', async () => {
    const box = await mount(
      `<dialog style="width:900px"><grid-board>a(0,0,2,1)</grid-board></dialog>`,
    );
    const [dialog, board] = [box.querySelector('dialog')!, box.querySelector('grid-board')!];
    dialog.showModal();
    await settle();
    await maximize(board, 'a');
    await press('Escape');
    expect([board.maximized, dialog.open]).to.deep.equal([null, true]);
  });

  it('gives the board back when it is removed or hidden, and not at a new breakpoint', async () => {
    const board = await mountResponsive('a(0,0,3,2) b(3,0,3,2)');
    const log = record(board, 'maximizechange');
    await maximize(board, 'a');
    await setWidth(board, 400);
    expectNear(itemOf(board, 'a').getBoundingClientRect(), { width: 380 });
    await setWidth(board, 1210);
    board.removeItem('a');
    board.undo();
    await settle();
    expect(log.map(({ id }) => id)).to.deep.equal(['a', null]);
    await maximize(board, 'b');
    itemOf(board, 'b').hidden = true;
    await settle();
    expect(board.maximized).to.be.null;
    expect(onScreen(board, 12)).to.equal('a(0,0,3,2)');
  });

  it('waits for an item that is yet to come, names it, and takes no focus from the page', async () => {
    let board;
    const messages = await logged(async () => {
      board = await mountBoard('a(0,0,3,2)', 'maximized="late"');
    });
    expect(messages).to.deep.equal(['<grid-board> maximized: no item "late" is shown']);
    expect(board.maximized).to.be.null;
    board.insertAdjacentHTML('beforeend', '<grid-item item-id="late"></grid-item>');
    await settle();
    expect(board.maximized).to.equal('late');
    expect(focused().localName).to.equal('body');
  });

  it('keeps the rows of an automatic height, and works after its board has moved', async () => {
    const content = '<div style="aspect-ratio:3"></div>';
    const board = await mountBoard(withContent('a', '0,0,3,1', content, 'auto-height'));
    const { layout } = board;
    await maximize(board, 'a');
    board.parentElement!.append(board);
    await settle();
    expect(board.layout).to.deep.equal(layout);
    expectNear(itemOf(board, 'a').getBoundingClientRect(), { height: windowHeight() - 20 });
    await press('Escape');
    expectLayout(board, 'a(0,0,3,3)');
  });
});
