import type { Entry } from '../model.js';
import { repair, type Reading } from './reading.js';

/** An entry whose id is missing, or held by an earlier entry. */
export interface Unnamed {
  entry: Partial<Entry>;
  path: string;
  /** Its type makes its id. */
  byType: boolean;
  /** Its tool needs no ids, so giving it one is no repair. */
  idIsOptional: boolean;
}

/** The ids made from types so far, by what the item holds. A board's breakpoints share one. */
export type TypeIds = Map<string, string>;

/** Gives each entry an id that is not `taken`. */
export function assignIds(
  unnamed: readonly Unnamed[],
  taken: Set<string>,
  typeIds: TypeIds,
  reading: Reading,
): void {
  const counts = new Map<string, number>();
  const count = (key: string): number => {
    const seen = counts.get(key) ?? 0;
    counts.set(key, seen + 1);
    return seen;
  };

  // Breakpoints may list the same items in different orders: known ones claim their ids first.
  const claims = unnamed.map(({ entry, byType }): Claim => {
    if (!byType) return {};
    const content = JSON.stringify([entry.type, entry.metadata]);
    const key = `${count(content)}${content}`;
    const id = typeIds.get(key);
    if (!id || taken.has(id)) return { key };
    taken.add(id);
    return { key, id };
  });

  const freeId = (stem: string | undefined): string => {
    for (;;) {
      const id = numbered(stem, count(`#${stem ?? ''}`));
      if (!taken.has(id)) return id;
    }
  };

  unnamed.forEach(({ entry, path, byType, idIsOptional }, index) => {
    const claim = claims[index];
    const id = claim.id ?? freeId(byType ? entry.type : entry.id);
    taken.add(id);
    if (claim.key) typeIds.set(claim.key, id);
    if (entry.id) repair(reading, 'duplicate-id', path, `repeated id, renamed "${id}"`);
    else if (!idIsOptional) repair(reading, 'id', path, `no id, named "${id}"`);
    entry.id = id;
  });
}

/** What an entry that is named by its type holds, and the id that had at another breakpoint. */
interface Claim {
  key?: string;
  id?: string;
}

/** `a`, `a-2`, `a-3`; with no stem, `item-0`, `item-1`. */
function numbered(stem: string | undefined, earlier: number): string {
  if (!stem) return `item-${earlier}`;
  return earlier === 0 ? stem : `${stem}-${earlier + 1}`;
}
