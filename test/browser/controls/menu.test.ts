import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, expectLayout, itemOf, logged, mount } from '../../support/board.js';
import { mountBoard, settle, spoken, tabStopOf, textOf } from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { board as boardMarkup, boardsIn, mountGroup } from '../../support/group.js';
import { press } from '../../support/keys.js';
import { actionOf, click, disabledIn, expectFocus, menuOf } from '../../support/menu.js';
import { offeredBy, openMenu, partOf, pick, withMenus } from '../../support/menu.js';

const MOVES = ['Move left', 'Move right', 'Move up', 'Move down'];
const RESIZES = ['Wider', 'Narrower', 'Taller', 'Shorter'];
const KEYS = ['Left', 'Right', 'Up', 'Down', 'Shift+Right', 'Shift+Left', 'Shift+Down', 'Shift+Up'];

/** Opens a menu by its method, where the click is not what is tested. */
function shown(parent: Element, id: string) {
  const menu = menuOf(parent, id);
  menu.show();
  return menu;
}

describe('the actions of <grid-menu>', () => {
  cleanUpAfterEach();

  for (const attributes of ['', 'collision="slide" dir="rtl"']) {
    it(`takes the keyboard's steps, with its words and its events: ${attributes}`, async () => {
      const board = await mountBoard(
        withMenus('a(0,0,3,2) b(3,0,3,2) c(6,0,3,2) d(0,2,12,3) e(0,5,12,2)'),
        attributes,
      );
      board.moveItem('b', { y: 4 });
      const start = textOf(board.layout);
      const log = record(board, 'itemdrag', 'itemresizestart', 'itemresizeend', 'layoutchange');
      const outcome = (words: string) => {
        const made = {
          words,
          layout: textOf(board.layout),
          log: log.map(({ type, cause }) => [type, cause]),
        };
        expect(made.layout).not.to.equal(start);
        board.undo();
        log.length = 0;
        return made;
      };
      const byKeys = [];
      for (const key of KEYS) {
        itemOf(board, 'b').focus();
        await press(`Enter ${key}`);
        const words = spoken(board);
        await press('Enter');
        byKeys.push(outcome(words));
      }
      const menu = await openMenu(board, 'b');
      const resizes = board.dir ? ['Narrower', 'Wider', 'Taller', 'Shorter'] : RESIZES;
      for (const [i, text] of [...MOVES, ...resizes].entries()) {
        await pick(menu, text);
        expect(outcome(spoken(board)), text).to.deep.equal(byKeys[i]);
      }
    });
  }

  it('disables what is not possible, as that changes', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2 min-w=2 max-h=3)'));
    const menu = await openMenu(board, 'a');
    expect(offeredBy(menu)).to.deep.equal([...MOVES, ...RESIZES, 'Maximize', 'Remove']);
    expect(disabledIn(menu)).to.deep.equal(['Move left', 'Move up', 'Move down', 'Narrower']);
    await pick(menu, 'Taller');
    await pick(menu, 'Taller');
    expectLayout(board, 'a(0,0,2,3)');
    expect(spoken(board)).to.equal('a cannot go further.');
    expectFocus(actionOf(menu, 'Taller'));
    board.moveItem('a', { x: 10 });
    await settle();
    expect(disabledIn(menu).join()).to.equal('Move right,Move up,Move down,Wider,Narrower,Taller');
  });

  it('obeys movable, resizable, static and constraints', async () => {
    const board = await mountBoard(
      withMenus('a(1,1,2,2 movable=x resizable=y) b(5,1,2,2 static) c(9,1,2,2)'),
      'compact="none" resizable="none"',
    );
    itemOf(board, 'c').constraints = [(cell) => (cell.y === 1 ? cell : false)];
    expect(disabledIn(shown(board, 'a'))).to.deep.equal([
      'Move up',
      'Move down',
      'Wider',
      'Narrower',
    ]);
    expect(disabledIn(shown(board, 'c'))).to.deep.equal(['Move up', 'Move down', ...RESIZES]);
    const menu = shown(board, 'b');
    expect(disabledIn(menu)).to.deep.equal([...MOVES, ...RESIZES, 'Remove']);
    for (const text of ['Move left', 'Remove']) await pick(menu, text);
    expect(board.canUndo).to.be.false;
  });

  it('lets the page refuse a step, and moves its own item alone', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2) b(6,0,2,2)'), 'selectable');
    const menu = shown(board, 'a');
    for (const type of ['itemdragstart', 'beforelayoutchange']) {
      board.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await press('Enter');
      expect(spoken(board)).to.equal('a cannot go further.');
    }
    board.selection = ['a', 'b'];
    await press('Enter');
    expectLayout(board, 'a(1,0,2,2) b(6,0,2,2)');
    await press('Control+z');
    expectLayout(board, 'a(0,0,2,2) b(6,0,2,2)');
    expect(menu.open).to.be.true;
  });

  it('offers only Maximize on a readonly board, and hides with nothing to offer', async () => {
    const board = await mountBoard(
      withMenus('a(0,0,2,2)') + withMenus('b(2,0,2,2)', 'actions="move remove"'),
      'readonly',
    );
    const [a, b] = [await openMenu(board, 'a'), menuOf(board, 'b')];
    expect(offeredBy(a)).to.deep.equal(['Maximize']);
    expect(b.checkVisibility()).to.be.false;
    b.innerHTML = '<button>Export</button>';
    await settle();
    expect(b.checkVisibility()).to.be.true;
    b.replaceChildren();
    board.readonly = false;
    await settle();
    expect(b.checkVisibility()).to.be.true;
    expect(offeredBy(a)).to.have.length(10);
  });

  it('maximizes and restores, and returns to its button', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2) b(2,0,2,2)'));
    const menu = await openMenu(board, 'b');
    await pick(menu, 'Maximize');
    expect([board.maximized, menu.open]).to.deep.equal(['b', false]);
    expect(spoken(board)).to.equal('b maximized. Escape restores it.');
    await press('Enter');
    expect(offeredBy(menu)).to.deep.equal(['Restore']);
    await press('Escape');
    expect([board.maximized, menu.open]).to.deep.equal(['b', false]);
    await pick(await openMenu(board, 'b'), 'Restore');
    expectLayout(board, 'a(0,0,2,2) b(2,0,2,2)');
    expectFocus(partOf(menu, 'button'));
  });

  it('removes its item, and leaves the focus where undo works', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2) b(2,0,2,2)'));
    await pick(await openMenu(board, 'a'), 'Remove');
    expectLayout(board, 'b(2,0,2,2)');
    expect(spoken(board)).to.equal('a removed.');
    expectFocus(tabStopOf(itemOf(board, 'b')));
    await press('Control+z');
    await pick(await openMenu(board, 'a'), 'Taller');
    expectLayout(board, 'a(0,0,2,3) b(2,0,2,2)');
  });

  it('moves its item to a board that takes it, and then serves that board', async () => {
    const group = await mountGroup(
      boardMarkup('left', withMenus('a(0,0,2,2) b(2,0,2,2 bounded)', 'actions="move-to"')) +
        boardMarkup('right', 'c(0,0,2,2)', 'aria-label="Later"') +
        boardMarkup('picky', '', 'accept="chart"') +
        boardMarkup('fixed', '', 'readonly') +
        `<div style="visibility:hidden">${boardMarkup('unseen')}</div>`,
    );
    const [left, right] = boardsIn(group);
    expect(disabledIn(shown(group, 'b'))).to.deep.equal(['Move to Later']);
    const menu = shown(group, 'a');
    expect(offeredBy(menu)).to.deep.equal(['Move to Later']);
    await pick(menu, 'Move to Later');
    await settle();
    expectLayout(right, 'c(0,0,2,2) a(2,0,2,2)');
    expect(itemOf(right, 'a').contains(document.activeElement)).to.be.true;
    expect(spoken(right)).to.equal('a dropped: column 3, row 1, 2 wide, 2 high.');
    await pick(await openMenu(group, 'a'), 'Move to left');
    expectLayout(left, 'a(0,0,2,2) b(2,0,2,2)');
    right.remove();
    expect(disabledIn(await openMenu(group, 'a'))).to.deep.equal(['Nowhere to move it']);
  });

  it('says so when the other board is full', async () => {
    const group = await mountGroup(
      boardMarkup('left', withMenus('a(0,0,2,2)')) +
        boardMarkup('full', 'c(0,0,6,2)', 'max-rows="2"'),
    );
    const [left] = boardsIn(group);
    const menu = await openMenu(group, 'a');
    await pick(menu, 'Move to full');
    expectLayout(left, 'a(0,0,2,2)');
    expect(spoken(left)).to.equal('There is no place for a.');
    expectFocus(partOf(menu, 'button'));
  });

  it('offers what `actions` picks, and names a word that it does not know', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2)', 'actions="remove resize move-up"'));
    const menu = shown(board, 'a');
    expect(offeredBy(menu)).to.deep.equal(['Move up', ...RESIZES, 'Remove']);
    const messages = await logged(() => (menu.actions = 'maximise wider'));
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/actions: "maximise" is none of move, /);
    expect(offeredBy(menu)).to.deep.equal(['Wider']);
  });

  it('takes its words from `messages`, as text', async () => {
    const board = await mountBoard(withMenus('a(0,0,2,2 label=Umsatz)', 'actions="wider"'));
    const menu = menuOf(board, 'a');
    expect(partOf(menu, 'button').ariaLabel).to.equal('Menu for Umsatz');
    board.messages = { menu: ({ label }) => `Menü: ${label}`, wider: '<b>Breiter</b>' };
    await settle();
    expect(partOf(menu, 'button').ariaLabel).to.equal('Menü: Umsatz');
    expect(offeredBy(shown(board, 'a'))).to.deep.equal(['<b>Breiter</b>']);
  });

  it('serves the nearest item, through shadow roots, and warns outside any', async () => {
    const box = await mount(`<grid-board row-height="30"><grid-item item-id="outer" w="12" h="6">
      <grid-board row-height="30"><grid-item item-id="inner" w="2" h="2"><div></div></grid-item></grid-board>
    </grid-item></grid-board><grid-menu></grid-menu>`);
    const root = box.querySelector('grid-item div')!.attachShadow({ mode: 'open' });
    const menu = root.appendChild(document.createElement('grid-menu'));
    await settle();
    await click(menu);
    await pick(menu, 'Wider');
    expect(boardsIn(box).map(({ layout }) => textOf(layout))).to.deep.equal([
      'outer(0,0,12,6)',
      'inner(0,0,3,2)',
    ]);
    const messages = await logged(() => box.querySelector('grid-menu')!.show());
    expect(messages).to.deep.equal(['<grid-menu> is in no item of a board, so it has no actions']);
  });
});
