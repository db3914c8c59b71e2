/** The engines alone. Each job prepares a number of calls, and returns what makes them. */
import { BoardState, bottomOf, compact, moveItem } from 'grid-board/core';
import { cloneLayout, moveElement } from 'react-grid-layout/core';
import { fastVerticalCompactor } from 'react-grid-layout/extras';
import { COLS, layoutOf, seeded } from './board.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** In random order, with room above each row so that nearly every item has to rise. */
function shuffled(count) {
  const random = seeded(2);
  return layoutOf(count)
    .map((item) => [random(2 ** 30), { ...item, y: item.y * 2 }])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

const MOVES = {
  /** The top-left item, to the cells that the drag in the browser crosses. */
  drag: (_layout, calls) =>
    times(calls, (call) => {
      const step = 1 + (call % 10);
      return { index: 0, x: Math.round(step * 0.8), y: step };
    }),
  /** Any item, to any cell. */
  random(layout, calls) {
    const random = seeded(3);
    const rows = bottomOf(layout);
    return times(calls, () => {
      const index = random(layout.length);
      return { index, x: random(COLS - layout[index].w + 1), y: random(rows) };
    });
  },
};

const theirs = (layout) => layout.map(({ id, x, y, w, h }) => ({ i: id, x, y, w, h }));

const JOBS = {
  'grid-board': {
    compact({ count, calls, settings }) {
      const layout = shuffled(count);
      return times(calls, () => () => compact(layout, settings));
    },
    move({ count, calls, settings, moves }) {
      const layout = compact(layoutOf(count), settings);
      return MOVES[moves](layout, calls).map(
        ({ index, x, y }) =>
          () =>
            moveItem(layout, layout[index].id, { x, y }, settings),
      );
    },
    view({ count, calls, settings }) {
      const sheets = new Map([['', { entries: layoutOf(count) }]]);
      return times(calls, () => () => {
        const state = new BoardState();
        state.configure({ ...settings });
        state.write(sheets);
        return state.view.shown;
      });
    },
  },
  'react-grid-layout': {
    compact({ count, calls }) {
      const layout = theirs(shuffled(count));
      return times(calls, () => () => fastVerticalCompactor.compact(layout, COLS));
    },
    move({ count, calls, moves }) {
      const start = theirs(layoutOf(count));
      return MOVES[moves](start, calls).map(({ index, x, y }) => {
        // It changes its input, so each call gets a copy, made before the clock starts.
        const layout = cloneLayout(start);
        return () => {
          const moved = moveElement(layout, layout[index], x, y, true, false, 'vertical', COLS);
          return fastVerticalCompactor.compact(moved, COLS);
        };
      });
    },
  },
};

let prepared = [];
let last;

export function prepare(engine, job) {
  prepared = JOBS[engine][job.name](job);
}

export function run() {
  for (const call of prepared) last = call();
}

export const lastResult = () => last.map(({ id, i = id, x, y, w, h }) => ({ id: i, x, y, w, h }));
