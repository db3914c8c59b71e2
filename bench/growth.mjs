import { figure, ratio, verdict } from './report.mjs';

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

/** Ten times the items may cost this many times as much. */
const TARGET = 15;

/** A row of costs, each a pair for the two sizes. */
export function growthRow(mode, pairs) {
  const met = pairs.every(([few, many]) => many / few <= TARGET);
  return [
    mode,
    ...pairs.map(([few, many]) => `${figure(few)} → ${figure(many)} (${ratio(many / few)})`),
    verdict(`${TARGET}×`, met),
  ];
}
