import { pullsAlong } from '../../core/layout/rules.js';
import type { Layout, LayoutItem } from '../../core/model.js';
import { afterDelay, type Cancel, viewOf } from '../../dom/documents/schedule.js';
import { setState } from '../../dom/states.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ActiveGesture } from '../active-gesture.js';
import type { ItemHost } from '../item-host.js';
import type { Messages, Speaker } from '../messages.js';
import type { SettledState } from '../settled-state.js';
import { hasControls, showControls, type TabStop } from './control-elements.js';
import type { ItemSlots } from './item-slots.js';
import type { Painter } from './painter.js';

interface Needs {
  host: HostElement;
  settled: SettledState;
  slots: Pick<ItemSlots, 'ends' | 'reorder'>;
  painter: Pick<Painter, 'viewport' | 'look'>;
  active: Pick<ActiveGesture, 'current'>;
  speaker: Pick<Speaker, 'labelOf' | 'wordsFor'>;
  onReordered(): void;
}

/** A board with no more items than this gives them all their controls at once. */
export const FEW = 50;

/** Milliseconds of stillness after which motion has ended. */
const REST = 300;

/**
 * Gives items their handles and tab stops, and keeps the Tab order. On a large board an item gets
 * them under the mouse, when Tab is first pressed, or in view if its handles would be seen.
 */
export class ItemControls {
  readonly #needs: Needs;
  #tabWasPressed = false;
  #cancelCatchUp?: Cancel;
  /** The layout whose order the slots have, and one whose order can wait for Tab. */
  #ordered?: Layout;
  #postponed?: Layout;

  constructor(needs: Needs) {
    this.#needs = needs;
    whileConnected(needs.host, ({ view, listen }) => {
      const viewMoved = (): void => {
        if (needs.settled.elements.size > FEW) this.#catchUpAtRest();
      };
      listen(view, 'scroll', viewMoved);
      listen(view, 'resize', viewMoved);
      return () => this.#cancelCatchUp?.();
    });
  }

  /** Gives one item its controls, if it is still without them. */
  showOn(element: ItemHost): void {
    const { settled } = this.#needs;
    const item = settled.shownItem(settled.idOf(element));
    if (item && !hasControls(element)) this.#show(element, item);
  }

  /** Every item needs its tab stop now, and in the right order. */
  prepareForTab(): void {
    this.#tabWasPressed = true;
    this.draw();
    this.#reorder();
  }

  /** A large board that a pointer has just rearranged gets its new order when Tab is pressed. */
  postponeOrder(): void {
    const { shown } = this.#needs.settled.view;
    if (shown.length > FEW) this.#postponed = shown;
  }

  draw(): void {
    const { settled, slots, painter } = this.#needs;
    const { shown } = settled.view;
    const everywhere = this.#tabWasPressed || shown.length <= FEW;
    const inView = !everywhere && this.#areHandlesSeenAtRest();
    // Focus may come from the browser's own controls, with no key that the page hears.
    const { ends } = slots;
    for (const item of shown) {
      const element = settled.elements.get(item.id);
      if (!element) continue;
      setState(element, 'locked', settled.moveAxis(item) === 'none');
      const wanted =
        everywhere || ends.includes(element) || (inView && painter.viewport.shows(item));
      const isDue = (wanted && !settled.settings.readonly) || item.id === settled.maximizedId;
      if (isDue || hasControls(element)) this.#show(element, item);
    }
    // The first slots are given in order.
    this.#ordered ??= shown;
    if (shown !== this.#ordered && shown !== this.#postponed) this.#catchUpAtRest();
  }

  /** Whether handles are seen, or can be pressed, before a mouse has come over their item. */
  #areHandlesSeenAtRest(): boolean {
    const { host, painter } = this.#needs;
    return (
      painter.viewport.showsGrips ||
      viewOf(host).matchMedia('(any-pointer: coarse), (hover: none), (forced-colors)').matches ||
      !!host.querySelector(':scope > * > [slot^=handle-]')
    );
  }

  #catchUpAtRest(): void {
    const { host, settled, active, painter } = this.#needs;
    this.#cancelCatchUp?.();
    this.#cancelCatchUp = afterDelay(
      host,
      () => {
        if (active.current || !settled.metrics) return;
        if (settled.view.shown !== this.#postponed) this.#reorder();
        painter.look();
        this.draw();
      },
      REST,
    );
  }

  #reorder(): void {
    const { settled, slots, active } = this.#needs;
    const { shown } = settled.view;
    if (active.current || this.#ordered === shown) return;
    this.#ordered = shown;
    slots.reorder(shown);
    this.#needs.onReordered();
  }

  #show(element: ItemHost, item: LayoutItem): void {
    const { settled } = this.#needs;
    const { readonly, handles, selectable } = settled.settings;
    const axis = settled.resizeAxis(item);
    const canBeSelected = selectable && !readonly && !settled.isSection(item.id);
    const takesKeys = settled.moveAxis(item) !== 'none' || axis !== 'none' || canBeSelected;
    showControls(element, {
      handles: (item.handles ?? handles).filter((handle) => pullsAlong(handle, axis)),
      tabStop: takesKeys || item.id === settled.maximizedId ? this.#tabStopFor(item) : undefined,
    });
  }

  #tabStopFor(item: LayoutItem): TabStop {
    const { speaker, settled } = this.#needs;
    const label = speaker.labelOf(item.id);
    const isSection = settled.isSection(item.id);
    let instructions: keyof Messages = isSection ? 'sectionInstructions' : 'instructions';
    if (item.id === settled.maximizedId) instructions = 'maximizedInstructions';
    return {
      label,
      role: speaker.wordsFor(isSection ? 'sectionRole' : 'role', label, item),
      description: speaker.wordsFor(instructions, label, item),
    };
  }
}
