import { FIRST_CELL, type LayoutItem } from '../../core/model.js';
import type { GestureKind } from '../../core/state/intents.js';
import { prepareAnnouncer } from '../../dom/announce.js';
import { scrollToRest } from '../../dom/glide.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ActiveGesture } from '../active-gesture.js';
import { editableItemAt } from '../directory.js';
import type { ItemControls } from '../draw/item-controls.js';
import type { Painter } from '../draw/painter.js';
import type { EditMethods } from '../edit/edit-methods.js';
import type { ItemHost } from '../item-host.js';
import type { Messages, Speaker } from '../messages.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import type { BoardFocus } from './focus.js';
import type { ItemGesture, Steering } from './item-gesture.js';
import { directionOf, historyWayOf, isActivationKey, isDeletionKey } from './keys.js';
import { MESSAGE_OF_WAY, travelByKey } from './keys.js';
import type { Selection } from './selection.js';
import { MESSAGE_OF_STEP, stepLifted } from './steps.js';

interface Needs {
  host: HostElement;
  surface: HTMLElement;
  settled: SettledState;
  active: Pick<ActiveGesture, 'current' | 'cancel'>;
  pass: Pick<UpdatePass, 'update' | 'edit' | 'whenIdle'>;
  painter: Pick<Painter, 'look' | 'paint'>;
  controls: Pick<ItemControls, 'prepareForTab'>;
  methods: Pick<EditMethods, 'travel'>;
  selection: Selection;
  speaker: Speaker;
  focus: BoardFocus;
  lift(steering: Steering): ItemGesture;
  /** Removes the items, if the board has a bin. */
  discard(ids: readonly string[]): void;
}

/** Moves, resizes and selects the focused item by keyboard. Keys inside content are left alone. */
export class KeyboardInput {
  readonly #needs: Needs;
  #lifted?: ItemGesture;

  constructor(needs: Needs) {
    const { host, pass } = needs;
    this.#needs = needs;
    whileConnected(host, ({ view, listen }) => {
      const cancel = (): void => {
        const lifted = this.#lifted;
        if (lifted) pass.whenIdle(() => lifted.cancel());
      };
      listen(host, 'focusin', () => prepareAnnouncer(host.shadowRoot!));
      listen(host, 'focusout', cancel);
      listen(view, 'pointerdown', cancel);
      listen(host, 'keydown', (event) => this.#onKeyDown(event));
      listen(view, 'keydown', ({ key }) => {
        if (key === 'Tab') this.#beforeTab();
      });
    });
  }

  #beforeTab(): void {
    const { active, pass, controls } = this.#needs;
    if (!active.current?.byPointer) active.cancel();
    pass.update();
    controls.prepareForTab();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { host, surface, active, pass, focus } = this.#needs;
    const target = event.composedPath()[0] as Node;
    if (active.current && !this.#lifted) return;
    if (target === surface && travelByKey(event, this.#needs)) focus.beside(FIRST_CELL);
    const element = editableItemAt(event, host);
    const isOnTabStop = element && target.parentNode === element.shadowRoot;
    if (!isOnTabStop || event.altKey || event.defaultPrevented) return;
    pass.update();
    if (!this.#needs.settled.editable) return;
    const taken = this.#lifted
      ? this.#pressLifted(event, this.#lifted, element)
      : this.#pressAtRest(event, element);
    if (!taken) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Returns whether the key was ours. */
  #pressAtRest(event: KeyboardEvent, element: ItemHost): boolean {
    const { settled, selection, discard } = this.#needs;
    const { key } = event;
    const item = settled.shownItem(settled.idOf(element));
    if (!item) return false;
    const way = historyWayOf(event);
    if (way) {
      this.#travel(way, element, item);
      return true;
    }
    if (isActivationKey(key)) {
      if (!event.repeat) this.#activate(event, item);
      return true;
    }
    if (key === 'Escape' && selection.ids.length) {
      selection.clear();
      return true;
    }
    if (!isDeletionKey(key) || event.ctrlKey || event.metaKey) return false;
    discard(selection.around(item.id));
    return !settled.shownItem(item.id);
  }

  /** Returns whether the key was ours. */
  #pressLifted(event: KeyboardEvent, lifted: ItemGesture, element: ItemHost): boolean {
    const { key } = event;
    if (key === 'Escape' || historyWayOf(event)) {
      lifted.cancel();
      scrollToRest(element);
      return true;
    }
    if (isActivationKey(key)) {
      if (!event.repeat) lifted.drop();
      return true;
    }
    if (event.ctrlKey || event.metaKey) return false;
    return this.#step(lifted, key, event.shiftKey ? 'resize' : 'drag');
  }

  #travel(way: 'undo' | 'redo', element: ItemHost, item: LayoutItem): void {
    const { methods, speaker, focus } = this.#needs;
    const label = speaker.labelOf(item.id);
    if (!methods.travel(way)) return;
    speaker.say(MESSAGE_OF_WAY[way], label, item);
    if (!element.isConnected) return focus.beside(item);
    element.focus({ preventScroll: true });
    scrollToRest(element);
  }

  #activate({ shiftKey, ctrlKey, metaKey }: KeyboardEvent, item: LayoutItem): void {
    const { settled, selection } = this.#needs;
    const canBeSelected = settled.settings.selectable && !settled.isSection(item.id);
    if (canBeSelected && (shiftKey || ctrlKey || metaKey)) {
      this.#say(selection.toggle(item.id) ? 'selected' : 'deselected', item);
    } else {
      this.#lift(item);
    }
  }

  #lift(item: LayoutItem): void {
    const { settled, speaker, painter } = this.#needs;
    const { id } = item;
    const label = speaker.labelOf(id);
    const isStillHere = (): boolean =>
      !!settled.shownItem(id) || !!settled.view.outline?.collapsedItemIds.has(id);
    const lifted = this.#needs.lift({
      id,
      pointer: null,
      onEnd: ({ canceled }) => {
        this.#lifted = undefined;
        if (canceled) speaker.say('canceled', label, lifted.gesture.item);
        else if (isStillHere()) speaker.say('dropped', label, lifted.gesture.item);
      },
    });
    if (!lifted.begin(lifted.movable === 'none' ? 'resize' : 'drag')) return;
    this.#lifted = lifted;
    painter.paint();
    speaker.say('lifted', label, item);
  }

  #step(lifted: ItemGesture, key: string, kind: GestureKind): boolean {
    const { settled, painter, focus } = this.#needs;
    const { gesture } = lifted;
    const outside = kind === 'drag' ? lifted.outside : undefined;
    if (outside?.press(key)) return true;
    const direction = directionOf(key, settled.metrics);
    if (!direction) return false;
    painter.look();
    if (stepLifted(lifted, { kind, direction }, settled)) {
      this.#say(MESSAGE_OF_STEP[kind], gesture.item);
      lifted.show(kind);
      const edge = direction[0] ? 'e' : 's';
      focus.revealTarget(kind === 'resize' ? edge : undefined);
    } else if (lifted.active && !outside?.pressAtEdge(key)) {
      this.#say('blocked', gesture.item);
    }
    return true;
  }

  #say(message: keyof Messages, item: LayoutItem): void {
    const { speaker } = this.#needs;
    speaker.say(message, speaker.labelOf(item.id), item);
  }
}
