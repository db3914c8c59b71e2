import { LayoutError } from '../core/formats/layout-error.js';
import { sameJson } from '../core/same-json.js';
import { setState } from '../dom/states.js';
import type { Board } from './board.js';
import type { WidthChangeDetail } from './events.js';

/** Tells the page of a new width or breakpoint, once the board shows it. */
export class Notices {
  /** Null until a responsive grid has been measured. */
  breakpoint: string | null = null;

  readonly #board: Board;
  #measures?: WidthChangeDetail;

  constructor(board: Board) {
    this.#board = board;
  }

  /** Tells of the width and the breakpoint again, as if for the first time. */
  repeat(): void {
    if (this.breakpoint) setState(this.#board.host, this.breakpoint, false);
    this.breakpoint = null;
    this.#measures = undefined;
    this.#board.schedule();
  }

  send(): void {
    const board = this.#board;
    const { metrics, state, host, settings } = board;
    if (!metrics) return;
    const { width, cols, gap, padding } = metrics;
    const measures = { width, cols, gap, padding };
    if (!sameJson(measures, this.#measures)) board.emit('widthchange', (this.#measures = measures));
    if (!board.responsive) return;

    const { breakpoint } = state.setup;
    const { layout, derived } = state.view;
    const previous = this.breakpoint;
    if (breakpoint !== previous) {
      this.breakpoint = breakpoint;
      if (previous) setState(host, previous, false);
      setState(host, breakpoint, true);
      board.emit('breakpointchange', { breakpoint, previous, cols, width, layout });
    }
    if (derived && layout.length && /warn|error/.test(settings.missingLayout)) {
      const error = new LayoutError(
        'missing-layout',
        `layouts.${breakpoint}`,
        'no layout; derived one',
      );
      if (settings.missingLayout === 'error') board.fail(error, true);
      else if (board.isNews(error.message)) board.warn(error.message);
    }
  }
}
