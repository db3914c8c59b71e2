import type { Handle } from '../../core/model.js';
import { keepOffScrollbar } from '../../dom/content/handle-clearance.js';
import { dragOrigin, listenForPresses, type DragOrigin } from '../../dom/drag/drag-origin.js';
import { allowTouchDrag, trackPress } from '../../dom/drag/press.js';
import { setState } from '../../dom/states.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ActiveGesture } from '../active-gesture.js';
import { editableItemAt } from '../directory.js';
import type { ItemControls } from '../draw/item-controls.js';
import type { ItemHost } from '../item-host.js';
import { PointerDrag, type PointerDragNeeds } from './pointer-drag.js';
import { pressOptions } from './press-options.js';
import { builtInHandleAt, resizeHandleAt } from './resize-handle.js';

interface Needs extends PointerDragNeeds {
  host: HostElement;
  active: Pick<ActiveGesture, 'current'>;
  controls: Pick<ItemControls, 'showOn' | 'postponeOrder'>;
}

/** A handle lifts at once. */
const NO_DELAY = { touchDelay: 0, mouseDelay: 0 };

/** Decides which presses of a mouse, finger or pen move or resize an item. */
export class PointerInput {
  readonly #needs: Needs;
  #releaseTouch?: () => void;
  #grabbable?: ItemHost;

  constructor(needs: Needs) {
    const { host } = needs;
    this.#needs = needs;
    whileConnected(host, ({ listen }) => {
      const stopListening = listenForPresses(host, (event, isDue) => this.#press(event, isDue));
      listen(host, 'pointermove', (event) => this.#moveOverHandle(event));
      listen(host, 'pointerover', (event) => this.#hover(event));
      listen(host, 'pointerleave', (event) => this.#hover(event));
      return () => {
        stopListening();
        this.#stopHoldingTouches();
      };
    });
    host.addController({ hostUpdated: () => this.#holdTouchesIfEditable() });
  }

  /** A touch listener makes scrolling wait for script, so a readonly board has none. */
  #holdTouchesIfEditable(): void {
    const { host, settled } = this.#needs;
    if (settled.settings.readonly || !host.isConnected) this.#stopHoldingTouches();
    else this.#releaseTouch ??= allowTouchDrag(host);
  }

  #stopHoldingTouches(): void {
    this.#releaseTouch?.();
    this.#releaseTouch = undefined;
  }

  #handleAt(event: PointerEvent, element: ItemHost): Handle | undefined {
    const { settled } = this.#needs;
    const item = settled.shownItem(settled.idOf(element));
    return item && resizeHandleAt(event, element, settled.resizeAxis(item));
  }

  /** By what a press at the event's target would drag the item, if it would. */
  #originOf(event: PointerEvent, element: ItemHost): DragOrigin {
    const { settled } = this.#needs;
    const item = settled.shownItem(settled.idOf(element));
    if (!item || settled.moveAxis(item) === 'none') return null;
    const { dragHandle, dragCancel } = settled.settings;
    // A selector for the headers of items must not leave a section with nothing to be held by.
    const isHeldAnywhere =
      dragHandle && settled.isSection(item.id) && !element.querySelector(dragHandle);
    const handle = isHeldAnywhere ? undefined : dragHandle;
    return dragOrigin(event, element, { handle, cancel: dragCancel });
  }

  #hover(event: PointerEvent): void {
    const { host, active, controls } = this.#needs;
    const element = active.current ? undefined : editableItemAt(event, host);
    if (element) controls.showOn(element);
    const drags = element && !this.#handleAt(event, element) && this.#originOf(event, element);
    const grabbable = drags ? element : undefined;
    if (grabbable === this.#grabbable) return;
    if (this.#grabbable) setState(this.#grabbable, 'grabbable', false);
    if (grabbable) setState(grabbable, 'grabbable', true);
    this.#grabbable = grabbable;
  }

  #moveOverHandle(event: PointerEvent): void {
    const element = event.buttons ? undefined : editableItemAt(event, this.#needs.host);
    const handle = element && builtInHandleAt(event, element);
    if (handle) keepOffScrollbar(event, handle, element);
  }

  #press(event: PointerEvent, isDue: (origin: DragOrigin) => boolean): void {
    const { host, surface, settled, pass, controls } = this.#needs;
    if (event.button || !event.isPrimary) return;
    pass.refresh();
    const element = editableItemAt(event, host);
    const item = element && settled.shownItem(settled.idOf(element));
    if (!item || !settled.metrics) return;
    const handle = this.#handleAt(event, element);
    const origin = handle ? 'handle' : this.#originOf(event, element);
    if (!isDue(origin)) return;

    const options = {
      ...pressOptions(element, settled.settings),
      ...(origin === 'handle' && NO_DELAY),
      home: surface,
      yieldsToContent: origin === 'body',
    };
    const drag = new PointerDrag(this.#needs, {
      id: item.id,
      element,
      handle,
      onEnd({ canceled }) {
        if (!canceled) controls.postponeOrder();
        stopTracking();
      },
    });
    const stopTracking = trackPress(event, options, drag);
  }
}
