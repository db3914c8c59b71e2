/** react-grid-layout's compactors, as names for the modes of the board's one engine. */
import { cellOf } from '../../core/layout/cells.js';
import type { Collision, Compactor as BoardCompactor, CompactorName } from '../../core/model.js';
import { fromEntry } from '../items.js';
import { settle } from '../settle.js';
import type { Compactor, CompactType } from './types.js';
import { warnOnce } from '../warn.js';

type Compact = Compactor['compact'];

/** Keyed by the function, which survives `{ ...verticalCompactor, preventCollision: true }`. */
const modes = new WeakMap<Compact, CompactorName | BoardCompactor>();

function builtIn(type: CompactType, mode: CompactorName, collision: Collision): Compactor {
  const compact: Compact = (layout, cols) => settle(layout, { cols, compact: mode, collision });
  modes.set(compact, mode);
  return { type, allowOverlap: collision === 'overlap', compact };
}

export const verticalCompactor = builtIn('vertical', 'vertical', 'push');
export const horizontalCompactor = builtIn('horizontal', 'horizontal', 'push');
export const wrapCompactor = builtIn('wrap', 'flow', 'push');
export const noCompactor = builtIn(null, 'none', 'push');
export const verticalOverlapCompactor = builtIn('vertical', 'vertical', 'overlap');
export const horizontalOverlapCompactor = builtIn('horizontal', 'horizontal', 'overlap');
export const wrapOverlapCompactor = builtIn('wrap', 'flow', 'overlap');
export const noOverlapCompactor = builtIn(null, 'none', 'overlap');

const APART = [verticalCompactor, horizontalCompactor, wrapCompactor, noCompactor];
const OVERLAPPING = [
  verticalOverlapCompactor,
  horizontalOverlapCompactor,
  wrapOverlapCompactor,
  noOverlapCompactor,
];

export function getCompactor(
  type: CompactType,
  allowOverlap: boolean = false,
  preventCollision: boolean = false,
): Compactor {
  const compactors = allowOverlap ? OVERLAPPING : APART;
  const found = compactors.find((each) => each.type === type);
  if (!found && type)
    warnOnce(`compactType is "${type}"; expected vertical, horizontal, wrap or null.`);
  const compactor = found ?? compactors.at(-1)!;
  return preventCollision ? { ...compactor, preventCollision } : compactor;
}

/** The board's `compact` for a compactor: the name of a mode, or the app's function adapted. */
export function compactModeOf(compactor: Compactor): CompactorName | BoardCompactor {
  if (!modes.has(compactor.compact)) {
    modes.set(compactor.compact, {
      compact: (entries, { cols }) =>
        compactor
          .compact(entries.map(fromEntry), cols)
          .map((item) => ({ id: item.i, ...cellOf(item) })),
    });
  }
  return modes.get(compactor.compact)!;
}

export function collisionOf({ allowOverlap, preventCollision }: Compactor): Collision {
  if (allowOverlap) return 'overlap';
  return preventCollision ? 'block' : 'push';
}
