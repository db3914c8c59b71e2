import { bottomOf, boundsOf, findItem } from '../../core/layout/cells.js';
import { boardHeight, cellToRect, type Metrics, type Rect } from '../../core/layout/geometry.js';
import type { Cell, Layout } from '../../core/model.js';
import type { Gesture } from '../../core/state/gesture.js';
import { measureSpace, type Point } from '../../dom/space.js';
import type { ActiveGesture, SteeredGesture } from '../active-gesture.js';
import { DEFAULT_ROW_HEIGHT } from '../collect/settings.js';
import type { SettledState } from '../settled-state.js';
import { ItemPlacer } from './item-placer.js';
import type { ShadowTree } from './shadow-tree.js';
import { Viewport } from './viewport.js';

interface Needs {
  tree: ShadowTree;
  settled: Pick<
    SettledState,
    'metrics' | 'settings' | 'sizing' | 'view' | 'shownItem' | 'isSection' | 'elements'
  >;
  active: Pick<ActiveGesture, 'current'>;
  isInGroup(): boolean;
  /** Has what covers what decided anew. */
  restack(): void;
  /** A gesture has a new preview, or with none has ended. */
  onPreview(gesture?: Gesture): void;
  onPlaced(): void;
  /** For a `positioning` of the page's own. */
  hold(work: () => void): void;
}

/** Pixels that an empty board keeps to drop on. */
const DROP_ROOM = 96;

/** Shows the layout at rest, or a gesture's preview. */
export class Painter {
  readonly viewport: Viewport;
  readonly placer: ItemPlacer;

  readonly #needs: Needs;
  #painted?: Layout;
  #paintedFor?: SteeredGesture;
  #rows = 0;
  #heightHeld = false;

  constructor(needs: Needs) {
    this.#needs = needs;
    this.viewport = new Viewport(needs.tree.ruler);
    this.placer = new ItemPlacer(needs.tree.slots);
  }

  /** Finds what can be seen. It reads layout, so call it before any write. */
  look(toLocal: (client: Point) => Point = measureSpace(this.#needs.tree.root)): void {
    this.viewport.readStyles();
    this.follow(toLocal);
  }

  /** Finds the rows in view after the page has moved, and reads no more than `toLocal` does. */
  follow(toLocal: (client: Point) => Point): void {
    if (this.viewport.findRows(toLocal, this.#needs.settled.metrics!)) this.invalidate();
  }

  invalidate(): void {
    this.#painted = undefined;
  }

  /** Gives a slot to each item that is shown. The next `paint` places them. */
  assignSlots(): void {
    const { tree, settled } = this.#needs;
    this.#setUp(settled.metrics!);
    tree.slots.assign(settled.view.shown, settled.elements, (cell) => this.placer.slotFor(cell));
  }

  paint(): void {
    const { metrics } = this.#needs.settled;
    if (metrics) this.#needs.hold(() => this.#paint(metrics));
  }

  /** Until it is released, the board keeps its height. */
  holdHeight(): void {
    this.#heightHeld = true;
  }

  releaseHeight(): void {
    this.#heightHeld = false;
    this.#fitHeight();
  }

  #setUp(metrics: Metrics): void {
    const { positioning } = this.#needs.settled.settings;
    if (!this.placer.setUp(metrics, positioning)) return;
    this.#needs.tree.setUp(metrics, { custom: typeof positioning === 'object' });
    this.invalidate();
  }

  #paint(metrics: Metrics): void {
    const { tree, settled } = this.#needs;
    const { showGrid, minRows } = settled.settings;
    const steered = this.#needs.active.current;
    const layout = steered?.gesture.preview ?? settled.view.shown;
    const floating = steered?.rect && this.#floating(steered.gesture, steered.rect, metrics);
    this.#setUp(metrics);
    const toClient = steered?.floatsIn === 'top-layer' ? this.viewport.toClient : undefined;
    for (const [id, rect] of floating ?? []) this.placer.float(id, rect, toClient);
    const showsCells = showGrid === 'editing' ? !!steered : showGrid;
    tree.showCells(showsCells ? metrics : undefined);
    if (layout === this.#painted && steered === this.#paintedFor) return;

    this.placer.place(layout, this.viewport, { onlyInView: !!steered?.byPointer, floating });
    this.#needs.onPlaced();
    tree.showPlaceholders(steered?.gesture.target ? this.#landingCells(steered) : [], metrics);
    this.#needs.onPreview(steered?.gesture);
    // Were it to get shorter in a gesture, the page would scroll under the pointer.
    this.#rows = Math.max(bottomOf(layout), minRows, steered ? this.#rows : 0);
    this.#painted = layout;
    this.#paintedFor = steered;
    this.#needs.restack();
    tree.setCovered(!!floating);
    tree.setFit(settled.sizing.rowHeight === 'fit');
    this.#fitHeight();
  }

  /** A section lands as one block. Keys scroll to its placeholder, so for them it is the heading. */
  #landingCells({ gesture, byPointer }: SteeredGesture): Cell[] {
    const { preview, item } = gesture;
    const section = this.#needs.settled.view.outline?.sectionIn(preview, item);
    const heading = section?.collapsed ? findItem(preview, section.id) : undefined;
    // An item that is held over a collapsed heading takes no cell: it goes into that section.
    if (heading?.y === item.y) return [heading];
    const isBlock = byPointer && this.#needs.settled.isSection(gesture.ids[0]);
    const ids = new Set(isBlock ? gesture.movingIds : gesture.ids);
    const cells = preview.filter(({ id }) => ids.has(id));
    return isBlock ? [boundsOf(cells)] : cells;
  }

  #fitHeight(): void {
    const { tree, settled, isInGroup } = this.#needs;
    if (this.#heightHeld || !settled.metrics) return;
    const { metrics, settings, sizing, view } = settled;
    // Rows that share the board's height cannot also decide it.
    const rowHeight = sizing.rowHeight === 'fit' ? DEFAULT_ROW_HEIGHT : metrics.rowHeight;
    const takesDrops = (settings.droppable || isInGroup()) && !settings.readonly;
    const least = takesDrops && !view.shown.length ? DROP_ROOM : 0;
    const height = Math.max(boardHeight(this.#rows, { ...metrics, rowHeight }), least);
    tree.root.style.height = `${height}px`;
  }

  /** The items that go along keep their offsets from the one under the pointer. */
  #floating({ movingIds: ids, from }: Gesture, rect: Rect, metrics: Metrics): Map<string, Rect> {
    const floating = new Map([[ids[0], rect]]);
    const lead = cellToRect(from, metrics);
    for (const id of ids.slice(1)) {
      const own = cellToRect(this.#needs.settled.shownItem(id)!, metrics);
      own.left += rect.left - lead.left;
      own.top += rect.top - lead.top;
      floating.set(id, own);
    }
    return floating;
  }
}
