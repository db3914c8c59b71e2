import type { Entry } from '../model.js';
import { copyJson, isRecord, type Fields } from './json.js';
import { pathTo, repair, spend, unexpected, type Reading } from './reading.js';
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

/**
 * A fresh copy of one entry, under our names and with values of the right types. Its numbers may
 * still be fractional, negative or infinite.
 */
export function translateFields(input: unknown, path: string, reading: Reading): Partial<Entry> {
  if (!isRecord(input)) throw unexpected('shape', path, 'an item', input);
  const entry: Fields = {};
  const aliases: string[] = [];
  let locked = false;

  const take = (name: string, field: string, read: ValueReader): void => {
    const given = input[name];
    const value =
      given == null && read !== copyJson ? undefined : read(given, pathTo(path, name), reading);
    if (value !== undefined) entry[field] = value;
  };

  for (const name of Object.keys(input)) {
    spend(reading, name.length + 3, path);
    const field = FIELD_BY_NAME.get(name);
    if (field === name) take(name, name, FIELDS[field][0]);
    else if (field) aliases.push(name);
    // As an entry's own key it would replace the prototype of whatever the entry is assigned to.
    else if (name === '__proto__') repair(reading, 'value', path, 'left out __proto__');
    // The working state of react-grid-layout and gridstack.
    else if (!/^(moved|autoPosition)$/.test(name)) take(name, name, copyJson);
  }

  // Beside our own names, `rows` or `minWidth` is the app's data and not another tool's size.
  const sized = 'w' in entry || 'h' in entry;
  for (const name of aliases) {
    const field = FIELD_BY_NAME.get(name)!;
    if (field in entry || (sized && /^[wh]$|[WH]$/.test(field))) take(name, name, copyJson);
    else if (name.startsWith('no')) take(name, field, readProhibition);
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
  if (input.autoPosition) {
    delete entry.x;
    delete entry.y;
  }
  return entry;
}

function readProhibition(value: unknown, path: string): 'none' | undefined {
  return readFlag(value, path) ? 'none' : undefined;
}
