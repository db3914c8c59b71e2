/** Builds `preload.css`. Not every browser can read a number from an attribute, so this lists them. */
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const each = (first, last, rule) =>
  Array.from({ length: last - first + 1 }, (_, index) => rule(first + index)).join('');

const whole = (name, first, last) =>
  each(first, last, (n) => `&[${name}="${n}"]{--gb-${name}:${n}}`);

/** One amount, or two such as "10 20". */
const pair = (name, x, y) =>
  each(
    0,
    40,
    (n) =>
      `&[${name}="${n}"],&[${name}^="${n} "]{--gb-${x}:${n}px}` +
      `&[${name}="${n}"],&[${name}$=" ${n}"]{--gb-${y}:${n}px}`,
  );

const itemRules = whole('x', 0, 23) + whole('y', 0, 120) + whole('w', 1, 24) + whole('h', 1, 40);

const boardRules =
  // Of "lg:12 md:10" the greatest wins by coming last: attributes describe the widest layout.
  each(1, 24, (n) => `&[cols="${n}"],&[cols*=":${n}"]{--gb-cols:${n}}`) +
  each(10, 200, (n) => `&[row-height="${n}"]{--gb-row:${n}px}`) +
  whole('min-rows', 1, 20) +
  pair('gap', 'gap-x', 'gap-y') +
  pair('padding', 'left', 'top');

/** Hides the items that follow a collapsed section in the markup, down to the next section. */
const collapsedRules = each(
  1,
  20,
  (n) =>
    `&>grid-section:nth-of-type(${n})[collapsed]:not([collapsed=false],[hidden])~` +
    `grid-item:not(grid-section:nth-of-type(${n + 1})~*){display:none}`,
);

export function preloadCss() {
  const source =
    readFileSync('src/preload.css', 'utf8') +
    `:is(grid-item,grid-section):not(:defined){${itemRules}}` +
    `:is(grid-board,responsive-grid):not(:defined,[style*=--gb-col0]){${collapsedRules}}` +
    `:is(grid-board,responsive-grid):not(:defined){${boardRules}}`;
  return transformSync(source, { loader: 'css', minify: true }).code;
}
