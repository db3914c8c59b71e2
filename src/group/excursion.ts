import { cellOf, findItem } from '../core/layout/cells.js';
import type { Entry } from '../core/model.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { measureSpace, type Point } from '../dom/space.js';
import { setState } from '../dom/states.js';
import { accepts } from '../board/input/arrival.js';
import type { Board } from '../board/board.js';
import type { Step } from '../board/commit.js';
import type { Excursion } from '../board/extensions.js';
import { focusBeside, focusItem } from '../board/input/focus.js';
import { directionOf } from '../board/input/keyboard.js';
import type { Manipulation } from '../board/input/manipulation.js';
import { labelOf, say } from '../board/messages.js';
import { binsFor, removal } from './bins.js';
import { Courier, nextStop } from './courier.js';
import type { Group } from './group.js';
import { itemsAround } from './members.js';
import type { Tool } from './scope.js';
import { arrivalOf, transferOf } from './transfer.js';

/** Pixels by which a drag may overshoot its own board, where no other is within `ELBOW_ROOM`. */
const OVERSHOOT = 64;
const ELBOW_ROOM = 240;

/** The drag's excursion, if there is anywhere else for its items to go. */
export function startExcursion(drag: Manipulation): Excursion | undefined {
  const { board, gesture, elements } = drag;
  if (gesture.from.bounded ?? board.settings.bounded) return undefined;
  const entry = { ...findItem(board.state.view.layout, gesture.ids[0])!, ...cellOf(gesture.from) };
  const all = [...((board.group as Group | undefined)?.boards.values() ?? [board])];
  const holds = (outer: Board, inner: Board): boolean =>
    ancestorsOf(inner.host).includes(outer.host);
  const boards = all.filter(
    (each) =>
      each === board ||
      (gesture.ids.length < 2 &&
        !itemsAround(each.host).includes(elements[0]) &&
        accepts(each, entry, board.group!.nameOf(board))),
  );
  const closed = all.filter(
    (each) => !boards.includes(each) && !holds(each, board) && !holds(board, each),
  );
  const bins = binsFor(board);
  return boards.length + closed.length + bins.length > 1
    ? new Trip(drag, entry, { boards, closed, bins })
    : undefined;
}

interface Places {
  /** Its own board and those that would take it, in page order. */
  boards: readonly Board[];
  /** A drop on one of these is a refused transfer, and no move at home. */
  closed: readonly Board[];
  bins: readonly Tool[];
}

/** A dragged item's way over the other boards of its group, and over bins. */
class Trip implements Excursion {
  readonly #drag: Manipulation;
  readonly #boards: readonly Board[];
  readonly #closed: readonly Board[];
  readonly #bins: readonly Tool[];
  readonly #courier: Courier;
  readonly #label: string;
  readonly #carriers: readonly HTMLElement[];
  #bin?: Tool;
  #strayed = false;

  constructor(drag: Manipulation, entry: Entry, { boards, closed, bins }: Places) {
    const { board: home, pointer } = drag;
    const [element] = drag.elements;
    const held = pointer && measureSpace(element)(pointer);
    this.#drag = drag;
    this.#boards = boards;
    this.#closed = closed;
    this.#bins = bins;
    this.#label = drag.gesture.ids.map((id) => labelOf(home, id)).join(', ');
    this.#carriers = itemsAround(element);
    this.#courier = new Courier(
      {
        home,
        label: this.#label,
        grip: held
          ? { x: held.x / element.offsetWidth, y: held.y / element.offsetHeight }
          : undefined,
        replay: () => drag.replay?.(),
        arriveOn: (board) => arrivalOf(home, entry, board),
      },
      boards,
    );
    this.#mark(true);
  }

  get away(): boolean {
    return this.#courier.board !== this.#drag.board;
  }

  get refused(): boolean {
    return !this.#bin && (this.#courier.arrival?.refused ?? true);
  }

  follow(client: Point): boolean {
    const courier = this.#courier;
    const bin = this.#bins.find((each) => courier.terrain.hits(each, client));
    const board = bin ? undefined : (courier.boardAt(client) ?? this.#homeIfNear(client));
    this.#strayed ||= !!board && board !== this.#drag.board;
    this.#hover(bin);
    courier.follow(client, board);
    if (this.away) this.#drag.gesture.rest();
    return this.away;
  }

  press(key: string, atEdge: boolean): boolean {
    const courier = this.#courier;
    const drag = this.#drag;
    const { board: home, gesture } = drag;
    const wasAway = this.away;
    const discards = /^(Delete|Backspace)$/.test(key) && this.#bins[0];
    const stop =
      discards || nextStop(key, [...this.#boards, ...this.#bins], this.#bin ?? courier.board);
    if (stop instanceof HTMLElement) {
      courier.visit();
      this.#hover(stop);
      say(home, 'overTrash', this.#label, gesture.from);
    } else if (stop || (this.#bin && directionOf(key, home))) {
      this.#hover();
      courier.enter(stop ?? home);
    } else if (!(wasAway ? courier.step(key) : atEdge && courier.cross(key))) return false;

    if (this.away) gesture.rest();
    else if (wasAway) {
      gesture.aim(gesture.from);
      say(home, 'entered', this.#label, gesture.item);
    }
    home.painter.invalidate();
    drag.show('drag');
    if (discards) drag.end(false);
    return true;
  }

  drop(): Step | undefined {
    const { board, gesture } = this.#drag;
    if (this.#bin) return removal(board, gesture.ids);
    const { arrival } = this.#courier;
    return arrival && transferOf(board, gesture.ids[0], arrival);
  }

  end(canceled: boolean): void {
    const { board: home, byPointer, gesture } = this.#drag;
    const { arrival } = this.#courier;
    const bin = this.#bin;
    this.#hover();
    this.#mark(false);
    this.#courier.end();
    if (canceled || byPointer) return;
    if (bin) {
      focusBeside(home, gesture.from, bin);
      say(home, 'removed', this.#label, gesture.from);
    } else if (arrival) {
      focusItem(arrival.board, arrival.item.id);
      say(arrival.board, 'dropped', this.#label, arrival.item);
    }
  }

  /** Off every board, an item that has been to no other still slides along its own one's edge. */
  #homeIfNear(client: Point): Board | undefined {
    const { board: home } = this.#drag;
    const { terrain } = this.#courier;
    if (this.#closed.some(({ stage }) => terrain.hits(stage.root, client))) return undefined;
    const distance = ({ stage }: Board): number => terrain.distance(stage.root, client);
    const rivals = this.#boards.filter(({ stage }) => !terrain.isInside(stage.root, home.host));
    const near =
      !this.#strayed &&
      distance(home) <= OVERSHOOT &&
      rivals.every((rival) => distance(rival) > ELBOW_ROOM);
    return near || !rivals.length ? home : undefined;
  }

  #hover(bin?: Tool): void {
    if (this.#bin) setState(this.#bin, 'over', false);
    if (bin) setState(bin, 'over', true);
    for (const element of this.#drag.elements) setState(element, 'discarding', bin);
    this.#bin = bin;
  }

  /** The items around a nested one are raised with it, or their neighbours would cover it. */
  #mark(on: boolean): void {
    for (const item of this.#carriers) setState(item, 'carrying', on);
    for (const bin of this.#bins) setState(bin, 'ready', on);
  }
}
