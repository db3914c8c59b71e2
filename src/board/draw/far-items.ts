import type { Metrics } from '../../core/layout/geometry.js';
import { shadowRootsAround } from '../../dom/composed-tree.js';
import { canSkipRendering } from '../../dom/features.js';
import { measureSpace, type Point } from '../../dom/space.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ActiveGesture } from '../active-gesture.js';
import type { ItemOverlays } from '../collect/item-overlays.js';
import { isItem } from '../item-host.js';
import type { SettledState } from '../settled-state.js';
import type { SlottedItem } from './item-slots.js';
import type { ShadowTree } from './shadow-tree.js';
import { prepareToSkip, type SlotRun, type Span } from './slot-runs.js';
import type { Painter } from './painter.js';

interface Needs {
  host: HostElement;
  tree: Pick<ShadowTree, 'root' | 'slots'>;
  settled: Pick<SettledState, 'metrics' | 'settings' | 'view' | 'maximizedId' | 'idOf'>;
  active: Pick<ActiveGesture, 'current'>;
  painter: Pick<Painter, 'viewport' | 'follow'>;
  overlays: Pick<ItemOverlays, 'shown'>;
}

type Run = SlotRun<SlottedItem>;

interface Rows {
  y: number;
  h: number;
}

/** A board with no more items than this renders them all. */
const FEW = 50;

/**
 * In heights of the window: a run is rendered once it is this near, further ahead while the page
 * scrolls, and is skipped again when it is this far.
 */
const NEAR = 0.2;
const AHEAD = 1;
const FAR = 2;

/** Milliseconds of stillness after which runs are skipped again. */
const REST = 500;

/**
 * Has the browser skip style, layout and paint for the items far from the view. They stay in the
 * page for search, Tab and screen readers, and are laid out for a script that measures them.
 */
export class FarItems {
  readonly #needs: Needs;
  /** The rows of each run that may be skipped. */
  #skippable = new Map<Run, Rows>();
  /** A page that snaps to its items needs them all laid out. */
  #itemsSnap = false;
  /** Where the board was in the window when runs were last rendered ahead of a scroll. */
  #renderedAheadAt?: Point;
  #view?: Window;
  #timer?: number;

