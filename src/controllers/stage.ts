import { sameCell } from '../core/cells.js';
import { cellToRect, columnWidth, type Metrics, type Rect } from '../core/geometry.js';
import type { Cell, Layout } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import { fluidEdges, type FluidEdges } from './fluid-edges.js';
import { Seats, type Seat } from './seats.js';

/** Puts items in place with styles of its own. They are `position: absolute` at the top left. */
export interface PositionStrategy {
  place(element: HTMLElement, rect: Rect): void;
}

export type Positioning = 'transform' | 'absolute' | PositionStrategy;

/** The rows that can be seen, with some to spare. */
export type Band = readonly [first: number, last: number];

export const inBand = ({ y, h }: Cell, [first, last]: Band): boolean => y <= last && y + h >= first;

function addDiv(parent: Node, className: string, part?: string): HTMLElement {
  const div = parent.appendChild(document.createElement('div'));
  div.className = className;
  if (part) div.setAttribute('part', part);
  return div;
}

const sizeOf = ({ width, height }: Rect): string => `width:${width}px;height:${height}px;`;

const translate = (x: number, y: number): string => `transform:translate(${x}px,${y}px);`;

/** A board's shadow tree, and every write to it. It reads no layout. */
export class Stage {
  readonly root = addDiv(new DocumentFragment(), 'stage');
  /** As wide as the stage, but its height does not follow the rows. */
  readonly ruler = addDiv(this.root, 'ruler');
  readonly #cells = addDiv(this.root, 'cells', 'cells');
  readonly #placeholders = addDiv(this.root, 'layer');
  /** Holds the children that are no items. */
  readonly #rest = this.root.appendChild(document.createElement('slot'));
  readonly seats = new Seats(addDiv(this.root, 'items'));

  #others: readonly Element[] = [];
  #metrics!: Metrics;
  #fluid!: FluidEdges;
  #positioning?: Positioning;
  /** Until the next `place`, nothing glides: items must not fly in, nor lag behind the window. */
  #abrupt = true;
  /** The width has changed, which items follow by themselves unless they have glided sideways. */
  #stretched = false;

  /** Returns whether the items have to be placed again. */
  setUp(metrics: Metrics, positioning: Positioning): boolean {
    if (metrics === this.#metrics && positioning === this.#positioning) return false;
    const { cols, rowHeight, gap, padding } = metrics;
    const inset = `${padding.top}px ${padding.right}px ${padding.bottom}px ${padding.left}px`;
    const column = columnWidth(metrics);
    const stripes = (side: string, paint: string, size: number, space: number): string =>
      `repeating-linear-gradient(to ${side},${paint} 0 ${size}px,#0000 0 ${size + space}px)`;
    this.#cells.style.cssText =
      `inset:${inset};background:${stripes('right', 'currentColor', column, gap[0])};` +
      `mask:${stripes('bottom', '#000', rowHeight, gap[1])}`;
    const last = this.#metrics;
    this.#metrics = metrics;
    const isCustom = typeof positioning === 'object';
    const isSame = sameJson({ ...last, width: metrics.width }, metrics);
    if (isSame && !isCustom && positioning === this.#positioning) return (this.#stretched = true);

    // These apply on paper, where the stage is a grid and so needs no script to fit the page.
    Object.assign(this.root.style, {
      grid: `auto-flow ${rowHeight}px/repeat(${cols},minmax(0,1fr))`,
      gap: `${gap[1]}px ${gap[0]}px`,
      padding: inset,
    });
    this.#fluid = fluidEdges(metrics);
    this.#positioning = positioning;
    this.root.classList.toggle('custom', isCustom);
    return (this.#abrupt = true);
  }

  /** Draws the items that are not where the layout says. With `lazily`, only those in `band`. */
  place(layout: Layout, band: Band, lazily: boolean, floating?: ReadonlyMap<string, Rect>): void {
    const [abrupt, stretched] = [this.#abrupt, this.#stretched];
    this.#abrupt = this.#stretched = false;
    for (const item of layout) {
      const seat = this.seats.byId.get(item.id);
      if (!seat || floating?.has(item.id)) continue;
      const { cell, slot, anchor } = seat;
      const jumps = abrupt || (stretched && (anchor?.x !== item.x || anchor.w !== item.w));
      if (cell && !jumps && sameCell(cell, item)) continue;
      const seen = inBand(item, band) || (cell && inBand(cell, band));
      if (lazily && cell && !seen && !jumps) continue;
      const motion = seen && !jumps && (cell || slot.className) ? 'gliding' : '';
      if (slot.className !== motion) slot.className = motion;
      if (!motion) seat.anchor = item;
      seat.cell = item;
      this.#write(seat, cellToRect(item, this.#metrics));
    }
  }

  /** Draws an item under the pointer, until the next `place` that leaves it out of `floating`. */
  float(id: string, rect: Rect): void {
    const seat = this.seats.byId.get(id);
    if (!seat) return;
    if (seat.cell) seat.slot.className = 'floating';
    seat.cell = undefined;
    this.#write(seat, rect);
  }

  /** Assigns only what has changed: in WebKit any assignment ends every item's transition. */
  showOthers(others: readonly Element[]): void {
    const last = this.#others;
    if (others.length === last.length && others.every((other, i) => other === last[i])) return;
    this.#others = others;
    this.#rest.assign(...others);
  }

  showPlaceholders(cells: readonly Cell[]): void {
    const layer = this.#placeholders;
    while (layer.childElementCount > cells.length) layer.lastChild!.remove();
    cells.forEach((cell, i) => {
      const placeholder = (layer.children[i] as HTMLElement) ?? addDiv(layer, '', 'placeholder');
      const rect = cellToRect(cell, this.#metrics);
      placeholder.style.cssText = translate(rect.left, rect.top) + sizeOf(rect);
    });
  }

  /** An item's `left` stays while it moves, so that all motion is that of its transform. */
  #write({ slot, element, cell, anchor }: Seat, rect: Rect): void {
    const positioning = this.#positioning!;
    const fluid = this.#fluid;
    const { left, top, height } = rect;
    if (typeof positioning === 'object') positioning.place(element, { ...rect });
    let place = '';
    if (positioning === 'absolute') {
      place = `left:${cell ? fluid.left(cell) : `${left}px`};top:${top}px;`;
    } else if (positioning === 'transform') {
      const start = anchor ? cellToRect(anchor, this.#metrics).left : 0;
      place = `left:${anchor ? fluid.left(anchor) : 0};${translate(left - start, top)}`;
    }
    const size = cell
      ? `width:${fluid.width(cell)};height:${height}px;` +
        `grid-area:${cell.y + 1}/${cell.x + 1}/span ${cell.h}/span ${cell.w}`
      : sizeOf(rect);
    slot.style.cssText = place + size;
  }
}
