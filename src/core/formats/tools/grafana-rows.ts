import { MAX_ITEMS, type Position, type Size } from '../../model.js';
import { isRecord, type Fields } from '../json.js';
import { checkLimit } from '../reading.js';
import { numberOr } from '../source.js';
import { GRAFANA_COLS, type PanelList } from './grafana-panels.js';

const SPANS = 12;
const DEFAULT_SPAN = 4;
const DEFAULT_PIXELS = 250;
const LEAST_PIXELS = 90;
/** A cell of 30 px and its margin. */
const PIXELS_PER_ROW = 38;

const panelsOf = (row: Fields): readonly unknown[] => (Array.isArray(row.panels) ? row.panels : []);

/**
 * Adds the `rows` of a dashboard from before schema 16, whose panels have a `span` of twelve and
 * heights in pixels, in the cells that Grafana gives them when it migrates the file.
 */
export function addOldRows(list: PanelList, given: readonly unknown[], path: string): void {
  checkLimit(given.length, MAX_ITEMS, 'items', path);
  const rows = given.filter(isRecord);
  const hasHeaders = rows.some((row) => row.collapse || row.showTitle || row.repeat);
  let lastId = highestId(rows, path);
  let top = 0;
  list.overlapsByDesign = true;

  for (const [index, row] of given.entries()) {
    const at = `${path}[${index}]`;
    if (!isRecord(row)) {
      list.add(row, at);
      continue;
    }
    // A copy that a repeating row made of itself.
    if (row.repeatIteration) continue;
    const collapsed = !!row.collapse;
    if (hasHeaders) {
      const { title, repeat } = row;
      list.addRow({ id: ++lastId, title, collapsed, repeat: repeat ?? undefined, y: top++ }, at);
    }
    const line = new Line(top, toRows(row.height) ?? toRows(DEFAULT_PIXELS)!);
    for (const [place, panel] of panelsOf(row).entries()) {
      const item = isRecord(panel) ? placed(panel, line) : panel;
      list.add(
        collapsed && isRecord(item) ? { ...item, hidden: true } : item,
        `${at}.panels[${place}]`,
      );
    }
    top = collapsed ? line.top : line.top + line.height;
  }
}

function highestId(rows: readonly Fields[], path: string): number {
  let highest = 0;
  let count = 0;
  for (const row of rows) {
    count += panelsOf(row).length;
    checkLimit(count, MAX_ITEMS, 'items', path);
    for (const { id } of panelsOf(row).filter(isRecord))
      highest = Math.max(highest, numberOr(id, 0));
  }
  return highest;
}

function placed({ span, gridPos: _unused, ...panel }: Fields, line: Line): Fields {
  const spans = Math.floor(numberOr(span, 0) || DEFAULT_SPAN);
  const w = Math.max(1, Math.min(spans, SPANS) * (GRAFANA_COLS / SPANS));
  const size = { w, h: toRows(panel.height) ?? line.height };
  return { ...panel, ...line.place(size), ...size };
}

/** A height such as 250 or "250px" in rows; undefined if none is given. */
function toRows(height: unknown): number | undefined {
  const pixels = typeof height === 'string' ? parseInt(height, 10) : numberOr(height, 0);
  return pixels ? Math.ceil(Math.max(pixels, LEAST_PIXELS) / PIXELS_PER_ROW) : undefined;
}

/** The line of a row that is being filled. Short panels stack in it, as CSS floats did. */
class Line {
  top: number;
  readonly height: number;
  /** How far down from `top` each column is filled. */
  readonly #depths = new Array<number>(GRAFANA_COLS).fill(0);

  constructor(top: number, height: number) {
    this.top = top;
    this.height = height;
  }

  place({ w, h }: Size): Position {
    const depths = this.#depths;
    let x = GRAFANA_COLS - 1;
    // The room reaches from the right edge to the first column that is filled further down.
    while (x > 0 && depths[x - 1] <= depths[x]) x--;
    let depth = depths[GRAFANA_COLS - 1];
    if (depth >= this.height || x + w > GRAFANA_COLS) {
      this.top += this.height;
      depths.fill(0);
      x = 0;
      depth = 0;
    }
    depths.fill(depth + h, x, x + w);
    return { x, y: this.top + depth };
  }
}
