import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  itemOf,
  items,
  itemsOf,
  logged,
  moveOver,
  placeholdersOf,
  settle,
  spoken,
  textOf,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { board, boardsIn, carry, drop, mountGroup } from '../../support/group.js';
import { mouse } from '../../support/input.js';
import { press } from '../../support/keys.js';

const pair = (attributes = '') =>
  board('left', 'a(0,0,2,2) b(0,2,2,2)') + board('right', 'c(0,0,2,2)', attributes);

function expectUntouched(group: Element) {
  const [left, right] = boardsIn(group);
  expectLayout(left, 'a(0,0,2,2) b(0,2,2,2)');
  expectLayout(right, 'c(0,0,2,2)');
  expect([left, right].flatMap(placeholdersOf)).to.eql([]);
}

describe('an item that crosses between boards', () => {
  cleanUpAfterEach();

  it('lands under the pointer, as one edit that can be undone', async () => {
    const group = await mountGroup(pair());
    const [left, right] = boardsIn(group);
    const a = itemOf(left, 'a');
    const edits = record(group, 'layoutchange');
    const gone = record(left, 'itemremove', 'itemdragend');
    const come = record(right, 'itemadd');
    await carry(a, right, 305, 45);
    expect([left, right].map((each) => placeholdersOf(each).length)).to.eql([0, 1]);
    await mouse.up();
    expectLayout(left, 'b(0,0,2,2)');
    expectLayout(right, 'c(0,0,2,2) a(2,0,2,2)');
    expect(a.parentNode).to.equal(right);
    expect(edits).to.have.length(1);
    expect(edits[0]).to.deep.include({ boards: group.exportLayout().boards, cause: 'drag' });
    expect(gone.map(({ canceled, to }) => canceled ?? to)).to.eql([false, 'right']);
    expect(come.map(({ from }) => from)).to.eql(['left']);
    group.undo();
    expectUntouched(group);
    right.redo();
    expectLayout(right, 'c(0,0,2,2) a(2,0,2,2)');
    group.reset();
    expectUntouched(group);
  });

  it('is told of with the right layouts on undo and reset', async () => {
    const unplaced = [...'ab'].map((id) => `<grid-item item-id="${id}" w="2"></grid-item>`);
    const group = await mountGroup(board('left', unplaced.join('')) + board('right'));
    const [left, right] = boardsIn(group);
    await drop(itemOf(left, 'a'), right, 305, 25);
    const logs = [left, right].map((each) => record(each, 'layoutchange'));
    group.undo();
    group.redo();
    group.reset();
    const home = 'a(0,0,2,1) b(2,0,2,1)';
    expect(logs.map((log) => log.map(({ layout }) => textOf(layout as [])))).to.eql([
      [home, 'b(2,0,2,1)', home],
      ['', 'a(2,0,2,1)', ''],
    ]);
    expectLayout(left, home);
    group.undo();
    expectLayout(right, 'a(2,0,2,1)');
    right.reset();
    expect(itemOf(right, 'a')).to.exist;
  });

  it('keeps the state of its content', async () => {
    const content = '<div style="height:60px;overflow:auto"><p style="height:300px"></div><input>';
    const group = await mountGroup(
      board('left', `<grid-item item-id="a" w="3" h="4">${content}</grid-item>`) + board('right'),
    );
    const [left, right] = boardsIn(group);
    const [scroller, input] = [left.querySelector('div')!, left.querySelector('input')!];
    scroller.scrollTop = 50;
    input.value = 'typed';
    await moveOver(itemOf(left, 'a'), 100, 120);
    await mouse.down();
    await moveOver(right, 110, 130, 3);
    await mouse.up();
    await settle();
    expect([right.querySelector('input'), input.value, scroller.scrollTop]).to.eql([
      input,
      'typed',
      50,
    ]);
  });

  it('is still there after a reload, although it is written in markup', async () => {
    const first = await mountGroup(pair(), 'storage-key="k"');
    await drop(itemOf(boardsIn(first)[0], 'a'), boardsIn(first)[1], 305, 45);
    first.remove();
    const stored = localStorage.getItem('k');
    const second = await mountGroup(pair(), 'storage-key="k"');
    expectLayout(boardsIn(second)[0], 'b(0,0,2,2)');
    expectLayout(boardsIn(second)[1], 'c(0,0,2,2) a(2,0,2,2)');
    expect(localStorage.getItem('k')).to.equal(stored);
    second.reset();
    expectUntouched(second);
  });

  it('is fitted to a board with fewer columns', async () => {
    const group = await mountGroup(
      board('wide', 'a(0,0,8,2 min-w=7)', 'cols="12"') + board('narrow'),
    );
    const [wide, narrow] = boardsIn(group);
    await drop(itemOf(wide, 'a'), narrow, 305, 45);
    expectLayout(narrow, 'a(0,0,6,2)');
    expect(wide.layout).to.eql([]);
  });

  it('keeps its width on screen when it comes from a list', async () => {
    const group = await mountGroup(
      board('list', 'a(0,0,1,2)', 'cols="1" style="width:310px"') + board('grid'),
    );
    await drop(itemOf(boardsIn(group)[0], 'a'), boardsIn(group)[1], 255, 45);
    expectLayout(boardsIn(group)[1], 'a(1,0,3,2)');
  });

  it('returns when it is released between the boards, or on Escape', async () => {
    const group = await mountGroup(pair(), 'storage-key="k"');
    const [left, right] = boardsIn(group);
    const log = record(left, 'itemdragend');
    await drop(itemOf(left, 'a'), right, -20, 45);
    expectUntouched(group);
    await carry(itemOf(left, 'a'), right, 105, 45);
    await press('Escape');
    await mouse.up();
    expectUntouched(group);
    expect(log.map(({ canceled }) => canceled)).to.eql([true, true]);
    expect([group.canUndo, localStorage.getItem('k')]).to.eql([false, null]);
  });

  const refuse = (type: string) => (target: Element) =>
    target.addEventListener(type, (event) => event.preventDefault());
  for (const [name, prepare] of Object.entries({
    'does not accept its type': (right) => right.setAttribute('accept', 'chart'),
    'has an accept function that says no': (right) => (right.accept = () => false),
    'is readonly': (right) => (right.readonly = true),
    'is full': (right) => Object.assign(right, { maxRows: 2, cols: 2 }),
    'cancels itemdragover': refuse('itemdragover'),
    'cancels itemdrop': refuse('itemdrop'),
    'cancels beforelayoutchange': refuse('beforelayoutchange'),
    'is in a group that cancels': (right) => refuse('beforelayoutchange')(right.parentElement),
  } as Record<string, (right: any) => unknown>)) {
    it(`stays at home when the other board ${name}`, async () => {
      const group = await mountGroup(pair());
      const [left, right] = boardsIn(group);
      prepare(right);
      await settle();
      await drop(itemOf(left, 'a'), right, 305, 45);
      expectUntouched(group);
      expect(group.canUndo).to.be.false;
    });
  }

  it('gets another id where its own is taken, also after a reload', async () => {
    const markup =
      board('left', '<grid-item item-id="a" w="2" h="2">Left</grid-item>') +
      board('right', '<grid-item item-id="a" w="2" h="2">Right</grid-item>');
    let group = await mountGroup(markup, 'storage-key="k"');
    await drop(itemOf(boardsIn(group)[0], 'a'), boardsIn(group)[1], 305, 45);
    for (let visit = 0; visit < 2; visit++) {
      const [left, right] = boardsIn(group);
      expect(textOf(right.layout)).to.equal('a(0,0,2,2) a@left(2,0,2,2)');
      expect(['a', 'a@left'].map((id) => itemOf(right, id).textContent)).to.eql(['Right', 'Left']);
      expect(itemsOf(left)).to.eql([]);
      group.remove();
      group = await mountGroup(markup, 'storage-key="k"');
    }
    group.reset();
    expect(boardsIn(group).map((each) => itemOf(each, 'a').textContent)).to.eql(['Left', 'Right']);
  });

  it('keeps the element that the registry made', async () => {
    const group = await mountGroup(
      `<template data-type="note" data-w="2" data-h="2"><b>Note</b></template>${board('left')}${board('right')}`,
    );
    const [left, right] = boardsIn(group);
    left.addItem({ type: 'note' });
    const content = left.querySelector('b')!;
    await drop(itemOf(left, 'note-0'), right, 305, 45);
    expect([...group.querySelectorAll('b')]).to.eql([content]);
    expectLayout(right, 'note-0(2,0,2,2)');
    group.undo();
    expect(left.querySelector('b')).to.equal(content);
  });

  it('arrives at every breakpoint of a responsive grid', async () => {
    const group = await mountGroup(
      board('left', 'a(0,0,2,2)') +
        '<responsive-grid name="right" row-height="30" cols="lg:12 xs:6" style="width:610px">c(0,0,4,2)</responsive-grid>',
    );
    const right = group.querySelector('responsive-grid')!;
    await drop(itemOf(boardsIn(group)[0], 'a'), right, 505, 45);
    expect(itemOf(right, 'a').cell).to.eql({ x: 4, y: 0, w: 2, h: 2 });
    right.forceBreakpoint = 'lg';
    expect(itemOf(right, 'a').cell).to.include({ w: 2, h: 2 });
  });

  it('is moved by the framework with keep-children', async () => {
    const group = await mountGroup(
      board('left', 'a(0,0,2,2)', 'keep-children') + board('right', '', 'keep-children'),
    );
    const [left, right] = boardsIn(group);
    const a = itemOf(left, 'a');
    await drop(a, right, 305, 45);
    expect([a.parentNode, left.layout]).to.eql([left, []]);
    a.remove();
    right.innerHTML = '<grid-item item-id="a"></grid-item>';
    await settle();
    expectLayout(right, 'a(2,0,2,2)');
    group.undo();
    expect([left, right].map(({ layout }) => textOf(layout))).to.eql(['a(0,0,2,2)', '']);
  });

  it('goes by keyboard, past the edge or with ] and [', async () => {
    const group = await mountGroup(board('left', 'a(4,0,2,2)') + board('right', 'c(0,0,2,2)'));
    const [left, right] = boardsIn(group);
    const a = itemOf(left, 'a');
    a.focus();
    await press('Enter Right');
    expect(spoken(right)).to.equal('a is over right: column 1, row 1.');
    await press('Down Enter');
    expectLayout(right, 'c(0,0,2,2) a(0,2,2,2)');
    expect(document.activeElement).to.equal(a);
    await press('Enter [ Escape');
    expectLayout(right, 'c(0,0,2,2) a(0,2,2,2)');
    await press('Enter ] Enter');
    expectLayout(left, 'a(0,0,2,2)');
    await press('Control+z');
    expect([a.parentNode, document.activeElement]).to.eql([right, a]);
  });
});

