import type { Metrics } from '../../core/layout/geometry.js';
import type { View } from '../../core/state/view.js';
import type { ActiveGesture } from '../active-gesture.js';
import type { Children } from '../collect/children.js';
import type { SettledState } from '../settled-state.js';
import { FEW } from './item-controls.js';
import type { Painter } from './painter.js';
import type { ShadowTree } from './shadow-tree.js';

interface Drawable {
  draw(): void;
}

interface Needs {
  settled: Pick<SettledState, 'view' | 'metrics'>;
  children: Pick<Children, 'items' | 'others'>;
  active: Pick<ActiveGesture, 'current'>;
  tree: ShadowTree;
  painter: Pick<Painter, 'look' | 'invalidate' | 'assignSlots' | 'paint'>;
  content: Drawable;
  /** What is drawn on each item once it has its place and its content. */
  decorations: readonly Drawable[];
}

/** The draw step: slots, then positions, then content, then handles and selection rings. */
export class Renderer {
  readonly #needs: Needs;
  #drawnView?: View;
  #drawnMetrics?: Metrics;
  #awaitsUpdate = false;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Something other than the view has changed, such as a setting or an element. */
  invalidate(): void {
    this.#drawnView = undefined;
  }

  /**
   * An edit has been drawn, and an update follows before the next frame. More edits until then, as
   * from a loop, force no layout, and leave the handles of a large board to that update.
   */
  awaitUpdate(): void {
    this.#awaitsUpdate = true;
  }

  startUpdate(): void {
    if (this.#awaitsUpdate) this.invalidate();
    this.#awaitsUpdate = false;
  }

  draw(): void {
    const { settled, children, active, tree, painter, content, decorations } = this.#needs;
    const { view, metrics } = settled;
    if (!metrics) return content.draw();

    // A new width alone leaves all but the painter as they are.
    const isNew = view !== this.#drawnView;
    const isInterim = this.#awaitsUpdate && !!this.#drawnMetrics && !active.current;
    if (isNew || (metrics !== this.#drawnMetrics && active.current)) {
      if (!isInterim) painter.look();
      painter.invalidate();
    }
    this.#drawnView = view;
    this.#drawnMetrics = metrics;
    if (isNew) {
      painter.assignSlots();
      tree.showOthers(children.others);
    }
    painter.paint();
    content.draw();
    if (!isNew || (isInterim && view.shown.length > FEW)) return;
    for (const decoration of decorations) decoration.draw();
  }
}
