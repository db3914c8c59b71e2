import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BoardState, compact, findCollisions, Gesture } from '../../../src/core.js';
import { item } from '../formats/support.js';

export function deepFreeze(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** A frozen layout from `a(0,0,2,2) b(…)`, with further fields by id. */
export const parse = (text, fields = {}) =>
  deepFreeze(
    [...text.matchAll(/(\w+)\((.*?)\)/g)].map(([, id, cell]) =>
      item(id, ...cell.split(',').map(Number), fields[id]),
    ),
  );

export const print = (layout) =>
  layout.map(({ id, x, y, w, h }) => `${id}(${[x, y, w, h]})`).join(' ');

export const assertCells = (layout, text) => assert.equal(print(layout), text);

export const sheetsOf = (entries, breakpoint = '') => new Map([[breakpoint, { entries }]]);

export function stateOf(layout, { cols = 12, ...setup } = {}) {
  const state = new BoardState();
  state.configure({ ...setup, columns: new Map([['', cols]]) });
  state.write(sheetsOf(layout));
  return state;
}

/** A gesture that has been aimed at each target in turn. Fields left out are the item's own. */
export function aimed(state, ids, targets, options?) {
  const gesture = new Gesture(state, [ids].flat(), options);
  for (const target of targets) gesture.aim({ ...gesture.from, ...target });
  return gesture;
}

export const metricsOf = (fields = {}) => ({
  width: 1210,
  cols: 12,
  rowHeight: 30,
  gap: [10, 10],
  padding: { top: 10, right: 10, bottom: 10, left: 10 },
  ...fields,
});

export const upTo = (min, max) => fc.integer({ min, max });
const sometimes = (value, oneIn) =>
  fc.oneof({ arbitrary: fc.constant({}), weight: oneIn - 1 }, { arbitrary: value, weight: 1 });

const limits = fc
  .tuple(upTo(1, 3), upTo(0, 3), upTo(1, 3), upTo(0, 3))
  .map(([minW, w, minH, h]) => ({ minW, maxW: minW + w, minH, maxH: minH + h }));

export const anyCell = fc.record({ x: upTo(0, 7), y: upTo(0, 9), w: upTo(1, 4), h: upTo(1, 4) });

export const anyItem = fc
  .tuple(anyCell, sometimes(limits, 4), sometimes(fc.constant({ static: true }), 6))
  .map((parts) => Object.assign({ kind: { of: 'chart' } }, ...parts));

/** A frozen layout, overlaps and all. Only statics keep clear of each other. */
export const anyBoard = (mode) =>
  fc
    .record({
      cols: upTo(2, 8),
      maxRows: fc.oneof(fc.constant(Infinity), upTo(4, 14)),
      items: fc.array(anyItem, { minLength: 1, maxLength: 10 }),
    })
    .map(({ items, ...size }) => {
      const options = { ...mode, ...size };
      const statics = [];
      const layout = items.map((fields, i) => {
        const entry = { id: `i${i}`, ...fields };
        if (!entry.static) return entry;
        const [fitted] = compact([entry], { ...size, compact: 'none' });
        if (findCollisions(statics, fitted).length) return { ...entry, static: false };
        statics.push(fitted);
        return fitted;
      });
      return deepFreeze({ layout, options });
    });

/** Set `RUNS` for a longer search. */
export const check = (...parts) =>
  fc.assert(fc.property(...parts), {
    seed: 7,
    includeErrorInReport: true,
    numRuns: Number(process.env.RUNS ?? 100),
  });
