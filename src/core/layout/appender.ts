import { inReadingOrder } from './block.js';
import { fitInto, withCell } from './cells.js';
import type { Grid } from './compact.js';
import { FirstFit } from './first-fit.js';
import type { Cell, Entry, Layout, LayoutItem, Position } from '../model.js';
import { lastRow } from './move.js';
import { Occupancy } from './occupancy.js';

/**
 * Adds one item after another to a layout at rest, at a cost that does not grow with the layout. It
 * places each as `insert` would, and declines any that might move another.
 */
export class Appender {
  readonly #grid: Grid;
  readonly #taken = new Occupancy([]);
  readonly #space: FirstFit;
  /** For each column, the row below its lowest item. */
  readonly #skyline: number[];
  #bottom = 0;
  /** The item that was taken last, which in a flow ends the last line. */
  #last?: Cell;
  #hasStatics = false;

  constructor(layout: Layout, grid: Grid) {
    this.#grid = grid;
    this.#space = new FirstFit([], grid.cols);
    this.#skyline = new Array<number>(grid.cols).fill(0);
    for (const item of inReadingOrder(layout)) this.#take(item);
  }

  /** The entry as it is placed; `undefined` leaves it to `insert`. */
  append(entry: Entry): LayoutItem | undefined {
    const item = this.find(entry);
    if (item) this.#take(item);
    return item;
  }

  /** What `append` would return. */
  find(entry: Entry): LayoutItem | undefined {
    const { cols, compact } = this.#grid;
    if (entry.hidden || typeof compact !== 'string') return undefined;
    const sized = fitInto({ w: 1, h: 1, ...entry, x: entry.x ?? 0, y: 0 }, cols);
    const isPlaced = entry.x !== undefined || entry.y !== undefined;
    const place = isPlaced ? this.#placeNear(sized, entry.y) : this.#freePlace(sized);
    if (!place || place.y + sized.h > lastRow(this.#grid)) return undefined;
    return withCell(sized, { x: place.x, y: place.y });
  }

  #freePlace(item: LayoutItem): Position | undefined {
    const { cols, compact } = this.#grid;
    if (compact !== 'flow') return this.#space.find(item);
    if (this.#hasStatics || item.static) return undefined;
    const { x = 0, y = 0, w = 0 } = this.#last ?? {};
    return x + w + item.w <= cols ? { x: x + w, y } : { x: 0, y: this.#bottom };
  }

  #placeNear(item: LayoutItem, row: number = Infinity): Position | undefined {
    const { compact, collision } = this.#grid;
    const cell = { ...item, y: row < lastRow(this.#grid) ? row : this.#bottom };
    if (compact === 'flow' || cell.y + cell.h > lastRow(this.#grid)) return undefined;
    if (collision === 'overlap') return cell;
    if (!this.#taken.isFree(cell)) return undefined;
    if (compact === 'none' || item.static) return cell;
    if (compact === 'horizontal')
      return this.#isHeld({ ...cell, x: cell.x - 1 }) ? cell : undefined;
    const floor = Math.max(...this.#skyline.slice(cell.x, cell.x + cell.w));
    if (cell.y >= floor) return { x: cell.x, y: floor };
    return this.#isHeld({ ...cell, y: cell.y - 1 }) ? cell : undefined;
  }

  /** Whether an edge or an item keeps compaction from taking an item one step on, to `next`. */
  #isHeld(next: Cell): boolean {
    return next.x < 0 || next.y < 0 || !this.#taken.isFree(next);
  }

  #take(item: LayoutItem): void {
    const end = item.y + item.h;
    this.#taken.take(item);
    this.#space.take(item);
    for (let x = item.x; x < item.x + item.w; x++) {
      this.#skyline[x] = Math.max(this.#skyline[x], end);
    }
    this.#bottom = Math.max(this.#bottom, end);
    this.#last = item;
    if (item.static) this.#hasStatics = true;
  }
}
