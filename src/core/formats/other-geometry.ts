import { isFieldName } from './fields.js';
import { isRecord, type Fields } from './json.js';
import { hasAny, isNumeric } from './source.js';

/** Which halves of their cells the items of a list give under names that we know. */
export interface KnownGeometry {
  position: boolean;
  size: boolean;
}

const POSITION = ['x', 'y'];
const SIZE = ['w', 'h', 'width', 'height', 'cols', 'rows'];

/** Keys under which apps keep an item's cell, or half of it. */
const HOLDERS = [
  'layout',
  'grid',
  'gridData',
  'gridLayout',
  'gridItem',
  'dataGrid',
  'data-grid',
  'geometry',
  'placement',
  'position',
  'pos',
  'size',
  'dimensions',
  'cell',
  'rect',
];

/** Names that we do not read, since tools disagree on their units and on where they count from. */
const FOREIGN_POSITIONS = [
  ['x', 'y'],
  ['col', 'row'],
  ['column', 'row'],
  ['left', 'top'],
  ['posx', 'posy'],
  ['colstart', 'rowstart'],
  ['x1', 'y1'],
];
const FOREIGN_SIZES = new Set([
  'w',
  'h',
  'width',
  'height',
  'sizex',
  'sizey',
  'span',
  'colspan',
  'columnspan',
  'rowspan',
]);

const CSS_PLACEMENTS = ['gridArea', 'gridColumn', 'gridRow'];

/** How deep in an item's fields a cell is looked for, as in `options.position`. */
const SEARCH_DEPTH = 2;
/** A record with more keys than this is data, not a cell or a holder of one. */
const MOST_KEYS = 100;

export const geometryOf = (items: readonly Fields[]): KnownGeometry => ({
  position: items.some((item) => hasAny(item, POSITION)),
  size: items.some((item) => hasAny(item, SIZE)),
});

/** What to look for elsewhere on an item: all if it has nothing, else what no item of its list has. */
function lacking(item: Fields, list: KnownGeometry): KnownGeometry {
  const isBare = !hasAny(item, POSITION) && !hasAny(item, SIZE);
  return { position: isBare || !list.position, size: isBare || !list.size };
}

const hasNumbers = (record: Fields, names: readonly string[]): boolean =>
  names.every((name) => isNumeric(record[name]));

const holdsSize = (record: Fields): boolean =>
  hasNumbers(record, ['w']) ||
  hasNumbers(record, ['width', 'height']) ||
  hasNumbers(record, ['cols', 'rows']);

/** The item with the fields of a nested cell, such as `layout: {x, y, width, height}`, on itself. */
export function withNestedCell(item: Fields, list: KnownGeometry): Fields {
  const lacks = lacking(item, list);
  if (!lacks.position && !lacks.size) return item;
  const holders = HOLDERS.filter((key) => {
    const holder = item[key];
    if (!isRecord(holder)) return false;
    return (lacks.size && holdsSize(holder)) || (lacks.position && hasNumbers(holder, POSITION));
  });
  // A position with no size anywhere may as well be a point on a map.
  const isSized = !lacks.size || holders.some((key) => holdsSize(item[key] as Fields));
  if (!holders.length || !isSized) return item;

  const lifted = { ...item };
  for (const key of holders) {
    const rest = { ...(item[key] as Fields) };
    for (const name of Object.keys(rest).filter(isFieldName)) {
      if (lifted[name] != null) continue;
      lifted[name] = rest[name];
      delete rest[name];
    }
    if (Object.keys(rest).length) lifted[key] = rest;
    else delete lifted[key];
  }
  return lifted;
}

/** The keys under which an item seems to give geometry that we do not read. */
export function unreadGeometry(item: Fields, list: KnownGeometry): string[] {
  const lacks = lacking(item, list);
  if (!lacks.position && !lacks.size) return [];
  const { position, size } = foreignNames(item);
  const found = [...(lacks.position ? position : []), ...(lacks.size ? size : [])].filter(
    (key) => !isFieldName(key),
  );
  if (!lacks.size) return found;
  found.push(...CSS_PLACEMENTS.filter((key) => typeof item[key] === 'string'));
  for (const [key, value] of Object.entries(item)) {
    // `metadata` is the app's, whatever it holds.
    if (isFieldName(key)) continue;
    const isHolder = HOLDERS.includes(key);
    if (isHolder ? holdsAnyGeometry(value) : holdsCell(value, SEARCH_DEPTH)) found.push(key);
  }
  return found;
}

/** `data-gs-width`, `gridWidth` and `Width` all become `width`. */
const plainName = (key: string): string =>
  key
    .toLowerCase()
    .replace(/[-_]/g, '')
    .replace(/^(?:datags|gs|grid)/, '');

function foreignNames(record: Fields): { position: string[]; size: string[] } {
  const keys = Object.keys(record)
    .slice(0, MOST_KEYS)
    .filter((key) => isNumeric(record[key]));
  const byName = new Map(keys.map((key) => [plainName(key), key]));
  const pair = FOREIGN_POSITIONS.find((names) => names.every((name) => byName.has(name))) ?? [];
  return {
    position: pair.map((name) => byName.get(name)!),
    size: keys.filter((key) => FOREIGN_SIZES.has(plainName(key))),
  };
}

function holdsAnyGeometry(value: unknown): boolean {
  if (Array.isArray(value)) return [2, 4].includes(value.length) && value.every(Number.isInteger);
  if (!isRecord(value)) return false;
  const { position, size } = foreignNames(value);
  return position.length > 0 || size.length > 1 || holdsCell(value, SEARCH_DEPTH);
}

function holdsCell(value: unknown, depth: number): boolean {
  if (!isRecord(value) || depth === 0) return false;
  const { position, size } = foreignNames(value);
  if (position.length && (size.length || holdsSize(value))) return true;
  return Object.values(value)
    .slice(0, MOST_KEYS)
    .some((inner) => holdsCell(inner, depth - 1));
}
