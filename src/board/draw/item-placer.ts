import { sameCell } from '../../core/layout/cells.js';
import { cellToRect, type Metrics, type Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import { endGlide, glide } from '../../dom/glide.js';
import type { Positioning } from '../collect/positioning.js';
import { fluidEdges, type FluidEdges } from './fluid-edges.js';
import type { SlottedItem, ItemSlots } from './item-slots.js';
import { enterTopLayer, leaveTopLayer } from './top-layer.js';
import type { Viewport } from './viewport.js';

export const sizeOf = ({ width, height }: Rect): string => `width:${width}px;height:${height}px;`;

export const translate = (x: number, y: number): string => `transform:translate(${x}px,${y}px);`;

interface PlaceOptions {
  /** An item that is out of view, and stays so, can wait. */
  onlyInView: boolean;
  /** The items under the pointer, which are left alone. */
  floating?: ReadonlyMap<string, Rect>;
}

/** Puts items where they belong, by styling their slots. It reads no layout. */
export class ItemPlacer {
  readonly #slots: ItemSlots;
  #metrics!: Metrics;
  #fluid!: FluidEdges;
  #positioning?: Positioning;
  /** Until the next `place`, nothing glides: items must not fly in, nor lag behind the window. */
  #abrupt = true;
  #untransformed: ReadonlySet<SlottedItem> = new Set();
  #timer?: number;

  constructor(slots: ItemSlots) {
    this.#slots = slots;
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
    this.#abrupt = true;
    return true;
  }

  /** Draws the items that are not where the layout says. */
  place(layout: Layout, viewport: Viewport, { onlyInView, floating }: PlaceOptions): void {
    const abrupt = this.#abrupt;
    this.#abrupt = false;
    const still = abrupt || !viewport.motion.duration || typeof this.#positioning === 'object';
    let glided = false;
    for (const item of layout) {
      const slotted = this.#slots.byId.get(item.id);
      if (!slotted || floating?.has(item.id)) continue;
      const { cell, slot, element } = slotted;
      if (cell && !abrupt && sameCell(cell, item)) continue;
      const seen = !abrupt && (viewport.shows(item) || (cell && viewport.shows(cell)));
      if (onlyInView && cell && !seen && !abrupt) continue;
      const from = cell ? cellToRect(cell, this.#metrics) : slotted.floatsAt;
      const to = cellToRect(item, this.#metrics);
      if (!cell) leaveTopLayer(slot);
      this.#write(slotted, to, item, abrupt ? undefined : cell);
      if (from && seen && !still && !this.#untransformed.has(slotted)) {
        const offset = { x: from.left - to.left, y: from.top - to.top };
        if (slot.className !== 'gliding') slot.className = 'gliding';
        if (offset.x || offset.y) glide(element, offset, viewport.motion);
        glided = true;
      } else if (from) {
        slot.className = '';
        endGlide(element);
      }
    }
    if (glided) this.#restAfter(viewport.motion.duration);
  }

  /** Those items do without a transform, which would hold their fixed content inside them. */
  setUntransformed(ids: readonly string[]): void {
    const before = this.#untransformed;
    const now = new Set(ids.flatMap((id) => this.#slots.byId.get(id) ?? []));
    this.#untransformed = now;
    for (const slotted of [...before, ...now]) {
      if (before.has(slotted) === now.has(slotted)) continue;
      const { slot, element, cell } = slotted;
      slot.toggleAttribute('data-untransformed', now.has(slotted));
      endGlide(element);
      if (cell) this.#write(slotted, cellToRect(cell, this.#metrics), cell);
    }
  }

  /**
   * Draws an item under the pointer, until the next `place` that leaves it out of `floating`. With
   * `toClient`, which says where the board is, it is drawn in the top layer.
   */
  float(id: string, rect: Rect, toClient?: DOMMatrix): void {
    const slotted = this.#slots.byId.get(id);
    if (!slotted) return;
    if (slotted.cell) {
      slotted.slot.className = 'floating';
      endGlide(slotted.element);
    }
    this.#write(slotted, rect);
    if (!toClient) return;
    const { slot } = slotted;
    const offset =
      typeof this.#positioning === 'object' ? '' : `translate(${rect.left}px,${rect.top}px)`;
    slot.style.transform = `${enterTopLayer(slot, toClient)} ${offset}`;
  }

  /** Gives items back the transitions that the page may have set on them. */
  #restAfter(duration: number): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => {
      for (const { slot } of this.#slots.byId.values()) {
        if (slot.className === 'gliding') slot.className = '';
      }
    }, duration);
  }

  /** Where only the row has changed since `last`, the columns are not parsed again. */
  #write(slotted: SlottedItem, rect: Rect, cell?: Cell, last?: Cell): void {
    const isExempt = this.#positioning === 'transform' && this.#untransformed.has(slotted);
    const positioning = isExempt ? 'absolute' : this.#positioning!;
    const { style } = slotted.slot;
    const { left, top, height } = rect;
    const area = cell && `${cell.y + 1}/${cell.x + 1}/span ${cell.h}/span ${cell.w}`;
    slotted.cell = cell;
    slotted.floatsAt = cell ? undefined : rect;
    if (typeof positioning === 'object') positioning.place(slotted.element, { ...rect });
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
