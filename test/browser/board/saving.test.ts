import { expect, waitUntil } from '@open-wc/testing';
import '../../../src/controls.js';
import { httpStorage } from '../../../src/index.js';
import {
  cleanUpAfterEach,
  entries,
  expectLayout,
  grab,
  itemOf,
  itemsOf,
} from '../../support/board.js';
import { logged, mount, mountBoard, mountResponsive, settle, textOf } from '../../support/board.js';
import { record } from '../../support/gestures.js';
import { board as named, boardsIn, mountGroup } from '../../support/group.js';
import { mouse } from '../../support/input.js';

const START = 'a(0,0,2,2) d(2,0,2,2)';
const MOVED = 'a(0,0,2,2) d(8,0,2,2)';
const RESIZED = 'a(0,0,2,4) d(2,0,2,2)';
const BOTH = 'a(0,0,2,4) d(8,0,2,2)';

/** A store that refuses stale saves, and an adapter for each device. */
function server(saved: any = null) {
  const store = { saved, version: 0, down: false, listeners: new Set<() => void>(), adapter };
  function adapter(fields = {}) {
    let known = 0;
    return {
      async load() {
        if (store.down) throw new Error('down');
        known = store.version;
        return structuredClone(store.saved);
      },
      async save(next) {
        if (store.down) throw new Error('down');
        if (known !== store.version) throw Object.assign(new Error('stale'), { code: 'conflict' });
        store.saved = next;
        known = ++store.version;
        for (const listener of store.listeners) listener();
      },
      ...fields,
    };
  }
  return store;
}

const following = (store) =>
  store.adapter({
    onRemoteChange(callback) {
      store.listeners.add(callback);
      return () => store.listeners.delete(callback);
    },
  });

/** `online` ends the wait for more edits, and for the next try. */
async function reaches(host, state = 'saved') {
  dispatchEvent(new Event('online'));
  await waitUntil(() => host.saveState === state, `never ${state}`, { interval: 5, timeout: 9000 });
  await host.updateComplete;
}

async function using<Host>(mounting: Promise<Host>, storage, state?) {
  const host = Object.assign((await mounting) as any, { storage });
  await reaches(host, state);
  return host as Host;
}

describe('saveState', () => {
  cleanUpAfterEach();

  it('goes through its states, with events and custom states', async () => {
    const board = await mountBoard(START);
    const log = record(board, 'savestatechange', 'layouterror');
    const store = server();
    expect(board.saveState).to.equal('none');
    board.storage = store.adapter();
    expect([board.saveState, board.matches(':state(loading)')]).to.eql(['loading', true]);
    await reaches(board);
    store.down = true;
    board.moveItem('d', { x: 8 });
    expect([board.saveState, board.matches(':state(saved)')]).to.eql(['saving', false]);
    await logged(async () => {
      await reaches(board, 'failed');
      await reaches(board, 'failed');
    });
    store.down = false;
    // By itself.
    await waitUntil(() => board.saveState === 'saved', 'no retry', { timeout: 9000 });
    expect(textOf(store.saved.layout)).to.equal(MOVED);
    board.storage = undefined;
    await settle();
    expect(log.filter(({ code }) => code)).to.have.length(1);
    expect(log.flatMap(({ state }) => state ?? []).join()).to.equal(
      'loading,saved,saving,failed,saved,none',
    );
  });

  it('comes to rest on a page that makes a new adapter whenever it changes', async () => {
    for (const make of [() => server(entries(MOVED)).adapter(), () => server().adapter()]) {
      const board = await mountBoard(START);
      let renders = 0;
      const render = () => ++renders < 50 && (board.storage = make());
      for (const type of ['savestatechange', 'layoutload']) board.addEventListener(type, render);
      render();
      await settle();
      expect([renders < 20, board.saveState]).to.eql([true, 'saved']);
    }
  });

  it('leaves saved for no httpStorage that is like the last', async () => {
    const url = URL.createObjectURL(new Blob([JSON.stringify(entries(MOVED))]));
    const board = await using(mountBoard(START), httpStorage(url));
    board.storage = httpStorage(url);
    expect(board.saveState).to.equal('saved');
    expectLayout(board, MOVED);
  });
});

