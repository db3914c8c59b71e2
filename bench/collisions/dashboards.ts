import type { LayoutItem } from '../../src/core/model.js';
import { seeded } from '../pages/board.js';

export const COLS = 12;

const TILE_ROWS = [
  [3, 3, 3, 3],
  [4, 4, 4],
  [2, 2, 2, 2, 2, 2],
];
const CHART_ROWS = [[6, 6], [6, 6], [4, 4, 4], [8, 4], [4, 8], [3, 6, 3], [5, 4, 3], [12]];

/**
 * A dashboard of `count` items, the same for one seed. It has rows of low tiles and rows of charts.
 * One row in five lacks its last item, and one chart in eight is two low ones in a stack.
 */
export function dashboardOf(count: number, seed: number): LayoutItem[] {
  const random: (limit: number) => number = seeded(seed);
  // The first number follows the seed too closely.
  random(1);
  const chartHeight = 4 + 2 * random(2);
  const layout: LayoutItem[] = [];
  const add = (x: number, y: number, w: number, h: number): void => {
    layout.push({ id: `i${layout.length}`, x, y, w, h });
  };
  for (let y = 0; layout.length < count;) {
    const ofTiles = random(3) === 0;
    const patterns = ofTiles ? TILE_ROWS : CHART_ROWS;
    const widths = patterns[random(patterns.length)];
    const h = ofTiles ? 2 : chartHeight;
    let x = 0;
    for (const w of widths.length > 1 && random(5) === 0 ? widths.slice(0, -1) : widths) {
      if (!ofTiles && random(8) === 0) {
        add(x, y, w, h / 2);
        add(x, y + h / 2, w, h / 2);
      } else add(x, y, w, h);
      x += w;
    }
    y += h;
  }
  return layout.slice(0, count);
}
