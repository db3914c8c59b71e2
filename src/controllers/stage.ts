import { sameCell } from '../core/cells.js';
import {
  cellToRect,
  columnWidth,
  type Metrics,
  type Padding,
  type Rect,
} from '../core/geometry.js';
import type { Cell, Layout } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import { endGlide, glide, type Motion } from '../dom/glide.js';
import { fluidEdges, type FluidEdges } from './fluid-edges.js';
import { Seats, type Seat } from './seats.js';

/** Puts items in place with styles of its own. They are `position: absolute` at the top left. */
export interface PositionStrategy {
  place(element: HTMLElement, rect: Rect): void;
}

export type Positioning = 'transform' | 'absolute' | PositionStrategy;

/** The rows that can be seen, and how the page has styled the items in them. */
export interface Sight {
  first: number;
  last: number;
  motion: Motion;
  /** The page shows the grips of handles at rest. */
  grips: boolean;
}

export const inSight = ({ y, h }: Cell, { first, last }: Sight): boolean =>
  y <= last && y + h > first;

function addDiv(parent: Node, className: string, part?: string): HTMLElement {
  const div = parent.appendChild(document.createElement('div'));
  div.className = className;
  if (part) div.setAttribute('part', part);
  return div;
}

const sizeOf = ({ width, height }: Rect): string => `width:${width}px;height:${height}px;`;

const translate = (x: number, y: number): string => `transform:translate(${x}px,${y}px);`;

const insetOf = ({ top, right, bottom, left }: Padding): string =>
  `${top}px ${right}px ${bottom}px ${left}px`;

function cellsStyle(metrics: Metrics): string {
  const { rowHeight, gap, padding } = metrics;
  const stripes = (side: string, paint: string, size: number, space: number): string =>
    `repeating-linear-gradient(to ${side},${paint} 0 ${size}px,#0000 0 ${size + space}px)`;
  return (
    `inset:${insetOf(padding)};` +
    `background:${stripes('right', 'currentColor', columnWidth(metrics), gap[0])};` +
    `mask:${stripes('bottom', '#000', rowHeight, gap[1])}`
  );
}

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
  readonly cover = addDiv(this.root, 'cover');

  #others: readonly Element[] = [];
  #metrics!: Metrics;
  #ruled?: Metrics;
  #fluid!: FluidEdges;
  #positioning?: Positioning;
  /** Until the next `place`, nothing glides: items must not fly in, nor lag behind the window. */
  #abrupt = true;
  #timer?: number;

  /** Returns whether the items have to be placed again. */
  setUp(metrics: Metrics, positioning: Positioning): boolean {
    if (metrics === this.#metrics && positioning === this.#positioning) return false;
    const { cols, rowHeight, gap, padding } = metrics;
    const last = this.#metrics;
    this.#metrics = metrics;
    const isCustom = typeof positioning === 'object';
    const isSame = sameJson({ ...last, width: metrics.width }, metrics);
    if (isSame && !isCustom && positioning === this.#positioning) return false;

    // These apply on paper, where the stage is a grid and so needs no script to fit the page.
    Object.assign(this.root.style, {
      grid: `auto-flow ${rowHeight}px/repeat(${cols},minmax(0,1fr))`,
      gap: `${gap[1]}px ${gap[0]}px`,
      padding: insetOf(padding),
    });
    this.#fluid = fluidEdges(metrics);
    this.#positioning = positioning;
    this.root.classList.toggle('custom', isCustom);
    return (this.#abrupt = true);
  }

  /** Draws the items that are not where the layout says. With `lazily`, only those in view. */
  place(layout: Layout, sight: Sight, lazily: boolean, floating?: ReadonlyMap<string, Rect>): void {
    const abrupt = this.#abrupt;
    this.#abrupt = false;
    const still = abrupt || !sight.motion.duration || typeof this.#positioning === 'object';
    let glided = false;
    for (const item of layout) {
      const seat = this.seats.byId.get(item.id);
      if (!seat || floating?.has(item.id)) continue;
      const { cell, slot, element } = seat;
      if (cell && !abrupt && sameCell(cell, item)) continue;
      const seen = !abrupt && (inSight(item, sight) || (cell && inSight(cell, sight)));
      if (lazily && cell && !seen && !abrupt) continue;
      const from = cell ? cellToRect(cell, this.#metrics) : seat.floatsAt;
      const to = cellToRect(item, this.#metrics);
      this.#write(seat, to, item, abrupt ? undefined : cell);
      if (from && seen && !still) {
        const offset = { x: from.left - to.left, y: from.top - to.top };
        if (slot.className !== 'gliding') slot.className = 'gliding';
        glide(element, offset, sight.motion);
        glided = true;
      } else if (from) {
        slot.className = '';
        endGlide(element);
      }
    }
    if (glided) this.#restAfter(sight.motion.duration);
  }

  /** Draws an item under the pointer, until the next `place` that leaves it out of `floating`. */
  float(id: string, rect: Rect): void {
    const seat = this.seats.byId.get(id);
    if (!seat) return;
    if (seat.cell) {
      seat.slot.className = 'floating';
      endGlide(seat.element);
    }
    this.#write(seat, rect);
  }

  /** Assigns only what has changed: in WebKit any assignment restarts every item's CSS animations. */
  showOthers(others: readonly Element[]): void {
    const last = this.#others;
    if (others.length === last.length && others.every((other, i) => other === last[i])) return;
    this.#others = others;
    this.#rest.assign(...others);
  }

  /** Draws the cells, or with no metrics hides them. */
  showCells(metrics?: Metrics): void {
    if (metrics === this.#ruled) return;
    this.#ruled = metrics;
    this.#cells.style.cssText = metrics ? cellsStyle(metrics) : '';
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

  #restAfter(duration: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      for (const slot of this.root.querySelectorAll('.gliding')) slot.className = '';
    }, duration);
  }

  /** Where only the row has changed since `last`, the columns are not parsed again. */
  #write(seat: Seat, rect: Rect, cell?: Cell, last?: Cell): void {
    const positioning = this.#positioning!;
    const { style } = seat.slot;
    const { left, top, height } = rect;
    const area = cell && `${cell.y + 1}/${cell.x + 1}/span ${cell.h}/span ${cell.w}`;
    seat.cell = cell;
    seat.floatsAt = cell ? undefined : rect;
    if (typeof positioning === 'object') positioning.place(seat.element, { ...rect });
    if (last && positioning === 'transform' && sameCell({ ...last, y: cell!.y }, cell!)) {
      style.transform = `translate(0,${top}px)`;
      style.gridArea = area!;
      return;
    }
    const start = cell ? `left:${this.#fluid.left(cell)};` : '';
    let place = '';
    if (positioning === 'absolute') place = `${start || `left:${left}px;`}top:${top}px;`;
    if (positioning === 'transform') place = start + translate(cell ? 0 : left, top);
    const size = cell
      ? `width:${this.#fluid.width(cell)};height:${height}px;grid-area:${area}`
      : sizeOf(rect);
    style.cssText = place + size;
  }
}
