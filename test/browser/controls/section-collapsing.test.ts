import { expect } from '@open-wc/testing';
import { deepActiveElement } from '../../../src/dom/composed-tree.js';
import {
  cleanUpAfterEach,
  drag,
  entries,
  handleOf,
  itemOf,
  mountBoard,
} from '../../support/board.js';
import { mountResponsive, settle, setWidth, tabStopOf, textOf } from '../../support/board.js';
import { centreOf, record } from '../../support/gestures.js';
import { emulate, itNeeds, touch } from '../../support/input.js';
import { press } from '../../support/keys.js';
import { buttonOf, clickSection, expectShown, OPEN, outlineOf } from '../../support/sections.js';
import { sectionOf, sections, threeSections, WITHOUT_B } from '../../support/sections.js';

describe('collapsing a section', () => {
  cleanUpAfterEach();

  it('goes by the order of the markup when no position is given', async () => {
    const item = (id) => `<grid-item item-id="${id}" w="4" h="2"></grid-item>`;
    const board = await mountBoard(
      sections(`${item('a')} A[ h="2"] ${item('b')} B[] ${item('c')}`),
    );
    expectShown(board, 'a(0,0,4,2) A(0,2,12,2) b(0,4,4,2) B(0,6,12,1) c(0,7,4,2)');
    expect(outlineOf(board)).to.equal('A: b | B: c');
  });

  for (const compact of ['vertical', 'none']) {
    it(`closes its rows by a click, with compact="${compact}", and changes no cell`, async () => {
      const board = await mountBoard(threeSections(), `compact="${compact}"`);
      const log = record(board, 'layoutchange', 'sectiontoggle');
      await clickSection(board, 'B');
      expectShown(board, WITHOUT_B);
      expect(textOf(board.layout)).to.equal(textOf(entries(OPEN)));
      expect(buttonOf(board, 'B').getAttribute('aria-expanded')).to.equal('false');
      expect(sectionOf(board, 'B').matches(':state(collapsed)')).to.equal(true);
      expect(log).to.have.length(2);
      expect(log[0]).to.deep.include({ type: 'layoutchange', cause: 'update', ids: ['B'] });
      expect(log[1]).to.eql({ type: 'sectiontoggle', id: 'B', collapsed: true });
      await clickSection(board, 'B');
      expectShown(board, OPEN);
    });
  }

  itNeeds('touch', 'toggles by a tap', async () => {
    const board = await mountBoard(threeSections());
    const { x, y } = centreOf(buttonOf(board, 'B'));
    const toggled = new Promise((resolve) => board.addEventListener('sectiontoggle', resolve));
    await touch.start(x, y);
    await touch.end();
    await toggled;
    expectShown(board, WITHOUT_B);
  });

  it('brings its items back as they were, after edits elsewhere', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    expectShown(board, WITHOUT_B);
    await drag(handleOf(itemOf(board, 'b')), 0, 2);
    board.moveItem('d', { x: 2, y: 9 });
    await clickSection(board, 'B');
    expectShown(
      board,
      'A(0,0,12,1) a(0,1,4,2) b(4,1,4,4) B(0,5,12,1) c(0,6,4,2) C(0,8,12,1) d(2,9,4,2)',
    );
  });

  it('is saved in version 1, outranks the markup, and can be undone from the button', async () => {
    const markup = threeSections({ C: 'collapsed' });
    const first = await mountBoard(markup, 'storage-key="k"');
    sectionOf(first, 'C').toggle();
    buttonOf(first, 'B').focus();
    await press('Enter');
    await press('Control+z');
    expectShown(first, OPEN);
    await press('Control+y');
    expect(JSON.parse(localStorage.getItem('k')!).version).to.equal(1);
    first.remove();
    const second = await mountBoard(markup, 'storage-key="k"');
    expectShown(second, WITHOUT_B);
    second.reset();
    expect([sectionOf(second, 'B').collapsed, sectionOf(second, 'C').collapsed]).to.eql([
      false,
      true,
    ]);
  });

  it('can be refused by beforelayoutchange', async () => {
    const board = await mountBoard(threeSections());
    board.addEventListener('beforelayoutchange', (event) => event.preventDefault());
    const log = record(board, 'sectiontoggle');
    expect(sectionOf(board, 'B').toggle()).to.equal(false);
    await settle();
    expectShown(board, OPEN);
    expect(log).to.eql([]);
  });

  it('works on a readonly board, where it is no edit and saves nothing', async () => {
    const board = await mountBoard(threeSections(), 'readonly storage-key="k"');
    const before = JSON.stringify(board.exportLayout());
    const log = record(board, 'layoutchange', 'sectiontoggle');
    await clickSection(board, 'B');
    expectShown(board, WITHOUT_B);
    expect(log.map(({ type }) => type)).to.eql(['sectiontoggle']);
    expect([board.canUndo, localStorage.getItem('k')]).to.eql([false, null]);
    expect(JSON.stringify(board.exportLayout())).to.equal(before);
    expect(tabStopOf(sectionOf(board, 'B'))).to.equal(null);

    board.readonly = false;
    board.moveItem('a', { x: 8, y: 1 });
    expect(localStorage.getItem('k')).to.contain('"B"').and.not.contain('collapsed');
    await clickSection(board, 'B');
    await clickSection(board, 'B');
    board.undo();
    expect(sectionOf(board, 'B').collapsed).to.equal(false);
  });

  it('takes a write of the property or the attribute at every breakpoint, as no edit', async () => {
    const board = await mountResponsive(threeSections());
    const section = sectionOf(board, 'B');
    await setWidth(board, 800);
    section.toggle();
    board.moveItem('d', { x: 1 });
    await setWidth(board, 1210);
    const log = record(board, 'layoutchange', 'sectiontoggle');
    section.collapsed = false;
    expect(section.collapsed).to.equal(false);
    await setWidth(board, 800);
    expect(itemOf(board, 'c').cell).to.not.equal(undefined);
    section.setAttribute('collapsed', '');
    await settle();
    expect([itemOf(board, 'c').cell, log]).to.eql([undefined, []]);
  });

  it('can be undone after a framework has handed the new value back', async () => {
    const board = await mountBoard(threeSections());
    const section = sectionOf(board, 'B');
    section.addEventListener(
      'sectiontoggle',
      ({ detail }) => (section.collapsed = detail.collapsed),
    );
    await clickSection(board, 'B');
    board.undo();
    await settle();
    expectShown(board, OPEN);
  });

  it('writes its attributes with reflect, and undo still leads back', async () => {
    const board = await mountBoard(threeSections(), 'reflect');
    const section = sectionOf(board, 'B');
    section.toggle();
    board.moveItem('B', { y: 0 });
    await settle();
    expect(section.outerHTML).to.contain('y="0"').and.contain('collapsed').and.not.contain('w=');
    board.undo();
    board.undo();
    await settle();
    expectShown(board, OPEN);
    expect(section.hasAttribute('collapsed')).to.equal(false);
  });

  it('hands the focus of a hidden item to its button, and Tab skips what is hidden', async () => {
    const board = await mountBoard(threeSections());
    const field = itemOf(board, 'c').appendChild(document.createElement('input'));
    field.focus();
    await press('x');
    sectionOf(board, 'B').toggle();
    expect(deepActiveElement(document) === buttonOf(board, 'B')).to.equal(true);
    await press('Tab');
    expect(document.activeElement === sectionOf(board, 'C')).to.equal(true);
    await press('Shift+Tab');
    await press('Space');
    await press('Tab');
    expect(document.activeElement === itemOf(board, 'c')).to.equal(true);
    expect(field.value).to.equal('x');
  });

  it('keeps the measured heights of the items that it hides', async () => {
    const tall = (id) =>
      `<grid-item item-id="${id}" w="4" auto-height><div style="height:110px"></div></grid-item>`;
    const board = await mountBoard(sections(`A[] ${tall('a')} B[] ${tall('b')}`));
    const before = textOf(board.layout);
    sectionOf(board, 'A').toggle();
    await setWidth(board, 1000);
    expect(textOf(board.layout)).to.equal(before).and.contain('a(0,1,4,3)');
  });

  it('keeps items in their sections in a derived layout', async () => {
    const board = await mountResponsive(
      threeSections({ B: 'collapsed' }),
      'cols="lg:12 xs:1" breakpoints="lg:900 xs:0"',
    );
    await setWidth(board, 400);
    expectShown(board, 'A(0,0,1,1) a(0,1,1,2) b(0,3,1,2) B(0,5,1,1) C(0,6,1,1) d(0,7,1,2)', 1);
    expect(outlineOf(board)).to.equal('A: a b | B: c | C: d');
  });

  it('keeps its items when it is removed, by an edit or by the page', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed' }));
    const merged = 'A(0,0,12,1) a(0,1,4,2) b(4,1,4,2) c(0,3,4,2) C(0,5,12,1) d(0,6,4,2)';
    board.removeItem('B');
    expectShown(board, merged);
    board.undo();
    expectShown(board, WITHOUT_B);
    sectionOf(board, 'B').remove();
    await settle();
    expectShown(board, merged);
  });

  it('lends its items to the section above while it is hidden', async () => {
    const board = await mountBoard(threeSections({ B: 'collapsed hidden' }));
    expect(outlineOf(board)).to.equal('A: a b c | C: d');
    sectionOf(board, 'B').hidden = false;
    await settle();
    expectShown(board, WITHOUT_B);
  });

  itNeeds('emulate', 'keeps its line in forced colours, where shadows are dropped', async () => {
    const board = await mountBoard(threeSections());
    await emulate({ forcedColors: 'active' });
    const { content, borderBottomWidth } = getComputedStyle(sectionOf(board, 'A'), '::after');
    await emulate({ forcedColors: null });
    expect([content, borderBottomWidth]).to.eql(['""', '1px']);
  });

  it('is a heading with a button that its content names, and passes axe', async () => {
    const board = await mountBoard(threeSections({ A: 'heading-level="3"', B: 'collapsed' }));
    const heading = buttonOf(board, 'A').parentElement!;
    expect([heading.getAttribute('role'), heading.getAttribute('aria-level')]).to.eql([
      'heading',
      '3',
    ]);
    expect(tabStopOf(sectionOf(board, 'B'))!.getAttribute('aria-label')).to.equal('Part B');
    await expect(board).to.be.accessible();
    Object.assign(board.style, { color: '#eee', background: '#111' });
    await expect(board).to.be.accessible();
  });
});
