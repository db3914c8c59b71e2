import { expect } from '@open-wc/testing';
import {
  cellOnScreen,
  cleanUpAfterEach,
  entries,
  expectLayout,
  grab,
  handleOf,
  itemOf,
  itemsOf,
  logged,
  mountBoard,
  mountResponsive,
  settle,
  textOf,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { mouse } from '../../support/input.js';

const START = 'a(0,0,2,2) b(2,0,2,2)';
const EVENTS = ['beforelayoutchange', 'itemremove', 'itemadd', 'layoutchange'];

/** A stored board with two items of the page, and a type whose renderings are listed. */
async function mountStored(attributes = '') {
  const board = await mountBoard(START, `storage-key="home" ${attributes}`);
  const rendered: string[] = [];
  board.registry = { note: { w: 2, h: 2, render: ({ id }) => void rendered.push(id) } };
  return { board, rendered, log: record(board, ...EVENTS) };
}

const stored = () => textOf(JSON.parse(localStorage.getItem('home') ?? '{"layout":[]}').layout);

function editInEveryWay(board) {
  board.addItem({ id: 'c', type: 'note' });
  board.resizeItem('c', { h: 3 });
  board.removeItem('a');
  board.moveItem('b', { x: 0 });
  board.updateItem('b', { w: 3 });
}
const EDITED = 'b(0,0,3,2) c(4,0,2,3)';

function throwing(edits) {
  return () => {
    edits();
    throw new Error('no');
  };
}

describe('batch', () => {
  cleanUpAfterEach();

  it('makes one edit: one pair of events, one save and one step to undo', async () => {
    const { board, log } = await mountStored();
    const changed = board.batch(() => {
      editInEveryWay(board);
      board.saveLayout();
      expect(textOf(board.layout)).to.equal(EDITED);
      expect([log.length, stored(), board.canUndo]).to.eql([0, '', false]);
    });
    expect(changed).to.equal(true);
    expectLayout(board, EDITED);
    expect(stored()).to.equal(EDITED);
    expect(log.map(({ type }) => type)).to.eql(EVENTS);
    const { cause, ids, previous, layout } = log[3];
    expect([cause, ids]).to.eql(['batch', ['c', 'a', 'b']]);
    expect([textOf(previous), textOf(layout)]).to.eql([START, EDITED]);
    board.undo();
    expectLayout(board, START);
    expect(board.canUndo).to.equal(false);
    board.redo();
    expectLayout(board, EDITED);
  });

  it('names, places and refuses new entries as single calls do', async () => {
    const addAll = (board) => [
      board.addItem({ type: 'note' }),
      board.addItem({ id: 'note-1', w: 3 }),
      board.addItem({ type: 'note', x: 1, y: Infinity, metadata: { range: 7 } }),
      board.addItem({ type: 'note', x: 0, y: 0 }),
      board.addItem({ type: 'note', hidden: true }),
      board.addItem({ w: 12, h: 20 }),
      board.addItem({}),
      void expect(() => board.addItem({ id: 'item-0' })).to.throw('"item-0" is taken'),
      void (board.cols = 6),
      board.addItem({ w: 8 }),
      board.layout,
    ];
    const plain = await mountStored('max-rows="12"');
    const batched = await mountStored('max-rows="12"');
    plain.board.storageKey = undefined;
    const messages = await logged(() => {
      const expected = addAll(plain.board);
      batched.board.batch(() => expect(addAll(batched.board)).to.eql(expected));
    });
    expect(messages.join()).to.match(/^[^,]*no room[^,]*,[^,]*no room[^,]*$/);
    expect(batched.log.at(-1).cause).to.equal('add');
  });

  it('changes nothing if the function throws, or the edit is refused', async () => {
    const { board, rendered, log } = await mountStored();
    const failing = throwing(() => editInEveryWay(board));
    expect(() => board.batch(failing)).to.throw('no');
    expect(log).to.eql([]);
    board.addEventListener('beforelayoutchange', (event) => {
      expect(textOf(board.layout)).to.equal(START);
      event.preventDefault();
    });
    expect(board.batch(() => editInEveryWay(board))).to.equal(false);
    expectLayout(board, START);
    await settle();
    expectLayout(board, START);
    expect([log.length, rendered, stored(), board.canUndo]).to.eql([1, [], '', false]);
  });

  it('is no edit if its calls come to nothing', async () => {
    const { board, log } = await mountStored();
    expect(board.batch(() => {})).to.equal(false);
    const changed = board.batch(() => {
      board.removeItem(board.addItem({ type: 'note' })!.id);
      board.moveItem('b', { x: 6 });
      board.moveItem('b', { x: 2 });
    });
    expect([changed, log, board.canUndo]).to.eql([false, [], false]);
  });

  it('nests, and takes back only the inner batch that throws', async () => {
    const { board, log } = await mountStored();
    board.batch(() => {
      board.addItem({ type: 'note' });
      expect(board.batch(() => board.moveItem('b', { x: 10 }))).to.equal(true);
      expect(() => board.batch(throwing(() => board.addItem({ type: 'note', w: 5 })))).to.throw();
      board.addItem({ type: 'note' });
    });
    expectLayout(board, 'a(0,0,2,2) note-1(2,0,2,2) note-0(4,0,2,2) b(10,0,2,2)');
    expect(log.filter(({ type }) => type === 'layoutchange')).to.have.length(1);
  });

  it('refuses what it cannot take back, by its cause', async () => {
    const { board } = await mountStored();
    const move = () => board.moveItem('b', { x: 6 });
    expect(() => board.batch(async () => move())).to.throw('must not be async');
    expect(() => board.batch(() => Promise.resolve(move()))).to.throw('must not be async');
    expect(() => board.batch(() => move() && board.undo())).to.throw('undo: cannot be called');
    expect(() => board.batch([])).to.throw('a function');
    expectLayout(board, START);
  });

  it('takes in an import or a write, and keeps the history', async () => {
    const { board } = await mountStored();
    board.moveItem('b', { x: 6 });
    const imported = 'a(8,0,4,1) b(0,0,1,1)';
    expect(() => board.batch(throwing(() => (board.layout = entries(imported))))).to.throw();
    expectLayout(board, 'a(0,0,2,2) b(6,0,2,2)');
    board.batch(() => board.importLayout(entries(imported)));
    expect(stored()).to.equal(imported);
    board.undo();
    board.undo();
    expectLayout(board, START);
  });

  it('tells of an entry whose element the page adds within it', async () => {
    const { board, log } = await mountStored();
    board.batch(() => {
      board.addItem({ id: 'c', w: 2, h: 2 });
      board.insertAdjacentHTML('beforeend', '<grid-item item-id="c"></grid-item>');
      board.insertAdjacentHTML('beforeend', '<grid-item item-id="d" w="3"></grid-item>');
      board.addItem({ id: 'd' });
    });
    expectLayout(board, `${START} c(4,0,2,2) d(6,0,3,1)`);
    expect(log.flatMap(({ item }) => item?.id ?? [])).to.eql(['c', 'd']);
    board.undo();
    expect(itemsOf(board)).to.have.length(2);
  });

  it('keeps an edit that a listener makes first', async () => {
    const { board } = await mountStored();
    const first = () => board.resizeItem('b', { w: 4 });
    board.addEventListener('beforelayoutchange', first, { once: true });
    board.batch(() => {
      board.addItem({ type: 'note' });
      board.resizeItem('a', { h: 1 });
    });
    expectLayout(board, 'a(0,0,2,1) b(2,0,4,2) note-0(6,0,2,2)');
    board.undo();
    expectLayout(board, 'a(0,0,2,2) b(2,0,4,2)');
  });

  it('keeps an edit of a breakpoint that is not shown at its end', async () => {
    const grid = await mountResponsive(START);
    grid.batch(() => {
      grid.forceBreakpoint = 'sm';
      grid.resizeItem('a', { h: 5 });
      grid.forceBreakpoint = undefined;
    });
    expectLayout(grid, START, 12);
    expect(grid.layouts.sm[0].h).to.equal(5);
  });

  it('lets a drag go on', async () => {
    const { board } = await mountStored();
    const moveTo = await grab(itemOf(board, 'a'));
    await moveTo(8, 0);
    board.batch(() => board.addItem({ type: 'note' }));
    await mouse.up();
    expectLayout(board, 'b(2,0,2,2) note-0(4,0,2,2) a(8,0,2,2)');
  });
});

describe('a loop of edits with no batch', () => {
  cleanUpAfterEach();

  it('shows and saves each at once, and has every control after the update', async () => {
    const { board } = await mountStored();
    board.style.setProperty('--grid-handle-opacity', '1');
    for (let i = 0; i < 60; i++) {
      const { id, x, y, w, h } = board.addItem({ type: 'note', h: 1, static: i === 58 })!;
      expect(cellOnScreen(board, itemOf(board, id))).to.eql({ x, y, w, h });
      expect(stored()).to.equal(textOf(board.layout));
    }
    await board.updateComplete;
    expect(itemOf(board, 'note-58').matches(':state(locked)')).to.equal(true);
    expect(!!handleOf(itemOf(board, 'note-57'))).to.equal(true);
  });
});
