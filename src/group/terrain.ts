import { cellToRect } from '../core/layout/geometry.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { measureSpace, type Point } from '../dom/space.js';
import { boardOf } from '../board/hosts.js';
import { itemsAround } from './members.js';

interface Patch {
  toLocal(client: Point): Point;
  width: number;
  height: number;
  ancestors: Element[];
  clips: boolean;
}

/**
 * Where things are during one drag. It goes by their places and sizes at rest: a preview pushes
 * nested boards aside and makes boards grow, and a target that flees cannot be reached.
 */
export class Terrain {
  readonly #patches = new Map<Element, Patch>();

  /** Measures now what a preview may later change. */
  constructor(elements: readonly HTMLElement[]) {
    for (const element of elements) this.#patch(element);
  }

  /** Pixels from the pointer to the element, which counts as `longer` pixels taller. */
  distance(element: HTMLElement, client: Point, longer: number = 0): number {
    const { toLocal, width, height } = this.#patch(element);
    let { x, y } = toLocal(client);
    for (const item of itemsAround(element)) {
      const board = boardOf(item)!;
      const cell = board.shownItem(board.children.idOf(item));
      if (!cell || !board.metrics) return Infinity;
      if (typeof board.settings.positioning === 'object') continue;
      const rest = cellToRect(cell, board.metrics);
      const inBoard = this.#patch(board.stage.root).toLocal(client);
      const inItem = this.#patch(item).toLocal(client);
      x += inBoard.x - inItem.x - rest.left;
      y += inBoard.y - inItem.y - rest.top;
    }
    return width ? Math.max(0, -x, -y, x - width, y - height - longer) : Infinity;
  }

  /** Whether the pointer is on a part of the element that no scroller hides. */
  hits(element: HTMLElement, client: Point, longer?: number): boolean {
    const { body, documentElement } = element.ownerDocument;
    const hides = (each: Element): boolean =>
      each !== body &&
      each !== documentElement &&
      this.#patch(each as HTMLElement).clips &&
      this.distance(each as HTMLElement, client, longer) > 0;
    return !this.distance(element, client, longer) && !this.#patch(element).ancestors.some(hides);
  }

  isInside(element: HTMLElement, ancestor: Element): boolean {
    return this.#patch(element).ancestors.includes(ancestor);
  }

  #patch(element: HTMLElement): Patch {
    let patch = this.#patches.get(element);
    if (!patch) {
      patch = {
        toLocal: measureSpace(element),
        width: element.offsetWidth,
        height: element.offsetHeight,
        ancestors: ancestorsOf(element),
        clips: getComputedStyle(element).overflow !== 'visible' && element.offsetWidth > 0,
      };
      this.#patches.set(element, patch);
    }
    return patch;
  }
}

/** Of `others`, the nearest that lies wholly on the side of `from` that an arrow key points to. */
export function neighbour<T>(
  key: string,
  from: T,
  others: readonly T[],
  elementOf: (each: T) => Element,
): T | undefined {
  const a = elementOf(from).getBoundingClientRect();
  const ranked = others.flatMap((other) => {
    const b = elementOf(other).getBoundingClientRect();
    const gaps = {
      ArrowLeft: a.left - b.right,
      ArrowRight: b.left - a.right,
      ArrowUp: a.top - b.bottom,
      ArrowDown: b.top - a.bottom,
    };
    const ahead = b.width && gaps[key as keyof typeof gaps] > -1;
    const distance = Object.values(gaps).reduce((sum, gap) => sum + Math.max(0, gap), 0);
    return ahead ? [{ other, distance }] : [];
  });
  return ranked.sort((x, y) => x.distance - y.distance)[0]?.other;
}
