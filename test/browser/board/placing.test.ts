import { expect } from '@open-wc/testing';
import { cellToRect } from '../../../src/core.js';
import {
  cellOnScreen,
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  mountBoard,
  onScreen,
  placeholdersOf,
  rectIn,
  setWidth,
  settle,
  textOf,
} from '../../support/board.js';
import { expectNear, record } from '../../support/gestures.js';
import { mouse } from '../../support/input.js';

describe('placing by mouse', () => {
  cleanUpAfterEach();

  it('lets a pushed item come back', async () => {
    const board = await mountBoard('a(0,0,2,2) b(4,0,2,2)', 'compact="none"');
    await drag(itemOf(board, 'a'), 8, 0, 8);
    expectLayout(board, 'a(8,0,2,2) b(4,0,2,2)');
  });

  for (const compact of ['vertical', 'horizontal', 'flow', 'none']) {
    it(`changes nothing when an item is dragged around and back, with compact="${compact}"`, async () => {
      const board = await mountBoard('a(0,0,4,2) b(4,0,4,2) c(0,2,6,3)', `compact="${compact}"`);
      const log = record(board, 'layoutchange');
      for (const collision of ['push', 'swap', 'block', 'overlap'] as const) {
        board.collision = collision;
        await settle();
        const before = textOf(board.layout);
        const moveTo = await grab(itemOf(board, 'a'));
        await moveTo(4, 0);
        await moveTo(2, 3);
        await moveTo(0, 0);
        await mouse.up();
        expectLayout(board, before);
      }
      expect(log).to.eql([]);
    });
  }

  it('trades equal items that are side by side', async () => {
    const board = await mountBoard('a(0,0,6,3) b(6,0,6,3) c(0,3,6,3) d(6,3,6,3)');
    await drag(itemOf(board, 'a'), 6, 0, 3);
    expectLayout(board, 'a(6,0,6,3) b(0,0,6,3) c(0,3,6,3) d(6,3,6,3)');
  });

  it('takes an item to the nearest place it can rest, in both directions', async () => {
    const board = await mountBoard('a(0,0,4,1) b(0,1,4,8)');
    const a = itemOf(board, 'a');
    await drag(a, 0, 3);
    expectLayout(board, 'a(0,0,4,1) b(0,1,4,8)');
    await drag(a, 0, 5);
    expectLayout(board, 'a(0,8,4,1) b(0,0,4,8)');
    await drag(a, 0, -3);
    expectLayout(board, 'a(0,8,4,1) b(0,0,4,8)');
    await drag(a, 0, -5);
    expectLayout(board, 'a(0,0,4,1) b(0,1,4,8)');
  });

  it('never moves a static item, by gesture or by method', async () => {
    const board = await mountBoard('s(0,2,4,2 static) a(0,0,2,2) b(2,0,2,2) c(4,0,4,3)');
    await drag(itemOf(board, 'c'), -4, 0);
    const dragged = textOf(board.layout);
    const [s, ...rest] = ['s', 'a', 'b', 'c'].map((id) => itemOf(board, id).cell!);
    expect(s).to.eql({ x: 0, y: 2, w: 4, h: 2 });
    expect(rest.filter(({ x, y, h }) => x < 4 && y < 4 && y + h > 2)).to.eql([]);
    board.undo();
    board.moveItem('c', { x: 0, y: 0 });
    await drag(itemOf(board, 's'), 5, 0);
    expectLayout(board, dragged);
  });

  it('keeps the last valid preview where max-rows would be passed', async () => {
    const column = 'a(0,0,1,1) b(0,1,1,1) c(0,2,1,1) d(0,3,1,1)';
    const board = await mountBoard(`${column} e(5,0,1,1)`, 'max-rows="4"');
    const moveTo = await grab(itemOf(board, 'e'));
    await moveTo(-3, 0);
    await moveTo(-5, 2);
    expect(cellOnScreen(board, placeholdersOf(board)[0])).to.include({ x: 2, y: 0 });
    await mouse.up();
    expectLayout(board, `${column} e(2,0,1,1)`);
  });

  for (const [columns, result] of [
    [-2, 'a(2,2,4,2)'],
    [-4.6, 'a(0,2,6,2)'],
    [3, 'a(4,2,2,2)'],
  ] as const) {
    it(`gives ${result} for a west edge pulled by ${columns} columns`, async () => {
      const board = await mountBoard('a(4,2,2,2 min-w=2)', 'compact="none" handles="all"');
      board.parentElement!.style.marginLeft = '70px';
      await drag(handleOf(itemOf(board, 'a'), 'w'), columns, 0);
      expectLayout(board, result);
    });
  }

  it('does not jump over the item above when a top edge is pulled', async () => {
    const board = await mountBoard('a(0,0,4,2) b(0,2,4,2)', 'handles="n"');
    await drag(handleOf(itemOf(board, 'b'), 'n'), 0, -1);
    expectLayout(board, 'a(0,0,4,2) b(0,2,4,3)');
  });

  for (const [side, result] of Object.entries({
    n: 'a(4,3,3,4)',
    e: 'a(4,4,4,3)',
    s: 'a(4,4,3,4)',
    w: 'a(3,4,4,3)',
    ne: 'a(4,3,4,4)',
    nw: 'a(3,3,4,4)',
    se: 'a(4,4,4,4)',
    sw: 'a(3,4,4,4)',
  })) {
    it(`resizes from the ${side} handle`, async () => {
      const board = await mountBoard('a(4,4,3,3)', 'compact="none" handles="all"');
      const handle = handleOf(itemOf(board, 'a'), side);
      await drag(handle, side.includes('w') ? -1 : 1, side.includes('n') ? -1 : 1);
      expectLayout(board, result);
    });
  }

  it('resizes from a slotted handle', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" w="2" h="2"><b slot="handle-se">+</b></grid-item>',
    );
    await drag(board.querySelector('b')!, 1, 1);
    expectLayout(board, 'a(0,0,3,3)');
  });

  it('stops a resize at a neighbour with collision="block"', async () => {
    const board = await mountBoard('a(0,0,2,2) b(4,0,2,2)', 'collision="block"');
    await drag(handleOf(itemOf(board, 'a')), 4, 0);
    expectLayout(board, 'a(0,0,4,2) b(4,0,2,2)');
  });

  it('adds an item with no position in the first free cell', async () => {
    const board = await mountBoard('a(0,0,4,2) b(8,0,4,2)');
    expect(board.addItem({ id: 'c', w: 4, h: 2 })).to.eql({ id: 'c', x: 4, y: 0, w: 4, h: 2 });
    board.insertAdjacentHTML('beforeend', '<grid-item item-id="c"></grid-item>');
    await settle();
    expectLayout(board, 'a(0,0,4,2) b(8,0,4,2) c(4,0,4,2)');
  });

  it('shows where a held item will rest, and drops it there', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const a = itemOf(board, 'a');
    const moveTo = await grab(a);
    await moveTo(6, 10);
    expect(a.matches(':state(dragging)')).to.be.true;
    expect(onScreen(board)).to.equal('a(6,10,2,2)');
    expect(cellOnScreen(board, placeholdersOf(board)[0])).to.eql({ x: 6, y: 0, w: 2, h: 2 });
    await mouse.up();
    expectLayout(board, 'a(6,0,2,2)');
    expect(placeholdersOf(board)).to.eql([]);
    expect(a.matches(':state(dragging)')).to.be.false;
  });

  it('sorts a flow', async () => {
    const board = await mountBoard(
      '1(0,0,1,1) 2(1,0,1,1) 3(2,0,1,1) 4(0,1,1,1) 5(1,1,1,1)',
      'cols="3" compact="flow"',
      310,
    );
    await drag(itemOf(board, '4'), 2, -1);
    expectLayout(board, '1(0,0,1,1) 2(1,0,1,1) 4(2,0,1,1) 3(0,1,1,1) 5(1,1,1,1)');
  });

  it('sorts a flow of one column', async () => {
    const board = await mountBoard('a(0,0,1,1) b(0,1,1,2) c(0,3,1,1)', 'cols="1" compact="flow"');
    await drag(itemOf(board, 'a'), 0, 3);
    expectLayout(board, 'b(0,0,1,2) c(0,2,1,1) a(0,3,1,1)');
  });
});

