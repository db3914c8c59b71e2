// What the page's own rules say of a gesture.
import type { Entry } from '../../core/model.js';
import type { GestureOptions } from '../../core/state/gesture.js';
import { deepCopy, canLayOut } from '../../dom/features.js';
import { toWords } from '../collect/item-fields.js';
import { guarded, type CallbackGuard } from '../collect/setting-values.js';
import { toConstraints } from '../collect/settings.js';
import type { SettledState } from '../settled-state.js';

export type Accept = string | readonly string[] | ((entry: Entry, from: string | null) => boolean);

type Settled = Pick<SettledState, 'settings' | 'editable' | 'metrics' | 'elements'>;

/** The constraints of the board and of the item. One that throws refuses the cell. */
export function gestureOptions(id: string, settled: Settled, guard: CallbackGuard): GestureOptions {
  const own = toConstraints(settled.elements.get(id)?.constraints) ?? [];
  const constraints = [...settled.settings.constraints, ...own].map((constraint) =>
    guarded('constraints', constraint, guard, () => false),
  );
  return { constraints, metrics: () => settled.metrics, movable: settled.settings.movable };
}

/** Whether a board takes an entry from the board of that name, or from none. */
export function accepts(
  { accept, ownerDocument }: Element & { accept?: Accept },
  entry: Entry,
  from: string | null,
  { editable, metrics }: Settled,
): boolean {
  const isOutOfSight = !metrics && canLayOut(ownerDocument);
  if (!editable || isOutOfSight) return false;
  if (typeof accept === 'function') return !!accept(deepCopy(entry), from);
  return accept == null || toWords(accept).includes(entry.type!);
}
