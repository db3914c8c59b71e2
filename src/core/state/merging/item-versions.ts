import type { Entry } from '../../model.js';
import { displacedIds } from './displaced.js';
import type { Sides, StoredBoards } from './saved.js';

/** An item as one save has it. */
export interface ItemVersion {
  board: string;
  id: string;
  /** By breakpoint. */
  entries: Map<string, Entry>;
  /** The breakpoints at which it has only made way for others since the base. */
  displacedAt: Set<string>;
}

/** One item in the three saves of a merge. */
export interface ItemVersions {
  base?: ItemVersion;
  ours?: ItemVersion;
  theirs?: ItemVersion;
}

export const placeOf = ({ board, id }: { board: string; id: string }): string =>
  `${board.length}:${board}${id}`;

/** The items of a save, by `placeOf`. Without `editedIds`, their cells tell which only made way. */
export function itemsOf(
  boards: StoredBoards,
  base?: StoredBoards,
  editedIds?: ReadonlySet<string>,
): Map<string, ItemVersion> {
  const items = new Map<string, ItemVersion>();
  for (const [board, { sheets }] of boards) {
    for (const [breakpoint, { entries }] of sheets) {
      const before = base?.get(board)?.sheets.get(breakpoint)?.entries;
      const displaced = before && !editedIds ? displacedIds(before, entries) : undefined;
      for (const entry of entries) {
        const { id } = entry;
        const place = placeOf({ board, id });
        const item = items.get(place) ?? { board, id, entries: new Map(), displacedAt: new Set() };
        items.set(place, item);
        item.entries.set(breakpoint, entry);
        if (editedIds ? !editedIds.has(id) : displaced?.has(id)) item.displacedAt.add(breakpoint);
      }
    }
  }
  return items;
}

/** Adds one side's items to the rows that they belong in, or to new rows. */
function addSide(
  rows: ItemVersions[],
  side: 'ours' | 'theirs',
  items: ReadonlyMap<string, ItemVersion>,
): void {
  const unmatched = new Map(items);
  const matchInPlace = (known: 'base' | 'ours'): void => {
    for (const row of rows) {
      const place = row[known] && placeOf(row[known]);
      if (!place || row[side] || !unmatched.has(place)) continue;
      row[side] = unmatched.get(place);
      unmatched.delete(place);
    }
  };
  matchInPlace('base');
  matchInPlace('ours');

  // Two boards may each have an `a`. One that left a board and came to another is the same item,
  // also under the name that it gets there if its own is taken.
  const left = new Map<string, ItemVersions>();
  for (const row of rows) {
    if (row[side]) continue;
    const { id, board } = (row.base ?? row.ours)!;
    left.set(id, row).set(`${id}@${board}`, row);
  }
  for (const item of unmatched.values()) {
    const row = left.get(item.id) ?? left.get(`${item.id}@${item.board}`);
    if (row && !row[side]) row[side] = item;
    else rows.push({ [side]: item });
  }
}

/** Finds each item in the three saves, on whichever board it is. */
export function matchItems(
  { base, ours, theirs }: Sides<StoredBoards>,
  editedIds?: ReadonlySet<string>,
): ItemVersions[] {
  const rows: ItemVersions[] = [...itemsOf(base).values()].map((item) => ({ base: item }));
  addSide(rows, 'ours', itemsOf(ours, base, editedIds));
  addSide(rows, 'theirs', itemsOf(theirs, base));
  return rows;
}
