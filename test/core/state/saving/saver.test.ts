import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Neighbours } from '../../../../src/core/state/saving/neighbours.js';
import { parse, print } from '../../layout/engine-support.js';
import { Client, FakeClock, memoryShelf, pending } from './support.js';

const START = 'a(0,0,2,2) d(2,0,2,2)';
const MOVED = 'a(0,0,2,2) d(8,0,2,2)';
const RESIZED = 'a(0,0,2,4) d(2,0,2,2)';
const BOTH = 'a(0,0,2,4) d(8,0,2,2)';
const CONFLICT = { code: 'conflict' };

/** A store whose calls end when the test says so. */
function manualStore(clock, fields = {}) {
  const calls: any[] = [];
  const note = (text, { signal }, saved?) => {
    calls.push(Object.assign(pending(), { text, signal, saved, at: clock.now() }));
    return calls.at(-1);
  };
  return {
    source: {},
    ...fields,
    calls,
    last: () => calls.at(-1),
    log: () => calls.map(({ text }) => text),
    load: (options) => note('load', options),
    save: (saved, options) => note(print(saved.layout), options, saved),
  };
}

function loading(fields?, clock = new FakeClock(), neighbours?) {
  const client = new Client(clock, parse(START), {}, neighbours);
  const store = manualStore(clock, fields);
  client.saver.use(store);
  return { clock, client, store, session: client.saver.session! };
}

function loaded(...options) {
  const all = loading(...options);
  all.store.last().resolve(parse(START));
  return all;
}

/** With d moved, and that save under way. */
function saving(...options) {
  const all = loaded(...options);
  all.client.update('d', { x: 8 });
  all.clock.pass(250);
  return all;
}

const failed = (store, error = {}) => store.last().reject(error);

describe('a failure', () => {
  for (const [operation, begin] of Object.entries({ load: loading, save: saving })) {
    it(`to ${operation} is tried again after 1 s, doubling to 30 s, and reported once`, () => {
      const { clock, client, store } = begin();
      const shares = [1, 2, 4, 8, 16, 30, 30].map((seconds) => {
        const { at } = store.last();
        failed(store);
        assert.equal(client.saver.state, 'failed');
        clock.pass(clock.tasks[0].at - clock.now());
        return (store.last().at - at) / seconds / 1000;
      });
      assert.ok(
        shares.every((share) => share > 0.74 && share <= 1),
        `${shares}`,
      );
      assert.equal(new Set(shares).size, shares.length);
      store.last().resolve();
      assert.deepEqual([client.errors.length, client.saver.state, clock.tasks], [1, 'saved', []]);
    });
  }

  it('is reported again after a success', () => {
    const { clock, client, store, session } = saving();
    failed(store);
    session.hurry();
    store.last().resolve();
    client.update('d', { x: 6 });
    clock.pass(250);
    failed(store);
    assert.equal(client.errors.length, 2);
    assert.deepEqual(client.states, [
      'loading',
      'saved',
      'saving',
      'failed',
      'saved',
      'saving',
      'failed',
    ]);
  });

  it('with retry: false waits for the next edit', () => {
    const { clock, client, store, session } = saving();
    failed(store, { retry: false });
    session.hurry();
    session.leave();
    clock.pass(100_000);
    client.update('a', { h: 4 });
    clock.pass(250);
    assert.deepEqual(store.log(), ['load', MOVED, BOTH]);
  });

  it('with retryAfter holds off edits and all', () => {
    const { clock, client, store, session } = saving();
    failed(store, { retryAfter: 90_000 });
    client.update('a', { h: 4 });
    session.hurry();
    clock.pass(89_999);
    assert.equal(store.calls.length, 2);
    clock.pass(1);
    assert.equal(store.last().text, BOTH);
  });
});

