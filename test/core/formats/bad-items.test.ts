import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readLayout } from '../../../src/core/formats/read-layout.js';
import { readFields } from '../../../src/core/formats/read.js';
import { assertOpens, assertRefused, item } from './support.js';

const good = item('a', 0, 0, 4, 2);
const IN_12 = { cols: 12 };

describe('one bad item', () => {
  const cases = [
    [{ x: 1000 }, 'b(10,0,2,2)', ['out-of-range layout["b"]']],
    [{ x: 500 }, 'b(10,0,2,2)', ['out-of-range layout["b"]']],
    [{ x: Infinity }, 'b(10,0,2,2)', ['out-of-range layout["b"]']],
    [{ minW: 3, maxW: 2 }, 'b(4,0,3,2)', ['size [1].maxW', 'size [1].w']],
    [{ w: 'wide' }, 'b(4,0,1,2)', ['value [1].w']],
    [{ h: 1e9 }, 'b(4,0,2,1)', ['value [1].h']],
    [{ minH: 1e9 }, 'b(4,0,2,2)', ['value [1].minH']],
    [{ static: 'maybe' }, 'b(4,0,2,2)', ['value [1].static']],
    [{ handles: ['top'] }, 'b(4,0,2,2)', ['value [1].handles']],
    [{ id: {} }, 'item-0(4,0,2,2)', ['value [1].id', 'id [1]']],
  ] as const;
  for (const [fields, cell, repairs] of cases) {
    it(`is repaired and listed: ${Object.entries(fields).join(' ')}`, () => {
      assertOpens([good, item('b', 4, 0, 2, 2, fields)], `a(0,0,4,2) ${cell}`, repairs, IN_12);
    });
  }

  it('is left out if it is no item at all', () => {
    assertOpens([null, good, 'b'], 'a(0,0,4,2)', ['value [0]', 'value [2]']);
  });

  it('is repaired when it is the only one, if its place or its limits are wrong', () => {
    const far = [item('a', 1000, 0, 2, 2)];
    assertOpens(far, 'a(10,0,2,2)', ['out-of-range layout["a"]'], IN_12);
    assertOpens({ cols: 12, layout: far }, 'a(10,0,2,2)', ['position layout[0].x']);
    assertOpens([item('a', 0, 0, 3, 1, { minW: 3, maxW: 2 })], 'a(0,0,3,1)', ['size [0].maxW']);
  });

  it('is still refused where a program gives the fields of one item', () => {
    assertRefused(() => readFields({ minH: 4, maxH: 2 }, 'entry', []), 'value', 'entry.minH');
    assertRefused(() => readFields({ x: 1000 }, 'entry', []), 'limit', 'entry.x');
  });
});

describe('items past the last column', () => {
  it('pulls a stray in, and leaves the others as they are', () => {
    const saved = [item('a', 0, 0, 12, 2), item('b', 12, 0, 6, 2)];
    assertOpens(saved, 'a(0,0,12,2) b(6,2,6,2)', ['out-of-range layout["b"]'], IN_12);
  });

  it('rescales a design for more columns, and lists that', () => {
    const layout = [0, 1, 2, 3].map((index) => item(`${index}`, index * 6, 0, 6, 2));
    const rescalings = (input) =>
      readLayout(input, IN_12).problems.map(({ code, intended }) => [code, intended]);
    assert.deepEqual(rescalings(layout), [['rescaled', undefined]]);
    assert.deepEqual(rescalings({ cols: 24, layout }), [['rescaled', true]]);
  });
});

describe('limits on memory', () => {
  it('refuses more than 500,000 objects before it parses them', () => {
    const text = `[{"id":"a","metadata":[${'{},'.repeat(500_000)}{}]}]`;
    assertRefused(() => readLayout(text), 'limit', '', /500000 objects/);
  });

  it('keeps keys that are numbers, however large', () => {
    const metadata = { 999: 'a', 2147483648: 'b', name: 'c' };
    assert.deepEqual(readLayout([{ ...good, metadata }]).layout[0].metadata, metadata);
  });

  it('does not count brackets in strings', () => {
    const metadata = '{'.repeat(500_001);
    assertOpens(JSON.stringify([{ ...good, metadata }]), 'a(0,0,4,2)');
  });

  it('refuses more than 200,000 items in all layouts', () => {
    const layout = new Array(20_000).fill(good);
    const layouts = Object.fromEntries([...'abcdefghijk'].map((name) => [name, layout]));
    assertRefused(() => readLayout({ layouts }), 'limit', 'layouts.k', /200000 items in all/);
  });
});
