import { LayoutError } from '../../core/formats/layout-error.js';
import type { ItemHost } from '../item-host.js';

/**
 * Gives each element an id of its own: the one that it asks for, or else a numbered one that is not
 * `reserved`. An id that is asked for twice is reported to `fail`.
 */
export function assignIds(
  elements: readonly ItemHost[],
  wantedId: (item: ItemHost) => string | undefined,
  reserved: Iterable<string>,
  fail: (error: unknown) => void,
): Map<string, ItemHost> {
  const wanted = elements.map(wantedId);
  const taken = new Set([...wanted, ...reserved]);
  const items = new Map<string, ItemHost>();
  let number = 0;

  function numberedId(): string {
    while (taken.has(`item-${number}`)) number++;
    return `item-${number}`;
  }

  function copyOf(id: string): string {
    let copy = 2;
    while (taken.has(`${id}-${copy}`)) copy++;
    fail(new LayoutError('duplicate-id', `item ${id}`, `repeated id, shown as "${id}-${copy}"`));
    return `${id}-${copy}`;
  }

  elements.forEach((item, index) => {
    let id = wanted[index] || numberedId();
    if (items.has(id)) id = copyOf(id);
    taken.add(id);
    items.set(id, item);
  });
  return items;
}
