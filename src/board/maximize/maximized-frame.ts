import type { Padding } from '../../core/layout/geometry.js';
import { inNextFrame, viewOf, type Cancel } from '../../dom/documents/schedule.js';
import { createResizeObserver } from '../../dom/features.js';
import { measureSpace } from '../../dom/space.js';
import { clipsAround, visibleHeight } from '../../dom/visible-height.js';
import { itemsAround } from '../directory.js';

/** Pixels. Where there is less room than this, the item overflows it. */
const LEAST_HEIGHT = 96;

/** Makes a board as high as can be seen at once, and brings it into view, while an item fills it. */
export class MaximizedFrame {
  readonly #host: HTMLElement;
  readonly #surface: HTMLElement;
  #height?: number;
  #stopWatching?: () => void;

  constructor(host: HTMLElement, surface: HTMLElement) {
    this.#host = host;
    this.#surface = surface;
  }

  show({ top, right, bottom, left }: Padding): void {
    const { style, classList } = this.#surface;
    style.setProperty('--_inset', `${top}px ${right}px ${bottom}px ${left}px`);
    classList.add('maximized');
    if (this.#stopWatching) return;
    this.#fit();
    this.#stopWatching = this.#watch();
  }

  hide(): void {
    this.#surface.classList.remove('maximized');
  }

  unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = this.#height = undefined;
  }

  #watch(): () => void {
    const host = this.#host;
    const view = viewOf(host);
    let cancelFit: Cancel | undefined;
    // A new height inside an observer's callback would raise an error for those who observe the board.
    const fitSoon = (): void => {
      cancelFit?.();
      cancelFit = inNextFrame(host, () => this.#fit());
    };
    const observer = createResizeObserver(view, fitSoon);
    for (const box of [host, ...clipsAround(host), ...itemsAround(host)]) observer.observe(box);
    view.addEventListener('resize', fitSoon);
    return () => {
      observer.disconnect();
      view.removeEventListener('resize', fitSoon);
      cancelFit?.();
    };
  }

  #fit(): void {
    const surface = this.#surface;
    if (!surface.checkVisibility()) return;
    // Boxes that grow with the board limit nothing. Far too high a board leaves only those that do.
    surface.style.setProperty('min-height', '100000px', 'important');
    const room = Math.min(visibleHeight(surface), this.#heightOfHost(), this.#roomInOuterItem());
    surface.style.removeProperty('min-height');
    const height = Math.max(LEAST_HEIGHT, Math.floor(room));
    if (height === this.#height) return;
    this.#height = height;
    surface.style.setProperty('--_visible-height', `${height}px`);
    surface.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  #heightOfHost(): number {
    const { paddingTop, paddingBottom } = getComputedStyle(this.#host);
    return this.#host.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  }

  /** A board inside an item reaches down to that item's edge, unless the item grows with it. */
  #roomInOuterItem(): number {
    const [item] = itemsAround(this.#host);
    if (!item || item.matches(':state(auto-height)')) return Infinity;
    const { x, y } = this.#host.getBoundingClientRect();
    const above = Math.max(0, measureSpace(item)({ x, y }).y - item.clientTop);
    return item.clientHeight - above - parseFloat(getComputedStyle(item).paddingBottom);
  }
}
