import { cellToRect } from '../core/layout/geometry.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { measureSpace, type Point } from '../dom/space.js';
import { boardOf, itemsAround } from '../board/directory.js';
import { clipsOf, isShown } from './visibility.js';

interface Area {
  toLocal(client: Point): Point;
  width: number;
  height: number;
  ancestors: Element[];
  clips: Element[];
}

/**
 * Where things are during one drag. It goes by their places and sizes at rest: a preview pushes
 * nested boards aside and makes boards grow, and a target that flees cannot be reached.
 */
export class HitAreas {
  readonly #areas = new Map<Element, Area>();

  /** Measures now what a preview may later change. */
  constructor(elements: readonly HTMLElement[]) {
    for (const element of elements) this.#area(element);
  }

  /** Pixels from the pointer to the element, which counts as `longer` pixels taller. */
  distance(element: HTMLElement, client: Point, longer: number = 0): number {
    const { toLocal, width, height } = this.#area(element);
    let { x, y } = toLocal(client);
    for (const item of itemsAround(element)) {
      const { settled, surface } = boardOf(item)!;
      const cell = settled.shownItem(settled.idOf(item));
      if (!cell || !settled.metrics) return Infinity;
      if (typeof settled.settings.positioning === 'object') continue;
      const rest = cellToRect(cell, settled.metrics);
      const inBoard = this.#area(surface).toLocal(client);
      const inItem = this.#area(item).toLocal(client);
      x += inBoard.x - inItem.x - rest.left;
      y += inBoard.y - inItem.y - rest.top;
    }
    return width ? Math.max(0, -x, -y, x - width, y - height - longer) : Infinity;
  }

  /** Whether the element is shown, and the pointer is on a part of it that no scroller hides. */
  hits(element: HTMLElement, client: Point, longer?: number): boolean {
    const hides = (each: Element): boolean =>
      this.#area(each as HTMLElement).width > 0 &&
      this.distance(each as HTMLElement, client, longer) > 0;
    if (this.distance(element, client, longer) || !isShown(element)) return false;
    return !this.#area(element).clips.some(hides);
  }

  isInside(element: HTMLElement, ancestor: Element): boolean {
    return this.#area(element).ancestors.includes(ancestor);
  }

  #area(element: HTMLElement): Area {
    let area = this.#areas.get(element);
    // What had no box may have been shown since, as a tab is under a resting pointer.
    if (!area || (!area.width && element.offsetWidth)) {
      area = {
        toLocal: measureSpace(element),
        width: element.offsetWidth,
        height: element.offsetHeight,
        ancestors: ancestorsOf(element),
        clips: clipsOf(element),
      };
      this.#areas.set(element, area);
    }
    return area;
  }
}
