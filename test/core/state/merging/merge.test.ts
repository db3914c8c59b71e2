import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { addItem, compact, findCollisions, mergeLayouts } from '../../../../src/core.js';
import { moveItem, removeItem, resizeItem } from '../../../../src/core.js';
import { parse, print } from '../../layout/engine-support.js';

const sorted = (layout) => print([...layout].sort((a, b) => a.id.localeCompare(b.id)));
const merged = (base, ours, theirs, options?) =>
  sorted(mergeLayouts(parse(base), parse(ours), parse(theirs), options));
const board = (text, fields?) => ({ version: 1, cols: 12, layout: parse(text, fields) });
const AB = 'a(0,0,2,2) b(2,0,2,2)';

describe('mergeLayouts', () => {
  for (const [name, base, ours, theirs, result] of [
    [
      'keeps changes to different items',
      AB,
      'a(0,0,2,4) b(2,0,2,2)',
      'a(0,0,2,2) b(6,0,2,2)',
      'a(0,0,2,4) b(6,0,2,2)',
    ],
    [
      'takes our cell where both changed it',
      AB,
      'a(4,0,2,2) b(2,0,2,2)',
      'a(8,0,3,3) b(2,0,2,2)',
      'a(4,0,2,2) b(2,0,2,2)',
    ],
    [
      'keeps a removal and an addition',
      AB,
      'b(2,0,2,2)',
      `${AB} c(4,0,2,2)`,
      'b(2,0,2,2) c(4,0,2,2)',
    ],
    [
      'lets their edit win over our removal',
      AB,
      'b(2,0,2,2)',
      'a(6,0,2,2) b(2,0,2,2)',
      'a(6,0,2,2) b(2,0,2,2)',
    ],
    [
      'lets our edit win over their removal',
      AB,
      'a(6,0,2,2) b(2,0,2,2)',
      'b(2,0,2,2)',
      'a(6,0,2,2) b(2,0,2,2)',
    ],
    [
      'gives ours a cell that both took',
      AB,
      'a(0,0,2,2) b(6,0,2,2)',
      'a(6,0,2,2) b(2,0,2,2)',
      'a(6,2,2,2) b(6,0,2,2)',
    ],
    [
      'has an item once that both added',
      AB,
      `${AB} c(4,0,2,2)`,
      `${AB} c(8,0,2,2)`,
      `${AB} c(4,0,2,2)`,
    ],
    [
      'takes no push for a move',
      'a(0,0,2,2) b(0,2,2,2)',
      'a(0,0,2,4) b(0,4,2,2)',
      'a(0,0,2,2) b(6,0,2,2)',
      'a(0,0,2,4) b(6,0,2,2)',
    ],
    [
      'takes no push for an edit that undoes a removal',
      'a(0,0,2,2) b(0,2,2,2)',
      'a(0,0,2,4) b(0,4,2,2)',
      'a(0,0,2,2)',
      'a(0,0,2,4)',
    ],
  ]) {
    it(name, () => assert.equal(merged(base, ours, theirs), result));
  }

  it('keeps a change of cell and one of metadata to one item', () => {
    const noted = parse(AB, { a: { metadata: 'new' } });
    const moved = parse('a(6,0,2,2) b(2,0,2,2)');
    const both = parse('a(6,0,2,2) b(2,0,2,2)', { a: { metadata: 'new' } });
    assert.deepEqual(mergeLayouts(parse(AB), noted, moved), both);
    assert.deepEqual(mergeLayouts(parse(AB), moved, noted), both);
  });

  it('takes no closing of a gap for a move', () => {
    const sides = [
      'a(0,0,2,2) b(2,9,2,2)',
      'a(0,0,2,3) b(2,0,2,2)',
      'a(0,0,2,2) b(6,0,2,2)',
    ] as const;
    assert.equal(merged(...sides, { compact: 'vertical' }), 'a(0,0,2,3) b(6,0,2,2)');
  });

  it('leaves overlaps where they are allowed', () => {
    const result = merged(AB, 'a(6,0,2,2) b(2,0,2,2)', 'a(0,0,2,2) b(6,0,2,2)', {
      collision: 'overlap',
    });
    assert.equal(result, 'a(6,0,2,2) b(6,0,2,2)');
  });

  it('takes null for nothing saved, and refuses what is no layout', () => {
    assert.deepEqual(mergeLayouts(null, parse(AB), null), parse(AB));
    assert.equal(sorted(mergeLayouts(null, parse('a(0,0,2,2)'), parse('b(2,0,2,2)'))), AB);
    assert.throws(() => mergeLayouts(null, parse(AB), '<html>' as any), { name: 'LayoutError' });
  });

  it('merges at each breakpoint, also one that both sides began', () => {
    const grid = (lg, sm?): any => ({
      version: 1,
      cols: { lg: 12, ...(sm && { sm: 6 }) },
      layouts: { lg: parse(lg), ...(sm && { sm: parse(sm) }) },
    });
    const wide = 'a(0,0,6,2) b(6,0,6,2)';
    assert.deepEqual(
      mergeLayouts(
        grid(wide),
        grid('a(0,0,6,2) b(8,0,4,2)', 'a(0,0,6,5) b(0,5,6,2)'),
        grid(wide, 'a(0,0,6,2) b(4,2,2,2)'),
      ),
      grid('a(0,0,6,2) b(8,0,4,2)', 'a(0,0,6,5) b(4,5,2,2)'),
    );
    assert.deepEqual(
      mergeLayouts(grid(wide), grid('a(0,0,6,2)'), grid(wide, 'a(0,0,6,5) b(0,5,6,2)')),
      grid('a(0,0,6,2)', 'a(0,0,6,5)'),
    );
  });

  it('follows an item from board to board', () => {
    const group = (left, right, third, fields?): any => ({
      version: 1,
      boards: {
        left: board(left, fields),
        right: board(right, fields),
        third: board(third, fields),
      },
    });
    const note = { a: { metadata: 1 } };
    const [base, sent] = [group(AB, '', ''), group('b(2,0,2,2)', 'a(4,0,2,2)', '')];
    assert.deepEqual(
      mergeLayouts(base, group(AB, '', '', note), sent),
      group('b(2,0,2,2)', 'a(4,0,2,2)', '', note),
    );
    assert.deepEqual(mergeLayouts(base, sent, group('b(2,0,2,2)', '', 'a(0,0,2,2)')), sent);
  });

  it('gives a layout with no overlap and no item twice, and loses no item that is wanted', () => {
    const small = fc.integer({ min: 1, max: 5 });
    const edit = fc.tuple(fc.nat(3), fc.nat(7), fc.nat(7), fc.nat(8), small, small);
    const edited = (layout, edits) =>
      edits.reduce((now, [kind, index, x, y, w, h]) => {
        const id = `i${index}`;
        if (!now.some((item) => item.id === id)) return addItem(now, { id, x, y, w, h });
        if (kind === 0) return removeItem(now, id);
        return kind === 1 ? resizeItem(now, id, { w, h }) : moveItem(now, id, { x, y });
      }, layout);
    const edits = fc.array(edit, { maxLength: 8 });
    const property = fc.property(edits, edits, edits, (first, our, their) => {
      const base = compact(edited([], first));
      const [ours, theirs] = [edited(base, our), edited(base, their)];
      const result = mergeLayouts(base, ours, theirs);
      const has = (layout, id) => layout.some((item) => item.id === id);
      for (const item of result) assert.deepEqual(findCollisions(result, item), []);
      assert.equal(new Set(result.map(({ id }) => id)).size, result.length);
      for (const { id } of [...ours, ...theirs]) {
        if (!has(base, id) || (has(ours, id) && has(theirs, id))) assert.ok(has(result, id));
      }
      assert.deepEqual(mergeLayouts(base, ours, base), ours);
      assert.deepEqual(mergeLayouts(base, base, theirs), theirs);
      assert.deepEqual(mergeLayouts(base, ours, ours), ours);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('a merge of sections', () => {
  const options = { sections: ['A', 'B', 'C'], compact: 'vertical' } as const;
  const BASE = 'A(0,0,12,1) a(0,1,2,2) B(0,3,12,1) b(0,4,2,2)';
  const MOVED = 'A(0,0,12,1) a(0,1,2,2) B(0,3,12,1) b(6,4,2,2)';

  for (const [name, other, result] of [
    [
      'grows',
      'A(0,0,12,1) a(0,1,2,9) B(0,10,12,1) b(0,11,2,2)',
      'A(0,0,12,1) a(0,1,2,9) B(0,10,12,1) b(6,11,2,2)',
    ],
    [
      'is moved',
      'B(0,0,12,1) b(0,1,2,2) A(0,3,12,1) a(0,4,2,2)',
      'B(0,0,12,1) b(6,1,2,2) A(0,3,12,1) a(0,4,2,2)',
    ],
    [
      'is added',
      'C(0,0,12,1) A(0,1,12,1) a(0,2,2,2) B(0,4,12,1) b(0,5,2,2)',
      'C(0,0,12,1) A(0,1,12,1) a(0,2,2,2) B(0,4,12,1) b(6,5,2,2)',
    ],
    ['is removed', 'a(0,0,2,2) B(0,2,12,1) b(0,3,2,2)', 'a(0,0,2,2) B(0,2,12,1) b(6,3,2,2)'],
  ]) {
    it(`keeps an item in its section while another ${name}`, () => {
      assert.equal(merged(BASE, MOVED, other, options), sorted(parse(result)));
      assert.equal(merged(BASE, other, MOVED, options), sorted(parse(result)));
    });
  }

  it('keeps an item that was added to a section that was removed', () => {
    const result = merged(BASE, `${BASE} c(6,4,2,2)`, 'A(0,0,12,1) a(0,1,2,2) b(0,3,2,2)', options);
    assert.equal(result, sorted(parse('A(0,0,12,1) a(0,1,2,2) b(0,3,2,2) c(6,1,2,2)')));
  });

  it('keeps collapsed, and the cells that it hides', () => {
    const collapsed = { B: { collapsed: true } };
    const [folded, moved] = [parse(BASE, collapsed), parse(MOVED)];
    assert.deepEqual(mergeLayouts(parse(BASE), folded, moved, options), parse(MOVED, collapsed));
    assert.deepEqual(mergeLayouts(parse(BASE), moved, folded, options), parse(MOVED, collapsed));
  });
});