describe('nested boards', () => {
  cleanUpAfterEach();

  const NESTED = `<grid-board name="main" row-height="30" style="width:1210px">
    <grid-item item-id="section" x="0" y="0" w="7" h="8">
      <grid-board cols="6" row-height="30" min-rows="5" style="width:610px;margin-top:40px">i(0,0,2,2)</grid-board>
    </grid-item> a(8,0,2,2)</grid-board>`;

  it('take items in and out, and are saved under the id of their item', async () => {
    const group = await mountGroup(NESTED, 'storage-key="k"');
    const [main, inner] = boardsIn(group);
    await drag(itemOf(inner, 'i'), 1, 0);
    expectLayout(inner, 'i(1,0,2,2)');
    await drop(itemOf(main, 'a'), inner, 505, 45);
    await drop(itemOf(inner, 'i'), main, 1105, 45);
    group.remove();
    const again = await mountGroup(NESTED, 'storage-key="k"');
    expect(again.exportLayout().boards).to.have.keys('main', 'section');
    expectLayout(boardsIn(again)[0], 'section(0,0,7,8) i(10,0,2,2)');
    expectLayout(boardsIn(again)[1], 'a(4,0,2,2)');
  });

  it('never take the item that holds them', async () => {
    const group = await mountGroup(NESTED);
    const [main, inner] = boardsIn(group);
    await moveOver(itemOf(main, 'section'), 300, 20);
    await mouse.down();
    await moveOver(inner, 300, 100, 3);
    expect(placeholdersOf(inner)).to.eql([]);
    await mouse.up();
    expectLayout(inner, 'i(0,0,2,2)');
    expect(itemOf(main, 'section')).to.exist;
  });

  it('come back with their content when their removal is undone', async () => {
    const group = await mountGroup(
      `<template data-type="section" data-w="6" data-h="6"><grid-board cols="6" row-height="30"></grid-board></template>
      <template data-type="note">Note</template>${board('main')}`,
    );
    boardsIn(group)[0].addItem({ id: 's', type: 'section' });
    await settle();
    boardsIn(group)[1].addItem({ id: 'n', type: 'note', x: 2, y: 0 });
    const saved = group.exportLayout();
    boardsIn(group)[0].removeItem('s');
    await settle();
    expect(group.exportLayout().boards).to.have.keys('main');
    group.undo();
    await settle();
    expect(group.exportLayout()).to.eql(saved);
    expectLayout(boardsIn(group)[1], 'n(2,0,1,1)');
    group.undo();
    expect(boardsIn(group)[1].layout).to.eql([]);
  });

  it('are reset also while their item is removed', async () => {
    const group = await mountGroup(NESTED);
    const [main, inner] = boardsIn(group);
    inner.removeItem('i');
    main.removeItem('section');
    await settle();
    group.reset();
    await settle();
    expectLayout(inner, 'i(0,0,2,2)');
    group.undo();
    group.undo();
    await settle();
    expect([inner.isConnected, inner.layout]).to.eql([true, []]);
  });

  it('are rebuilt, to any depth, from a save of gridstack', async () => {
    const group = await mountGroup(board('main', '', 'cols="12"'));
    const nest = '<grid-board row-height="30"></grid-board>';
    group.firstElementChild!.innerHTML = `<grid-item item-id="outer">${nest}</grid-item>`;
    boardsIn(group)[1].innerHTML = `<grid-item item-id="inner">${nest}</grid-item>`;
    boardsIn(group)[2].innerHTML = '<grid-item item-id="leaf"></grid-item>';
    const holding = (id: string, h: number, children: object[]) => ({
      ...{ id, x: 0, y: 0, w: 12, h },
      subGridOpts: { column: 12, children },
    });
    group.importLayout([
      holding('outer', 6, [holding('inner', 4, [{ id: 'leaf', x: 3, y: 0, w: 2 }])]),
    ]);
    await settle();
    expect(boardsIn(group).map(({ layout }) => textOf(layout))).to.eql([
      'outer(0,0,12,6)',
      'inner(0,0,12,4)',
      'leaf(3,0,2,1)',
    ]);
  });
});

