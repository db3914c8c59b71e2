import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { calcGridItemPosition, verticalCompactor } from 'react-grid-layout/core';
import { cellToRect, compact, findCollisions } from '../../../src/core.js';
import { anyCell, assertCells, check, metricsOf, print, upTo } from './engine-support.js';

const apart = fc
  .array(fc.tuple(anyCell, upTo(0, 20), upTo(0, 5)), { maxLength: 40, size: 'max' })
  .map((rows) => {
    const layout = [];
    rows.forEach(([cell, down, kind], i) => {
      const item = { id: `i${i}`, ...cell, y: cell.y + down, static: kind === 5 };
      if (!findCollisions(layout, item).length) layout.push(item);
    });
    return layout;
  });

describe('react-grid-layout', () => {
  it('compacts an overlap-free layout to the same cells', () =>
    check(apart, (layout) => {
      const theirs = verticalCompactor.compact(
        layout.map((item) => ({ ...item, i: item.id })),
        12,
      );
      assertCells(compact(layout), print(theirs.map((item) => ({ ...item, id: item.i }))));
    }));

  it('gives the same pixels, within 1', () => {
    const pair = fc.tuple(upTo(0, 20), upTo(0, 20));
    check(
      anyCell,
      upTo(1800, 8000),
      upTo(10, 200),
      pair,
      pair,
      (cell, quarters, rowHeight, gap, pad) => {
        const width = quarters / 4;
        const [left, top] = pad;
        const padding = { top, right: left, bottom: top, left };
        const ours = cellToRect(cell, metricsOf({ width, rowHeight, gap, padding }));
        const theirs = calcGridItemPosition(
          {
            margin: gap,
            containerPadding: pad,
            containerWidth: width,
            cols: 12,
            rowHeight,
            maxRows: Infinity,
          },
          cell.x,
          cell.y,
          cell.w,
          cell.h,
        );
        for (const key in ours) assert.ok(Math.abs(ours[key] - theirs[key]) <= 1, key);
      },
    );
  });
});
