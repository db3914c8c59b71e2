import { MAX_ITEMS, type Entry, type Sheet, type Sheets } from '../model.js';
import { repairCell, stackAtBottom } from './cells.js';
import { isFieldName, translateFields } from './fields.js';
import { assignIds, type TypeIds, type Unnamed } from './ids.js';
import { isRecord, type Fields } from './json.js';
import { LayoutError } from './layout-error.js';
import { isPanel, type Source } from './locate.js';
import { checkLimit, repair, spend, type Reading } from './reading.js';
import { readCols } from './values.js';

const GRAFANA_COLS = 24;

/** Reads one board's layouts, by breakpoint. */
export function toSheets(sources: ReadonlyMap<string, Source>, reading: Reading): Sheets {
  const typeIds: TypeIds = new Map();
  return new Map([...sources].map(([key, source]) => [key, toSheet(source, reading, typeIds)]));
}

export function toSheet(source: Source, reading: Reading, typeIds: TypeIds = new Map()): Sheet {
  const { items, path } = source;
  checkLimit(items.length, MAX_ITEMS, 'items', path);
  const cols =
    readCols(source.cols, source.colsPath ?? path, reading) ??
    (items.some(isPanel) ? GRAFANA_COLS : undefined);
  const entries: Partial<Entry>[] = [];
  const ids = new Set<string>();
  const unnamed: Unnamed[] = [];
  let recognised = !items.length;

  const add = (input: unknown, at: string): void => {
    spend(reading, 2, at);
    const entry = translateFields(input, at, reading);
    const given = input as Fields;
    recognised ||= Object.keys(given).some(isFieldName);
    if (entry.id === '__dropping-elem__') {
      return repair(reading, 'placeholder', at, 'removed a saved drop placeholder');
    }
    // JSON writes a `y` of Infinity as null. Null for both means that there is no position.
    const lostRow = given.y === null && given.x !== null && !given.autoPosition;
    if ('x' in entry || 'y' in entry || lostRow) completePosition(entry, at, reading);
    repairCell(entry, at, reading, cols);
    if (entry.y === Infinity) notePutLast(given.y, `${at}.y`, reading);

    if (entry.id && !ids.has(entry.id)) ids.add(entry.id);
    else
      unnamed.push({
        entry,
        path: at,
        byType: !entry.id && !!entry.type && 'width' in given && !('w' in given),
      });
    checkLimit(entries.push(entry), MAX_ITEMS, 'items', path);
  };

  const addAll = (list: readonly unknown[], listPath: string, collapsed?: Fields): void => {
    for (const [index, item] of list.entries()) {
      const at = `${listPath}[${index}]`;
      if (!isRecord(item) || !(collapsed || isPanel(item))) add(item, at);
      else {
        // A collapsed Grafana row carries the panels that it hides. Rows do not nest.
        const { gridPos, ...panel } = item;
        const inner = !collapsed && Array.isArray(panel.panels) ? panel.panels : undefined;
        if (inner) delete panel.panels;
        add({ ...panel, ...(gridPos as Fields), ...collapsed }, at);
        if (inner) addAll(inner, `${at}.panels`, { hidden: true });
      }
    }
  };

  addAll(items, path);
  if (!recognised) throw new LayoutError('shape', path, 'no item has an id, a position or a size');
  assignIds(unnamed, ids, typeIds, reading);
  stackAtBottom(entries, path);
  return { ...(cols && { cols }), entries: entries as Entry[] };
}

/** Infinity is the usual way to say "below the others", and null is how JSON writes it. */
function notePutLast(given: unknown, path: string, reading: Reading): void {
  if (given === Infinity || given === null)
    reading.problems.push({ code: 'position', path, message: `${path}: put last`, intended: true });
  else repair(reading, 'position', path, 'no usable row, put last');
}

function completePosition(entry: Partial<Entry>, path: string, reading: Reading): void {
  if (!('x' in entry)) repair(reading, 'position', `${path}.x`, 'missing, set to 0');
  entry.x ??= 0;
  entry.y ??= Infinity;
  // gridstack leaves out a size that equals its minimum.
  if (entry.minW) entry.w ??= entry.minW;
  if (entry.minH) entry.h ??= entry.minH;
}
