import { bottomOf, fitInto, indexById } from '../../core/layout/cells.js';
import { cellToRect } from '../../core/layout/geometry.js';
import type { Cell, LayoutItem } from '../../core/model.js';
import { withRules, type View } from '../../core/state/view.js';
import { declare, givenId } from '../collect/item-fields.js';
import type { ItemHost } from '../item-host.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import { sizeOf, translate } from './item-placer.js';
import type { ItemSlots } from './item-slots.js';

interface Needs {
  settled: Pick<SettledState, 'metrics' | 'setup' | 'view' | 'idOf'>;
  slots: Pick<ItemSlots, 'byId' | 'provisional' | 'addProvisional'>;
  pass: Pick<UpdatePass, 'busy' | 'hold'>;
  writes: { foresee(): View | undefined };
  firstDrawing: { itemEntered(item: ItemHost): void };
}

/** What a view says of where a new item will be. */
interface Lookup {
  view: View;
  entries: Map<string, LayoutItem>;
  bottom: number;
}

/** The next pass reports what is wrong with an item. */
const ignore = (): void => {};

/**
 * Shows an item from the moment that it enters the page, since a framework's effects run before the
 * board's update. The item has the size of its entry, or else of its attributes, and can take focus.
 * Nothing is laid out for it: the next pass places all the new items at once, before they are painted.
 * Nor is the page collected, since a framework is half way: Angular names an item after adding it.
 */
export class NewItems {
  readonly #needs: Needs;
  #lookup?: Lookup;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  add(item: ItemHost): void {
    const { settled, slots, pass, firstDrawing } = this.#needs;
    if (pass.busy) return;
    if (!settled.metrics) return firstDrawing.itemEntered(item);
    // An item that has only been moved among its siblings still has its slot.
    if (slots.byId.get(settled.idOf(item)!)?.element === item) return;
    slots.addProvisional(item);
    this.resize(item);
  }

  /** For an item whose properties have changed. It does nothing unless the item is new. */
  resize(item: ItemHost): void {
    const { settled, slots } = this.#needs;
    const slot = slots.provisional.get(item)?.slot;
    if (!slot) return;
    const rect = cellToRect(this.#likelyCell(item), settled.metrics!);
    slot.style.cssText = translate(rect.left, rect.top) + sizeOf(rect);
  }

  /** For a layout that has been written, which may have the entries of the new items. */
  resizeAll(): void {
    for (const item of this.#needs.slots.provisional.keys()) this.resize(item);
  }

  /** Focus scrolls to an item, so one with no row yet waits below the others. */
  #likelyCell(item: ItemHost): Cell {
    const { settled, pass, writes } = this.#needs;
    const { setup } = settled;
    const view = pass.hold(() => writes.foresee()) ?? settled.view;
    if (this.#lookup?.view !== view) {
      this.#lookup = { view, entries: indexById(view.layout), bottom: bottomOf(view.shown) };
    }
    const { entries, bottom } = this.#lookup;
    const { entry, rules } = declare(item, givenId(item), ignore);
    const known = withRules({ ...rules, ...entry, ...entries.get(entry.id) }, setup);
    const y = Math.min(known.y ?? bottom, bottom);
    return fitInto({ x: 0, w: 1, h: 1, ...known, y }, view.grid.cols);
  }
}
