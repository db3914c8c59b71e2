import { expect } from '@open-wc/testing';
import { moveToSection, listSections } from '../../../src/controls/section-actions.js';
import { boardBehind } from '../../../src/board/directory.js';
import { deepActiveElement } from '../../../src/dom/composed-tree.js';
import { cleanUpAfterEach, drag, grab, itemOf, mountBoard, moveOver } from '../../support/board.js';
import { placeholdersOf, rectIn, settle, spoken, tabStopOf, textOf } from '../../support/board.js';
import { centreOf, record } from '../../support/gestures.js';
import { board as smallBoard, boardsIn, carry, mountGroup } from '../../support/group.js';
import { itNeeds, mouse, touch } from '../../support/input.js';
import { press } from '../../support/keys.js';
import { buttonOf, expectShown, OPEN, outlineOf, sectionOf } from '../../support/sections.js';
import { sections, threeSections, WITHOUT_B } from '../../support/sections.js';

const B_FIRST = 'B(0,0,12,1) c(0,1,4,2) A(0,3,12,1) a(0,4,4,2) b(4,4,4,2) C(0,6,12,1) d(0,7,4,2)';

describe('moving a section', () => {
  cleanUpAfterEach();

  it('carries its items under the mouse, lands as one block, and does not toggle', async () => {
    const board = await mountBoard(threeSections());
    const log = record(board, 'layoutchange', 'sectiontoggle');
    const moveTo = await grab(sectionOf(board, 'A'));
    await moveTo(3, 2.5);
    expect(rectIn(board, sectionOf(board, 'A'))).to.include({ left: 10, top: 110 });
    expect(rectIn(board, itemOf(board, 'b'))).to.include({ left: 410, top: 150 });
    expect(placeholdersOf(board).map((each) => rectIn(board, each))).to.eql([
      { left: 10, top: 130, width: 1190, height: 110 },
    ]);
    await mouse.up();
    expectShown(board, B_FIRST);
    expect(log).to.have.length(1);
    expect(log[0]).to.deep.include({ cause: 'drag', ids: ['A', 'a', 'b'] });
    board.undo();
    expectShown(board, OPEN);
  });

  it('lands only between sections, and takes hidden items along', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    await drag(sectionOf(board, 'B'), 0, -1);
    expectShown(board, WITHOUT_B);
    await drag(sectionOf(board, 'B'), 0, -2);
    sectionOf(board, 'B').toggle();
    expectShown(board, B_FIRST);
  });

  it('can be held on a board whose selectors are meant for items', async () => {
    const board = await mountBoard(threeSections(), 'drag-handle=".title" drag-cancel="button"');
    await drag(sectionOf(board, 'A'), 0, 3);
    expectShown(board, B_FIRST);
  });

  it('stays put if it is not movable, and is never part of a selection', async () => {
    const board = await mountBoard(threeSections({ A: 'movable="false"' }), 'selectable');
    await drag(sectionOf(board, 'A'), 0, 3);
    expect(outlineOf(board)).to.equal('A: a b | B: c | C: d');
    expect(tabStopOf(sectionOf(board, 'A'))).to.equal(null);
    board.selection = ['B', 'a'];
    expect(board.selection).to.eql(['a']);
  });

  itNeeds('touch', 'follows a finger that has rested on it', async () => {
    const board = await mountBoard(threeSections(), 'touch-delay="20"');
    const { x, y } = centreOf(sectionOf(board, 'A'));
    const lifted = new Promise((resolve) => board.addEventListener('itemdragstart', resolve));
    await touch.start(x, y);
    await lifted;
    await touch.move(x, y + 120, 0, 2);
    await touch.end();
    expectShown(board, B_FIRST);
  });

  it('goes past a whole section with each key, and says where it is', async () => {
    const board = await mountBoard(threeSections());
    sectionOf(board, 'A').focus();
    await press('Space');
    expect(spoken(board)).to.equal('Part A lifted: position 1 of 3.');
    await press('Up');
    expect(spoken(board)).to.equal('Part A cannot go further.');
    await press('Down');
    expect(spoken(board)).to.equal('Part A moved to position 2 of 3.');
    await press('Enter');
    expect(spoken(board)).to.equal('Part A dropped: position 2 of 3.');
    expectShown(board, B_FIRST);
  });

  it('speaks in the words of messages', async () => {
    const board = await mountBoard(threeSections());
    board.messages = {
      sectionRole: 'Abschnitt',
      lifted: ({ label, order, section }) => `${label} ${order?.position ?? section?.label}`,
    };
    await settle();
    const stop = tabStopOf(sectionOf(board, 'B'))!;
    expect(stop.getAttribute('aria-roledescription')).to.equal('Abschnitt');
    stop.focus();
    await press('Space');
    expect(spoken(board)).to.equal('Part B 2');
    itemOf(board, 'd').focus();
    await press('Space');
    expect(spoken(board)).to.equal('d Part C');
  });
});

