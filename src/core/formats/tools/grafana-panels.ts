import { MAX_ITEMS } from '../../model.js';
import { isRecord, type Fields } from '../json.js';
import { checkLimit } from '../reading.js';
import { hasAny, type Dialect, type Source } from '../source.js';

export const GRAFANA_COLS = 24;
export const DEFAULT_CELL = { x: 0, y: 0, w: 6, h: 3 };
const ROW_CELL = { x: 0, w: GRAFANA_COLS, h: 1 };

const GRAFANA: Dialect = { looseIds: true, omitsSizes: true };

export const isPanel = (item: unknown): boolean =>
  isRecord(item) && isRecord(item.gridPos) && !('x' in item);

/** Gathers the panels and rows of any of Grafana's models as one flat list of items. */
export class PanelList {
  readonly #path: string;
  readonly #items: unknown[] = [];
  readonly #itemPaths: string[] = [];
  /** Some cells are not from the file, and Grafana counts on its grid to move them apart. */
  overlapsByDesign = false;

  constructor(path: string) {
    this.#path = path;
  }

  add(item: unknown, path: string): void {
    checkLimit(this.#items.length + 1, MAX_ITEMS, 'items', this.#path);
    this.#items.push(item);
    this.#itemPaths.push(path);
  }

  /** Grafana draws a row across the board and one row high, whatever the file says. */
  addRow(row: Fields, path: string): void {
    this.add({ ...row, type: 'row', ...ROW_CELL }, path);
  }

  /** Adds the `panels` of the current model. A collapsed row carries the panels that it hides. */
  addPanels(panels: readonly unknown[], path: string): void {
    for (const [index, panel] of panels.entries()) {
      const at = `${path}[${index}]`;
      if (!isRecord(panel) || hasOwnCell(panel)) this.add(panel, at);
      else if (!Array.isArray(panel.panels)) this.#addPanel(panel, at);
      else {
        const { panels: inside, ...row } = panel;
        this.#addPanel(row, at);
        for (const [place, inner] of inside.entries()) {
          const innerPath = `${at}.panels[${place}]`;
          if (isRecord(inner)) this.#addPanel({ ...inner, hidden: true }, innerPath);
          else this.add(inner, innerPath);
        }
      }
    }
  }

  #addPanel({ gridPos, ...panel }: Fields, path: string): void {
    const item: Fields = { ...panel, ...(isRecord(gridPos) ? gridPos : undefined) };
    if (!hasAny(item, ['x', 'y']) && !item.hidden) this.overlapsByDesign = true;
    for (const [key, value] of Object.entries(DEFAULT_CELL)) item[key] ??= value;
    if (item.type === 'row') this.addRow(item, path);
    else this.add(item, path);
  }

  toSource(): Source {
    return {
      items: this.#items,
      itemPaths: this.#itemPaths,
      path: this.#path,
      cols: GRAFANA_COLS,
      dialect: GRAFANA,
      overlapsByDesign: this.overlapsByDesign,
    };
  }
}

/** An item that an app keeps among panels, with its cell on itself. */
export const hasOwnCell = (item: Fields): boolean =>
  !isPanel(item) && (hasAny(item, ['x', 'y', 'w', 'h']) || isRecord(item.layout));
