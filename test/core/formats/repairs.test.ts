import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readLayout, readLayouts } from '../../../src/core/formats/read-layout.js';
import { readFields, readSheet } from '../../../src/core/formats/read.js';
import { entriesOf, idsOf, item, listed } from './support.js';

describe('repairs', () => {
  it('reads numbers given as text, and ids given as numbers', () => {
    const { sheet, problems } = readSheet([{ i: 1, x: '0', y: ' 2 ', w: '2', h: '5', minW: '' }]);
    assert.deepEqual(sheet.entries, [item('1', 0, 2, 2, 5)]);
    assert.deepEqual(listed(problems).sort(), [
      'id [0].i',
      'value [0].h',
      'value [0].minW',
      'value [0].w',
      'value [0].x',
      'value [0].y',
    ]);
  });

  it('numbers entries with no id, and renames repeats, never taking a given id', () => {
    const given = ['a', undefined, 'a', 'a-2', '', 'item-1', 0];
    const { sheet, problems } = readSheet(given.map((id) => ({ id, w: 1 })));
    assert.deepEqual(idsOf(sheet.entries), ['a', 'item-0', 'a-3', 'a-2', 'item-2', 'item-1', '0']);
    assert.deepEqual(listed(problems), ['id [6].id', 'id [1]', 'duplicate-id [2]', 'id [4]']);
    assert.deepEqual(idsOf(entriesOf([{ type: 'chart', w: 2 }])), ['item-0']);
  });

  for (const y of [undefined, null, NaN, Infinity, -Infinity, 'Infinity', 9e15, 99_999]) {
    it(`puts a y of ${typeof y} ${y} at the bottom`, () => {
      const { layout, problems } = readLayout([item('b', 0, y, 2, 2), item('a', 0, 0, 12, 2)], {
        compact: 'none',
      });
      assert.deepEqual(layout[0], item('b', 0, 2, 2, 2));
      assert.ok(listed(problems).includes('position [0].y'));
    });
  }

  it('keeps several at the bottom side by side, and stacks those that share a column', () => {
    const entries = entriesOf([
      item('a', 0, 0, 1, 3),
      item('off', 0, 50, 1, 1, { hidden: true }),
      item('b', 0, null, 2, 2),
      item('c', 2, null, 2, 1),
      item('d', 1, null, 2, 1),
    ]);
    assert.deepEqual(
      entries.map(({ y }) => y),
      [0, 50, 3, 3, 5],
    );
  });

  it('leaves a missing position and size open, and fills in a missing x', () => {
    assert.deepEqual(
      entriesOf([
        { id: 'a', minW: 2 },
        { id: 'b', x: null, y: null },
        { id: 'c', y: 3 },
        { id: 'd', y: null },
      ]),
      [{ id: 'a', minW: 2 }, { id: 'b' }, { id: 'c', x: 0, y: 3 }, { id: 'd', x: 0, y: 4 }],
    );
    assert.deepEqual(
      readLayout([item('a', 0, 0, 4, 2), { id: 'b', w: 4 }]).layout[1],
      item('b', 4, 0, 4, 1),
    );
  });

  it('lifts negative and zero values', () => {
    const { sheet, problems } = readSheet([item('a', -2, -1, 0, -3, { maxW: 0 })]);
    assert.deepEqual(sheet.entries, [item('a', 0, 0, 1, 1)]);
    assert.deepEqual(listed(problems).sort(), [
      'position [0].x',
      'position [0].y',
      'size [0].h',
      'size [0].maxW',
      'size [0].w',
    ]);
  });

  it('rounds edges, so that fifths of a row still fill it', () => {
    const { sheet, problems } = readSheet(
      [0, 4.8, 9.6, 14.4, 19.2].map((x) => item(`${x}`, x, 0.4, 4.8, 1.2)),
    );
    assert.deepEqual(
      sheet.entries.map(({ x, w }) => [x, w]),
      [
        [0, 5],
        [5, 5],
        [10, 4],
        [14, 5],
        [19, 5],
      ],
    );
    assert.ok(sheet.entries.every(({ y, h }) => y === 0 && h === 2));
    assert.deepEqual([...new Set(problems.map(({ code }) => code))], ['fraction']);
  });

  it('brings sizes inside their limits', () => {
    const { sheet, problems } = readSheet([item('a', 0, 0, 1, 9, { minW: 3, maxH: 4 })]);
    assert.deepEqual(sheet.entries, [item('a', 0, 0, 3, 4, { minW: 3, maxH: 4 })]);
    assert.deepEqual(
      problems.map(({ message }) => message),
      ['[0].w: changed 1 to 3', '[0].h: changed 9 to 4'],
    );
  });

  it('separates overlaps only on completing, and only where they are not allowed', () => {
    const piled = [item('a', 0, 0, 2, 2), item('b', 1, 1, 2, 2)];
    assert.deepEqual(readSheet(piled), { sheet: { entries: piled }, problems: [] });
    assert.deepEqual(readLayout(piled, { collision: 'overlap' }).layout, piled);
    const { layout, problems } = readLayout(piled);
    assert.deepEqual(layout, [piled[0], item('b', 1, 2, 2, 2)]);
    assert.deepEqual(listed(problems), ['overlap layout["b"]']);
  });

  it('takes columns from the options, else the input, else the extent', () => {
    const wide = [item('a', 24, 0, 24, 1)];
    assert.equal(readLayout([]).cols, 12);
    assert.deepEqual(readLayout(wide), { cols: 48, layout: wide, problems: [] });
    assert.equal(readLayout({ cols: 60, layout: wide }).cols, 60);
    assert.equal(readLayout({ cols: 60, layout: wide }, { cols: 100 }).cols, 100);
  });

  it('gives a lone layout to the widest breakpoint', () => {
    assert.deepEqual(readLayouts([]).layouts, { lg: [] });
    assert.deepEqual(readLayouts([], { breakpoints: { phone: 0, desk: 900 } }).layouts, {
      desk: [],
    });
  });

  it('reads text with a byte-order mark, or encoded twice', () => {
    const layout = [item('a', 0, 0, 1, 1)];
    const text = JSON.stringify(layout);
    for (const input of [`\uFEFF${text}\r\n`, JSON.stringify(text), { layout: text }]) {
      assert.deepEqual(readSheet(input), { sheet: { entries: layout }, problems: [] });
    }
  });
});

