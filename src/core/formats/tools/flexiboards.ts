import { isRecord, type Fields } from '../json.js';
import { hasAll, hasAny, type Dialect } from '../source.js';

export const FLEXIBOARDS: Dialect = {
  appFields: new Set(['cols', 'rows']),
  looseIds: true,
};

export const hasFlexiboardsSize = (item: Fields): boolean => hasAll(item, ['width', 'height']);

/** Flexiboards knows a widget by its type, so the type makes its id. */
export const isNamedByType = (item: Fields): boolean =>
  !!item.type && 'width' in item && !('w' in item);

/**
 * Whether a record is a map of targets, although `wrapper`, one of its keys, usually wraps a
 * layout. `isNested` says that the record is itself a value of a map, as a breakpoint's is.
 */
export function isMapOfTargets(
  record: Fields,
  { wrapper, isNested }: { wrapper: string; isNested: boolean },
): boolean {
  const lists = Object.values(record).filter((value) => value != null);
  if (!lists.every(Array.isArray)) return false;
  const everyItem = (test: (item: Fields) => boolean): boolean =>
    lists.every((list) => list.every((item) => isRecord(item) && test(item)));
  // Grafana's `dashboard` is never a list, so no other reading is left.
  if (wrapper === 'dashboard') {
    const hasCell = (item: Fields): boolean => hasAny(item, ['x', 'w', 'width', 'cols']);
    return (lists.length > 1 || isNested) && everyItem(hasCell);
  }
  const isWidget = (item: Fields): boolean => hasFlexiboardsSize(item) && !('w' in item);
  return lists.length > 1 && lists.some((list) => list.length) && everyItem(isWidget);
}
