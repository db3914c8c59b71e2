import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findItem } from '../../../src/core/layout/cells.js';
import { Additions } from '../../../src/core/state/additions.js';
import { applyOutcomes, planEdit } from '../../../src/core/state/edit-plan.js';
import { anyBoard, anyItem, check, print, stateOf, upTo } from '../layout/engine-support.js';
import { boardOf, elementsFor } from './sections/support.js';

const types = new Map([['chart', { w: 3, h: 2, minH: 2 }]]);

/** Entries with a place, with only a column, with neither, and with the size of their type. */
const anyEntry = fc.tuple(anyItem, upTo(0, 4)).map(([{ x, y, w, h, ...rest }, kind]) => {
  const cells = [
    { x, y, w, h },
    { x, y: 3 * y, w, h },
    { x, y: Infinity, w, h },
    { w, h },
  ];
  return { ...rest, ...(cells[kind] ?? { type: 'chart' }) };
});

/** The way of `addItem` outside a batch. */
function addPlainly(state, entry) {
  const plan = planEdit({ state }, { kind: 'add', landing: { entry } });
  if (plan) applyOutcomes(plan.outcomes);
  return findItem(state.view.layout, entry.id);
}

/** Adds the entries to two equal states, one in each way. Returns how many took the quick one. */
function compareWays(createState, entries) {
  const [plain, quick] = [createState(), createState()];
  let additions = new Additions(quick);
  let appended = 0;
  for (const [index, fields] of entries.entries()) {
    const entry = { id: `n${index}`, ...fields };
    let item = additions.add(entry);
    if (item) appended++;
    else {
      additions.apply();
      item = addPlainly(quick, entry);
      additions = new Additions(quick);
    }
    const story = `${JSON.stringify(entry)} into ${print(plain.view.layout)}`;
    assert.deepEqual(item, addPlainly(plain, entry), story);
  }
  additions.apply();
  assert.deepEqual(quick.view.shown, plain.view.shown);
  assert.deepEqual(quick.export(), plain.export());
  return appended;
}

const anyCollision = fc.constantFrom('push', 'slide', 'swap', 'block', 'overlap');
const anyEntries = fc.array(anyEntry, { minLength: 3, maxLength: 8 });
const anyHeadings = fc
  .array(fc.record({ y: upTo(0, 12), collapsed: fc.boolean() }), { maxLength: 2 })
  .map((headings) => headings.map((fields, i) => ({ id: `S${i}`, x: 0, h: 1, ...fields })));

describe('a run of additions', () => {
  for (const compact of ['vertical', 'horizontal', 'flow', 'none'])
    it(`ends as one edit after another does, with compact="${compact}"`, () => {
      let appended = 0;
      const parts = [anyBoard({ compact }), anyHeadings, anyCollision, anyEntries];
      check(...parts, (board, headings, collision, entries) => {
        const layout = [...board.layout, ...headings];
        // The first item has no element, so it is kept and takes no cells.
        const setup = {
          ...board.options,
          collision,
          types,
          declared: elementsFor(layout.slice(1)),
        };
        const create = headings.length ? boardOf : stateOf;
        appended += compareWays(() => create(layout, setup), entries);
      });
      assert.ok(appended > 20, `only ${appended} entries took the quick way`);
    });

  it('is current until something else changes the state', () => {
    const state = stateOf([]);
    const additions = new Additions(state);
    additions.add({ id: 'a' });
    additions.apply();
    assert.ok(additions.isCurrent);
    assert.equal(additions.add({ id: 'a' }), undefined);
    state.configure({ maxRows: 3 });
    assert.ok(!additions.isCurrent);
  });
});