describe('copies', () => {
  it('shares nothing with the input', () => {
    const given = item('a', 0, 0, 1, 1, { handles: ['n'], metadata: { list: [] }, own: {} });
    const [entry] = entriesOf([given]);
    assert.deepEqual(entry, given);
    for (const key of ['handles', 'metadata', 'own']) assert.notEqual(entry[key], given[key]);
    assert.notEqual(entry.metadata.list, given.metadata.list);
  });

  it('keeps only what JSON can hold, and says what it left out', () => {
    const metadata = { zero: -0, when: new Date(0), list: [undefined, NaN], gone: undefined };
    const { sheet, problems } = readSheet([
      item('a', -0, 0, 1, 1, { metadata, render() {}, big: 1n, map: new Map() }),
    ]);
    assert.deepEqual(sheet.entries, [
      item('a', 0, 0, 1, 1, {
        metadata: { zero: 0, when: '1970-01-01T00:00:00.000Z', list: [null, null] },
      }),
    ]);
    assert.deepEqual(listed(problems), [
      'value [0].metadata',
      'value [0].render',
      'value [0].big',
      'value [0].map',
    ]);
  });

  it('treats __proto__ as any other text', () => {
    const entry = '{"id":"__proto__","__proto__":{"static":true},"metadata":{"__proto__":{"a":1}}}';
    const { layouts } = readLayouts(`{"__proto__":[${entry}],"constructor":[]}`, {
      cols: { lg: 3 },
    });
    assert.deepEqual(Object.keys(layouts), ['__proto__', 'constructor']);
    const [read] = Object.values(layouts)[0];
    assert.equal(read.id, '__proto__');
    assert.equal(Object.assign({}, read).static, undefined);
    assert.equal(JSON.stringify(read.metadata), '{"__proto__":{"a":1}}');
  });
});

describe('readFields', () => {
  it('gives back only what was given', () => {
    const problems = [];
    assert.deepEqual(
      readFields({ x: '3', minW: 2, movable: false, handles: 'n se' }, 'entry', problems),
      { x: 3, minW: 2, movable: 'none', handles: ['n', 'se'] },
    );
    assert.deepEqual(readFields({ y: Infinity, maxW: null }, 'entry', problems), {});
    assert.deepEqual(listed(problems), ['value entry.x', 'position entry.y']);
  });
});