describe('a call with no answer', () => {
  it('is aborted after 20 s, and the latest layout is sent', () => {
    const { clock, client, store } = saving();
    client.update('a', { h: 4 });
    clock.pass(19_999);
    assert.equal(store.last().signal.aborted, false);
    clock.pass(1001);
    assert.deepEqual([store.calls[1].signal.aborted, store.last().text], [true, BOTH]);
  });

  it('still counts as a load, unless a newer one has come', () => {
    const { clock, client, store } = loading();
    clock.pass(45_000);
    store.calls[1].resolve(parse(MOVED));
    store.calls[0].resolve(parse(RESIZED));
    assert.deepEqual([print(client.layout), client.saver.state], [MOVED, 'saved']);
  });

  it('still counts as a save, on a store that is always slow', () => {
    const { clock, client, store } = saving();
    clock.pass(25_000);
    store.calls[1].resolve();
    assert.equal(client.saver.state, 'saved');
  });

  for (const [how, land] of Object.entries({
    'its answer': ({ store }) => store.calls[1].resolve(),
    'a load': ({ store, session }) => (
      session.refresh(),
      store.last().resolve(store.calls[1].saved)
    ),
  })) {
    it(`is followed by the latest layout when ${how} shows that it overwrote that`, () => {
      const all = saving();
      const { clock, client, store } = all;
      client.update('a', { h: 4 });
      clock.pass(21_000);
      const newer = store.last();
      newer.resolve();
      land(all);
      assert.notEqual(store.last(), newer);
      assert.deepEqual([store.last().text, print(client.layout)], [BOTH, BOTH]);
    });
  }
});

describe('a conflict', () => {
  it('is loaded, merged and saved at once, with no error', () => {
    const { client, store } = saving();
    failed(store, CONFLICT);
    store.last().resolve(parse(RESIZED));
    assert.deepEqual(store.log(), ['load', MOVED, 'load', BOTH]);
    assert.deepEqual(
      [print(client.layout), client.errors, client.saver.state],
      [BOTH, [], 'saving'],
    );
  });

  it('backs off if it repeats, and in the end is a failure', () => {
    const { clock, client, store } = saving();
    const waits = [0, 1, 2, 3, 4].map(() => {
      const before = clock.now();
      failed(store, CONFLICT);
      if (store.last().text !== 'load') clock.pass(clock.tasks[0].at - before);
      store.last().resolve(parse(RESIZED));
      return clock.now() - before;
    });
    assert.ok(waits[0] === 0 && waits[1] > 700 && waits[4] > 5000, `${waits}`);
    assert.deepEqual([client.errors.length, client.saver.state], [1, 'failed']);
  });

  it('keeps their move of an item that ours only traded places with', () => {
    const { clock, client, store } = loading();
    store.last().resolve(parse('a(0,0,2,2) d(0,2,2,2)'));
    client.edit({ kind: 'place', cause: 'drag', id: 'a', cell: { y: 2 } });
    clock.pass(250);
    assert.equal(store.last().text, 'a(0,2,2,2) d(0,0,2,2)');
    failed(store, CONFLICT);
    store.last().resolve(parse(MOVED));
    assert.equal(print(client.layout), MOVED);
  });

  for (const [whose, error, ids] of [
    ['theirs', CONFLICT, ['a', 'd', 'note-0', 'note-1']],
    ['ours, whose answer was lost', {}, ['a', 'd', 'note-0']],
  ] as const) {
    it(`tells whether a new item with our id is ${whose}`, () => {
      const { clock, client, store, session } = loaded();
      client.edit({ kind: 'add', landing: { entry: { id: 'note-0', type: 'note' } } });
      clock.pass(250);
      const { saved } = store.last();
      failed(store, error);
      session.refresh();
      store.last().resolve(saved);
      assert.deepEqual(client.layout.map(({ id }) => id).sort(), ids);
    });
  }
});

describe('a change of the store', () => {
  function remote({ session, store }: any, text, fields?) {
    session.refresh();
    store.last().resolve(parse(text, fields));
  }

  it('waits for a gesture, and is merged with its result', () => {
    const all = loaded();
    const { client, clock, store } = all;
    client.busy = true;
    remote(all, RESIZED);
    clock.pass(5000);
    assert.equal(print(client.layout), START);
    client.update('d', { x: 8 });
    client.busy = false;
    clock.pass(250);
    assert.deepEqual(store.log(), ['load', 'load', BOTH]);
  });

  it('is not taken back by undo or redo', () => {
    const all = saving();
    const { client, store } = all;
    store.last().resolve();
    remote(all, BOTH);
    client.undo();
    assert.equal(print(client.layout), RESIZED);
    client.edit({ kind: 'redo', step: client.history.next });
    assert.equal(print(client.layout), BOTH);
  });

  it('stays on undo also where it changed what we changed', () => {
    const all = saving();
    all.store.last().resolve();
    remote(all, 'a(0,0,2,2) d(5,0,2,2)');
    all.client.undo();
    assert.equal(print(all.client.layout), 'a(0,0,2,2) d(5,0,2,2)');
  });

  it('removes an item of the markup', () => {
    const all = loaded();
    remote(all, 'a(0,0,2,2)');
    assert.equal(print(all.client.layout), 'a(0,0,2,2)');
  });
});