describe('edits in two places', () => {
  cleanUpAfterEach();

  it('are both kept by two devices, and undo takes back our own', async () => {
    const store = server();
    const one = await using(mountBoard(START), store.adapter());
    const two = await using(mountBoard(START), store.adapter());
    const log = record(two, 'layoutchange', 'layoutload', 'layouterror');
    one.moveItem('d', { x: 8 });
    await reaches(one);
    two.resizeItem('a', { h: 4 });
    await reaches(two);
    expectLayout(two, BOTH);
    expect(textOf(store.saved.layout)).to.equal(BOTH);
    expect(log.map(({ type }) => type)).to.eql(['layoutchange', 'layoutload']);
    two.undo();
    expectLayout(two, MOVED);
  });

  it('are both kept by two boards with one key', async () => {
    const [one, two] = [
      await mountBoard(START, 'storage-key="k"'),
      await mountBoard(START, 'storage-key="k"'),
    ];
    one.moveItem('d', { x: 8 });
    two.resizeItem('a', { h: 4 });
    await settle();
    for (const board of [one, two]) expectLayout(board, BOTH);
    one.undo();
    await settle();
    for (const board of [one, two]) expectLayout(board, RESIZED);
    two.removeItem('d');
    await settle();
    expectLayout(one, 'a(0,0,2,4)');
  });

  it('are both kept when another tab saves, and has not been heard of yet', async () => {
    const board = await mountBoard(START, 'storage-key="k"');
    const other = (await mount('<iframe></iframe>')).querySelector('iframe')!.contentWindow!;
    other.localStorage.setItem('k', JSON.stringify(entries(RESIZED)));
    board.moveItem('d', { x: 8 });
    await settle();
    expectLayout(board, BOTH);
    expect(textOf(JSON.parse(localStorage.getItem('k')!).layout)).to.equal(BOTH);
  });

  it('wait for a drag to end, and are no longer followed once the board is gone', async () => {
    const store = server();
    const one = await using(mountBoard(START), following(store));
    const two = await using(mountBoard(START), store.adapter());
    await (
      await grab(itemOf(one, 'd'))
    )(6, 0);
    two.resizeItem('a', { h: 4 });
    await reaches(two);
    await settle();
    expect(textOf(one.layout)).to.equal(START);
    await mouse.up();
    await reaches(one);
    expectLayout(one, BOTH);
    one.remove();
    expect([textOf(store.saved.layout), store.listeners.size]).to.eql([BOTH, 0]);
  });

  it('are kept at their breakpoints', async () => {
    const store = server();
    const wide = await using(mountResponsive(START), store.adapter());
    const narrow = await using(mountResponsive(START, '', 300), store.adapter());
    wide.moveItem('d', { x: 8 });
    await reaches(wide);
    narrow.resizeItem('a', { h: 5 });
    await reaches(narrow);
    const { lg, ...others } = store.saved.layouts;
    expect([textOf(lg), Object.values<any>(others).map(textOf)]).to.eql([
      MOVED,
      [textOf(narrow.layout)],
    ]);
    expect(narrow.layout[0].h).to.equal(5);
  });

  it('keep a section collapsed, and its items in it', async () => {
    const section = (id, y) => `<grid-section item-id="${id}" y="${y}">${id}</grid-section>`;
    const markup = `${section('A', 0)} a(0,1,2,2) ${section('B', 3)} b(0,4,2,2)`;
    const store = server();
    const one = await using(mountBoard(markup), store.adapter());
    const two = await using(mountBoard(markup), store.adapter());
    one.resizeItem('a', { h: 6 });
    one.updateItem('B', { collapsed: true });
    await reaches(one);
    two.moveItem('b', { x: 6 });
    await reaches(two);
    for (const layout of [store.saved.layout, two.layout]) {
      expect(textOf(layout)).to.equal('A(0,0,12,1) B(0,7,12,1) a(0,1,2,6) b(6,8,2,2)');
      expect(layout.find(({ id }) => id === 'B').collapsed).to.be.true;
    }
    two.undo();
    expect(textOf(two.layout)).to.equal('A(0,0,12,1) B(0,7,12,1) a(0,1,2,6) b(0,8,2,2)');
    expect(two.querySelectorAll('grid-section')[1].collapsed).to.be.true;
  });
});

describe('a group on a server', () => {
  cleanUpAfterEach();

  const PAIR = named('left', START) + named('right');
  const texts = ({ boards }) => Object.values<any>(boards).map(({ layout }) => textOf(layout));

  it('merges a transfer with a change to that item, and undoes each alone', async () => {
    const store = server();
    const one = await using(mountGroup(PAIR), following(store));
    const two = await using(mountGroup(PAIR), store.adapter());
    one.moveItem('d', { to: 'right', x: 4, y: 0 });
    await reaches(one);
    boardsIn(two)[0].updateItem('d', { metadata: 'new' });
    await reaches(two);
    await settle();
    for (const saved of [store.saved, one.exportLayout(), two.exportLayout()]) {
      expect(texts(saved)).to.eql(['a(0,0,2,2)', 'd(4,0,2,2)']);
      expect(saved.boards.right.layout[0].metadata).to.equal('new');
    }
    expectLayout(boardsIn(two)[1], 'd(4,0,2,2)');
    one.undo();
    expect(texts(one.exportLayout())).to.eql([START, '']);
    expect(boardsIn(one)[0].layout.find(({ id }) => id === 'd')!.metadata).to.equal('new');
    two.undo();
    expect(two.exportLayout().boards).to.deep.include({
      right: { version: 1, cols: 6, layout: entries('d(4,0,2,2)') },
    });
    expect(texts(two.exportLayout())).to.eql(['a(0,0,2,2)', 'd(4,0,2,2)']);
  });

  it('saves an edit made while it loads, with a stored transfer once', async () => {
    const boards = { left: entries('a(0,0,2,2)'), right: entries('d(4,0,2,2)') };
    const store = server({ boards });
    const group = await mountGroup(PAIR);
    group.storage = store.adapter();
    boardsIn(group)[0].resizeItem('a', { h: 4 });
    await reaches(group);
    expect(texts(store.saved)).to.eql(['a(0,0,2,4)', 'd(4,0,2,2)']);
  });

  it('saves an edit to the store that it was made on, if a listener sets another', async () => {
    const [first, second] = [server(), server()];
    const group = await using(mountGroup(PAIR), first.adapter());
    const [left] = boardsIn(group);
    left.addEventListener('layoutchange', () => (group.storage = second.adapter()));
    left.resizeItem('a', { h: 4 });
    await reaches(group);
    expect([texts(first.saved), second.saved]).to.eql([[RESIZED, ''], null]);
    expectLayout(left, START);
  });
});

