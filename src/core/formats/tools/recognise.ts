import { MAX_ITEMS } from '../../model.js';
import { isRecord, type Fields } from '../json.js';
import { hasAny, type Dialect, type Source } from '../source.js';
import { FLEXIBOARDS, hasFlexiboardsSize } from './flexiboards.js';
import {
  gridstackDialect,
  hasGridstackField,
  hasShortName,
  hasSizeInPixels,
  likelyGridstack,
} from './gridstack.js';
import { GRIDSTER, hasGridsterSize } from './gridster.js';

/** The names under which an item gives its size. */
type Naming = 'w' | 'width' | 'cols' | 'width and cols' | 'none';

function namingOf(item: Fields): Naming {
  if (hasAny(item, ['w', 'h'])) return 'w';
  if (hasGridsterSize(item)) return hasFlexiboardsSize(item) ? 'width and cols' : 'cols';
  return hasFlexiboardsSize(item) && !hasSizeInPixels(item) ? 'width' : 'none';
}

const recordsIn = (items: readonly unknown[]): Fields[] =>
  items.slice(0, MAX_ITEMS).filter(isRecord);

/**
 * Tells the tool from all the items of an input together. react-grid-layout and its relatives
 * need no rules beyond their names, and input that mixes tools is read name by name.
 */
export function recogniseItems(sources: readonly Source[]): Dialect | undefined {
  const items = sources.flatMap((source) => recordsIn(source.items));
  const namings = new Set(items.map(namingOf));
  const isOnly = (...allowed: Naming[]): boolean =>
    [...namings].every((naming) => allowed.includes(naming));

  if (items.some((item) => hasAny(item, ['i']))) return undefined;
  if (items.some(hasGridstackField)) {
    const hasGridsters = items.some((item) => hasGridsterSize(item) && !hasShortName(item));
    return hasGridsters ? undefined : gridstackDialect(items);
  }
  if (isOnly('w', 'none')) return likelyGridstack(items);
  if (isOnly('cols', 'width and cols', 'none')) return GRIDSTER;
  if (isOnly('width', 'width and cols', 'none')) return FLEXIBOARDS;
  return undefined;
}

/** The rules for the `children` of a grid's options, which apps also fill with other names. */
export function recogniseChildren(children: readonly unknown[]): Dialect | undefined {
  const items = recordsIn(children);
  const isGridsters = items.some((item) => namingOf(item) === 'cols') && !items.some(hasShortName);
  return isGridsters ? undefined : gridstackDialect(items);
}
