import { findItem, samePosition } from '../../core/layout/cells.js';
import { cellToRect, type Rect } from '../../core/layout/geometry.js';
import type { Axis, Handle, Layout, LayoutItem } from '../../core/model.js';
import type { Gesture, GestureOptions } from '../../core/state/gesture.js';
import type { GestureKind } from '../../core/state/intents.js';
import { layoutAfter, withCellsFrom } from '../../core/state/view.js';
import type { Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import type { ActiveGesture, SteeredGesture } from '../active-gesture.js';
import { ReportedPreviews } from '../collect/reported-previews.js';
import type { BoardIntent, EditResult } from '../edit/commit.js';
import type { Painter } from '../draw/painter.js';
import type { GestureDetail } from '../events.js';
import type { ItemHost } from '../item-host.js';
import type { LazyDetail, Notifier } from '../notify/notifier.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import type { LiftedItems, OutsideDrag } from './outside-drag.js';

interface Needs {
  host: Element;
  settled: SettledState;
  active: ActiveGesture;
  pass: Pick<UpdatePass, 'refresh' | 'update'>;
  painter: Pick<Painter, 'paint' | 'invalidate'>;
  notifier: Pick<Notifier, 'emit'>;
  /** What is selected along with an item, itself first. */
  selectedWith(id: string): string[];
  startGesture(ids: readonly string[], options: GestureOptions): Gesture;
  ignoreWritesOf(previews: ReportedPreviews): void;
  followOutside(drag: LiftedItems): OutsideDrag | undefined;
  commit(intend: () => BoardIntent, onSettled: (result: EditResult) => void): void;
}

/** The input that steers a gesture. */
export interface Steering {
  id: string;
  /** Client coordinates; null for the keyboard. */
  pointer: Point | null;
  handle?: Handle;
  /** Leaves the rest of the selection behind. */
  alone?: boolean;
  /** The gesture is over, whoever ended it. */
  onEnd(outcome: { canceled: boolean }): void;
  aimAgain?(): void;
}

const STATE_OF_KIND = { drag: 'dragging', resize: 'resizing' } as const;

/** A person moving or resizing items, by any input: the gesture, its events and its ending. */
export class ItemGesture implements SteeredGesture, LiftedItems {
  readonly gesture: Gesture;
  readonly elements: readonly ItemHost[];
  /** The directions in which all of its items may move. */
  readonly movable: Axis;
  readonly byPointer: boolean;
  rect?: Rect;
  pointer: Point | null;
  outside?: OutsideDrag;

  readonly #needs: Needs;
  readonly #steering: Steering;
  #phase: 'ready' | 'begun' | 'ended' = 'ready';
  /** The keyboard may do both in one gesture. */
  readonly #kinds = new Set<GestureKind>();
  readonly #previews: ReportedPreviews;

  constructor(needs: Needs, steering: Steering) {
    const { settled } = needs;
    const { id, pointer, handle } = steering;
    const axisOf = (each: string): Axis => settled.moveAxis(settled.shownItem(each)!);
    const goesAlong = (each: string): boolean => each === id || axisOf(each) !== 'none';
    const ids = handle || steering.alone ? [id] : needs.selectedWith(id).filter(goesAlong);
    this.#needs = needs;
    this.#previews = new ReportedPreviews(needs.host);
    this.#steering = steering;
    this.gesture = needs.startGesture(ids, { handle });
    this.elements = this.gesture.movingIds.flatMap((each) => settled.elements.get(each) ?? []);
    this.movable = ids.map(axisOf).reduce(commonAxis);
    this.pointer = pointer;
    this.byPointer = !!pointer;
  }

  get active(): boolean {
    return this.#needs.active.current === this;
  }

  get floatsIn(): SteeredGesture['floatsIn'] {
    if (!this.byPointer) return undefined;
    return this.outside ? 'top-layer' : 'page';
  }

  /** Fires the start event of that kind, once. False if the page refused, or ended the gesture. */
  begin(kind: GestureKind): boolean {
    const { host, active, pass, painter, notifier } = this.#needs;
    if (this.#kinds.has(kind)) return true;
    if (this.#phase === 'ready') active.cancel();
    if (!notifier.emit(`item${kind}start`, this.#detail())) return false;
    if (this.#phase === 'ended') {
      this.#emitEnd(kind, { canceled: true });
      return false;
    }
    this.#phase = 'begun';
    this.#kinds.add(kind);
    active.begin(this);
    this.#needs.ignoreWritesOf(this.#previews);
    if (!host.isConnected) this.cancel();
    pass.refresh();
    if (!this.active) return false;

    for (const element of this.elements) setState(element, STATE_OF_KIND[kind], true);
    if (kind === 'drag' && this.movable === 'both') this.outside = this.#needs.followOutside(this);
    if (!this.gesture.target) this.gesture.aim(this.gesture.from);
    painter.invalidate();
    return this.active;
  }

  /** Paints the gesture as it stands, and tells the page. */
  show(kind: GestureKind): void {
    const { outside, gesture } = this;
    if (!this.active) return;
    const refused = outside?.away ? outside.refused : gesture.refused;
    for (const element of this.elements) setState(element, 'refused', refused);
    this.#needs.painter.paint();
    this.#needs.notifier.emit(`item${kind}`, this.#detail());
  }

  redraw(): void {
    this.#needs.painter.invalidate();
    this.show('drag');
  }

  aimAgain(): void {
    this.#steering.aimAgain?.();
  }

  cancel(): void {
    if (this.#phase !== 'begun') return;
    const { layout } = this.#needs.settled.view;
    this.#stop(() => [layout]);
    this.#finish({ canceled: true });
  }

  drop(): void {
    const { pass, settled, commit } = this.#needs;
    // The page may have changed things since the last move.
    pass.refresh();
    if (!this.active) return;
    const { gesture, outside } = this;
    const { view } = settled;
    const { preview } = gesture;
    this.#stop(() => [view.layout, layoutAfter(view, preview)]);
    const intent: BoardIntent | undefined = outside?.away
      ? outside.drop()
      : { kind: 'gesture', cause: this.#cause(), gesture };
    if (!intent) return this.#finish({ canceled: true });
    commit(
      () => intent,
      (result) => this.#finish({ canceled: result === 'refused' || result === 'impossible' }),
    );
  }

  #cause(): GestureKind {
    const { from, item } = this.gesture;
    const onlyResized = this.#kinds.has('resize') && samePosition(from, item);
    return this.#steering.handle || onlyResized ? 'resize' : 'drag';
  }

  /** Ends the preview. `ends` are the layouts that a page may now write on purpose. */
  #stop(ends: () => Layout[]): void {
    this.#phase = 'ended';
    this.#previews.close(ends);
    this.#needs.active.end(this);
    this.rect = undefined;
  }

  #finish(outcome: { canceled: boolean }): void {
    for (const element of this.elements) {
      for (const state of ['dragging', 'resizing', 'refused']) setState(element, state, false);
    }
    this.#needs.pass.update();
    this.outside?.end(outcome);
    this.#steering.onEnd(outcome);
    for (const kind of this.#kinds) this.#emitEnd(kind, outcome);
  }

  #emitEnd(kind: GestureKind, { canceled }: { canceled: boolean }): void {
    this.#needs.notifier.emit(`item${kind}end`, { ...this.#detail(), canceled });
  }

  #detail(): LazyDetail<GestureDetail> {
    const { settled } = this.#needs;
    const { gesture, active, pointer } = this;
    const { from, preview } = gesture;
    const { view } = settled;
    const { layout } = view;
    const now = active ? gesture.item : (settled.shownItem(from.id) ?? from);
    const entryAt = (cell: LayoutItem): LayoutItem =>
      withCellsFrom([findItem(layout, from.id) ?? from], [cell])[0];
    // Collapsed sections are open in the layout, so its rows are not those that are shown.
    const inLayout = (): LayoutItem | undefined =>
      view.outline && findItem(active ? layoutAfter(view, preview) : layout, from.id);
    const { fromInLayout } = gesture;
    return {
      item: () => entryAt(inLayout() ?? now),
      from: () => entryAt(fromInLayout),
      layout: (): Layout => {
        if (!active) return layout;
        const previewed = layoutAfter(view, preview);
        this.#previews.add(preview, previewed);
        return previewed;
      },
      rect: this.rect ?? cellToRect(now, settled.metrics!),
      pointer,
      handle: this.#steering.handle ?? null,
    };
  }
}

/** The directions that both allow. */
function commonAxis(a: Axis, b: Axis): Axis {
  if (a === 'both') return b;
  return b === 'both' || a === b ? a : 'none';
}
