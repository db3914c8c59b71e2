import type { Metrics } from '../../core/layout/geometry.js';
import type { Cell } from '../../core/model.js';
import { viewOf } from '../../dom/documents/schedule.js';
import { motionOf, type Motion } from '../../dom/glide.js';
import type { Point } from '../../dom/space.js';

/** The rows of a board that can be seen, and how the page has styled the items in them. */
export class Viewport {
  motion: Motion = { duration: 0, easing: '' };
  /** The page shows the grips of handles at rest. */
  showsGrips = false;

  readonly #ruler: HTMLElement;
  #firstRow = 0;
  #lastRow = 0;
  /** The window's corners in the board's pixels. */
  #corners: Point[] = [];

  /** The `ruler` carries the styles that are read. */
  constructor(ruler: HTMLElement) {
    this.#ruler = ruler;
  }

  shows(cell: Cell): boolean {
    return this.isWithin(0, cell);
  }

  /** Whether the rows are in view, or no more than that many heights of the window from it. */
  isWithin(windows: number, { y, h }: Pick<Cell, 'y' | 'h'>): boolean {
    const margin = windows * (this.#lastRow - this.#firstRow);
    return y <= this.#lastRow + margin && y + h > this.#firstRow - margin;
  }

  /** From the board's pixels to client coordinates, by where the board was last seen. */
  get toClient(): DOMMatrix {
    const { innerWidth, innerHeight } = this.#ruler.ownerDocument.defaultView!;
    const [origin, right, below] = this.#corners;
    const across = [(right.x - origin.x) / innerWidth, (right.y - origin.y) / innerWidth];
    const down = [(below.x - origin.x) / innerHeight, (below.y - origin.y) / innerHeight];
    return new DOMMatrix([...across, ...down, origin.x, origin.y]).inverse();
  }

  readStyles(): void {
    const style = getComputedStyle(this.#ruler);
    this.motion = motionOf(style);
    this.showsGrips = Number(style.getPropertyValue('--grid-handle-opacity')) > 0;
  }

  /** Reads no more layout than `toLocal` does. Returns whether other rows are now in view. */
  findRows(toLocal: (client: Point) => Point, { rowHeight, gap, padding }: Metrics): boolean {
    const { innerWidth, innerHeight } = viewOf(this.#ruler);
    // On a turned board, any corner of the window may be the highest.
    const corners = [
      { x: 0, y: 0 },
      { x: innerWidth, y: 0 },
      { x: 0, y: innerHeight },
      { x: innerWidth, y: innerHeight },
    ];
    this.#corners = corners.map((corner) => toLocal(corner));
    const rows = this.#corners.map(({ y }) => Math.floor((y - padding.top) / (rowHeight + gap[1])));
    const [first, last] = [Math.min(...rows), Math.max(...rows)];
    const changed = first !== this.#firstRow || last !== this.#lastRow;
    this.#firstRow = first;
    this.#lastRow = last;
    return changed;
  }
}
