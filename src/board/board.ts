import type { ReactiveController } from 'lit';
import { BoardState } from '../core/state/board-state.js';
import { breakpointAt } from '../core/breakpoints.js';
import { bottomOf, indexById } from '../core/layout/cells.js';
import { columnWidth, type Metrics, type Rect } from '../core/layout/geometry.js';
import type { Gesture } from '../core/state/gesture.js';
import { History } from '../core/state/history.js';
import type { LayoutItem, SavedBoard, SavedResponsive } from '../core/model.js';
import { sameJson } from '../core/same-json.js';
import type { View } from '../core/state/view.js';
import { Affordances } from './draw/affordances.js';
import { AutoHeight } from './collect/auto-height.js';
import { Children } from './collect/children.js';
import type { Step } from './commit.js';
import { fire, report, type BoardEventMap, type LazyDetail } from './events.js';
import { connectedBoards, extensions, type GroupLink } from './extensions.js';
import { boardsByHost, type BoardHost } from './hosts.js';
import { Intake } from './collect/intake.js';
import { Measure } from './collect/measure.js';
import { Notices } from './notices.js';
import { Painter } from './draw/painter.js';
import { publish } from './publish.js';
import { RegistryController } from './draw/registry.js';
import { Selection } from './input/selection.js';
import { readSettings, type Settings, type Sizing } from './collect/settings.js';
import { Stage } from './draw/stage.js';

/** A gesture that a board is previewing. */
export interface Activity {
  readonly gesture: Gesture;
  /** Where its first item is drawn, if not in its cell. */
  rect?: Rect;
  /** A pointer repaints as the page scrolls, so items out of view can wait. */
  byPointer?: boolean;
  cancel(): void;
}

/**
 * Ties a board's state to its element. Changes are taken in by `read`, drawn by `draw` and told
 * of by `sync`; each does what comes before it, and is cheap when nothing has changed.
 */
export class Board implements ReactiveController {
  readonly host: BoardHost;
  readonly responsive: boolean;
  readonly state = new BoardState();
  readonly stage = new Stage();
  readonly painter = new Painter(this);
  readonly notices = new Notices(this);
  readonly children: Children;
  readonly registry: RegistryController;
  readonly intake: Intake;
  readonly affordances: Affordances;
  readonly selection: Selection;
  /** Absent until the board has been measured. */
  metrics?: Metrics;
  activity?: Activity;
  group?: GroupLink;

  readonly #measure: Measure;
  readonly #autoHeight: AutoHeight;
  readonly #history = new History<Step>();
  readonly #reported = new Set<string>();
  #settings?: Settings;
  #connection?: AbortController;
  #drawn?: View;
  #index?: [View, Map<string, LayoutItem>];
  #frame = 0;

  constructor(host: BoardHost, responsive: boolean) {
    this.host = host;
    this.responsive = responsive;
    boardsByHost.set(host, this);
    host.addController(this);
    this.children = new Children(this);
    this.registry = new RegistryController(this);
    this.intake = new Intake(this);
    this.affordances = new Affordances(this);
    this.selection = new Selection(this);
    this.#autoHeight = new AutoHeight(this);
    this.#measure = new Measure(this);
  }

