import { sameCell } from '../../core/layout/cells.js';
import { cellToRect, type Metrics, type Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import { endGlide, expectMotion, glide } from '../../dom/glide.js';
import { setState } from '../../dom/states.js';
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

/**
 * Puts items where they belong, by styling their slots. It reads no layout. Motion is marked by a
 * state of the item: a class on its slot would have Chromium restyle all of its content.
 */
export class ItemPlacer {
  readonly #slots: ItemSlots;
  #metrics!: Metrics;
  #fluid!: FluidEdges;
  #positioning?: Positioning;
  /** Until the next `place`, nothing glides: items must not fly in, nor lag behind the window. */
  #abrupt = true;
  /** A slot for each size and column. Its copies share the parsed values, which saves time and memory. */
  readonly #samples = new Map<string, HTMLSlotElement>();
  #untransformed: ReadonlySet<SlottedItem> = new Set();
  readonly #gliding = new Set<HTMLElement>();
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
    this.#samples.clear();
    return true;
  }

  /** A new slot that lacks only its row, which the next `place` gives it. */
  slotFor(cell: Cell): HTMLSlotElement {
    const key = `${cell.x} ${cell.w} ${cell.h}`;
    let sample = this.#samples.get(key);
    if (!sample) {
      sample = document.createElement('slot');
      sample.style.cssText = this.#restingStyle(cell, this.#positioning!);
      this.#samples.set(key, sample);
    }
    return sample.cloneNode() as HTMLSlotElement;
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
      const { cell, element } = slotted;
      if (cell && !abrupt && sameCell(cell, item)) continue;
      const seen = !abrupt && (viewport.shows(item) || (cell && viewport.shows(cell)));
      if (onlyInView && cell && !seen && !abrupt) continue;
      const from = cell ? cellToRect(cell, this.#metrics) : slotted.floatsAt;
      if (slotted.floatsAt) leaveTopLayer(slotted.slot);
      const keepsColumns = cell && !abrupt && sameCell({ ...cell, y: item.y }, item);
      if (slotted.lacksOnlyRow || keepsColumns) this.#writeRow(slotted, item);
      else this.#write(slotted, item);
      if (from && seen && !still && !this.#untransformed.has(slotted)) {
        const to = cellToRect(item, this.#metrics);
        const offset = { x: from.left - to.left, y: from.top - to.top };
        setState(element, 'gliding', true);
        this.#gliding.add(element);
        if (offset.x || offset.y) glide(element, offset, viewport.motion);
        else if (!cell) endGlide(element);
        glided = true;
      } else if (from) {
        setState(element, 'gliding', false);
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
      if (cell) this.#write(slotted, cell);
    }
  }

  /**
   * Draws an item under the pointer, until the next `place` that leaves it out of `floating`. With
   * `toClient`, which says where the board is, it is drawn in the top layer.
   */
  float(id: string, rect: Rect, toClient?: DOMMatrix): void {
    const slotted = this.#slots.byId.get(id);
    if (!slotted) return;
    if (!slotted.floatsAt) expectMotion(slotted.element);
    this.#writeFloating(slotted, rect);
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
      for (const element of this.#gliding) setState(element, 'gliding', false);
      this.#gliding.clear();
    }, duration);
  }

  #positioningOf(slotted: SlottedItem): Positioning {
    const isExempt = this.#positioning === 'transform' && this.#untransformed.has(slotted);
    return isExempt ? 'absolute' : this.#positioning!;
  }

  /** The grid area is for paper. */
  #restingStyle(cell: Cell, positioning: Positioning): string {
    const { top, height } = cellToRect(cell, this.#metrics);
    const area = `grid-area:${cell.y + 1}/${cell.x + 1}/span ${cell.h}/span ${cell.w};`;
    const size = `width:${this.#fluid.width(cell)};height:${height}px;${area}`;
    if (typeof positioning === 'object') return size;
    const row = positioning === 'absolute' ? `top:${top}px;` : translate(0, top);
    return `left:${this.#fluid.left(cell)};${row}${size}`;
  }

  #write(slotted: SlottedItem, cell: Cell): void {
    const positioning = this.#positioningOf(slotted);
    Object.assign(slotted, { cell, floatsAt: undefined, lacksOnlyRow: false });
    if (typeof positioning === 'object') {
      positioning.place(slotted.element, cellToRect(cell, this.#metrics));
    }
    slotted.slot.style.cssText = this.#restingStyle(cell, positioning);
  }

  /** The columns, which are most of the work, are not parsed again. */
  #writeRow(slotted: SlottedItem, cell: Cell): void {
    if (this.#positioningOf(slotted) !== 'transform') return this.#write(slotted, cell);
    const { style } = slotted.slot;
    slotted.cell = cell;
    slotted.lacksOnlyRow = false;
    style.transform = `translate(0,${cellToRect(cell, this.#metrics).top}px)`;
    style.gridRowStart = `${cell.y + 1}`;
  }

  #writeFloating(slotted: SlottedItem, rect: Rect): void {
    const positioning = this.#positioningOf(slotted);
    const { left, top } = rect;
    const keepsSize = !!slotted.floatsAt && sizeOf(slotted.floatsAt) === sizeOf(rect);
    Object.assign(slotted, { cell: undefined, floatsAt: rect, lacksOnlyRow: false });
    if (keepsSize && positioning === 'transform' && !this.#abrupt) {
      slotted.slot.style.transform = `translate(${left}px,${top}px)`;
      return;
    }
    let place = '';
    if (positioning === 'absolute') place = `left:${left}px;top:${top}px;`;
    else if (positioning === 'transform') place = translate(left, top);
    else positioning.place(slotted.element, { ...rect });
    slotted.slot.style.cssText = place + sizeOf(rect);
  }
}