describe('what a board allows', () => {
  cleanUpAfterEach();

  it('holds movable and resizable to their axes, and lets an item override them', async () => {
    const board = await mountBoard(
      'a(0,0,2,2) b(8,0,2,2 movable="y" resizable="false")',
      'compact="none" movable="x" resizable="y"',
    );
    await drag(itemOf(board, 'a'), 2, 2);
    await drag(handleOf(itemOf(board, 'a')), 2, 2);
    await drag(itemOf(board, 'b'), -2, 2);
    expectLayout(board, 'a(2,0,2,4) b(8,2,2,2)');
    expect(handleOf(itemOf(board, 'b'))).to.be.null;
  });

  it('has no gesture, handle or tab stop while readonly', async () => {
    const board = await mountBoard('a(0,0,2,2 movable)', 'readonly');
    const a = itemOf(board, 'a');
    await drag(a, 2, 0);
    expectLayout(board, 'a(0,0,2,2)');
    expect(a.shadowRoot!.querySelector('[part]')).to.be.null;
    board.setAttribute('readonly', 'false');
    await drag(a, 2, 0);
    expectLayout(board, 'a(2,0,2,2)');
    board.readonly = true;
    await settle();
    expect(a.shadowRoot!.querySelector('[part]')).to.be.null;
  });

  it('has no handle that could change nothing', async () => {
    const board = await mountBoard(
      'a(0,0,1,2 min-h=2 max-h=2) b(0,2,1,2)',
      'cols="1" handles="e s"',
    );
    const sides = (id: string) => ['e', 's'].filter((side) => handleOf(itemOf(board, id), side));
    expect([sides('a'), sides('b')]).to.eql([[], ['s']]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`is drawn on the pixels of cellToRect at every width (${dir})`, async () => {
      const row = [...'abcdefghijk'].map((id, x) => `${id}(${x},0,1,1)`).join('');
      const board = await mountBoard(
        `${row} z(0,1,5,1)`,
        `dir="${dir}" gap="10 10" padding="7 10"`,
      );
      await drag(itemOf(board, 'z'), dir === 'rtl' ? -2 : 2, 0);
      for (const width of [1000, 1012, 777, 640.5, 1210]) {
        await setWidth(board, width);
        const padding = { top: 10, right: 7, bottom: 10, left: 7 };
        const metrics = {
          width,
          cols: 12,
          rowHeight: 30,
          gap: [10, 10],
          padding,
          rtl: dir === 'rtl',
        } as const;
        for (const item of board.layout)
          expectNear(rectIn(board, itemOf(board, item.id)), { ...cellToRect(item, metrics) }, 0.01);
      }
    });
  }

  it('keeps a bounded item inside the board', async () => {
    const board = await mountBoard('a(2,0,2,2) b(8,0,2,4)', 'bounded');
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(-2.9, 9);
    expectNear(rectIn(board, itemOf(board, 'a')), { left: 10, top: 90 });
  });

  it('drags only by drag-handle, and never by drag-cancel', async () => {
    const board = await mountBoard(
      '<grid-item item-id="a" w="4" h="4"><h2>Title <i>x</i></h2><p>Text</p></grid-item>',
      'drag-handle="h2" drag-cancel="i"',
    );
    await drag(board.querySelector('p')!, 1, 0);
    await drag(board.querySelector('i')!, 2, 0);
    expectLayout(board, 'a(0,0,4,4)');
    await drag(board.querySelector('h2')!, 3, 0);
    expectLayout(board, 'a(3,0,4,4)');
  });

  it('keeps size limits and an aspect ratio', async () => {
    const board = await mountBoard('a(0,0,2,2 max-w=3 max-h=4) b(6,0,1,2 aspect-ratio=1)');
    await drag(handleOf(itemOf(board, 'a')), 3, 6);
    await drag(handleOf(itemOf(board, 'b')), 1, 0);
    expectLayout(board, 'a(0,0,3,4) b(6,0,2,5)');
  });

  it("obeys the board's constraints, then the item's", async () => {
    const board = await mountBoard('a(0,0,2,2)');
    board.constraints = [(cell) => ({ ...cell, x: cell.x - (cell.x % 4) })];
    itemOf(board, 'a').constraints = [(cell) => (cell.x > 4 ? false : cell)];
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(6, 0);
    await moveTo(9, 0);
    await mouse.up();
    expectLayout(board, 'a(4,0,2,2)');
  });

  it('rests items where a custom compactor says', async () => {
    const board = await mountBoard('a(0,0,2,2) b(4,0,2,1)');
    board.compact = { compact: (layout) => layout.map((item) => ({ ...item, y: 5 - item.h })) };
    await settle();
    expectLayout(board, 'a(0,3,2,2) b(4,4,2,1)');
  });

  it('draws the cells always, or only while editing', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'show-grid="editing"');
    const drawn = () =>
      board.shadowRoot!.querySelector('[part=cells]')!.getClientRects().length > 0;
    expect(drawn()).to.be.false;
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(1, 0);
    expect(drawn()).to.be.true;
    await mouse.up();
    expect(drawn()).to.be.false;
    board.showGrid = true;
    await settle();
    expect(drawn()).to.be.true;
  });

  it('leaves no transform with positioning="absolute"', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'positioning="absolute"');
    await drag(itemOf(board, 'a'), 3, 0);
    expectLayout(board, 'a(3,0,2,2)');
    const { transform, willChange, zIndex } = getComputedStyle(itemOf(board, 'a'));
    expect([transform, willChange, zIndex]).to.eql(['none', 'auto', 'auto']);
  });

  it('places items with a PositionStrategy', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    board.positioning = {
      place: ({ style }, { left, top, width, height }) =>
        Object.assign(style, {
          translate: `${left}px ${top}px`,
          width: `${width}px`,
          height: `${height}px`,
        }),
    };
    await drag(itemOf(board, 'a'), 3, 0);
    expectLayout(board, 'a(3,0,2,2)');
    expect(itemOf(board, 'a').style.translate).to.equal('310px 10px');
  });

  it('is as high as its rows, or min-rows, with its gap and padding', async () => {
    const board = await mountBoard('a(1,0,2,2)', 'gap="20 5" padding="0 7"', 1180);
    expect(rectIn(board, itemOf(board, 'a'))).to.eql({ left: 100, top: 7, width: 180, height: 65 });
    expect(board.offsetHeight).to.equal(79);
    board.minRows = 4;
    await settle();
    expect(board.offsetHeight).to.equal(149);
  });
});
