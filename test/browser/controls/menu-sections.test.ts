import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, logged, mountBoard, settle, spoken } from '../../support/board.js';
import {
  disabledIn,
  expectFocus,
  offeredBy,
  openMenu,
  pick,
  withMenus,
} from '../../support/menu.js';
import { buttonOf, outlineOf, sectionOf, threeSections } from '../../support/sections.js';

describe('<grid-menu> and maximizing among sections', () => {
  cleanUpAfterEach();

  it('moves an item to another section, also a collapsed one, and to the top', async () => {
    const board = await mountBoard(
      withMenus(threeSections({ B: 'collapsed' }), 'actions="move-to"'),
    );
    const menu = await openMenu(board, 'a');
    expect(offeredBy(menu)).to.deep.equal(['Move to Part B', 'Move to Part C']);
    await pick(menu, 'Move to Part C');
    expect(outlineOf(board)).to.equal('A: b | B: c | C: a d');
    await pick(await openMenu(board, 'a'), 'Move to Part B');
    expect(spoken(board)).to.equal('a moved to the collapsed section Part B.');
    expectFocus(buttonOf(board, 'B'));

    board.moveItem('b', { y: 0 });
    await pick(await openMenu(board, 'd'), 'Move to the top');
    expect(outlineOf(board)).to.equal('A: | B: a c | C:');
  });

  it('steps over a collapsed section, and never into one', async () => {
    const board = await mountBoard(withMenus(threeSections({ B: 'collapsed' })));
    const menu = await openMenu(board, 'a');
    await pick(menu, 'Move down');
    expect(outlineOf(board)).to.equal('A: b | B: c | C: a d');
    await pick(menu, 'Move up');
    expect(outlineOf(board)).to.equal('A: a b | B: c | C: d');
    sectionOf(board, 'C').collapsed = true;
    await settle();
    expect(disabledIn(menu)).to.include('Move down');
  });

  it('moves and removes the section that it is in', async () => {
    const board = await mountBoard(
      threeSections().replaceAll('</grid-section>', '<grid-menu slot="actions"></grid-menu>$&'),
    );
    const menu = await openMenu(board, 'A');
    expect(offeredBy(menu)).to.deep.equal(['Move up', 'Move down', 'Remove']);
    expect(disabledIn(menu)).to.deep.equal(['Move up']);
    await pick(menu, 'Move down');
    expect(spoken(board)).to.equal('Part A moved to position 2 of 3.');
    await pick(menu, 'Remove');
    expect(outlineOf(board)).to.equal('B: a b c | C: d');
  });

  it('hides the headings, maximizes none, and restores an item whose section collapses', async () => {
    const board = await mountBoard(threeSections());
    expect(await logged(() => (board.maximized = 'A'))).to.have.length(1);
    expect(board.maximized).to.be.null;
    board.maximized = 'c';
    await settle();
    expect(buttonOf(board, 'B').checkVisibility({ visibilityProperty: true })).to.be.false;
    sectionOf(board, 'B').collapsed = true;
    await settle();
    expect(board.maximized).to.be.null;
    expect(buttonOf(board, 'B').checkVisibility({ visibilityProperty: true })).to.be.true;
  });
});
