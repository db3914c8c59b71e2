import type { Block } from '../block.js';
import type { Grid } from '../compact.js';
import type { Cell, Layout } from '../../model.js';
import { allows, freedomOf } from '../rules.js';
import { shiftAside, takeColumns } from './shift.js';

/**
 * Slides and narrows the neighbours of an item that widens from `from` to `cell`, in place. If that
 * cannot make room, they are left as they are, to be pushed.
 */
export function slideForResize(
  layout: Layout,
  others: readonly Block[],
  from: Cell,
  cell: Cell,
  grid: Grid,
): void {
  if (cell.w <= from.w) return;
  const leastWidth = ({ index, w }: Block): number => {
    const item = layout[index];
    const narrows = allows(freedomOf(item, 'resizable', grid.resizable), 'x') && !item.aspectRatio;
    return narrows ? (item.minW ?? 1) : w;
  };
  const goesLeft = (block: Block): boolean => block.x < from.x;
  const shifted = shiftAside(others, cell, { cols: grid.cols, goesLeft, leastWidth });
  if (shifted) takeColumns(others, shifted);
}
