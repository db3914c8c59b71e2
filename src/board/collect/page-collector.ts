import { breakpointAt } from '../../core/breakpoints.js';
import type { BoardState } from '../../core/state/board-state.js';
import type { Children } from './children.js';
import type { CallbackGuard } from './setting-values.js';
import { readSettings, type Settings } from './settings.js';
import type { Measures } from './width-observer.js';

interface Needs {
  host: HTMLElement;
  responsive: boolean;
  state: Pick<BoardState, 'configure'>;
  children: Children;
  guard: CallbackGuard;
}

/** Turns what the page says into the state's `Setup`: settings, the breakpoint and the children. */
export class PageCollector {
  readonly children: Children;

  readonly #needs: Needs;
  #settings?: Settings;
  #stale = true;

  constructor(needs: Needs) {
    this.#needs = needs;
    this.children = needs.children;
  }

  /** As last collected. */
  get settings(): Settings {
    return (this.#settings ??= this.#readSettings());
  }

  /** Notes that a property of the board changed. */
  invalidate(): void {
    this.#stale = true;
    this.children.invalidate();
  }

  collect(measures: Measures | undefined): void {
    if (this.#stale) {
      this.#stale = false;
      this.#settings = this.#readSettings();
    }
    const { settings } = this;
    const { columns, maxRows, compact, collision, resizable, derive } = settings;
    this.#needs.state.configure({
      columns,
      breakpoint: this.#breakpointFor(measures),
      maxRows,
      compact,
      collision,
      resizable,
      derive,
      startsEmpty: settings.missingLayout === 'empty',
      creates: !settings.keepChildren,
    });
    this.children.collect(settings);
  }

  #readSettings(): Settings {
    const { host, responsive, guard } = this.#needs;
    return readSettings(host, responsive, guard);
  }

  #breakpointFor(measures: Measures | undefined): string {
    const { columns, breakpoints, forceBreakpoint, measure } = this.settings;
    if (forceBreakpoint) return forceBreakpoint;
    const [widest] = columns.keys();
    if (!breakpoints || !measures) return widest;
    const view = this.#needs.host.ownerDocument.defaultView;
    const width = measure === 'viewport' ? view?.innerWidth : measures.steadyWidth;
    return width ? breakpointAt(breakpoints, width) : widest;
  }
}
