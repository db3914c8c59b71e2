import { clamp } from '../../core/layout/cells.js';
import type { Constraint } from '../../core/layout/constraints.js';
import { copyItem, limitsOf } from '../items.js';
import type { ConstraintContext, LayoutConstraint } from './types.js';

/** What a grid's constraints are, and what they are told. */
export interface Constrained {
  constraints: readonly LayoutConstraint[];
  context: ConstraintContext;
}

/** One constraint for the board, which applies the item's limits, the grid's constraints and the item's. */
export const adaptConstraints =
  (current: () => Constrained): Constraint =>
  (cell, { kind, item: { id }, handle = 'se' }) => {
    const { constraints, context } = current();
    const item = context.layout.find(({ i }) => i === id);
    if (!item) return;
    let { x, y, w, h } = cell;
    if (kind === 'resize') {
      const { minW, maxW, minH, maxH } = limitsOf(item);
      [w, h] = [clamp(w, minW, maxW), clamp(h, minH, maxH)];
    }
    for (const constraint of [...constraints, ...(item.constraints ?? [])]) {
      if (kind === 'move' && constraint.constrainPosition)
        ({ x, y } = constraint.constrainPosition(copyItem(item), x, y, context));
      if (kind === 'resize' && constraint.constrainSize)
        ({ w, h } = constraint.constrainSize(copyItem(item), w, h, handle, context));
    }
    return { x, y, w, h };
  };
