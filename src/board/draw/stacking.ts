import { sticksOut, type Overlay } from '../../dom/content/overlays.js';
import type { ActiveGesture } from '../active-gesture.js';
import type { Attention } from '../collect/attention.js';
import type { ItemOverlays } from '../collect/item-overlays.js';
import type { ItemHost } from '../item-host.js';
import type { SettledState } from '../settled-state.js';
import type { ItemPlacer } from './item-placer.js';
import type { ShadowTree } from './shadow-tree.js';

interface Needs {
  tree: Pick<ShadowTree, 'root' | 'slots'>;
  settled: Pick<SettledState, 'settings' | 'metrics' | 'view' | 'idOf'>;
  active: Pick<ActiveGesture, 'current'>;
  attention: Pick<Attention, 'hovered' | 'focused' | 'isOn'>;
  overlays: Pick<ItemOverlays, 'shown'>;
  placer: Pick<ItemPlacer, 'setUntransformed'>;
}

/** Why an item is above the others. Each has its `z-index` in the board's styles. */
type Level = 'hovered' | 'focused' | 'overlay' | 'escaping';

/**
 * Decides what covers what. A board is one stacking context, so that it can raise an item above its
 * neighbours and not above the page's sticky header. It opens for what has to get out: a dialog, a
 * menu that reaches past its edge, or a lifted item. Then only those are raised.
 */
export class Stacking {
  readonly #needs: Needs;
  #levels = new Map<ItemHost, Level>();
  /** The items whose overlays have to be stacked with the page. */
  #reachingOut = new Set<ItemHost>();
  /** The hovered item, if it overflows. That is all that shows of a tooltip in a pseudo-element. */
  #overflowing?: ItemHost;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** Reads layout, and then draws. */
  measure(): void {
    const { tree, attention, overlays } = this.#needs;
    const { hovered } = attention;
    const reachesOut = (item: ItemHost, { element, needsWindow }: Overlay): boolean =>
      needsWindow ||
      (attention.isOn(item) &&
        sticksOut(element.getBoundingClientRect(), tree.root.getBoundingClientRect()));
    const items = [...overlays.shown].filter(([item, all]) =>
      all.some((overlay) => reachesOut(item, overlay)),
    );
    this.#reachingOut = new Set(items.map(([item]) => item));
    this.#overflowing = hovered && overflows(hovered) ? hovered : undefined;
    this.draw();
  }

  draw(): void {
    const { tree, settled, active, overlays, placer } = this.#needs;
    if (!settled.metrics) return;
    const { positioning } = settled.settings;
    const steered = active.current;
    const isOpen =
      positioning === 'absolute' || steered?.floatsIn === 'page' || this.#reachingOut.size > 0;
    tree.root.classList.toggle('open', isOpen);
    tree.root.classList.toggle('lifting', !!steered && positioning !== 'transform');

    const withDialogs = [...overlays.shown].filter(([, all]) => all.some(needsWindow));
    placer.setUntransformed(withDialogs.flatMap(([item]) => settled.idOf(item) ?? []));
    if (steered) this.#raise(new Map());
    else this.#raise(isOpen ? this.#levelsInPage() : this.#levelsInBoard());
  }

  #levelsInBoard(): Map<ItemHost, Level> {
    const { settled, attention, overlays } = this.#needs;
    const { hovered, focused } = attention;
    // Items that overlap by design must not change places under the pointer.
    const overlap = settled.view.grid.collision === 'overlap';
    const levels = new Map<ItemHost, Level>();
    if (hovered && !overlap) levels.set(hovered, 'hovered');
    if (focused) levels.set(focused, 'focused');
    if (hovered && !overlap && hovered === this.#overflowing) levels.set(hovered, 'overlay');
    for (const item of overlays.shown.keys()) {
      if (!overlap || attention.isOn(item)) levels.set(item, 'overlay');
    }
    return levels;
  }

  /** A raised item would trap an overlay that can rise by its own `z-index`. */
  #levelsInPage(): Map<ItemHost, Level> {
    const { settled, attention, overlays } = this.#needs;
    const levels = new Map<ItemHost, Level>();
    for (const [item, all] of overlays.shown) {
      const isTransformed = settled.settings.positioning !== 'absolute' && !all.some(needsWindow);
      const risesAlone = !isTransformed && all.some(({ isRaised }) => isRaised);
      const matters = attention.isOn(item) || this.#reachingOut.has(item);
      if (matters && !risesAlone) levels.set(item, 'escaping');
    }
    return levels;
  }

  #raise(levels: Map<ItemHost, Level>): void {
    const { tree, settled } = this.#needs;
    for (const item of new Set([...this.#levels.keys(), ...levels.keys()])) {
      const slot = tree.slots.byId.get(settled.idOf(item)!)?.slot;
      const level = levels.get(item);
      if (!level) slot?.removeAttribute('data-level');
      else if (slot && slot.dataset.level !== level) slot.dataset.level = level;
    }
    this.#levels = levels;
  }
}

const needsWindow = (overlay: Overlay): boolean => overlay.needsWindow;

const overflows = ({ scrollWidth, clientWidth, scrollHeight, clientHeight }: Element): boolean =>
  scrollWidth > clientWidth || scrollHeight > clientHeight;
