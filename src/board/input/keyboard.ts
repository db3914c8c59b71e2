import type { ReactiveController } from 'lit';
import { FIRST_CELL } from '../../core/model.js';
import { allows } from '../../core/layout/rules.js';
import { prepareAnnouncer } from '../../dom/announce.js';
import { scrollToRest } from '../../dom/glide.js';
import type { Board } from '../board.js';
import { travel } from '../commit.js';
import { extensions } from '../extensions.js';
import { focusBeside } from './focus.js';
import type { ItemHost } from '../hosts.js';
import { Manipulation } from './manipulation.js';
import { labelOf, say, type Messages } from '../messages.js';
import { itemAt } from './pointer.js';

/** The columns and rows that an arrow key asks for. */
export function directionOf(key: string, board: Board): [dx: number, dy: number] | undefined {
  const is = (side: string): number => +(key === `Arrow${side}`);
  const dx = board.metrics?.rtl ? is('Left') - is('Right') : is('Right') - is('Left');
  const dy = is('Down') - is('Up');
  return dx || dy ? [dx, dy] : undefined;
}

/** The way through the history that a key asks for. */
function travelOf({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || !/^[zy]$/i.test(key)) return undefined;
  return !shiftKey && /z/i.test(key) ? 'undo' : 'redo';
}

/** Undoes or redoes for a key that is pressed on no item. Returns whether anything changed. */
export function travelByKey(board: Board, event: KeyboardEvent): boolean {
  const way = travelOf(event);
  if (!way || board.activity || event.defaultPrevented) return false;
  event.preventDefault();
  board.read();
  if (!travel(board.history, way)) return false;
  say(board, `${way}ne`, '', FIRST_CELL);
  return true;
}

/** Scrolls to where a keyboard gesture is aimed, without waiting for anything to glide there. */
export function reveal(board: Board): void {
  const placeholder = board.stage.root.querySelector('[part=placeholder]');
  for (const animation of placeholder?.getAnimations() ?? []) animation.finish();
  placeholder?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Moves, resizes and selects the focused item by keyboard. Keys inside content are left alone. */
export class KeyboardInput implements ReactiveController {
  readonly #board: Board;
  #lifted?: Manipulation;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    const board = this.#board;
    const { host } = board;
    const cancel = (): void => this.#lifted?.cancel();
    board.listen(host, 'focusin', () => prepareAnnouncer(host.shadowRoot!));
    board.listen(host, 'focusout', cancel);
    board.listen(window, 'pointerdown', cancel);
    board.listen(host, 'keydown', (event) => {
      const target = event.composedPath()[0] as Node;
      if (target === board.stage.root && travelByKey(board, event)) focusBeside(board, FIRST_CELL);
      const item = itemAt(event, board);
      const onStop = target.parentNode === item?.shadowRoot;
      const busy = board.activity && !this.#lifted;
      if (!onStop || busy || event.altKey || event.defaultPrevented || !this.#press(event, item!))
        return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** Returns whether the key was ours. */
  #press(event: KeyboardEvent, element: ItemHost): boolean {
    const { key, shiftKey, ctrlKey, metaKey, repeat } = event;
    const board = this.#board;
    board.sync();
    const id = board.children.idOf(element)!;
    const item = board.shownItem(id);
    const drag = this.#lifted;
    const command = ctrlKey || metaKey;
    if (!item) return false;
    const label = labelOf(board, id);
    const speak = (message: keyof Messages): void =>
      say(board, message, label, drag?.gesture.item ?? item);

    const way = travelOf(event);
    if (drag && (way || key === 'Escape')) {
      drag.cancel();
      scrollToRest(element);
    } else if (way) {
      if (!travel(board.history, way)) return true;
      speak(`${way}ne`);
      if (element.isConnected) {
        element.focus({ preventScroll: true });
        scrollToRest(element);
      } else focusBeside(board, item);
    } else if (key === 'Escape') {
      if (!board.selection.ids.length) return false;
      board.selection.clear();
    } else if (key === 'Enter' || key === ' ') {
      if (repeat) return true;
      if (drag) drag.end(false);
      else if (board.settings.selectable && (shiftKey || command)) {
        speak(board.selection.toggle(id) ? 'selected' : 'deselected');
      } else if (this.#lift(id, label)) speak('lifted');
    } else if (command) return false;
    else if (drag) return this.#step(drag, key, shiftKey, speak);
    else {
      if (key === 'Delete' || key === 'Backspace')
        extensions.discard?.(board, board.selection.around(id));
      return !board.shownItem(id);
    }
    return true;
  }

  #lift(id: string, label: string): boolean {
    const board = this.#board;
    const drag = new Manipulation(board, id, null);
    drag.onEnd = (canceled) => {
      this.#lifted = undefined;
      if (canceled || board.shownItem(id))
        say(board, canceled ? 'canceled' : 'dropped', label, drag.gesture.item);
    };
    if (!drag.begin(drag.movable === 'none' ? 'resize' : 'drag')) return false;
    this.#lifted = drag;
    board.painter.paint();
    return true;
  }

  #step(
    drag: Manipulation,
    key: string,
    resizing: boolean,
    speak: (message: keyof Messages) => void,
  ): boolean {
    const board = this.#board;
    const { gesture, excursion } = drag;
    if (!resizing && excursion?.press(key, false)) return true;
    const direction = directionOf(key, board);
    if (!direction) return false;
    const kind = resizing ? 'resize' : 'drag';
    const alone = gesture.ids.length < 2 && !excursion?.away;
    const axis = !resizing
      ? drag.movable
      : alone
        ? board.affordances.resizeAxis(gesture.from)
        : 'none';
    board.painter.look();
    if (
      allows(axis, direction[0] ? 'x' : 'y') &&
      drag.begin(kind) &&
      gesture.step(...direction, resizing)
    ) {
      speak(resizing ? 'resized' : 'moved');
      drag.show(kind);
      reveal(board);
    } else if (drag.active && (resizing || !excursion?.press(key, true))) speak('blocked');
    return true;
  }
}
