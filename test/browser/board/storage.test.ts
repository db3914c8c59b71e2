import { expect } from '@open-wc/testing';
import {
  cleanUpAfterEach,
  drag,
  entries,
  expectLayout,
  itemOf,
  logged,
  mount,
  mountBoard,
  settle,
  sleep,
  textOf,
} from '../../support/board.js';
import { record } from '../../support/gestures.js';
import type { GridBoard } from '../../../src/index.js';

const PAIR = 'a(0,0,2,2) b(2,0,2,2)';
const stored = (key = 'k') => textOf(JSON.parse(localStorage.getItem(key)!).layout);

describe('storage-key', () => {
  cleanUpAfterEach();

  it('saves an edit, and only an edit, for the next visit', async () => {
    const board = await mountBoard(PAIR, 'storage-key="k"');
    board.importLayout(entries('a(4,0,2,2) b(2,0,2,2)'));
    expect(localStorage.getItem('k')).to.be.null;
    await drag(itemOf(board, 'a'), 2, 0);
    board.remove();
    expectLayout(await mountBoard(PAIR, 'storage-key="k"'), 'a(6,0,2,2) b(2,0,2,2)');
  });

  it('saves an import on saveLayout()', async () => {
    const board = await mountBoard(PAIR, 'storage-key="k"');
    board.layout = entries('a(4,0,2,2) b(2,0,2,2)');
    board.saveLayout();
    expect(stored()).to.equal('a(4,0,2,2) b(2,0,2,2)');
  });

  it('follows another tab', async () => {
    const board = await mountBoard(PAIR, 'storage-key="k"');
    board.moveItem('a', { x: 4 });
    const log = record(board, 'layoutchange', 'layoutload');
    const other = (await mount('<iframe></iframe>')).querySelector('iframe')!.contentWindow!;
    const heard = new Promise((resolve) => addEventListener('storage', resolve, { once: true }));
    other.localStorage.setItem('k', JSON.stringify(entries('a(8,0,2,2) b(0,0,2,2)')));
    await heard;
    await settle();
    expectLayout(board, 'a(8,0,2,2) b(0,0,2,2)');
    expect(log).to.eql([{ type: 'layoutload', saved: board.exportLayout() }]);
  });

  it('shows what another key holds, and saves nothing to it', async () => {
    const board = await mountBoard(PAIR, 'storage-key="k"');
    board.moveItem('a', { x: 4 });
    board.storageKey = 'other';
    await settle();
    expectLayout(board, PAIR);
    expect([stored(), localStorage.getItem('other')]).to.eql(['a(4,0,2,2) b(2,0,2,2)', null]);
  });

  for (const [text, code] of [
    ['{"layout": [', 'json'],
    ['{"version":2,"layout":[]}', 'version'],
  ]) {
    it(`keeps a copy of text that it cannot read (${code})`, async () => {
      localStorage.setItem('k', text);
      const board = await mountBoard(PAIR);
      const log = record(board, 'layouterror');
      await logged(() => (board.storageKey = 'k'));
      expect(localStorage.getItem('k')).to.equal(text);
      board.moveItem('a', { x: 4 });
      expect(log.map((error) => error.code)).to.eql([code]);
      expect([stored(), localStorage.getItem('k:unreadable')]).to.eql([
        'a(4,0,2,2) b(2,0,2,2)',
        text,
      ]);
    });
  }

  for (const method of ['setItem', 'getItem'] as const) {
    it(`works on, and overwrites nothing, when ${method} fails`, async () => {
      localStorage.setItem('k', 'broken');
      const board = await mountBoard(PAIR);
      const log = record(board, 'layouterror');
      const original = Storage.prototype[method];
      Storage.prototype[method] = () => {
        throw new DOMException('no room', 'QuotaExceededError');
      };
      await logged(() => {
        board.storageKey = 'k';
        board.moveItem('a', { x: 4 });
      }).finally(() => Object.assign(Storage.prototype, { [method]: original }));
      expectLayout(board, 'a(4,0,2,2) b(2,0,2,2)');
      expect(log.at(-1)).to.include({ code: 'storage' });
      expect(log.at(-1)!.message).to.contain('no room');
      expect(localStorage.getItem('k')).to.equal('broken');
    });
  }
});

