import { indexById, sameCell, sharesColumns } from '../../layout/cells.js';
import type { Cell, Entry } from '../../model.js';

export type Placed = Cell & { id: string };

export const hasCell = <T extends Entry>(entry: T): entry is T & Cell =>
  entry.x !== undefined && entry.w !== undefined && entry.h !== undefined;

const turned = ({ id, x, y, w, h }: Placed): Placed => ({ id, x: y, y: x, w: h, h: w });

const differsOnlyInRow = (a: Cell, b: Cell): boolean =>
  a.y !== b.y && sameCell({ ...a, y: b.y }, b);

/**
 * The items of `layout` that are in another row in `other`, and here lie right under an item that
 * was edited, or under a stack of such items that does.
 */
function stackedUnderEdits(layout: readonly Placed[], other: readonly Placed[]): string[] {
  const others = indexById(other);
  const causesByBottom = new Map<number, Cell[]>();
  const stacked: string[] = [];
  for (const item of [...layout].sort((a, b) => a.y - b.y)) {
    const there = others.get(item.id);
    if (there && sameCell(item, there)) continue;
    if (there && differsOnlyInRow(item, there)) {
      if (!causesByBottom.get(item.y)?.some((cause) => sharesColumns(cause, item))) continue;
      stacked.push(item.id);
    }
    const bottom = item.y + item.h;
    if (!causesByBottom.has(bottom)) causesByBottom.set(bottom, []);
    causesByBottom.get(bottom)!.push(item);
  }
  return stacked;
}

/**
 * The items that only made way for an edit, or closed the gap that it left. A save does not say
 * which those are, and yet their moves must not outrank what someone did on purpose.
 */
export function displacedIds(before: readonly Entry[], after: readonly Entry[]): Set<string> {
  const [from, to] = [before, after].map((entries) =>
    entries.filter(hasCell).filter(({ hidden }) => !hidden),
  );
  const [turnedFrom, turnedTo] = [from.map(turned), to.map(turned)];
  return new Set([
    ...stackedUnderEdits(to, from),
    ...stackedUnderEdits(from, to),
    ...stackedUnderEdits(turnedTo, turnedFrom),
    ...stackedUnderEdits(turnedFrom, turnedTo),
  ]);
}
