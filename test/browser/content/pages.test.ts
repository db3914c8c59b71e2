import { expect, waitUntil } from '@open-wc/testing';
import '../../../src/boxes.js';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  mount,
  mountBoard,
  moveOver,
  placeholdersOf,
  settle,
  textOf,
} from '../../support/board.js';
import { centreOf, dragBy, frames, hold, record } from '../../support/gestures.js';
import { keyboard, mouse, setViewport } from '../../support/input.js';

const holding = (content: string, attributes = '') =>
  mountBoard(`<grid-item item-id="a" x="0" y="0" w="4" h="6">${content}</grid-item>`, attributes);

describe('a gesture that brings a scrollbar', () => {
  cleanUpAfterEach();
  after(() => setViewport({ width: 1300, height: 900 }));

  const GRID = '<responsive-grid row-height="30">a(0,0,6,8) c(6,0,4,8)</responsive-grid>';
  const PLACES = {
    window: async () => {
      await setViewport({ width: 1205, height: 500 });
      const box = await mount(GRID);
      box.style.width = 'auto';
      return box;
    },
    scroller: async () => {
      await setViewport({ width: 1300, height: 900 });
      return mount(`<div style="height:500px;overflow:auto">${GRID}</div>`, 1205);
    },
  };

  for (const [place, mountGrid] of Object.entries(PLACES)) {
    for (const input of ['mouse', 'keys']) {
      it(`keeps its breakpoint until the drop, in a ${place}, by ${input}`, async function () {
        const grid = (await mountGrid()).querySelector('responsive-grid')!;
        await settle();
        const log = record(grid, 'itemdragend');
        if (input === 'mouse') {
          await (
            await grab(itemOf(grid, 'c'))
          )(-6, 0, 3);
        } else {
          itemOf(grid, 'c').focus();
          for (const key of ['Space', 'ArrowLeft']) await keyboard.press(key);
        }
        await settle();
        // Overlay scrollbars take no room.
        if (grid.offsetWidth === 1205) this.skip();
        expect(grid.breakpoint).to.equal('lg');
        await (input === 'mouse' ? mouse.up() : keyboard.press('Space'));
        expect(log.map(({ canceled }) => canceled)).to.eql([false]);
        expect(textOf(grid.layouts.lg)).to.equal(
          `a(0,8,6,8) c(${input === 'mouse' ? 0 : 5},0,4,8)`,
        );
        await waitUntil(() => grid.breakpoint === 'md');
      });
    }
  }
});

describe('a scroller that snaps to items', () => {
  cleanUpAfterEach();

  async function mountScroller(strictness: string) {
    const rows = Array.from(
      { length: 20 },
      (_, row) => `i${row}(0,${row * 3},4,3 style="scroll-snap-align:start")`,
    );
    const box =
      await mount(`<div style="height:400px;overflow:auto;scroll-snap-type:y ${strictness}">
      <grid-board row-height="30">${rows.join('')}</grid-board></div>`);
    const scroller = box.firstElementChild!;
    scroller.scrollTop = 610;
    await settle();
    return { scroller, board: box.querySelector('grid-board')! };
  }

  for (const strictness of ['proximity', 'mandatory']) {
    it(`stays put for a drag in mid-view, and scrolls at an edge: ${strictness}`, async () => {
      const { scroller, board } = await mountScroller(strictness);
      const moveBy = await hold(itemOf(board, 'i5'), 0, 30);
      await moveBy(0, 100);
      await settle();
      expect(scroller.scrollTop).to.equal(610);
      await mouse.up();
      await settle();
      expect(scroller.scrollTop).to.equal(610);
      expect(getComputedStyle(scroller).scrollSnapType).to.contain('y');

      await hold(itemOf(board, 'i5'), 0, 215);
      await waitUntil(() => scroller.scrollTop > 700, 'no autoscroll', { timeout: 5000 });
    });
  }

  it('stays put while the keyboard pushes the item that it has snapped to', async () => {
    const { scroller, board } = await mountScroller('mandatory');
    itemOf(board, 'i6').focus();
    for (const key of ['Space', 'ArrowUp', 'Space']) await keyboard.press(key);
    await settle();
    expect([itemOf(board, 'i6').cell!.y, scroller.scrollTop]).to.eql([15, 610]);
  });
});

