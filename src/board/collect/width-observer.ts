import { scrollbarRoomAround } from '../../dom/content/scrollbars.js';
import { afterDelay, type Cancel, inNextFrame } from '../../dom/documents/schedule.js';
import { canLayOut, createResizeObserver } from '../../dom/features.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';

export interface Measures {
  width: number;
  /** Only where rows share the board's height. */
  height: number;
  rtl: boolean;
  /** The width that breakpoints and square rows go by. */
  steadyWidth: number;
}

interface Needs {
  host: HostElement;
  /** As wide as the board's cells, but its height does not follow the rows. */
  ruler: HTMLElement;
  height: { hold(): void; release(): void };
  pass: { redraw(): void; update(): void };
  /** Whether the window's width picks the breakpoint. */
  followsViewport(): boolean;
}

/** Passes after which a width that keeps changing is left to the observer. */
const MOST_MEASUREMENTS = 5;

/** Measures a board, and runs a pass for each new width. A width of 0 is unknown, and is ignored. */
export class WidthObserver {
  measures?: Measures;

  readonly #needs: Needs;
  #observer?: ResizeObserver;
  #cancelTimer?: Cancel;
  #cancelFrame?: Cancel;
  /** The board has not been measured since it entered its document. */
  #justConnected = true;
  /** While scrollbars are ignored: the room that they take, and whether that has changed. */
  #scrollbars?: { room: number; haveChanged: boolean };

  constructor(needs: Needs) {
    this.#needs = needs;
    whileConnected(needs.host, ({ view, listen }) => {
      this.#justConnected = true;
      const observer = createResizeObserver(view, () => this.#observed());
      this.#observer = observer;
      listen(view, 'resize', () => {
        if (needs.followsViewport()) needs.pass.update();
      });
      return () => {
        observer.disconnect();
        this.#cancelTimer?.();
        this.#cancelFrame?.();
        needs.height.release();
      };
    });
  }

  /** Runs a pass, and measures first if the board is new to its document. */
  update(): void {
    const { host, pass } = this.#needs;
    if (!this.#justConnected || !host.isConnected) return pass.update();
    this.#settle();
    // A component around it may not have rendered yet. The observer would set its height a frame late.
    if (!this.measures) this.#cancelFrame = inNextFrame(host, () => this.#settle());
  }

  /** Draws ahead of `update`, and tells the page nothing. Returns whether the board has a width. */
  drawEarly(): boolean {
    if (this.#justConnected) this.#measure();
    if (this.measures) this.#needs.pass.redraw();
    return !!this.measures;
  }

  /** Until the result is called, a scrollbar that comes or goes leaves the steady width as it is. */
  ignoreScrollbars(): () => void {
    const { host, pass } = this.#needs;
    const scrollbars = { haveChanged: false, ...this.#scrollbars, room: scrollbarRoomAround(host) };
    this.#scrollbars = scrollbars;
    return () => {
      if (this.#scrollbars !== scrollbars) return;
      this.#scrollbars = undefined;
      if (!scrollbars.haveChanged) return;
      this.measures = { ...this.measures!, steadyWidth: this.measures!.width };
      pass.update();
    };
  }

  /**
   * Changing the board's height inside an observer's callback would raise an error on `window`
   * for everyone who observes its ancestors. So the items move now, and the height just after.
   */
  #observed(): void {
    if (!this.#measure()) return;
    this.#observer!.disconnect();
    this.#cancelTimer = afterDelay(this.#needs.host, () => this.#settle());
    this.#needs.height.hold();
    this.#needs.pass.update();
  }

  /** Measures and draws until the width holds: our own height may bring or take a scrollbar. */
  #settle(): void {
    const { host, height, pass, ruler } = this.#needs;
    const seen = this.measures && !this.#justConnected ? [this.measures.width] : [];
    this.#justConnected = false;
    height.release();
    for (let round = 0; round < MOST_MEASUREMENTS && this.#measure(); round++) {
      const measures = this.measures!;
      // Each layout causes the other's width: keep the narrower layout, which fits both.
      const circling = seen.includes(measures.width) && seen.at(-1) !== measures.width;
      if (circling) measures.steadyWidth = Math.min(...seen);
      seen.push(measures.width);
      pass.redraw();
    }
    if (host.isConnected) this.#observer!.observe(ruler);
    pass.update();
  }

  /** Returns whether anything changed. */
  #measure(): boolean {
    if (!canLayOut(this.#needs.host.ownerDocument)) return false;
    // Unlike a client rectangle, a computed size is not scaled; unlike `offsetWidth`, not rounded.
    const style = getComputedStyle(this.#needs.ruler);
    const width = parseFloat(style.width);
    const height = parseFloat(style.height) || 0;
    const rtl = style.direction === 'rtl';
    const last = this.measures;
    const isSame = last?.width === width && last.height === height && last.rtl === rtl;
    if (!width || isSame) return false;
    const isSteady = last && (last.width === width || this.#hasIgnoredScrollbarChanged());
    this.measures = { width, height, rtl, steadyWidth: isSteady ? last.steadyWidth : width };
    return true;
  }

  #hasIgnoredScrollbarChanged(): boolean {
    const scrollbars = this.#scrollbars;
    if (!scrollbars) return false;
    const room = scrollbarRoomAround(this.#needs.host);
    if (room === scrollbars.room) return false;
    Object.assign(scrollbars, { room, haveChanged: true });
    return true;
  }
}