  constructor(needs: Needs) {
    this.#needs = needs;
    whileConnected(needs.host, ({ view, listen }) => {
      if (!canSkipRendering(view)) return undefined;
      this.#view = view;
      // After a jump the browser would find out by itself, but one frame late.
      for (const root of [view, ...shadowRootsAround(needs.host)]) {
        listen(root, 'scroll', () => this.#viewMoved());
      }
      let size = sizeOf(view);
      listen(view, 'resize', (event) => {
        // All that a page learns of a full-page screenshot is a resize that changes nothing. At
        // times the window is one pixel wide on the way.
        if (view.innerWidth <= 1) return;
        const isCaptured = event.isTrusted && sizeOf(view) === size;
        size = sizeOf(view);
        this.#renderedAheadAt = undefined;
        if (isCaptured) this.#renderAll();
        else this.#viewMoved();
      });
      return () => {
        view.clearTimeout(this.#timer);
        this.#view = undefined;
      };
    });
  }

  /** After items have been placed, or given new slots. */
  draw(): void {
    const { runs } = this.#needs.tree.slots;
    this.#skippable = this.#findSkippable();
    this.#renderedAheadAt = undefined;
    const due = [...runs.all].filter(({ state }) => state !== 'rendered');
    prepareToSkip(due.filter((run) => run.state === 'new' && this.#isFar(run, NEAR)));
    for (const run of due) this.#decide(run, NEAR);
    this.#restSoon();
  }

  skips(element: Element): boolean {
    const { tree, settled } = this.#needs;
    const item = isItem(element) ? tree.slots.byId.get(settled.idOf(element)!) : undefined;
    return item?.element === element && tree.slots.runs.runOf(item.slot).state === 'skipped';
  }

  overlaysChanged(): void {
    if (this.#needs.overlays.shown.size && this.#skippable.size) this.draw();
  }

  #findSkippable(): Map<Run, Rows> {
    const { tree, settled } = this.#needs;
    const { renderAll, positioning } = settled.settings;
    const { runs, byId } = tree.slots;
    const skippable = new Map<Run, Rows>();
    // With another positioning, an item or its fixed content may be drawn anywhere.
    const isAllowed = !renderAll && positioning === 'transform' && !this.#itemsSnap;
    if (!this.#view || !isAllowed || byId.size <= FEW) return skippable;
    for (const run of runs.all) {
      const rows = rowsOf(run);
      if (rows) skippable.set(run, rows);
    }
    for (const id of this.#alwaysRendered()) {
      const item = byId.get(id);
      if (item) skippable.delete(runs.runOf(item.slot));
    }
    return skippable;
  }

  /** Skipped content reports no change of size, so an automatic height could not follow it. */
  #alwaysRendered(): string[] {
    const { settled, overlays } = this.#needs;
    return [
      ...settled.view.shown.filter(({ autoHeight }) => autoHeight).map(({ id }) => id),
      ...[...overlays.shown.keys()].flatMap((item) => settled.idOf(item) ?? []),
      ...(settled.maximizedId === null ? [] : [settled.maximizedId]),
    ];
  }

  #isFar(run: Run, distance: number): boolean {
    const rows = this.#skippable.get(run);
    return !!rows && !this.#needs.painter.viewport.isWithin(distance, rows);
  }

  #decide(run: Run, distance: number): void {
    if (!this.#isFar(run, distance)) return run.render();
    run.skip(spanOf(this.#skippable.get(run)!, this.#needs.settled.metrics!));
  }

  #viewMoved(): void {
    if (!this.#skippable.size) return;
    const { tree, painter, settled, active } = this.#needs;
    // The board is then only as high as one item, and the others are out of the way.
    if (settled.maximizedId !== null) return;
    this.#restSoon();
    if (!this.#hasTravelled()) return;
    painter.follow(measureSpace(tree.root));
    const runs = [...this.#skippable.keys()];
    const due = runs.filter((run) => run.state === 'skipped' && !this.#isFar(run, AHEAD));
    for (const run of due) run.render();
    // This frame has a layout anyway, and the next ones cost less without what was left behind.
    if (!due.length || active.current) return;
    for (const run of runs) if (run.state === 'rendered') this.#decide(run, FAR);
  }

  /** Whether the view has used up half of what was rendered ahead of it. If so, it counts anew. */
  #hasTravelled(): boolean {
    const { x, y } = this.#needs.tree.root.getBoundingClientRect();
    const last = this.#renderedAheadAt;
    const { innerWidth, innerHeight } = this.#view!;
    const reserve = (AHEAD * Math.min(innerWidth, innerHeight)) / 2;
    if (last && Math.hypot(x - last.x, y - last.y) < reserve) return false;
    this.#renderedAheadAt = { x, y };
    return true;
  }

  /** Until the view or the layout next changes. */
  #renderAll(): void {
    this.#view?.clearTimeout(this.#timer);
    for (const run of this.#skippable.keys()) run.render();
  }

  #restSoon(): void {
    this.#view?.clearTimeout(this.#timer);
    if (this.#skippable.size) this.#timer = this.#view?.setTimeout(() => this.#rest(), REST);
  }

  /** Skipping after an edit waits for stillness, so that it cuts no glide short. */
  #rest(): void {
    const { tree, painter, settled, active } = this.#needs;
    const [first] = tree.slots.ends;
    if (active.current || !first || settled.maximizedId !== null) return;
    this.#itemsSnap = getComputedStyle(first).scrollSnapAlign !== 'none';
    painter.follow(measureSpace(tree.root));
    this.#skippable = this.#findSkippable();
    this.#renderedAheadAt = undefined;
    for (const run of tree.slots.runs.all) this.#decide(run, run.state === 'rendered' ? FAR : NEAR);
  }
}

const sizeOf = ({ innerWidth, innerHeight }: Window): string => `${innerWidth}×${innerHeight}`;

/** The rows that a run's items are drawn in; none if one of them is under the pointer. */
function rowsOf({ items }: Run): Rows | undefined {
  let top = Infinity;
  let bottom = 0;
  for (const { cell } of items.values()) {
    if (!cell) return undefined;
    top = Math.min(top, cell.y);
    bottom = Math.max(bottom, cell.y + cell.h);
  }
  return { y: top, h: bottom - top };
}

function spanOf({ y, h }: Rows, { rowHeight, gap, padding }: Metrics): Span {
  const pitch = rowHeight + gap[1];
  return { top: Math.floor(padding.top + y * pitch), height: Math.ceil(h * pitch - gap[1]) };
}
