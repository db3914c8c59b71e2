import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readBoards, readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { readSheet } from '../../../src/core/formats/read.js';
import { assertRefused, entriesOf, idsOf, item } from './support.js';

const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const nest = (levels, wrap = (inner) => [inner]) => many(levels, () => 0).reduce(wrap, 0);

describe('refusals', () => {
  const cases = [
    ['broken text', '[{"id": "a",', 'json', '', /not JSON/],
    ['fenced text, in one line', '```\n[]\n```', 'json', '', /^not JSON.*$/],
    ['empty text', '', 'json', '', /not JSON/],
    ['null', null, 'shape', '', /found null/],
    ['a number', 7, 'shape', '', /found 7/],
    ['a promise', Promise.resolve([]), 'shape', '', /found promise/],
    ['some other object', { title: 'Sales' }, 'shape', '', /unknown tool.*"title"/],
    ['some other list', [{ name: 'Ann' }], 'shape', '', /no item has/],
    ['maps three deep', { a: { b: { c: [] } } }, 'shape', 'a.b', /list of items/],
    ['an entry that is no object', { lg: [null] }, 'shape', 'lg[0]', /an item/],
    ['a word for a number', { layout: [{ w: 'wide' }] }, 'value', 'layout[0].w', /"wide"/],
    ['a word under an alias', [{ width: 'wide' }], 'value', '[0].width', /a number/],
    ['a decimal comma', [{ w: '1,5' }], 'value', '[0].w', /"1,5"/],
    ['an object for an id', [{ id: {} }], 'value', '[0].id', /found object/],
    ['an unknown flag', [{ static: 'maybe' }], 'value', '[0].static', /true or false/],
    ['an unknown axis', [{ movable: 'up' }], 'value', '[0].movable', /both/],
    ['an unknown handle', [{ handles: ['top'] }], 'value', '[0].handles', /"top"/],
    ['no columns', { cols: 0, layout: [] }, 'value', 'cols', /found 0/],
    [
      'bad columns of a breakpoint',
      { cols: { lg: 'x' }, layouts: { lg: [] } },
      'value',
      'cols.lg',
      /"x"/,
    ],
    ['a newer version', { version: 2, sheets: 'anything' }, 'version', 'version', /newer/],
    [
      'a newer board in a group',
      { boards: { a: { version: '2', layout: [] } } },
      'version',
      'boards.a.version',
      /newer/,
    ],
  ] as const;
  for (const [what, input, code, path, cause] of cases) {
    it(`refuses ${what}`, () => {
      for (const read of [readLayout, readLayouts, readBoards])
        assertRefused(() => read(input), code, path, cause);
    });
  }

  it('refuses a number of columns that no board can have', () => {
    assertRefused(() => readLayout([], { cols: 0 }), 'value', 'options.cols');
  });

  it('takes an empty map for no layouts, which a plain board cannot use', () => {
    assert.deepEqual(readLayouts({}).layouts, {});
    assertRefused(() => readLayout({}), 'shape', '');
  });

  it('takes the named layout or the only one, and else lists them', () => {
    const layouts = { lg: [{ id: 'a' }], sm: [{ id: 'b' }] };
    assert.deepEqual(idsOf(entriesOf({ layouts }, 'sm')), ['b']);
    assert.deepEqual(idsOf(entriesOf({ lg: layouts.lg }, 'other')), ['a']);
    assertRefused(() => readLayout({ layouts }), 'ambiguous', '', /"lg","sm"/);
  });

  it('never hands a board with nothing saved another board’s layout', () => {
    const boards = {
      empty: { version: 1, cols: {}, layouts: {} },
      full: { layout: [{ id: 'a' }] },
    };
    assert.deepEqual(readLayouts({ boards }, { name: 'empty' }).layouts, {});
  });
});

describe('limits', () => {
  const assertPast = (input, path, cause) =>
    assertRefused(() => readSheet(input), 'limit', path, cause);

  it('20,000 items', () => {
    assert.equal(entriesOf(many(20_000, () => ({ id: 'same' }))).length, 20_000);
    assertPast(new Array(20_001), '', /20000 items/);
    const gridPos = { w: 1 };
    assertPast(
      { panels: [{ gridPos, panels: many(20_000, () => ({ gridPos })) }] },
      'panels',
      /20000 items/,
    );
  });

  it('1,000 columns', () => {
    assert.equal(readLayout([item('a', 999, 0, 1, 1)]).cols, 1000);
    assertRefused(() => readLayout([item('a', 1000, 0, 1, 1)]), 'limit', '[0].x', /1000 columns/);
    assertPast([{ w: Infinity }], '[0].w', /1000 columns/);
    assertPast({ cols: 1001, layout: [] }, 'cols', /1000 columns/);
  });

  it('100,000 rows, stated or needed', () => {
    const tall = item('a', 0, 0, 1, 100_000);
    assert.deepEqual(entriesOf([tall]), [tall]);
    assertPast([{ h: 100_001 }], '[0].h', /100000 rows/);
    assertPast([tall, item('b', 1, null, 1, 1)], '', /100000 rows/);
    assertPast([tall, item('b', 0, 0, 1, 1)], '', /100000 rows/);
    assertRefused(() => readLayout([tall, { w: 12 }]), 'limit', 'layout', /100000 rows/);
  });

  it('16 MB, as text or as a value that repeats itself', () => {
    const text = '[]'.padEnd(16 * 2 ** 20);
    assert.deepEqual(entriesOf(text), []);
    assertPast(`${text} `, '', /bytes/);
    const metadata = nest(40, (inner) => [inner || 'x'.repeat(1000), inner]);
    assertPast([{ metadata }], '[0].metadata', /bytes/);
  });

  it('64 levels, and cycles', () => {
    assert.deepEqual(entriesOf([{ metadata: nest(64) }])[0].metadata, nest(64));
    assertPast([{ metadata: nest(65) }], '[0].metadata', /64 levels/);
    assertPast(`[{"id":"a","own":${'['.repeat(1e5)}${']'.repeat(1e5)}}]`, '[0].own', /64 levels/);
    const entry = { id: 'a', self: {} };
    entry.self = entry;
    assertPast([entry], '[0].self', /cycle/);
    const wrapper = { layout: {} };
    wrapper.layout = wrapper;
    assertPast(wrapper, many(64, () => 'layout').join('.'), /cycle/);
  });

  it('opens 10,000 items piled on one cell', () => {
    const { layout, problems } = readLayout(many(10_000, (i) => item(`${i}`, 0, 0, 2, 2)));
    assert.deepEqual(
      layout.map(({ y }) => y),
      many(10_000, (i) => 2 * i),
    );
    assert.equal(problems.length, 9999);
  });
});

describe('options', () => {
  it('takes `cols: null` as not given, in every reader', () => {
    const layout = [item('a', 0, 0, 2, 2)];
    for (const [read, input] of [
      [readLayout, layout],
      [readLayouts, { lg: layout }],
      [readBoards, { lg: layout }],
    ]) {
      assert.deepEqual(read(input, { cols: null }), read(input));
    }
  });
});
