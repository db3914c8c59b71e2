import type { Metrics } from '../../core/layout/geometry.js';
import type { Cell } from '../../core/model.js';

/** The `left` and `width` of `cellToRect`, as CSS that holds for every width of the board. */
export interface FluidEdges {
  left(cell: Cell): string;
  width(cell: Cell): string;
}

/** Pixels that make a half round up, as in script, although CSS works in single precision. */
const NUDGE = 0.001;

/** Percentages are worked out in layout, so a change of width restyles no item. */
export function fluidEdges({ cols, gap: [gap], padding, rtl }: Metrics): FluidEdges {
  const inset = (rtl ? padding.right : padding.left) + NUDGE;
  const perColumn = (gap - padding.left - padding.right) / cols;
  const edge = (k: number): string =>
    `round(${(100 * k) / cols}% + ${perColumn * k + inset}px,1px)`;
  return {
    left: ({ x, w }) => (rtl ? `calc(round(100%,1px) - ${edge(x + w)} + ${gap}px)` : edge(x)),
    width: ({ x, w }) => `calc(${edge(x + w)} - ${edge(x)} - ${gap}px)`,
  };
}
