import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  expectLayout,
  grab,
  itemOf,
  mount,
  mountBoard,
  placeholdersOf,
  spoken,
  tabStopOf,
  textOf,
} from '../../support/board.js';
import { centreOf, record } from '../../support/gestures.js';
import { keyboard, mouse } from '../../support/input.js';
import { press } from '../../support/keys.js';

describe('the keyboard', () => {
  cleanUpAfterEach();

  it('moves and resizes in one edit, says so, and keeps focus', async () => {
    const board = await mountBoard('a(0,0,2,2 label=Sales)');
    const a = itemOf(board, 'a');
    const log = record(
      board,
      'layoutchange',
      'itemdragstart',
      'itemdragend',
      'itemresizestart',
      'itemresizeend',
    );
    const said = [];
    a.focus();
    for (const key of ['Enter', 'Right', 'Shift+Down', 'Up', 'Enter']) {
      await press(key);
      said.push(spoken(board));
    }
    expectLayout(board, 'a(1,0,2,3)');
    expect(said).to.eql([
      'Sales lifted: column 1, row 1, 2 wide, 2 high.',
      'Sales moved to column 2, row 1.',
      'Sales resized to 2 wide, 3 high.',
      'Sales cannot go further.',
      'Sales dropped: column 2, row 1, 2 wide, 3 high.',
    ]);
    expect(log.map(({ type }) => type).join(' ')).to.equal(
      'itemdragstart itemresizestart itemdragend itemresizeend layoutchange',
    );
    expect(document.activeElement).to.equal(a);
    expect(getComputedStyle(tabStopOf(a)!).outlineWidth).to.equal('2px');
  });

  it('passes a neighbour in one press, and undoes and redoes', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,8)');
    itemOf(board, 'a').focus();
    await press('Space Down Space');
    expectLayout(board, 'b(0,0,2,8) a(0,8,2,2)');
    await press('Control+z');
    expectLayout(board, 'a(0,0,2,2) b(0,2,2,8)');
    await press('Control+Shift+z');
    expectLayout(board, 'b(0,0,2,8) a(0,8,2,2)');
  });

  for (const key of ['Escape', 'Tab']) {
    it(`cancels on ${key}`, async () => {
      const board = await mountBoard('a(0,0,2,2) b(2,0,3,3)');
      const log = record(board, 'itemdragend');
      itemOf(board, 'a').focus();
      await press(`Enter Right Right ${key}`);
      expectLayout(board, 'a(0,0,2,2) b(2,0,3,3)');
      expect(log.map(({ canceled }) => canceled)).to.eql([true]);
      expect(placeholdersOf(board)).to.eql([]);
    });
  }

  it('goes the way of the arrow in a right-to-left page', async () => {
    const board = await mountBoard('a(0,0,2,2)', 'dir="rtl"');
    itemOf(board, 'a').focus();
    await press('Enter Left Shift+Left Enter');
    expect(textOf(board.layout)).to.equal('a(1,0,3,2)');
  });

  it('sorts a flow past the end of a row', async () => {
    const board = await mountBoard(
      'a(0,0,1,1) b(1,0,1,1) c(0,1,1,1) d(1,1,1,1)',
      'cols="2" compact="flow"',
    );
    itemOf(board, 'b').focus();
    await press('Enter Right');
    expect(spoken(board)).to.equal('b moved to column 1, row 2.');
    await press('Left Left Enter');
    expectLayout(board, 'b(0,0,1,1) a(1,0,1,1) c(0,1,1,1) d(1,1,1,1)');
  });

  it('keeps the lifted item in view', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,60)');
    itemOf(board, 'a').focus();
    await press('Enter Down');
    expect(centreOf(itemOf(board, 'a')).y).to.be.within(0, innerHeight);
  });

  it('speaks the words of `messages`', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    board.messages = {
      role: 'Kachel',
      lifted: ({ label, column }) => `${label}: Spalte ${column}`,
    };
    itemOf(board, 'a').focus();
    await press('Enter');
    expect(spoken(board)).to.equal('a: Spalte 1');
    expect(tabStopOf(itemOf(board, 'a'))!.getAttribute('aria-roledescription')).to.equal('Kachel');
  });

  it('tabs in the order that is seen, and skips static items', async () => {
    const box = await mount(
      '<input><grid-board row-height="30">a(0,0,2,2) b(0,2,2,2) s(4,0,1,1 static) c(0,4,2,2)</grid-board>',
    );
    const board = box.querySelector('grid-board')!;
    await drag(itemOf(board, 'b'), 0, -2);
    box.querySelector('input')!.focus();
    const order = [];
    for (let stop = 0; stop < 3; stop++) {
      await press('Tab');
      order.push(document.activeElement!.getAttribute('item-id'));
    }
    expect(order).to.eql(['b', 'a', 'c']);
  });

  it('tabs in the order that is seen on a large board too', async () => {
    const column = Array.from({ length: 60 }, (_, y) => `i${y}(0,${y},2,1)`).join('');
    const box = await mount(`<input><grid-board row-height="30">${column}</grid-board>`);
    const board = box.querySelector('grid-board')!;
    await drag(itemOf(board, 'i9'), 0, -9);
    box.querySelector('input')!.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(itemOf(board, 'i9'));
  });

  it('leaves no timer running while that order waits for Tab', async () => {
    const column = Array.from({ length: 60 }, (_, y) => `i${y}(0,${y},2,1)`).join('');
    const board = await mountBoard(column);
    const { setTimeout } = window;
    const pause = () => new Promise((resolve) => setTimeout(resolve, 700));
    await drag(itemOf(board, 'i3'), 0, -3);
    await pause();
    let timers = 0;
    window.setTimeout = (...args) => (timers++, setTimeout(...args));
    await pause();
    window.setTimeout = setTimeout;
    expect(timers).to.equal(0);
  });

  it('scrolls back to an item whose move is cancelled or undone', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,60)', 'style="--grid-duration:9s"');
    itemOf(board, 'a').focus();
    for (const keys of ['Escape', 'Enter Control+z']) {
      await press('Enter Down');
      expect(scrollY).to.be.above(1000);
      await press(keys);
      expect(scrollY, keys).to.be.below(100);
    }
  });

  it('moves focus on when undo takes its item away', async () => {
    const board = await mountBoard('a(0,0,2,2)<template data-type="t"></template>');
    itemOf(board, board.addItem({ type: 't' })!.id).focus();
    await press('Control+z');
    expect(document.activeElement).to.equal(itemOf(board, 'a'));
  });

  it('keeps focus on a board that undo empties, for redo', async () => {
    const board = await mountBoard('<template data-type="t"></template>');
    const { id } = board.addItem({ type: 't' })!;
    itemOf(board, id).focus();
    await press('Control+z');
    expect(board.layout).to.eql([]);
    expect(document.activeElement === board, 'the board has focus').to.be.true;
    await press('Control+y');
    expect(document.activeElement === itemOf(board, id), 'the item has focus').to.be.true;
    expect(board.shadowRoot!.querySelectorAll('.stage[tabindex]').length).to.equal(0);
  });

  it('tabs on from an item that it has just moved', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2) c(0,4,2,2)');
    itemOf(board, 'a').focus();
    await press('Enter Down Enter Tab');
    expect(document.activeElement).to.equal(itemOf(board, 'c'));
  });
});

