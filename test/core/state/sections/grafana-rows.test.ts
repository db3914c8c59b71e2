import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edits } from '../../../../src/core.js';
import { readSheets } from '../../../../src/core/formats/read.js';
import { panel, row } from '../../../support/grafana.js';
import { sheetsOf } from '../../layout/engine-support.js';
import { boardWith, collapse, inOrder, outlineOf } from './support.js';

// Grafana leaves the panels of a collapsed row at the rows that they once had.
const DASHBOARD = {
  schemaVersion: 39,
  panels: [
    row('A', 0, [panel('a', 0, 30), panel('b', 12, 30), panel('c', 0, 34)]),
    row('B', 1),
    panel('d', 0, 2),
    row('C', 6, [panel('e', 0, 1)]),
  ],
};

function boardOn(sheets) {
  const state = boardWith({ columns: new Map([['', 24]]), sectionTypes: new Set(['row']) });
  state.write(sheets);
  return state;
}

describe('a Grafana dashboard on a board with a section type for its rows', () => {
  const imported = () => boardOn(readSheets(DASHBOARD).sheets);

  it('shows what Grafana shows, and opens a collapsed row as Grafana does', () => {
    const state = imported();
    assert.equal(outlineOf(state), 'A: a b c | B: d | C: e');
    assert.equal(inOrder(state.view.shown), 'A(0,0,24,1) B(0,1,24,1) d(0,2,12,4) C(0,6,24,1)');
    collapse(state, 'A', false);
    assert.equal(
      inOrder(state.view.shown),
      'A(0,0,24,1) a(0,1,12,4) b(12,1,12,4) c(0,5,12,4) B(0,9,24,1) d(0,10,12,4) C(0,14,24,1)',
    );
  });

  it('opens again from its own save, where a panel that the app hid stays hidden', () => {
    const state = imported();
    state.snapshot = edits.updated(state, 'a', { hidden: true });
    const again = boardOn(sheetsOf(state.export().layout));
    assert.equal(outlineOf(again), 'A: a b c | B: d | C: e');
    assert.deepEqual([...again.view.outline.collapsedItemIds], ['b', 'c', 'e']);
  });
});