describe('draftKey', () => {
  cleanUpAfterEach();

  it('keeps an edit for the next visit, also on a page that writes back what was loaded', async () => {
    const [before, after] = [server(entries(START)), server(entries(RESIZED))];
    await logged(async () => {
      const first = await using(mountBoard(START), before.adapter({ draftKey: 'draft' }));
      before.down = after.down = true;
      first.moveItem('d', { x: 8 });
      await reaches(first, 'failed');
      first.remove();
      const second = await mountBoard(START);
      second.addEventListener('layoutload', ({ detail }) => (second.layout = detail.saved as any));
      second.storage = after.adapter({ draftKey: 'draft' });
      await reaches(second, 'failed');
      await settle();
      expectLayout(second, MOVED);
      after.down = false;
      await reaches(second);
      expectLayout(second, BOTH);
    });
    expect([textOf(after.saved.layout), localStorage.length]).to.eql([BOTH, 0]);
  });

  it('sets aside what is no draft, and saves all the same', async () => {
    localStorage.setItem('draft', '[1]');
    const store = server();
    const errors = await logged(async () => {
      const board = await using(mountBoard(START), store.adapter({ draftKey: 'draft' }));
      board.moveItem('d', { x: 8 });
      await reaches(board);
    });
    expect(errors.join()).to.contain('draftKey');
    expect([textOf(store.saved.layout), localStorage.getItem('draft:unreadable')]).to.eql([
      MOVED,
      '[1]',
    ]);
  });
});

describe('remember-removed', () => {
  cleanUpAfterEach();

  const ids = (board) =>
    itemsOf(board)
      .map((item) => item.entry!.id)
      .sort();

  for (const [kind, mountOne] of Object.entries({ board: mountBoard, grid: mountResponsive })) {
    it(`keeps an item of a ${kind}'s markup away until reset()`, async () => {
      let board;
      const visit = async (markup = START) => {
        board?.remove();
        return ids((board = await mountOne(markup, 'storage-key="k" remember-removed')));
      };
      await visit();
      board.addItem({ id: 'passing' });
      board.removeItem(['d', 'passing']);
      expect(board.exportLayout().removed).to.eql(['d']);
      expect(await visit('a(0,0,2,2)')).to.eql(['a']);
      board.moveItem('a', { x: 1 });
      expect(await visit(`${START} n(6,0,2,2)`)).to.eql(['a', 'n']);
      board.reset();
      expect(ids(board)).to.eql(['a', 'd', 'n']);
      expect(await visit()).to.eql(['a', 'd']);
    });
  }

  it('is off by default, and goes with an export', async () => {
    const [plain, remembering] = [
      await mountBoard(START),
      await mountBoard(START, 'remember-removed'),
    ];
    for (const board of [plain, remembering]) board.removeItem('d');
    expect(plain.exportLayout()).not.to.have.property('removed');
    for (const [attribute, expected] of [
      ['', ['a', 'd']],
      ['remember-removed', ['a']],
    ] as const) {
      const board = await mountBoard(START, attribute);
      board.importLayout(remembering.exportLayout());
      expect(ids(board)).to.eql(expected);
    }
  });

  it('holds in a group for an item that was removed on another board', async () => {
    const visit = () =>
      mountGroup(named('left', START) + named('right'), 'storage-key="k" remember-removed');
    const first = await visit();
    for (const id of ['a', 'd']) first.moveItem(id, { to: 'right' });
    boardsIn(first)[1].removeItem('d');
    first.remove();
    const second = await visit();
    expect(boardsIn(second).map(ids)).to.eql([[], ['a']]);
    second.reset();
    expect(boardsIn(second).map(ids)).to.eql([['a', 'd'], []]);
  });
});