describe('moving an item among sections', () => {
  cleanUpAfterEach();

  it('changes its section with no remount', async () => {
    const board = await mountBoard(threeSections());
    const changes: MutationRecord[] = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(board, { childList: true });
    await drag(itemOf(board, 'b'), 0, 3);
    observer.disconnect();
    expect([outlineOf(board), changes]).to.eql(['A: a | B: b c | C: d', []]);
  });

  it('joins the collapsed section that the mouse drops it on', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    const section = sectionOf(board, 'B');
    const log = record(board, 'itemdrag', 'itemdragend');
    await carry(itemOf(board, 'd'), section, 200);
    expect(section.matches(':state(receiving)')).to.equal(true);
    expect(rectIn(board, placeholdersOf(board)[0])).to.eql(rectIn(board, section));
    const { item, from, layout } = log.at(-1) as any;
    await mouse.up();
    expect(section.matches(':state(receiving)')).to.equal(false);
    expect([outlineOf(board), section.collapsed]).to.eql(['A: a b | B: c d | C:', true]);
    // Events count rows as the layout does.
    expect(textOf([from, item])).to.equal('d(0,7,4,2) d(4,4,4,2)');
    expect(layout).to.eql(board.layout);
    expect(log.at(-1)).to.deep.include({ canceled: false, item, from });
  });

  it('joins one by keys, which hands focus to its button', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    itemOf(board, 'd').focus();
    await press('Space');
    await press('Up');
    expect(spoken(board)).to.equal('d moved to the collapsed section Part B.');
    await press('Space');
    expect(spoken(board)).to.contain('d dropped: the collapsed section Part B');
    expect(outlineOf(board)).to.equal('A: a b | B: c d | C:');
    expect(deepActiveElement(document) === buttonOf(board, 'B')).to.equal(true);
  });

  it('takes the cells that code names as the layout has them', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    board.moveItem('b', { x: 4, y: 4 });
    board.moveItem('c', { x: 8, y: 1 });
    board.resizeItem('b', { h: 4 });
    expect(outlineOf(board)).to.equal('A: a c | B: b | C: d');
    expect(textOf(board.layout)).to.contain('C(0,8,12,1)').and.contain('b(4,4,4,4)');
  });

  it('is done by take, as one edit, which names an unknown id', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    const section = sectionOf(board, 'B');
    expect([section.take(['a', 'd']), section.take('a')]).to.eql([true, false]);
    expect(outlineOf(board)).to.equal('A: b | B: a c d | C:');
    expect(() => section.take(['b', 'nope'])).to.throw('there is no item "nope"');
    board.undo();
    expectShown(board, WITHOUT_B);
  });

  it('is offered to a menu, and announced', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    const link = boardBehind(board)!;
    expect(listSections(link)[1]).to.eql({ id: 'B', label: 'Part B', collapsed: true });
    expect(moveToSection(link, 'a', 'C')).to.equal(true);
    expect(spoken(board)).to.equal('a moved to column 5, row 6, in Part C.');
    expect(moveToSection(link, 'b', null)).to.equal(true);
    expect(outlineOf(board)).to.equal('A: | B: c | C: a d');
  });
});

describe('sections in a group', () => {
  cleanUpAfterEach();

  const TWO_BOARDS =
    smallBoard('left', 'e(0,0,2,2)') +
    smallBoard('right', sections('A[0 collapsed] a(0,1,2,2) B[3] b(0,4,2,2)'));

  it('takes an item of another board into a collapsed section, and undoes that', async () => {
    const group = await mountGroup(TWO_BOARDS);
    const [left, right] = boardsIn(group);
    await carry(itemOf(left, 'e'), sectionOf(right, 'A'));
    expect(sectionOf(right, 'A').matches(':state(receiving)')).to.equal(true);
    await mouse.up();
    await settle();
    expect(outlineOf(right)).to.equal('A: a e | B: b');
    expectShown(right, 'A(0,0,6,1) B(0,1,6,1) b(0,2,2,2)');
    group.undo();
    await settle();
    expectShown(left, 'e(0,0,2,2)');
  });

  it('transfers by code to a row of the layout, or to a free cell that can be seen', async () => {
    const group = await mountGroup(TWO_BOARDS);
    const [, right] = boardsIn(group);
    group.moveItem('e', { to: 'right', x: 2, y: 1 });
    expect(outlineOf(right)).to.equal('A: a e | B: b');
    group.moveItem('e', { to: 'left' });
    group.moveItem('e', { to: 'right' });
    expect(outlineOf(right)).to.equal('A: a | B: b e');
  });

  it('keeps a section on its own board', async () => {
    const group = await mountGroup(TWO_BOARDS);
    const [left, right] = boardsIn(group);
    expect(group.moveItem('B', { to: 'left' })).to.equal(false);
    await carry(sectionOf(right, 'B'), left, 300, 65);
    await mouse.up();
    expect([outlineOf(right), textOf(left.layout)]).to.eql(['A: a | B: b', 'e(0,0,2,2)']);
  });

  it('adds one from a palette, which takes the items below it', async () => {
    const group = await mountGroup(
      `<template data-type="part" data-section>New</template>
      ${smallBoard('main', 'a(0,0,2,2) b(0,2,2,2)', 'droppable')}<grid-source type="part">Section</grid-source>`,
    );
    const [main] = boardsIn(group);
    await carry(group.querySelector('grid-source')!, main);
    await moveOver(main, 300, 105);
    await mouse.up();
    await settle();
    expectShown(main, 'a(0,0,2,2) part-0(0,2,6,1) b(0,3,2,2)');
    expect(outlineOf(main)).to.equal('part-0: b');
  });
});
