import { LayoutError } from '../../core/formats/layout-error.js';
import type { Metrics } from '../../core/layout/geometry.js';
import { sameJson } from '../../core/same-json.js';
import { setState } from '../../dom/states.js';
import type { WidthChangeDetail } from '../events.js';
import type { SettledState } from '../settled-state.js';
import type { Notifier } from './notifier.js';

type Settled = Pick<SettledState, 'metrics' | 'settings' | 'setup' | 'view'>;

/** Tells the page of a new width or breakpoint, once the board shows it. */
export class SizeEvents {
  readonly #host: HTMLElement;
  readonly #settled: Settled;
  readonly #notifier: Notifier;
  /** What the page was last told. */
  #measures?: WidthChangeDetail;
  #breakpoint: string | null = null;

  constructor(host: HTMLElement, settled: Settled, notifier: Notifier) {
    this.#host = host;
    this.#settled = settled;
    this.#notifier = notifier;
  }

  /** The next `send` tells of both as if for the first time. */
  forget(): void {
    if (this.#breakpoint) setState(this.#host, this.#breakpoint, false);
    this.#breakpoint = null;
    this.#measures = undefined;
  }

  send(): void {
    const { metrics, settings } = this.#settled;
    if (!metrics) return;
    this.#sendWidth(metrics);
    if (!settings.breakpoints) return;
    this.#sendBreakpoint(this.#settled.metrics!);
    this.#reportMissingLayout();
  }

  #sendWidth({ width, cols, gap, padding }: Metrics): void {
    const measures = { width, cols, gap, padding };
    if (sameJson(measures, this.#measures)) return;
    this.#measures = measures;
    this.#notifier.emit('widthchange', measures);
  }

  #sendBreakpoint({ width, cols }: Metrics): void {
    const { breakpoint } = this.#settled.setup;
    const previous = this.#breakpoint;
    if (breakpoint === previous) return;
    this.#breakpoint = breakpoint;
    if (previous) setState(this.#host, previous, false);
    setState(this.#host, breakpoint, true);
    const { layout } = this.#settled.view;
    this.#notifier.emit('breakpointchange', { breakpoint, previous, cols, width, layout });
  }

  #reportMissingLayout(): void {
    const { settings, setup, view } = this.#settled;
    const { missingLayout } = settings;
    if (missingLayout !== 'warn' && missingLayout !== 'error') return;
    if (!view.derived || !view.layout.length) return;
    const path = `layouts.${setup.breakpoint}`;
    const error = new LayoutError('missing-layout', path, 'no layout; derived one');
    if (missingLayout === 'error') this.#notifier.failOnce(error);
    else this.#notifier.warnOnce(error.message);
  }
}
