/** One seeded history of three clients that edit, reload and switch between two dashboards. */
import assert from 'node:assert/strict';
import { findCollisions } from '../../../../src/core.js';
import { Network, Server } from './network.js';
import { Oracle, thingsOf } from './oracle.js';
import { Client, FakeClock, memoryShelf } from './support.js';

const STEPS = 16;
const COLS = 24;
const MARKUP = ['a', 'b', 'c', 'd'].map((id, x) => ({ id, x, y: 0, w: 1, h: 1 }));
const HOUR = 3600_000;

export function runHistory(seed, log = (_line: string) => {}) {
  const clock = new FakeClock(seed);
  const below = (count) => Math.floor(clock.random() * count);
  const pick = (list) => list[below(list.length)];
  // Without pushes each item has a column to itself, so that every cell can be foretold.
  const pushes = below(3) === 0;
  const hasDrafts = below(4) > 0;
  const follows = below(2) === 0;
  const network = new Network(clock);
  const boards = [0, 1].map(() => ({ server: new Server(), oracle: new Oracle(MARKUP) }));
  const devices = [0, 1, 2].map(() => boards.map(memoryShelf));
  // Two clients may be tabs of one browser.
  const users: any[] = [0, below(2), 2].map((device) => ({ device: devices[device] }));
  let serial = 0;
  let column = MARKUP.length;

  function use(user, index) {
    const { server } = boards[index];
    const { tab, client } = user;
    user.unfollow?.();
    user.index = index;
    user.visit = {};
    client.saver.use(network.adapter(server, tab, hasDrafts ? user.device[index] : undefined));
    const { session } = client.saver;
    const listener = () => follows && tab.after(below(2000), () => session.refresh());
    server.listeners.add(listener);
    user.unfollow = () => server.listeners.delete(listener);
  }

  function open(user, index) {
    if (user.tab) user.tab.closed = true;
    const tab = (user.tab = {
      closed: false,
      now: () => clock.now(),
      random: clock.random,
      after: (delay, work) => clock.after(delay, () => tab.closed || work()),
    });
    const columns = new Map([['', COLS]]);
    const compact = pushes ? 'vertical' : 'none';
    user.client = new Client(tab, MARKUP, { columns, compact, remembersRemoved: true });
    use(user, index);
  }

  const hasUnsent = ({ client }) =>
    client.saver.sessions.some(({ ledger }) => ledger.outbox.outgoing);

  function edit(user) {
    const { client } = user;
    // Until its store answers, a board shows the items of the last one.
    const isLoaded = client.saver.session.ledger.stored !== undefined;
    const items = client.layout.filter(({ type }) => isLoaded || !type);
    const kind = pick([
      'cell',
      'cell',
      'metadata',
      'metadata',
      'add',
      ...(isLoaded ? ['remove', 'undo', 'undo'] : []),
    ]);
    const before = thingsOf(client.layout);
    const { id } = pick(items) ?? {};
    const cell = pushes
      ? { x: below(4), y: below(6), w: 1 + below(3), h: 1 + below(3) }
      : { y: ++serial };
    if (kind === 'undo') client.undo();
    else if (kind === 'add' || !id) {
      const entry = { id: `n${++serial}`, type: 'note', x: column++, y: 0, w: 1, h: 1, ...cell };
      client.edit({ kind: 'add', landing: { entry } });
    } else if (kind === 'remove') client.edit({ kind, ids: [id] });
    else client.update(id, kind === 'cell' ? cell : { metadata: ++serial });
    const after = thingsOf(client.layout);
    // Those may have been pushed, but are not this store's.
    for (const item of client.layout) {
      if (!isLoaded && item.type && before.delete(item.id)) after.delete(item.id);
    }
    boards[user.index].oracle.record(before, after, { tab: user.visit, device: user.device });
    return `${kind} ${id}: ${JSON.stringify([...after])}`;
  }

  function act(user) {
    const { saver } = user.client;
    const action = pick([
      'edit',
      'edit',
      'edit',
      'edit',
      'edit',
      'edit',
      'reload',
      'switch',
      'hide',
      'drag',
    ]);
    if (action === 'edit') return edit(user);
    if (action === 'switch') use(user, below(2));
    else if (action === 'hide') saver.sessions.forEach((session) => session.leave());
    else if (action === 'drag') {
      const { client } = user;
      client.busy = true;
      clock.after(below(1500), () => (client.busy = false));
    } else if (hasDrafts || !hasUnsent(user)) {
      if (below(2)) saver.sessions.forEach((session) => session.leave());
      open(user, user.index);
    }
    return `${action} on ${user.index}`;
  }

  function settleOracles() {
    for (const device of devices) {
      const isWaiting = users.some((user) => user.device === device && hasUnsent(user));
      if (isWaiting || device.some((shelf) => shelf.read().length)) continue;
      for (const { oracle } of boards) oracle.settle(device);
    }
  }

  function becomeQuiet() {
    clock.pass(HOUR);
    assert.equal(clock.tasks.length, 0, 'it never becomes quiet');
  }

  function checkAgreement() {
    becomeQuiet();
    for (const { client } of users) client.saver.session.refresh();
    becomeQuiet();
    for (const { client, index } of users) {
      const { text } = boards[index].server;
      assert.equal(client.saver.state, 'saved');
      assert.deepEqual(
        thingsOf(client.state.export().layout),
        thingsOf(text ? JSON.parse(text).layout : MARKUP),
      );
    }
  }

  network.faultRate = pick([0, 0.2, 0.5, 0.9]);
  log(JSON.stringify({ pushes, hasDrafts, follows, twoTabs: users[0].device === users[1].device }));
  for (const user of users) open(user, 0);
  for (let step = 0; step < STEPS; step++) {
    clock.pass(pick([0, 100, 400, 2000, 25_000]) * clock.random());
    settleOracles();
    const who = below(3);
    const what = act(users[who]);
    log(`${Math.round(clock.now())} ms, client ${who}: ${what}`);
  }

  network.faultRate = 0;
  checkAgreement();
  // A draft waits until its dashboard is opened again.
  for (const [index, { server, oracle }] of boards.entries()) {
    const hasDraft = (user) => user.device[index].read().length;
    for (const user of users.filter(hasDraft)) open(user, index);
    checkAgreement();
    assert.deepEqual(users.filter(hasDraft), [], 'a draft is left');
    const layout = server.text ? JSON.parse(server.text).layout : MARKUP;
    log(`dashboard ${index}: ${server.text}`);
    assert.equal(thingsOf(layout).size, layout.length, 'an item is there twice');
    for (const item of layout) assert.deepEqual(findCollisions(layout, item), []);
    oracle.check(layout, { pushes });
  }
  return network.faults;
}
