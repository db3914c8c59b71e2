import { withoutOverlaps } from '../layout/complete.js';
import { MAX_ITEMS, type Entry, type LayoutItem, type Sheet, type Sheets } from '../model.js';
import { repairCell, stackAtBottom } from './cells.js';
import { isFieldName, translateFields } from './fields.js';
import { assignIds, type TypeIds, type Unnamed } from './ids.js';
import { isRecord, type Fields } from './json.js';
import { LayoutError } from './layout-error.js';
import { geometryOf, unreadGeometry, withNestedCell } from './other-geometry.js';
import {
  checkLimit,
  describe,
  listProblem,
  MAX_ITEMS_IN_ALL,
  repair,
  spend,
  unexpected,
  type OnFault,
  type Reading,
} from './reading.js';
import type { Dialect, Source } from './source.js';
import { isNamedByType } from './tools/flexiboards.js';
import { readCols } from './values.js';

/** What react-grid-layout calls the preview of an outside drop. */
const DROP_PLACEHOLDER = '__dropping-elem__';

/** Reads one board's layouts, by breakpoint. */
export function toSheets(sources: ReadonlyMap<string, Source>, reading: Reading): Sheets {
  const typeIds: TypeIds = new Map();
  return new Map([...sources].map(([key, source]) => [key, toSheet(source, reading, typeIds)]));
}

/**
 * Reads one list. A value that cannot be used is left out and listed, unless every item has one:
 * then the list is likely not what we take it for, and is refused.
 */
export function toSheet(source: Source, reading: Reading, typeIds: TypeIds = new Map()): Sheet {
  const { path, dialect } = source;
  checkLimit(source.items.length, MAX_ITEMS, 'items', path);
  reading.entries += source.items.length;
  checkLimit(reading.entries, MAX_ITEMS_IN_ALL, 'items in all layouts', path);
  const cols = readCols(source.cols, source.colsPath ?? path, reading);
  const pathOf = (index: number): string => source.itemPaths?.[index] ?? `${path}[${index}]`;
  const items = withCellsFound(source, pathOf, reading);

  const entries: Partial<Entry>[] = [];
  const ids = new Set<string>();
  const unnamed: Unnamed[] = [];
  const faulty = new Set<number>();
  let firstFault: LayoutError | undefined;

  for (const [index, item] of items.entries()) {
    const at = pathOf(index);
    const onFault: OnFault = (error, outcome = 'left out') => {
      faulty.add(index);
      firstFault ??= error;
      const message = `${error.message}; ${outcome}`;
      listProblem(reading.problems, { code: 'value', path: error.path, message });
    };
    spend(reading, 2, at);
    if (!isRecord(item)) {
      onFault(unexpected('shape', at, 'an item', item));
      continue;
    }
    const entry = readItem(item, at, reading, { cols, dialect, onFault });
    if (!entry) continue;
    entries.push(entry);
    if (entry.id && !ids.has(entry.id)) ids.add(entry.id);
    else {
      const byType = !entry.id && !!entry.type && isNamedByType(item);
      unnamed.push({ entry, path: at, byType, idIsOptional: !!dialect?.looseIds });
    }
  }

  if (firstFault && faulty.size === items.length) throw firstFault;
  const isKnown = (item: unknown): boolean => isRecord(item) && Object.keys(item).some(isFieldName);
  if (items.length && !items.some(isKnown)) {
    throw new LayoutError('shape', path, 'no item has an id, a position or a size');
  }
  assignIds(unnamed, ids, typeIds, reading);
  stackAtBottom(entries, path);
  if (source.overlapsByDesign) moveApart(entries as Entry[]);
  return cols ? { cols, entries: entries as Entry[] } : { entries: entries as Entry[] };
}

/** The items, with nested cells lifted. Geometry that stays unread is listed, or refused if usual. */
function withCellsFound(
  { items, dialect }: Source,
  pathOf: (index: number) => string,
  reading: Reading,
): readonly unknown[] {
  const given = geometryOf(items.filter(isRecord));
  if (dialect?.omitsSizes && given.position && given.size) return items;
  const lifted = Array.from(items, (item) => (isRecord(item) ? withNestedCell(item, given) : item));
  const known = geometryOf(lifted.filter(isRecord));
  const unread = lifted.flatMap((item, index) => {
    const keys = isRecord(item) ? unreadGeometry(item, known) : [];
    if (!keys.length) return [];
    const names = keys.slice(0, 4).map(describe).join(', ');
    const cause = `its position or size seems to be under ${names}, which is not read; give it as x, y, w and h, or move it into metadata if it is no cell`;
    return [{ path: pathOf(index), cause }];
  });
  if (unread.length > items.length / 2)
    throw new LayoutError('shape', unread[0].path, unread[0].cause);
  for (const { path, cause } of unread) repair(reading, 'size', path, cause);
  return lifted;
}

function readItem(
  item: Fields,
  path: string,
  reading: Reading,
  { cols, dialect, onFault }: { cols?: number; dialect?: Dialect; onFault: OnFault },
): Partial<Entry> | undefined {
  const entry = translateFields(item, path, reading, { onFault, dialect });
  if (entry.id === DROP_PLACEHOLDER) {
    repair(reading, 'placeholder', path, 'removed a saved drop placeholder');
    return undefined;
  }
  // JSON writes a `y` of Infinity as null. Null for both means that there is no position.
  const lostRow = item.y === null && item.x !== null && !item.autoPosition;
  if ('x' in entry || 'y' in entry || lostRow) completePosition(entry, path, reading);
  const onFarColumn: OnFault = (error) => {
    // Otherwise it is listed when it is pulled into the board's columns.
    if (reading.fitsGridToItems) onFault(error, 'pulled in');
  };
  repairCell(entry, path, reading, { cols, onFault, onFarColumn });
  if (entry.y === Infinity) notePutLast(item.y, `${path}.y`, reading);
  return entry;
}

/** Infinity is the usual way to say "below the others", and null is how JSON writes it. */
function notePutLast(given: unknown, path: string, reading: Reading): void {
  if (given === Infinity || given === null) {
    const message = `${path}: put last`;
    listProblem(reading.problems, { code: 'position', path, message, intended: true });
  } else repair(reading, 'position', path, 'no usable row, put last');
}

function completePosition(entry: Partial<Entry>, path: string, reading: Reading): void {
  if (!('x' in entry)) repair(reading, 'position', `${path}.x`, 'missing, set to 0');
  entry.x ??= 0;
  entry.y ??= Infinity;
  // gridstack leaves out a size that equals its minimum.
  if (entry.minW) entry.w ??= entry.minW;
  if (entry.minH) entry.h ??= entry.minH;
}

function moveApart(entries: readonly Entry[]): void {
  const placed = entries.filter((entry): entry is LayoutItem => entry.x !== undefined);
  const apart = withoutOverlaps(
    placed.map((entry) => ({ ...entry, w: entry.w ?? 1, h: entry.h ?? 1 })),
  );
  placed.forEach((entry, index) => (entry.y = apart[index].y));
}