describe('the keyboard', () => {
  cleanUpAfterEach();

  it('has the page follow the growing edge of an item that is taller than the window', async () => {
    const board = await mountBoard('a(0,0,4,21)');
    itemOf(board, 'a').focus();
    await keyboard.press('Space');
    for (let step = 0; step < 6; step++) await keyboard.press('Shift+ArrowDown');
    const { bottom, height } = placeholdersOf(board)[0].getBoundingClientRect();
    expect(height).to.be.above(innerHeight);
    expect(bottom).to.be.within(innerHeight - 40, innerHeight + 1);
  });

  it('has the page follow the handle of a box', async () => {
    const box = (
      await mount('<resize-box width="99" height="850" snap="100"></resize-box>')
    ).querySelector('resize-box')!;
    box.focus();
    for (let step = 0; step < 2; step++) await keyboard.press('ArrowDown');
    expect(box.getBoundingClientRect().bottom).to.be.closeTo(innerHeight, 1);
  });
});

describe("a scrollbar under an item's or a box's handle", () => {
  cleanUpAfterEach();

  const SCROLLER =
    '<div class="list" style="height:100%;overflow-y:scroll"><div style="height:900px"></div></div>';
  for (const [name, markup] of Object.entries({
    item: `<grid-board row-height="30" handles="se s e"><grid-item w="4" h="6">${SCROLLER}</grid-item></grid-board>`,
    box: `<resize-box width="390" height="230" handles="se s e">${SCROLLER}</resize-box>`,
  })) {
    it(`scrolls, and the handle of the ${name} works beside it`, async () => {
      const list = (await mount(markup)).querySelector<HTMLElement>('.list')!;
      await moveOver(list, 384, 40);
      await settle();
      await mouse.down();
      await moveOver(list, 384, 120, 3);
      await mouse.up();
      await waitUntil(() => list.scrollTop > 100);
      expect(list.offsetWidth).to.equal(390);
      await dragBy(handleOf(list.parentElement!, 'e'), 100, 0);
      expect(list.offsetWidth).to.equal(490);
    });
  }
});

describe('the page around a board', () => {
  cleanUpAfterEach();

  it('loses its selection to a click on an item, but not to one on a button', async () => {
    const board = await holding('<button>Copy</button>');
    board.insertAdjacentHTML('afterend', '<p>Some text</p>');
    const selected = [];
    for (const target of [board.querySelector('button')!, itemOf(board, 'a')]) {
      getSelection()!.selectAllChildren(board.nextElementSibling!);
      await mouse.click(centreOf(target).x, centreOf(target).y);
      selected.push(`${getSelection()}`.trim());
    }
    expect(selected).to.eql(['Some text', '']);
  });

  it('is not rearranged through an item that fills the screen', async function () {
    const board = await holding('<button>Fill</button>');
    const a = itemOf(board, 'a');
    const log = record(board, 'itemdragstart', 'itemresizestart');
    const button = board.querySelector('button')!;
    const entered = new Promise(
      (resolve) => (button.onclick = () => resolve(a.requestFullscreen())),
    );
    await mouse.click(centreOf(button).x, centreOf(button).y);
    await entered;
    try {
      await frames(2);
      await drag(a, 4, 0, 2);
      a.focus();
      for (const key of ['Space', 'ArrowRight', 'Space']) await keyboard.press(key);
      expect(handleOf(a).checkVisibility()).to.be.false;
    } finally {
      await document.exitFullscreen();
    }
    await settle();
    expect(log).to.eql([]);
    expectLayout(board, 'a(0,0,4,6)');
  });
});

describe('a box that a start listener takes away', () => {
  cleanUpAfterEach();

  const WAYS = {
    removed: (box: HTMLElement) => box.remove(),
    hidden: (box: HTMLElement) => (box.hidden = true),
  };
  for (const [way, takeAway] of Object.entries(WAYS)) {
    for (const input of ['mouse', 'keys']) {
      it(`keeps its size when it is ${way}, by ${input}`, async () => {
        const box = (
          await mount('<resize-box width="200" height="100"></resize-box>')
        ).querySelector('resize-box')!;
        const log = record(box, 'boxresize', 'boxresizeend');
        box.addEventListener('boxresizestart', () => takeAway(box));
        box.focus();
        await (input === 'mouse' ? dragBy(handleOf(box), 30, 30) : keyboard.press('ArrowRight'));
        expect([box.width, box.height]).to.eql([200, 100]);
        expect(log).to.eql([
          { type: 'boxresizeend', width: 200, height: 100, handle: 'se', canceled: true },
        ]);
      });
    }
  }

  it('keeps its place when it is removed, by keys', async () => {
    const box = (await mount('<drag-box x="5">Box</drag-box>')).querySelector('drag-box')!;
    const log = record(box, 'boxdragend');
    box.addEventListener('boxdragstart', () => box.remove());
    box.focus();
    await keyboard.press('ArrowRight');
    expect([box.x, log.map(({ canceled }) => canceled)]).to.eql([5, [true]]);
  });
});
