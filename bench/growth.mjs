import { figure, ratio } from './report.mjs';

/** Each way of compacting, and each way of colliding. */
export const MODES = {
  vertical: {},
  horizontal: { compact: 'horizontal' },
  flow: { compact: 'flow' },
  none: { compact: 'none' },
  swap: { collision: 'swap' },
  block: { collision: 'block' },
  overlap: { collision: 'overlap' },
};

export const SIZES = [1000, 10_000];

/** A row of costs, each a pair for the two sizes. */
export function growthRow(mode, pairs) {
  return [
    mode,
    ...pairs.map(([few, many]) => `${figure(few)} → ${figure(many)} (${ratio(many / few)})`),
  ];
}