describe('<grid-group>', () => {
  cleanUpAfterEach();

  it('imports a Flexiboards export of several targets', async () => {
    const group = await mountGroup(board('left') + board('right'));
    group.registry = { note: { render: () => 'Note' } };
    const widget = (id: string, x: number) => ({ id, type: 'note', x, y: 0, width: 2, height: 1 });
    group.importLayout(JSON.stringify({ left: [widget('a', 1)], right: [widget('b', 3)] }));
    expectLayout(boardsIn(group)[0], 'a(1,0,2,1)');
    expectLayout(boardsIn(group)[1], 'b(3,0,2,1)');
  });

  it('moves an item to another board by method, as one edit', async () => {
    const group = await mountGroup(pair());
    const [left, right] = boardsIn(group);
    const a = itemOf(left, 'a');
    expect(group.moveItem('a', { to: 'right' })).to.be.true;
    expectLayout(right, 'c(0,0,2,2) a(2,0,2,2)');
    expect(a.parentNode).to.equal(right);
    group.undo();
    group.moveItem('b', { from: 'left', to: 'right', x: 4 });
    expectLayout(right, 'c(0,0,2,2) b(4,0,2,2)');
    group.undo();
    right.accept = 'chart';
    expect(group.moveItem('a', { to: 'right' })).to.be.false;
    expect(() => group.moveItem('a', { to: 'top' })).to.throw('there is no board "top"');
    expect(() => group.moveItem('z', { to: 'left' })).to.throw('there is no item "z"');
    expectUntouched(group);
  });

  it('marks an item that is over a board that refuses it', async () => {
    const [left, right] = boardsIn(await mountGroup(pair('accept="chart"')));
    const a = itemOf(left, 'a');
    await carry(a, right);
    expect(a.matches(':state(refused)')).to.be.true;
    await moveOver(left);
    expect(a.matches(':state(refused)')).to.be.false;
  });

  it('changes no board when part of an import is bad', async () => {
    const group = await mountGroup(pair());
    const boards = { left: entries('a(4,0,2,2)'), right: [{ id: 'c', x: 0, y: 0, w: 'wide' }] };
    expect(() => group.importLayout({ version: 1, boards })).to.throw(/right.*\.w/);
    expectUntouched(group);
  });

  it('keeps the layout of a board that is not in the page, and hands it over later', async () => {
    const boards = { later: { version: 1, cols: 6, layout: entries('z(3,0,2,2)') } };
    localStorage.setItem('k', JSON.stringify({ version: 1, boards }));
    const group = await mountGroup(pair(), 'storage-key="k"');
    boardsIn(group)[0].moveItem('a', { x: 3 });
    expect(JSON.parse(localStorage.getItem('k')!).boards.later).to.eql(boards.later);
    group.insertAdjacentHTML('beforeend', board('later', items('z(0,0,1,1)')));
    await settle();
    expectLayout(boardsIn(group)[2], 'z(3,0,2,2)');
  });

  it('keeps its history when a board arrives with a layout', async () => {
    const group = await mountGroup(pair());
    boardsIn(group)[0].moveItem('a', { x: 3 });
    group.insertAdjacentHTML('beforeend', board('late', '', `layout='[{"id":"z","x":0,"y":0}]'`));
    await settle();
    expect(group.canUndo).to.be.true;
  });

  it('reports two boards of one name, and saves both', async () => {
    let group!: Awaited<ReturnType<typeof mountGroup>>;
    const errors = await logged(async () => (group = await mountGroup(board('x') + board('x'))));
    expect(errors).to.have.length(1);
    expect(group.exportLayout().boards).to.have.keys('x', 'x-2');
  });
});