describe('a selection', () => {
  cleanUpAfterEach();

  it('moves as one by pointer, and stops at the edge as one', async () => {
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2) c(0,2,1,1)', 'selectable');
    const log = record(board, 'layoutchange');
    await keyboard.down('Shift');
    await mouse.click(100, 40);
    await mouse.click(300, 40);
    await keyboard.up('Shift');
    expect(board.selection).to.eql(['a', 'b']);
    expect(itemOf(board, 'b').matches(':state(selected)')).to.be.true;
    await drag(itemOf(board, 'a'), 4, 0);
    expectLayout(board, 'a(4,0,2,2) b(6,0,2,2) c(0,0,1,1)');
    await (
      await grab(itemOf(board, 'a'))
    )(7, 0);
    expect(placeholdersOf(board)).to.have.length(2);
    await mouse.up();
    expectLayout(board, 'a(8,0,2,2) b(10,0,2,2) c(0,0,1,1)');
    expect(log.map(({ ids }) => ids)).to.eql([
      ['a', 'b'],
      ['a', 'b'],
    ]);
    await mouse.click(50, 25);
    expect(board.selection).to.eql([]);
  });

  it('is made and moved by keyboard', async () => {
    const board = await mountBoard('a(0,0,2,2) b(2,0,2,2)', 'selectable');
    const log = record(board, 'itemselect');
    itemOf(board, 'a').focus();
    await press('Shift+Enter Tab Shift+Enter Enter Right Right Enter Escape');
    expectLayout(board, 'a(2,0,2,2) b(4,0,2,2)');
    expect(log.map(({ ids }) => ids)).to.eql([['a'], ['a', 'b'], []]);
  });
});
