/**
 * How tidy a drop leaves a dashboard with each way of colliding, and what a move costs.
 *
 *     node --import tsx bench/collisions/run.ts
 */
import { moveElement, verticalCompactor } from 'react-grid-layout/core';
import { bottomOf, compact, moveItem } from '../../src/core.js';
import { clamp, indexById, samePosition } from '../../src/core/layout/cells.js';
import type { GridOptions, Layout, LayoutItem, Position } from '../../src/core/model.js';
import { layoutOf, seeded } from '../pages/board.js';
import { figure, median, printTable, ratio } from '../report.mjs';
import { COLS, dashboardOf } from './dashboards.js';

const DASHBOARDS = 111;
const [FEWEST_ITEMS, MOST_ITEMS] = [4, 40];
const MOVES = 200;
const ROUNDS = 9;

type Move = (layout: Layout, id: string, to: Position) => Layout;

const CONTENDERS: Record<string, Move> = {
  '`slide`': (layout, id, to) => moveItem(layout, id, to, { collision: 'slide' }),
  '`push`': (layout, id, to) => moveItem(layout, id, to),
  'react-grid-layout'(layout, id, { x, y }) {
    const items = layout.map((item) => ({ ...item, i: item.id }));
    const item = items.find(({ i }) => i === id)!;
    const moved = moveElement(items, item, x, y, true, false, 'vertical', COLS);
    return verticalCompactor.compact(moved, COLS).map((each) => ({ ...each, id: each.i }));
  },
};

/** Corner on corner, or flush with the far end when going right. */
function aimAt(item: LayoutItem, target: LayoutItem): Position {
  const x = target.x > item.x ? target.x + target.w - item.w : target.x;
  return { x: clamp(x, 0, COLS - item.w), y: target.y };
}

interface Drop {
  inRow: boolean;
  sameSize: boolean;
  taller: boolean;
  othersMoved: number;
  arrived: boolean;
}

/** Drops each item on each other one. */
function dropsIn(layout: Layout, move: Move): Drop[] {
  return layout.flatMap((item) =>
    layout
      .filter((target) => target !== item)
      .map((target) => {
        const aim = aimAt(item, target);
        const result = move(layout, item.id, aim);
        const after = indexById(result);
        const moved = layout.filter((each) => !samePosition(each, after.get(each.id)!));
        return {
          inRow: target.y === item.y && target.h === item.h,
          sameSize: target.w === item.w && target.h === item.h,
          taller: bottomOf(result) > bottomOf(layout),
          othersMoved: moved.filter((each) => each !== item).length,
          arrived: samePosition(after.get(item.id)!, aim),
        };
      }),
  );
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function figuresOf(dashboards: Drop[][]): Record<string, string> {
  /** Each dashboard that has such drops counts once, however many it has. */
  const average = (key: keyof Drop, only?: keyof Drop): number =>
    mean(
      dashboards
        .map((drops) => drops.filter((drop) => !only || drop[only]))
        .filter((drops) => drops.length)
        .map((drops) => mean(drops.map((drop) => Number(drop[key])))),
    );
  return {
    'Drops that add rows': percent(average('taller')),
    'Of those within a row': percent(average('taller', 'inRow')),
    'Of those on an item of the same size': percent(average('taller', 'sameSize')),
    'Other items moved': average('othersMoved').toFixed(1),
    'Ends on the very cell aimed at': percent(average('arrived')),
  };
}

function compareTidiness(): void {
  const dashboards = Array.from({ length: DASHBOARDS }, (_, i) =>
    compact(dashboardOf(FEWEST_ITEMS + (i % (MOST_ITEMS - FEWEST_ITEMS + 1)), i)),
  );
  const columns = Object.values(CONTENDERS).map((move) =>
    figuresOf(dashboards.map((layout) => dropsIn(layout, move))),
  );
  const rows = Object.keys(columns[0]).map((name) => [name, ...columns.map((each) => each[name])]);
  printTable(`Drops in ${DASHBOARDS} dashboards`, ['', ...Object.keys(CONTENDERS)], rows);
}

/** CPU milliseconds for one move of any item onto one of the next ten. */
function costOf(layout: Layout, options: GridOptions): number {
  const random = seeded(3);
  const start = process.cpuUsage();
  for (let i = 0; i < MOVES; i++) {
    const index = random(layout.length - 10);
    const item = layout[index];
    moveItem(layout, item.id, aimAt(item, layout[index + 1 + random(10)]), options);
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / MOVES;
}

function compareCost(): void {
  const boards: Record<string, Layout> = {
    Dashboard: dashboardOf(1000, 1),
    'Mixed sizes, no rows': layoutOf(1000),
  };
  const rows = Object.entries(boards).flatMap(([name, board]) =>
    (['vertical', 'horizontal', 'flow', 'none'] as const).map((compaction) => {
      const layout = compact(board, { compact: compaction });
      const rounds = Array.from({ length: ROUNDS }, () => ({
        slide: costOf(layout, { compact: compaction, collision: 'slide' }),
        push: costOf(layout, { compact: compaction, collision: 'push' }),
      }));
      const slide = median(rounds.map((round) => round.slide));
      const push = median(rounds.map((round) => round.push));
      return [name, compaction, figure(slide), figure(push), ratio(slide / push)];
    }),
  );
  const head = ['Board', '`compact`', '`slide`', '`push`', 'Ratio'];
  printTable('A move at 1,000 items, in CPU ms', head, rows);
}

compareTidiness();
compareCost();