describe('a storage adapter', () => {
  cleanUpAfterEach();

  /** An adapter whose load and saves end when the test says so. */
  function slowAdapter(board: GridBoard) {
    const saves: { text: string; finish(): void }[] = [];
    let loaded!: (value: unknown) => void;
    const loading = new Promise((resolve) => (loaded = resolve));
    board.storage = {
      load: () => loading,
      save: ({ layout }) =>
        new Promise<void>((finish) => saves.push({ text: textOf(layout), finish })),
    };
    return { saves, loaded };
  }

  it('saves nothing before the load ends, and keeps both sides', async () => {
    const board = await mountBoard(PAIR);
    const { saves, loaded } = slowAdapter(board);
    board.moveItem('a', { x: 4 });
    await sleep(400);
    expect(saves).to.eql([]);
    loaded(entries('a(0,0,2,2) b(8,0,2,2)'));
    await settle();
    expectLayout(board, 'a(4,0,2,2) b(8,0,2,2)');
    expect(saves.map(({ text }) => text)).to.eql(['a(4,0,2,2) b(8,0,2,2)']);
  });

  it('debounces, and sends one save at a time, so that the last edit wins', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const { saves, loaded } = slowAdapter(board);
    loaded(null);
    await settle();
    for (const x of [1, 2]) board.moveItem('a', { x });
    await sleep(400);
    board.moveItem('a', { x: 3 });
    await sleep(400);
    expect(saves).to.have.length(1);
    saves[0].finish();
    await settle();
    expect(saves.map(({ text }) => text)).to.eql(['a(2,0,2,2)', 'a(3,0,2,2)']);
  });

  it('is flushed when the page hides or the board goes', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const saves: string[] = [];
    board.storage = { load: () => null, save: ({ layout }) => saves.push(textOf(layout)) };
    board.moveItem('a', { x: 1 });
    dispatchEvent(new Event('pagehide'));
    board.moveItem('a', { x: 2 });
    board.remove();
    expect(saves).to.eql(['a(1,0,2,2)', 'a(2,0,2,2)']);
  });

  it('gets its last edit when another takes its place at once, and then that one loads', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const log: string[] = [];
    const adapter = (name, held) => ({
      load: () => (log.push(`${name} loads`), held),
      save: ({ layout }) => log.push(`${name} saves ${textOf(layout)}`),
    });
    board.storage = adapter('one', null);
    board.moveItem('a', { x: 1 });
    board.storage = adapter('two', entries('a(5,0,2,2)'));
    await settle();
    expect(log).to.eql(['one loads', 'one saves a(1,0,2,2)', 'two loads']);
    expectLayout(board, 'a(5,0,2,2)');
    expect(board.moveItem('a', { x: 7 })).to.be.true;
  });

  it('is not overwritten after a load that failed', async () => {
    const board = await mountBoard('a(0,0,2,2)');
    const saves: unknown[] = [];
    const errors = await logged(async () => {
      board.storage = {
        load: () => Promise.reject(new Error('offline')),
        save: (saved) => saves.push(saved),
      };
      await settle();
      board.moveItem('a', { x: 1 });
      await sleep(400);
    });
    expect(errors[0]).to.contain('offline');
    expect(saves).to.eql([]);
    expectLayout(board, 'a(1,0,2,2)');
  });
});

describe('forms and HTML editors', () => {
  cleanUpAfterEach();

  it('submit the saved format under the name, also one given late', async () => {
    const box = await mount('<form><grid-board row-height="30">a(0,0,2,2)</grid-board></form>');
    const [form, board] = [box.querySelector('form')!, box.querySelector('grid-board')!];
    const submitted = () => JSON.parse(new FormData(form).get('home') as string);
    board.name = 'home';
    await settle();
    expect(submitted()).to.eql({ version: 1, cols: 12, layout: entries('a(0,0,2,2)') });
    board.moveItem('a', { x: 3 });
    expect(submitted().layout).to.eql(entries('a(3,0,2,2)'));
    form.reset();
    expect(submitted().layout).to.eql(entries('a(0,0,2,2)'));
  });

  it('get positions back as attributes with reflect, and undo still works', async () => {
    const board = await mountBoard('a(0,0,2,2) b(0,2,2,2)', 'reflect');
    await drag(itemOf(board, 'a'), 3, 0);
    await settle();
    expectLayout(await mountBoard(board.innerHTML), 'a(3,0,2,2) b(0,0,2,2)');
    board.undo();
    await settle();
    expectLayout(board, 'a(0,0,2,2) b(0,2,2,2)');
    expect(itemOf(board, 'a').getAttribute('x')).to.equal('0');
    board.redo();
    await settle();
    board.reset();
    expectLayout(board, 'a(0,0,2,2) b(0,2,2,2)');
  });
});
