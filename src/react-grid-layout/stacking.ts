/** Which of two overlapping items is on top. A board's own order is the one of reading. */
import type { Child } from './children.js';

/** Levels from 1 up, by key: by the `z-index` in each child's style, and then by the children's order. */
export function stackLevels(children: ReadonlyMap<string, Child>): Map<string, number> {
  const zIndexOf = ({ props }: Child): number => Number(props.style?.zIndex) || 0;
  const lowestFirst = [...children].sort(([, a], [, b]) => zIndexOf(a) - zIndexOf(b));
  return new Map(lowestFirst.map(([key], index) => [key, index + 1]));
}
