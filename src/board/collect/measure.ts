import type { ReactiveController } from 'lit';
import type { Board } from '../board.js';

export interface Measures {
  width: number;
  /** Only where rows share the board's height. */
  height: number;
  rtl: boolean;
  /** The width that breakpoints and square rows go by. */
  steadyWidth: number;
}

/** Measures a board. A width of 0 is unknown, and leaves the last measures standing. */
export class Measure implements ReactiveController {
  current?: Measures;

  readonly #board: Board;
  #observer?: ResizeObserver;
  #timer?: number;
  #frame = 0;
  #fresh = true;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    const board = this.#board;
    this.#fresh = true;
    this.#observer = new ResizeObserver(() => this.#observed());
    board.listen(window, 'resize', () => board.settings.measure === 'viewport' && board.sync());
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#board.painter.heightHeld = false;
  }

  hostUpdated(): void {
    if (!this.#fresh || !this.#board.host.isConnected) return this.#board.sync();
    this.#settle();
    // A component around it may not have rendered yet. The observer would set its height a frame late.
    if (!this.current) this.#frame = requestAnimationFrame(() => this.#settle());
  }

  /**
   * Changing the board's height inside an observer's callback would raise an error on `window`
   * for everyone who observes its ancestors. So the items move now, and the height just after.
   */
  #observed(): void {
    if (!this.#read()) return;
    this.#observer!.disconnect();
    this.#timer = window.setTimeout(() => this.#settle());
    this.#board.painter.heightHeld = true;
    this.#board.sync();
  }

  /** Measures and paints until the width holds: our own height may bring or take a scrollbar. */
  #settle(): void {
    const board = this.#board;
    const seen = this.current && !this.#fresh ? [this.current.width] : [];
    this.#fresh = board.painter.heightHeld = false;
    board.painter.fitHeight();
    for (let round = 0; round < 5 && this.#read(); round++) {
      const { width } = this.current!;
      // Each layout causes the other's width: keep the narrower layout, which fits both.
      const circling = seen.includes(width) && seen.at(-1) !== width;
      if (circling) this.current!.steadyWidth = Math.min(...seen);
      seen.push(width);
      board.draw();
    }
    this.#observer!.observe(board.stage.ruler);
    board.sync();
  }

  /** Returns whether anything changed. */
  #read(): boolean {
    // Unlike a client rectangle, a computed size is not scaled; unlike `offsetWidth`, not rounded.
    const style = getComputedStyle(this.#board.stage.ruler);
    const width = parseFloat(style.width);
    const height = parseFloat(style.height) || 0;
    const rtl = style.direction === 'rtl';
    const last = this.current;
    if (!width || (last?.width === width && last.height === height && last.rtl === rtl))
      return false;
    const steadyWidth = last?.width === width ? last.steadyWidth : width;
    this.current = { width, height, rtl, steadyWidth };
    return true;
  }
}
