import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { bottomOf, compact, moveItem } from '../../../src/core.js';
import { findItem } from '../../../src/core/layout/cells.js';
import { aimed, anyBoard, check, deepFreeze, print, stateOf, upTo } from './engine-support.js';

const COLS = 12;

/** Rows of items with level edges, as most dashboards are. A full row has no free column. */
const anyRows = fc
  .array(
    fc.record({
      h: upTo(1, 4),
      widths: fc.array(upTo(1, 6), { minLength: 1, maxLength: 6 }),
      full: fc.boolean(),
    }),
    { minLength: 1, maxLength: 4 },
  )
  .map((rows) => {
    const layout = [];
    for (const { h, widths, full } of rows) {
      const y = bottomOf(layout);
      let x = 0;
      for (const w of widths) {
        if (x + w > COLS) break;
        layout.push({ id: `i${layout.length}`, x, y, w, h });
        x += w;
      }
      if (full) layout.at(-1).w += COLS - x;
    }
    return deepFreeze(layout);
  });

const pick = (items, n) => items[n % items.length];

for (const compaction of ['vertical', 'none']) {
  const options = { cols: COLS, compact: compaction, collision: 'slide' };
  // A row with free columns lets the next one rise, and then it is no longer level.
  const level = anyRows.filter((layout) => compact(layout, options) === layout);

  describe(`sliding with compact="${compaction}"`, () => {
    it('adds no row, and moves each item one way, in a drag along a row', () =>
      check(level, fc.nat(), (layout, n) => {
        const item = pick(layout, n);
        const others = layout.filter((other) => other.y === item.y && other !== item);
        const gesture = aimed(stateOf(layout, options), item.id, []);
        let last = { x: 0, passed: 0 };
        for (let x = 0; x + item.w <= COLS; x++) {
          assert.ok(gesture.aim({ ...item, x }));
          const { preview } = gesture;
          const story = `${item.id} to ${x}: ${print(preview)}`;
          assert.ok(bottomOf(preview) <= bottomOf(layout), story);
          const passed = others.filter(({ id }) => findItem(preview, id).x < gesture.item.x).length;
          assert.ok(gesture.item.x >= last.x && passed >= last.passed, story);
          last = { x: gesture.item.x, passed };
        }
      }));

    it('never returns to an earlier preview in a drag along any row', () =>
      check(level, fc.nat(), fc.nat(), (layout, n, m) => {
        const item = pick(layout, n);
        const gesture = aimed(stateOf(layout, options), item.id, []);
        const seen = [];
        for (let x = 0; x + item.w <= COLS; x++) {
          gesture.aim({ ...item, x, y: pick(layout, m).y });
          if (seen.at(-1) !== print(gesture.preview)) seen.push(print(gesture.preview));
        }
        assert.deepEqual(seen, [...new Set(seen)]);
      }));

    it('never returns to an earlier preview in a drag past a static item', () =>
      check(level, fc.nat(), fc.nat(), (rows, n, m) => {
        const item = pick(rows, n);
        const row = rows.filter(({ y }) => y === item.y);
        const wall = pick(row, m);
        if (wall === item) return;
        const layout = rows.map((each) => (each === wall ? { ...each, static: true } : each));
        const gesture = aimed(stateOf(layout, options), item.id, []);
        const seen = [];
        for (let x = 0; x + item.w <= COLS; x++) {
          gesture.aim({ ...item, x });
          if (seen.at(-1) !== print(gesture.preview)) seen.push(print(gesture.preview));
        }
        assert.deepEqual(seen, [...new Set(seen)]);
      }));

    it('adds no row for a drop on an item of the same size, on any board', () =>
      check(anyBoard(options), (board) => {
        const layout = compact(board.layout, board.options);
        const loose = layout.filter((item) => !item.static);
        for (const item of loose)
          for (const other of loose.filter(({ w, h }) => w === item.w && h === item.h)) {
            const after = moveItem(layout, item.id, other, board.options);
            assert.ok(bottomOf(after) <= bottomOf(layout), `${print(layout)} → ${print(after)}`);
          }
      }));
  });
}
