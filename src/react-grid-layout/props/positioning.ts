import type { Position, PositionStrategy } from './types.js';
import { warnOnce } from '../warn.js';

const boxOf = ({ width, height }: Position) =>
  ({ position: 'absolute', width: `${width}px`, height: `${height}px` }) as const;

export const transformStrategy: PositionStrategy = {
  type: 'transform',
  scale: 1,
  calcStyle: (rect) => ({ ...boxOf(rect), transform: `translate(${rect.left}px,${rect.top}px)` }),
};

export const absoluteStrategy: PositionStrategy = {
  type: 'absolute',
  scale: 1,
  calcStyle: (rect) => ({ ...boxOf(rect), left: `${rect.left}px`, top: `${rect.top}px` }),
};

/** The board measures the scale itself, so this differs from `transformStrategy` in name only. */
export const createScaledStrategy = (scale: number): PositionStrategy => ({
  ...transformStrategy,
  scale,
});

const SAMPLE: Position = { left: 1, top: 2, width: 3, height: 4 };

/** The one of the two strategies that the board has which stands in for the app's. */
export function builtInStrategy(strategy: PositionStrategy): PositionStrategy {
  const builtIn = strategy.type === 'absolute' ? absoluteStrategy : transformStrategy;
  const [given, own] = [strategy.calcStyle(SAMPLE), builtIn.calcStyle(SAMPLE)];
  if (given.transform !== own.transform || given.left !== own.left)
    warnOnce('positionStrategy: a calcStyle of your own is not used.');
  return builtIn;
}
