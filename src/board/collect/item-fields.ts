import type { LayoutError } from '../../core/formats/layout-error.js';
import { readFields } from '../../core/formats/read.js';
import type { Entry } from '../../core/model.js';
import type { Declared } from '../../core/state/setup.js';
import { isOn } from '../../dom/attributes.js';
import type { ItemHost } from '../item-host.js';
import { sectionHostOf } from '../section-host.js';

type Fields = Record<string, unknown>;

export const CELL_FIELDS = ['x', 'y', 'w', 'h'] as const;
export const ENTRY_FIELDS = [...CELL_FIELDS, 'type', 'metadata'] as const;
export const RULE_FIELDS = [
  'minW',
  'maxW',
  'minH',
  'maxH',
  'aspectRatio',
  'handles',
  'movable',
  'resizable',
  'bounded',
  'static',
  'autoHeight',
] as const;

/** A bare attribute means "on" for these. */
const SWITCHES = ['movable', 'resizable', 'bounded', 'static', 'autoHeight'];

/** Checks the fields of an element or a type. A bad one is handed to `fail` and left out. */
export function readLoosely(
  source: object,
  keys: readonly string[],
  path: string,
  fail: (error: unknown) => void,
): Partial<Entry> {
  const given: Fields = {};
  for (const key of keys) {
    const value = (source as Fields)[key];
    // These two are false on every element that does not set them.
    if (value == null || ((key === 'static' || key === 'autoHeight') && !isOn(value))) continue;
    given[key] = value === '' && SWITCHES.includes(key) ? true : value;
  }
  if (!Object.keys(given).length) return given;
  for (;;) {
    try {
      const fields = readFields(given, path, []);
      // A row such as Infinity means "below the others".
      if ('y' in given) fields.y ??= Infinity;
      return fields;
    } catch (error) {
      fail(error);
      const key = (error as LayoutError).path?.slice(path.length + 1);
      if (!(key in given)) return {};
      delete given[key];
    }
  }
}

/** The id that the page gave an item, if any. */
export const givenId = ({ itemId, id }: ItemHost): string => `${itemId ?? ''}` || id;

/** Frameworks hide an element by its inline style. On a server an item may have no style. */
export const isUndisplayed = ({ style }: ItemHost): boolean => style?.display === 'none';

export const toWords = (value: string | readonly string[]): readonly string[] =>
  Array.isArray(value) ? value : (`${value}`.match(/[^\s,]+/g) ?? []);

export function declare(item: ItemHost, id: string, fail: (error: unknown) => void): Declared {
  const fields = readLoosely(item, [...ENTRY_FIELDS, ...RULE_FIELDS], `item ${id}`, fail) as Fields;
  const placed = 'x' in fields || 'y' in fields;
  const entry: Fields = placed ? { id, x: 0, y: 0 } : { id };
  let rules: Fields | undefined;
  for (const key in fields) {
    if ((ENTRY_FIELDS as readonly string[]).includes(key)) entry[key] = fields[key];
    else rules = { ...rules, [key]: fields[key] };
  }
  const section = sectionHostOf(item);
  const collapsed = section?.declaredCollapsed();
  if (collapsed !== undefined) entry.collapsed = collapsed;
  return {
    ...(section && { section: true }),
    entry: entry as unknown as Entry,
    rules,
    hidden: item.hasAttribute('hidden') || isUndisplayed(item),
    showAt: item.showAt ? toWords(item.showAt) : undefined,
  };
}