  get settings(): Settings {
    return (this.#settings ??= readSettings(this.host, this.responsive, (error) =>
      this.fail(error, true),
    ));
  }

  get sizing(): Sizing {
    return this.settings.sizing.get(this.state.setup.breakpoint)!;
  }

  /** The boards of a group have one history. */
  get history(): History<Step> {
    return this.group?.history ?? this.#history;
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    connectedBoards.add(this);
    extensions.boardChanged?.(this);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.activity?.cancel();
    this.#connection?.abort();
    connectedBoards.delete(this);
    extensions.boardChanged?.(this);
  }

  hostUpdate(): void {
    this.state.configure({ expected: undefined });
  }

  /** Listens for as long as the board is connected. */
  listen<Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
    capture: boolean = target === window,
  ): void {
    const { signal } = this.#connection!;
    target.addEventListener(type, listener as EventListener, { capture, signal });
  }

  /** Notes that a property of the board changed. */
  invalidate(): void {
    this.#settings = undefined;
    if (this.group) extensions.boardChanged?.(this);
    this.children.invalidate();
  }

  /** Asks for an update. The parser runs microtasks after each item, so it gets one per frame. */
  schedule(): void {
    this.#drawn = undefined;
    const update = (): void => {
      cancelAnimationFrame(this.#frame);
      document.removeEventListener('readystatechange', update);
      this.#frame = 0;
      this.host.requestUpdate();
    };
    if (!this.host.hasUpdated || document.readyState !== 'loading') this.host.requestUpdate();
    else if (!this.#frame) {
      this.#frame = requestAnimationFrame(update);
      document.addEventListener('readystatechange', update);
    }
  }

  read(): View {
    const { columns, breakpoints, forceBreakpoint, measure, missingLayout } = this.settings;
    const { maxRows, compact, collision, derive, keepChildren } = this.settings;
    const measured = this.#measure.current?.steadyWidth;
    const width = measured && measure === 'viewport' ? innerWidth : measured;
    const [widest] = columns.keys();
    const breakpoint =
      forceBreakpoint ?? (breakpoints && width ? breakpointAt(breakpoints, width) : widest);
    const moved = breakpoint !== this.state.setup.breakpoint;
    const startsEmpty = missingLayout === 'empty';
    this.state.configure({
      columns,
      breakpoint,
      maxRows,
      compact,
      collision,
      derive,
      startsEmpty,
      creates: !keepChildren,
    });
    this.group?.read();
    this.children.read();
    this.intake.read();
    if (moved || this.settings.readonly || this.activity?.gesture.rebase() === false)
      this.activity?.cancel();
    return this.state.view;
  }

  draw(): void {
    this.read();
    this.group?.arrange();
    this.read();
    this.children.park();
    this.registry.render();
    const view = this.read();
    const { stage, children, painter } = this;
    const refitted = this.#fit(view);
    if (!this.metrics) return;
    // A new width alone leaves all but the painter as they are.
    const news = view !== this.#drawn;
    const looks = news || (refitted && this.activity);
    if (looks) painter.look();
    this.#drawn = view;
    if (news) {
      stage.seats.assign(view.shown, children.items);
      stage.showOthers(children.others);
    }
    if (looks) painter.invalidate();
    painter.paint();
    if (news) {
      this.affordances.refresh();
      this.selection.refresh();
    }
    if (this.#autoHeight.refresh(refitted)) this.draw();
  }

  sync(): void {
    this.draw();
    publish(this);
    this.notices.send();
  }

  /** The authored layouts in the saved format, as a copy. */
  export(): SavedBoard | SavedResponsive {
    return structuredClone(this.state.export(this.read()));
  }

  /** The ids of its entries and its elements. */
  takenIds(): string[] {
    return [...this.read().layout.map(({ id }) => id), ...this.children.items.keys()];
  }

  /** A shown item, with the rules of its element and its type. */
  shownItem(id?: string): LayoutItem | undefined {
    const { view } = this.state;
    if (this.#index?.[0] !== view) this.#index = [view, indexById(view.shown)];
    return this.#index[1].get(id!);
  }

  emit<Type extends keyof BoardEventMap>(
    type: Type,
    detail: LazyDetail<BoardEventMap[Type]['detail']>,
    extras?: object,
  ): boolean {
    return fire(this.host, type, detail, extras);
  }

  /** Reports an error. A `standing` one, which each read would find again, is reported once, and after that read. */
  fail(error: unknown, standing?: boolean): void {
    if (!standing) report(this.host, error);
    else if (this.isNews(`${error}`)) queueMicrotask(() => report(this.host, error));
  }

  warn(message: string): void {
    console.warn(`<${this.host.localName}> ${message}`);
  }

  isNews(message: string): boolean {
    return this.#reported.size < this.#reported.add(message).size;
  }

  /** Works out the metrics, and returns whether they changed. */
  #fit({ grid, shown }: View): boolean {
    if (!this.#measure.current) return false;
    const { width, height, rtl, steadyWidth } = this.#measure.current;
    const { rowHeight, gap, padding } = this.sizing;
    const metrics = { width, cols: grid.cols, rowHeight: +rowHeight, gap, padding, rtl };
    if (rowHeight === 'square') metrics.rowHeight = columnWidth({ ...metrics, width: steadyWidth });
    if (rowHeight === 'fit') {
      const rows = Math.max(1, bottomOf(shown), this.settings.minRows);
      const free = height - padding.top - padding.bottom - gap[1] * (rows - 1);
      metrics.rowHeight = height > 1 ? Math.max(1, free / rows) : 150;
    }
    if (sameJson(metrics, this.metrics)) return false;
    this.metrics = metrics;
    return true;
  }
}
