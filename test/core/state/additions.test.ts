import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findItem } from '../../../src/core/layout/cells.js';
import { Additions } from '../../../src/core/state/additions.js';
import { applyOutcomes, planEdit } from '../../../src/core/state/edit-plan.js';
import { anyBoard, anyItem, check, print, stateOf, upTo } from '../layout/engine-support.js';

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

describe('a run of additions', () => {
  for (const compact of ['vertical', 'horizontal', 'flow', 'none'])
    it(`ends as one edit after another does, with compact="${compact}"`, () => {
      const anyCollision = fc.constantFrom('push', 'slide', 'swap', 'block', 'overlap');
      const anyEntries = fc.array(anyEntry, { minLength: 4, maxLength: 12 });
      let appended = 0;
      check(anyBoard({ compact }), anyCollision, anyEntries, (board, collision, entries) => {
        // The first item has no element, so it is kept and takes no cells.
        const declared = new Map(board.layout.slice(1).map(({ id }) => [id, { entry: { id } }]));
        const setup = { ...board.options, collision, types, declared };
        const [plain, quick] = [stateOf(board.layout, setup), stateOf(board.layout, setup)];
        let additions = new Additions(quick);
        for (const [index, fields] of entries.entries()) {
          const entry = { id: `n${index}`, ...fields };
          let item = additions.add(entry);
          if (item) appended++;
          else {
            additions.apply();
            item = addPlainly(quick, entry);
            additions = new Additions(quick);
          }
          const story = `${JSON.stringify(entry)} into ${print(plain.view.shown)}`;
          assert.deepEqual(item, addPlainly(plain, entry), story);
        }
        additions.apply();
        assert.deepEqual(quick.view.shown, plain.view.shown);
        assert.deepEqual(quick.export(), plain.export());
      });
      assert.ok(appended > 50, `only ${appended} entries took the quick way`);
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
