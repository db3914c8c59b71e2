import { sameCell } from '../../core/layout/cells.js';
import { cellToRect, type Metrics, type Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import { endGlide, glide, type Motion } from '../../dom/glide.js';
import { fluidEdges, type FluidEdges } from './fluid-edges.js';
import type { Seat, Seats } from './seats.js';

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

export const sizeOf = ({ width, height }: Rect): string => `width:${width}px;height:${height}px;`;

export const translate = (x: number, y: number): string => `transform:translate(${x}px,${y}px);`;

/** Puts items where they belong, by styling their slots. It reads no layout. */
export class Placer {
  readonly #seats: Seats;
  #metrics!: Metrics;
  #fluid!: FluidEdges;
  #positioning?: Positioning;
  /** Until the next `place`, nothing glides: items must not fly in, nor lag behind the window. */
  #abrupt = true;
  #timer?: number;

  constructor(seats: Seats) {
    this.#seats = seats;
  }

  /** Returns whether the items have to be placed again. A new width they follow by themselves. */
  setUp(metrics: Metrics, positioning: Positioning): boolean {
    const last = this.#metrics;
    this.#metrics = metrics;
    const holds =
      metrics === last ||
      (typeof positioning !== 'object' && sameJson({ ...last, width: metrics.width }, metrics));
    if (holds && positioning === this.#positioning) return false;
    this.#fluid = fluidEdges(metrics);
    this.#positioning = positioning;
    return (this.#abrupt = true);
  }

  /** Draws the items that are not where the layout says. With `lazily`, only those in view. */
  place(layout: Layout, sight: Sight, lazily: boolean, floating?: ReadonlyMap<string, Rect>): void {
    const abrupt = this.#abrupt;
    this.#abrupt = false;
    const still = abrupt || !sight.motion.duration || typeof this.#positioning === 'object';
    let glided = false;
    for (const item of layout) {
      const seat = this.#seats.byId.get(item.id);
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
        if (offset.x || offset.y) glide(element, offset, sight.motion);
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
    const seat = this.#seats.byId.get(id);
    if (!seat) return;
    if (seat.cell) {
      seat.slot.className = 'floating';
      endGlide(seat.element);
    }
    this.#write(seat, rect);
  }

  /** Gives items back the transitions that the page may have set on them. */
  #restAfter(duration: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      for (const { slot } of this.#seats.byId.values()) {
        if (slot.className === 'gliding') slot.className = '';
      }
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
