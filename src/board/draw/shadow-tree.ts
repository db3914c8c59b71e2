import { cellToRect, columnWidth, type Metrics, type Padding } from '../../core/layout/geometry.js';
import type { Cell } from '../../core/model.js';
import { sizeOf, translate } from './item-placer.js';
import { ItemSlots } from './item-slots.js';

function addDiv(parent: Node, className: string, part?: string): HTMLElement {
  const div = parent.appendChild(document.createElement('div'));
  div.className = className;
  if (part) div.setAttribute('part', part);
  return div;
}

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

/** A board's shadow tree, and what it draws around the items. It reads no layout. */
export class ShadowTree {
  /** The box that holds the cells. */
  readonly root = addDiv(new DocumentFragment(), 'stage');
  /** As wide as that box, but its height does not follow the rows. */
  readonly ruler = addDiv(this.root, 'ruler');
  readonly #cells = addDiv(this.root, 'cells', 'cells');
  readonly #placeholders = addDiv(this.root, 'layer');
  /** Holds the children that are no items. */
  readonly #rest = this.root.appendChild(document.createElement('slot'));
  readonly slots = new ItemSlots(addDiv(this.root, 'items'));
  readonly #cover = addDiv(this.root, 'cover');

  #others: readonly Element[] = [];
  #ruled?: Metrics;

  /** With `custom`, the page's own strategy places the items. */
  setUp(metrics: Metrics, { custom }: { custom: boolean }): void {
    const { cols, rowHeight, gap, padding } = metrics;
    // These apply on paper, where the box is a grid and so needs no script to fit the page.
    Object.assign(this.root.style, {
      grid: `auto-flow ${rowHeight}px/repeat(${cols},minmax(0,1fr))`,
      gap: `${gap[1]}px ${gap[0]}px`,
      padding: insetOf(padding),
    });
    this.root.classList.toggle('custom', custom);
  }

  /** Assigns only what has changed: in WebKit any assignment restarts every item's CSS animations. */
  showOthers(others: readonly Element[]): void {
    const last = this.#others;
    if (others.length === last.length && others.every((other, i) => other === last[i])) return;
    this.#others = others;
    this.#rest.assign(...others);
  }

  /** Whether the rows share the board's height. */
  setFit(fit: boolean): void {
    this.root.classList.toggle('fit', fit);
  }

  /** Whether an item floats under the pointer. */
  setCovered(covered: boolean): void {
    this.#cover.classList.toggle('on', covered);
  }

  /** Draws the cells, or with no metrics hides them. */
  showCells(metrics?: Metrics): void {
    if (metrics === this.#ruled) return;
    this.#ruled = metrics;
    this.root.classList.toggle('ruled', !!metrics);
    this.#cells.style.cssText = metrics ? cellsStyle(metrics) : '';
  }

  showPlaceholders(cells: readonly Cell[], metrics: Metrics): void {
    const layer = this.#placeholders;
    while (layer.childElementCount > cells.length) layer.lastChild!.remove();
    cells.forEach((cell, i) => {
      const placeholder = (layer.children[i] as HTMLElement) ?? addDiv(layer, '', 'placeholder');
      const rect = cellToRect(cell, metrics);
      placeholder.style.cssText = translate(rect.left, rect.top) + sizeOf(rect);
    });
  }
}
