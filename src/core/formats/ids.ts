import type { Entry } from '../model.js';
import { repair, type Reading } from './reading.js';

/** An entry whose id is missing, or held by an earlier entry. */
export interface Unnamed {
  entry: Partial<Entry>;
  path: string;
  /** Flexiboards knows an item by its type, so the type makes its id. */
  byType: boolean;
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
  const claims = unnamed.map(({ entry, byType }): [string?, string?] => {
    if (!byType) return [];
    const content = JSON.stringify([entry.type, entry.metadata]);
    const key = count(content) + content;
    const id = typeIds.get(key);
    if (!id || taken.has(id)) return [key];
    taken.add(id);
    return [key, id];
  });

  unnamed.forEach(({ entry, path }, index) => {
    const [key, claimed] = claims[index];
    const stem = key ? entry.type : entry.id;
    let id = claimed;
    while (!id || (!claimed && taken.has(id))) {
      const n = count(`#${stem ?? ''}`);
      id = stem ? (n ? `${stem}-${n + 1}` : stem) : `item-${n}`;
    }
    taken.add(id);
    if (key) typeIds.set(key, id);
    if (entry.id) repair(reading, 'duplicate-id', path, `repeated id, renamed "${id}"`);
    else repair(reading, 'id', path, `no id, named "${id}"`);
    entry.id = id;
  });
}
