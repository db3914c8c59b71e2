import type { Entry } from '../model.js';
import { copyJson, type Fields } from './json.js';
import { LayoutError } from './layout-error.js';
import { pathTo, repair, spend, type OnFault, type Reading } from './reading.js';
import type { Dialect } from './source.js';
import { hasFlexiboardsSize } from './tools/flexiboards.js';
import { GRIDSTER, hasGridsterSize } from './tools/gridster.js';
import {
  readAxis,
  readFlag,
  readHandles,
  readNumber,
  readPositive,
  readText,
  type ValueReader,
} from './values.js';

/** Each field's reader, then what other tools call it. */
const FIELDS: Record<keyof Entry, [ValueReader, ...string[]]> = {
  id: [readText, 'i'],
  x: [readNumber],
  y: [readNumber],
  w: [readNumber, 'width', 'cols'],
  h: [readNumber, 'height', 'rows'],
  minW: [readPositive, 'minWidth', 'minItemCols'],
  maxW: [readPositive, 'maxWidth', 'maxItemCols'],
  minH: [readPositive, 'minHeight', 'minItemRows'],
  maxH: [readPositive, 'maxHeight', 'maxItemRows'],
  static: [readFlag, 'locked'],
  movable: [readAxis, 'isDraggable', 'draggable', 'dragEnabled', 'noMove'],
  resizable: [readAxis, 'isResizable', 'resizeEnabled', 'noResize'],
  handles: [readHandles, 'resizeHandles'],
  bounded: [readFlag, 'isBounded'],
  aspectRatio: [readPositive],
  autoHeight: [readFlag],
  hidden: [readFlag],
  type: [readText],
  metadata: [copyJson, 'data'],
};

const FIELD_BY_NAME = new Map(
  Object.entries(FIELDS).flatMap(([field, [, ...aliases]]) =>
    [field, ...aliases].map((name) => [name, field as keyof Entry]),
  ),
);

export const isFieldName = (name: string): boolean => FIELD_BY_NAME.has(name);

const SIZE_FIELDS = new Set(['w', 'h', 'minW', 'maxW', 'minH', 'maxH']);
const PROHIBITIONS = new Set(['noMove', 'noResize']);
/** What react-grid-layout and gridstack note on an item while they work. */
const WORKING_STATE = new Set(['moved', 'autoPosition']);

/**
 * A fresh copy of one entry, under our names and with values of the right types. Its numbers may
 * still be fractional, negative or infinite.
 */
export function translateFields(
  input: Fields,
  path: string,
  reading: Reading,
  { onFault, dialect = {} }: { onFault: OnFault; dialect?: Dialect },
): Partial<Entry> {
  const entry: Fields = {};
  const aliases: string[] = [];
  let locked = false;

  const take = (name: string, field: string, read: ValueReader): void => {
    let given = input[name];
    if (given == null && read !== copyJson) return;
    if (field === 'id' && dialect.looseIds && typeof given === 'number') given = String(given);
    try {
      const value = read(given, pathTo(path, name), reading);
      if (value !== undefined) entry[field] = value;
    } catch (error) {
      if (!(error instanceof LayoutError) || error.code !== 'value') throw error;
      onFault(error);
    }
  };

  for (const name of Object.keys(input)) {
    spend(reading, name.length + 3, path);
    const field = FIELD_BY_NAME.get(name);
    if (field === name) take(name, name, FIELDS[field][0]);
    else if (field) aliases.push(name);
    // As an entry's own key it would replace the prototype of whatever the entry is assigned to.
    else if (name === '__proto__') repair(reading, 'value', path, 'left out __proto__');
    else if (!WORKING_STATE.has(name)) take(name, name, copyJson);
  }

  const hasOurSize = 'w' in entry || 'h' in entry;
  for (const name of aliases) {
    const field = FIELD_BY_NAME.get(name)!;
    const isAppData =
      field in entry ||
      (hasOurSize && SIZE_FIELDS.has(field)) ||
      (dialect.appFields ? dialect.appFields.has(name) : losesToOtherSize(name, input));
    if (isAppData) take(name, name, copyJson);
    else if (PROHIBITIONS.has(name)) take(name, field, readProhibition);
    else {
      take(name, field, FIELDS[field][0]);
      locked ||= name === 'locked' && entry.static === true;
    }
  }

  // Nothing pushes a locked gridstack item, but a person may still move and resize it.
  if (locked) {
    entry.movable ??= 'both';
    entry.resizable ??= 'both';
  }
  if (input.autoPosition || dialect.isUnplaced?.(input)) {
    delete entry.x;
    delete entry.y;
  }
  return entry;
}

/** Where no tool decides between two names of a size, a whole pair wins, whatever the keys' order. */
function losesToOtherSize(name: string, item: Fields): boolean {
  if (hasGridsterSize(item)) return GRIDSTER.appFields!.has(name);
  return hasFlexiboardsSize(item) && (name === 'cols' || name === 'rows');
}

function readProhibition(value: unknown, path: string): 'none' | undefined {
  return readFlag(value, path) ? 'none' : undefined;
}
