/**
 * How well each way of deriving shows saved layouts in fewer columns.
 *
 *     node --import tsx bench/reflow-quality.ts <folder>
 *
 * Reads every JSON file under the folder. Most tools do not save their number of columns, so an
 * `index.json` there may give them: `[{"file": "a.json", "cols": 24}]`.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { correctBounds, verticalCompactor } from 'react-grid-layout/core';
import { bottomOf, byRows, indexById } from '../src/core/layout/cells.js';
import { compact } from '../src/core/layout/compact.js';
import { deriveLayout } from '../src/core/layout/derive.js';
import { LayoutError } from '../src/core/formats/layout-error.js';
import { readLayouts, type ReadLayoutsOptions } from '../src/core/formats/read-layout.js';
import type { Layout } from '../src/core/model.js';

const INDEX = 'index.json';
const LEAST_COLS = 12;
const TWELFTHS = [10, 6, 4];

interface Board {
  layout: Layout;
  cols: number;
}

interface Trial {
  original: Board;
  shown: Board;
}

/** The widest layout in a file, at rest. */
function widestIn(text: string, given: ReadLayoutsOptions['cols']): Board | undefined {
  const { layouts, cols } = readLayouts(text, { cols: given });
  const [widest] = Object.keys(typeof given === 'object' ? given : layouts)
    .map((at) => ({ cols: cols[at], layout: layouts[at]?.filter((item) => !item.hidden) }))
    .filter(({ layout }) => layout?.length)
    .sort((a, b) => b.cols - a.cols);
  return widest && { ...widest, layout: compact(widest.layout, { cols: widest.cols }) };
}

function readFolder(folder: string): Board[] {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const index: { file: string; cols?: ReadLayoutsOptions['cols'] }[] = existsSync(
    join(folder, INDEX),
  )
    ? JSON.parse(read(INDEX))
    : [];
  const cols = new Map(index.map((entry) => [normalize(entry.file), entry.cols ?? undefined]));
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json') && file !== INDEX)
    .flatMap((file) => {
      try {
        return widestIn(read(file), cols.get(file)) ?? [];
      } catch (error) {
        if (!(error instanceof LayoutError)) throw error;
        console.error(`Skipped ${file}: ${error.message}`);
        return [];
      }
    });
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The share of cells above the lowest item's bottom that no item covers. */
function empty({ shown: { layout, cols } }: Trial): number {
  return 1 - sum(layout.map(({ w, h }) => w * h)) / (cols * bottomOf(layout));
}

/** The share of items that now come before the item they used to follow. */
function outOfOrder({ original, shown }: Trial): number {
  const cells = indexById(shown.layout);
  const order = original.layout.toSorted(byRows).map(({ id }) => cells.get(id)!);
  const swapped = order.filter((item, i) => i && byRows(order[i - 1], item) > 0);
  return swapped.length / Math.max(1, order.length - 1);
}

/** The share of items whose width in cells, over what it was, passes `test`. */
function resized({ original, shown }: Trial, test: (factor: number) => boolean): number {
  const changed = original.layout.filter(({ w }, i) =>
    test(shown.layout[i].w / Math.min(w, shown.cols)),
  );
  return changed.length / original.layout.length;
}

function figures(trials: Trial[]): Record<string, string> {
  const mean = (measure: (trial: Trial) => number): string =>
    `${((100 * sum(trials.map(measure))) / trials.length).toFixed(1)}%`;
  return {
    'empty cells': mean(empty),
    'out of order': mean(outOfOrder),
    'over twice as wide': mean((trial) => resized(trial, (factor) => factor > 2)),
    'under half as wide': mean((trial) => resized(trial, (factor) => factor < 0.5)),
  };
}

/** What react-grid-layout itself does for a breakpoint with no layout: a check on `clamp`. */
function asReactGridLayout({ layout }: Board, cols: number): Layout {
  const items = layout.map((item) => ({ ...item, i: item.id }));
  const rested = verticalCompactor.compact(correctBounds(items, { cols }), cols);
  return rested.map(({ i, x, y, w, h }) => ({ id: i, x, y, w, h }));
}

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const folder = process.argv[2] ?? stop('Usage: node --import tsx bench/reflow-quality.ts <folder>');
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) stop(`${folder} is not a folder.`);
const boards = readFolder(folder).filter(({ cols }) => cols >= LEAST_COLS);
if (!boards.length) stop(`${folder} has no layout with ${LEAST_COLS} or more columns.`);

const table = new Map([
  ['originals', figures(boards.map((original) => ({ original, shown: original })))],
]);
for (const derive of ['reflow', 'scale', 'clamp', 'react-grid-layout'] as const) {
  const byWidth = TWELFTHS.map((twelfths) =>
    boards.map((original): Trial => {
      const cols = Math.round((original.cols * twelfths) / 12);
      const layout =
        derive === 'react-grid-layout'
          ? asReactGridLayout(original, cols)
          : deriveLayout(original.layout, { from: original.cols, to: cols, derive });
      return { original, shown: { layout, cols } };
    }),
  );
  table.set(derive, figures(byWidth.flat()));
  byWidth.forEach((trials, i) => table.set(`${derive} at ${TWELFTHS[i]}/12`, figures(trials)));
}
console.log(`${boards.length} layouts, ${sum(boards.map(({ layout }) => layout.length))} items`);
console.table(Object.fromEntries(table));
