import type { Rect } from '../../core/layout/geometry.js';

/** Puts items in place with styles of its own. They are `position: absolute` at the top left. */
export interface PositionStrategy {
  place(element: HTMLElement, rect: Rect): void;
}

export type Positioning = 'transform' | 'absolute' | PositionStrategy;
