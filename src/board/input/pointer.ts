import type { ReactiveController } from 'lit';
import type { Handle } from '../../core/model.js';
import { freedomOf } from '../../core/layout/rules.js';
import { sameJson } from '../../core/same-json.js';
import { dragOrigin } from '../../dom/drag-origin.js';
import { subtract } from '../../dom/frame.js';
import { offsetOf } from '../../dom/glide.js';
import { allowTouchDrag, trackPress, type PressOptions } from '../../dom/press.js';
import { locateSpace, type Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import type { Board } from '../board.js';
import { boardOf, isItem, type ItemHost } from '../hosts.js';
import { Manipulation } from './manipulation.js';
import { dragAim, resizeAim, type Aim } from './pointer-aim.js';

/** The item that an event is meant for: the innermost one that can be edited. */
export function itemAt(event: Event, board: Board): ItemHost | undefined {
  const item = event
    .composedPath()
    .find((node): node is ItemHost => isItem(node) && boardOf(node)?.settings.readonly === false);
  return item && boardOf(item) === board ? item : undefined;
}

const handleAt = (event: Event, item: ItemHost): Handle | undefined =>
  (event.composedPath() as HTMLElement[]).find(
    (node) => node.parentNode === item.shadowRoot && node.dataset.handle,
  )?.dataset.handle as Handle | undefined;

/** How a press on `target` becomes a gesture on that board. A handle lifts at once. */
export function pressOptions(
  target: Element,
  { settings, stage }: Board,
  onHandle?: boolean,
): PressOptions {
  return {
    target,
    threshold: settings.dragThreshold,
    touchDelay: onHandle ? 0 : settings.touchDelay,
    mouseDelay: onHandle ? 0 : settings.mouseDelay,
    allowSelect: settings.allowSelect,
    autoscroll: !settings.noAutoscroll,
    home: isItem(target) ? stage.root : undefined,
  };
}

/** Moves and resizes items by mouse, touch and pen. */
export class PointerInput implements ReactiveController {
  readonly #board: Board;
  #releaseTouch?: () => void;
  #grabbable?: ItemHost;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    const board = this.#board;
    board.listen(board.host, 'pointerdown', (event) => this.#press(event));
    board.listen(board.host, 'pointerover', (event) => this.#hover(event));
    board.listen(board.host, 'pointerleave', (event) => this.#hover(event));
  }

  hostUpdated(): void {
    // A touch listener makes scrolling wait for script, so a readonly board has none.
    const { host, settings } = this.#board;
    if (settings.readonly || !host.isConnected) this.hostDisconnected();
    else this.#releaseTouch ??= allowTouchDrag(host);
  }

  hostDisconnected(): void {
    this.#releaseTouch?.();
    this.#releaseTouch = undefined;
  }

  /** By what a press at the event's target would drag the item, if it would. */
  #originOf(event: PointerEvent, element: ItemHost): ReturnType<typeof dragOrigin> {
    const board = this.#board;
    const { dragHandle, dragCancel, movable } = board.settings;
    const item = board.shownItem(board.children.idOf(element));
    return item && freedomOf(item, 'movable', movable) !== 'none'
      ? dragOrigin(event, element, { handle: dragHandle, cancel: dragCancel })
      : null;
  }

  #hover(event: PointerEvent): void {
    const element = this.#board.activity ? undefined : itemAt(event, this.#board);
    const grabbable = element && this.#originOf(event, element) ? element : undefined;
    if (grabbable === this.#grabbable) return;
    if (this.#grabbable) setState(this.#grabbable, 'grabbable', false);
    if (grabbable) setState(grabbable, 'grabbable', true);
    this.#grabbable = grabbable;
  }

  #press(event: PointerEvent): void {
    const board = this.#board;
    const element = itemAt(event, board);
    if (!element || event.button || !event.isPrimary) return;
    board.read();
    const id = board.children.idOf(element)!;
    if (!board.shownItem(id) || !board.metrics) return;
    const handle = handleAt(event, element);
    const origin = handle ? 'handle' : this.#originOf(event, element);
    if (!origin) return;

    const kind = handle ? 'resize' : 'drag';
    // An item that is caught in mid-glide is held where it was caught.
    const caught = offsetOf(element);
    let drag: Manipulation;
    let toLocal: (client: Point) => Point;
    let locate: () => typeof toLocal;
    let aim: Aim;
    let frame = 0;
    const relocate = (): void => board.painter.follow((toLocal = locate()));
    // Reading layout in a pointer event has the browser restyle twice. In the frame it is free.
    const check = (): void => {
      const pointer = drag.pointer!;
      frame = 0;
      if (drag.active && !sameJson(toLocal(pointer), locate()(pointer))) move(pointer);
    };
    const move = (client: Point): void => {
      board.read();
      if (!drag.active) return;
      // A pointer that has not moved is here because the page has.
      if (client === drag.pointer) relocate();
      else frame ||= requestAnimationFrame(check);
      const local = toLocal(client);
      const away = drag.excursion?.follow(client);
      const [rect, cell] = aim(local);
      drag.pointer = client;
      drag.rect = rect;
      if (!away) drag.gesture.aim(cell);
      drag.show(kind);
    };
    const stop = trackPress(event, pressOptions(element, board, origin === 'handle'), {
      start(client) {
        board.sync();
        if (!board.shownItem(id) || board.settings.readonly) return false;
        locate = locateSpace(board.stage.root);
        board.painter.look((toLocal = locate()));
        drag = new Manipulation(board, id, client, handle);
        const local = toLocal(client);
        aim = handle ? resizeAim(drag, local, handle) : dragAim(drag, subtract(local, caught));
        drag.onEnd = () => stop();
        drag.replay = () => move(drag.pointer!);
        if (!drag.begin(kind)) return false;
        board.painter.paint();
        return true;
      },
      move,
      end: (canceled) => drag?.end(canceled),
    });
  }
}