describe('another store', () => {
  it('gets none of the edits made while the first one loaded', () => {
    const { clock, client, store } = loading();
    client.update('d', { x: 8 });
    const next = manualStore(clock);
    client.saver.use(next);
    next.last().resolve(null);
    store.last().resolve(parse(RESIZED));
    assert.deepEqual(
      [store.log(), next.log(), print(client.layout)],
      [['load', BOTH], ['load'], START],
    );
  });

  it('gets its own edits, and nothing else of the layout that they were made on', () => {
    const { clock, client, store } = saving();
    store.last().resolve();
    const next = manualStore(clock);
    client.saver.use(next);
    client.update('a', { h: 4 });
    next.last().resolve(null);
    assert.deepEqual([next.log(), print(client.layout)], [['load', RESIZED], RESIZED]);
  });

  it('waits only a moment for a save to the first', () => {
    const { clock, client } = saving();
    const next = manualStore(clock);
    client.saver.use(next);
    assert.deepEqual(next.log(), []);
    clock.pass(2000);
    assert.deepEqual(next.log(), ['load']);
  });

  it('lets the older of two waiting edits go first, in case the two are one', () => {
    const { clock, client, store } = saving();
    failed(store);
    const next = manualStore(clock);
    client.saver.use(next);
    failed(store);
    next.last().resolve(parse(START));
    client.update('d', { x: 6 });
    clock.pass(250);
    assert.deepEqual(next.log(), ['load']);
    store.last().resolve();
    next.last().resolve(parse(MOVED));
    assert.deepEqual(next.log(), ['load', 'load', 'a(0,0,2,2) d(6,0,2,2)']);
  });

  for (const outcome of ['resolve', 'reject']) {
    it(`does not load without end if one comes with each change of state (${outcome})`, () => {
      const { clock, client, ...first } = loading();
      let { store } = first;
      let [loads, heard] = [0, 0];
      do {
        assert.ok(++loads < 10);
        heard = client.states.length + client.errors.length;
        store.last()[outcome](parse(MOVED));
        if (heard === client.states.length + client.errors.length) break;
        client.saver.use((store = manualStore(clock)));
      } while (store.calls.length);
      assert.equal(client.saver.state, outcome === 'resolve' ? 'saved' : 'failed');
    });
  }
});

describe('a draft', () => {
  it('shows at once on the next visit, and is merged, sent and then forgotten', () => {
    const drafts = memoryShelf();
    failed(saving({ drafts }).store);
    const { client, store } = loading({ drafts }, new FakeClock(1));
    assert.deepEqual([print(client.layout), client.saver.state], [MOVED, 'saving']);
    store.last().resolve(parse(RESIZED));
    assert.deepEqual([store.last().text, drafts.read().length], [BOTH, 1]);
    store.last().resolve();
    assert.deepEqual(drafts.read(), []);
  });

  for (const held of [null, parse(START)]) {
    it(`is still sent to ${held ? 'a' : 'an empty'} store after the shelf was cleared`, () => {
      const drafts = memoryShelf();
      const { clock, client, store } = loading({ drafts });
      store.last().resolve(held);
      client.update('d', { x: 8 });
      drafts.write([]);
      clock.pass(250);
      store.last().resolve(held);
      assert.deepEqual(store.log(), ['load', 'load', MOVED]);
    });
  }

  it('is not sent again by its own tab once another has delivered it', () => {
    const drafts = memoryShelf();
    const first = saving({ drafts });
    failed(first.store);
    const { store } = loaded({ drafts }, new FakeClock(1));
    store.last().resolve();
    first.clock.pass(1000);
    first.store.last().resolve(parse('a(0,0,2,2) d(6,0,2,2)'));
    assert.deepEqual(
      [print(first.client.layout), first.client.saver.state],
      ['a(0,0,2,2) d(6,0,2,2)', 'saved'],
    );
  });
});

it('a board that has left the page delivers its edit before the one that took its place loads', () => {
  const shared = [{ source: 'one' }, new FakeClock(), new Neighbours()];
  const gone = saving(...shared);
  gone.session.suspend();
  failed(gone.store);
  const { store } = loading(...shared);
  assert.deepEqual([gone.store.log(), store.log()], [['load', MOVED, MOVED], []]);
  gone.store.last().resolve();
  assert.deepEqual(store.log(), ['load']);
});
