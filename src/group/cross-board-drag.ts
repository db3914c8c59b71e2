import type { BoardIntent } from '../board/edit/commit.js';
import { binsFor, itemsAround } from '../board/directory.js';
import { directionOf, isDeletionKey } from '../board/input/keys.js';
import type { LiftedItems, OutsideDrag } from '../board/input/outside-drag.js';
import type { BoardLink } from '../board/links.js';
import { cellOf, findItem } from '../core/layout/cells.js';
import type { Entry, LayoutItem } from '../core/model.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { measureSpace, type Point } from '../dom/space.js';
import { setState } from '../dom/states.js';
import { DropTargets } from './drop-targets.js';
import { KeyboardTransfer, nextStop } from './keyboard-transfer.js';
import { previewTransfer } from './transfer.js';
import { isShown } from './visibility.js';

/** Pixels by which a drag may overshoot its own board, where no other is within `CLEARANCE`. */
const OVERSHOOT = 64;
const CLEARANCE = 240;

interface Destinations {
  /** Its own board and those that would take it, in page order. */
  boards: readonly BoardLink[];
  /** A drop on one of these is a refused transfer, and no move at home. */
  closed: readonly BoardLink[];
  bins: readonly HTMLElement[];
  /** The boards that could be asked. */
  measured: readonly BoardLink[];
}

const holds = (outer: BoardLink, inner: BoardLink): boolean =>
  ancestorsOf(inner.host).includes(outer.host);

const entryOf = ({ settled }: BoardLink, item: LayoutItem): Entry => ({
  ...findItem(settled.view.layout, item.id)!,
  ...cellOf(item),
});

/** The other boards of its group that would take an item, in page order. */
export function boardsTaking(home: BoardLink, id: string): BoardLink[] {
  const { settled, group } = home;
  const entry = entryOf(home, settled.shownItem(id)!);
  const element = settled.elements.get(id)!;
  return [...(group?.boards.values() ?? [])].filter(
    (board) =>
      board !== home &&
      !itemsAround(board.host).includes(element) &&
      board.accepts(entry, group!.nameOf(home)),
  );
}

/** The boards of its group that have had a size. One in a tab that was never opened has not. */
const measuredBoards = (home: BoardLink): BoardLink[] =>
  [...(home.group?.boards.values() ?? [])].filter(({ settled }) => settled.metrics);

function findDestinations(home: BoardLink, ids: readonly string[]): Destinations {
  const all = home.group ? [...home.group.boards.values()] : [home];
  const takers = ids.length === 1 ? boardsTaking(home, ids[0]) : [];
  const boards = all.filter((board) => board === home || takers.includes(board));
  const closed = all.filter(
    (board) => !boards.includes(board) && !holds(board, home) && !holds(home, board),
  );
  const bins = binsFor(home).map(({ element }) => element);
  return { boards, closed, bins, measured: measuredBoards(home) };
}

/** Follows a drag beyond its board, if there is anywhere else for its items to go. */
export function followAcrossBoards(home: BoardLink, drag: LiftedItems): OutsideDrag | undefined {
  const { from, ids } = drag.gesture;
  if (from.bounded ?? home.settled.settings.bounded) return undefined;
  const destinations = findDestinations(home, ids);
  const { boards, closed, bins } = destinations;
  if (boards.length + closed.length + bins.length < 2) return undefined;
  return new CrossBoardDrag(home, drag, entryOf(home, from), destinations);
}

/** Where the pointer holds the element, in fractions of its size. */
function gripOf(element: HTMLElement, pointer: Point): Point {
  const { x, y } = measureSpace(element)(pointer);
  return { x: x / element.offsetWidth, y: y / element.offsetHeight };
}

/** A dragged item's way over the other boards of its group, and over bins. */
class CrossBoardDrag implements OutsideDrag {
  readonly #home: BoardLink;
  readonly #drag: LiftedItems;
  readonly #targets: DropTargets;
  readonly #keyboard: KeyboardTransfer;
  readonly #label: string;
  /** The items around a nested one are raised with it, or their neighbours would cover it. */
  readonly #carriers: readonly HTMLElement[];
  #destinations: Destinations;
  #bin?: HTMLElement;
  #hasVisitedAnother = false;

  constructor(home: BoardLink, drag: LiftedItems, entry: Entry, destinations: Destinations) {
    const { pointer, elements, gesture } = drag;
    this.#home = home;
    this.#drag = drag;
    this.#destinations = destinations;
    this.#label = gesture.ids.map((id) => home.speaker.labelOf(id)).join(', ');
    this.#carriers = itemsAround(elements[0]);
    this.#targets = new DropTargets(
      {
        home,
        elements,
        grip: pointer ? gripOf(elements[0], pointer) : undefined,
        aimAgain: () => drag.aimAgain(),
        previewOn: (board) => previewTransfer(home, entry, board),
      },
      destinations.boards,
    );
    this.#keyboard = new KeyboardTransfer(this.#targets, this.#label);
    this.#showStates({ lifted: true });
  }

  get away(): boolean {
    return !this.#targets.isAtHome;
  }

  get refused(): boolean {
    return !this.#bin && (this.#targets.preview?.refused ?? true);
  }

  follow(client: Point): void {
    this.#admitNewBoards();
    const targets = this.#targets;
    const bin = this.#destinations.bins.find((each) => targets.pointsAt(each, client));
    const board = bin ? undefined : this.#boardAt(client);
    if (board && board !== this.#home) this.#hasVisitedAnother = true;
    this.#hover(bin);
    targets.follow(client, board);
    if (this.away) this.#drag.gesture.rest();
  }

  press(key: string): boolean {
    const { boards, bins } = this.#destinations;
    if (isDeletionKey(key) && bins.length) {
      this.#go(() => this.#goToStop(bins[0]));
      this.#drag.drop();
      return true;
    }
    const stops = (): (BoardLink | HTMLElement)[] =>
      [...boards, ...bins].filter((each) =>
        this.#targets.canReach('surface' in each ? each.host : each),
      );
    const stop = nextStop(key, stops, this.#bin ?? this.#targets.current);
    if (stop) return this.#go(() => this.#goToStop(stop));
    if (this.#bin && directionOf(key)) return this.#go(() => this.#goToStop(this.#home));
    return this.away && this.#go(() => this.#keyboard.step(key));
  }

  pressAtEdge(key: string): boolean {
    return !this.away && this.#go(() => this.#keyboard.crossEdge(key));
  }

  goTo(host: Element): boolean {
    const board = this.#destinations.boards.find((each) => each.host === host);
    return !!board && this.#go(() => this.#keyboard.enter(board));
  }

  drop(): BoardIntent | undefined {
    const { ids } = this.#drag.gesture;
    if (this.#bin) return { kind: 'remove', ids };
    const { preview, current } = this.#targets;
    const landing = preview?.release();
    return landing && { kind: 'transfer', id: ids[0], to: current!, landing };
  }

  end({ canceled }: { canceled: boolean }): void {
    const { pointer, gesture } = this.#drag;
    const { preview, current } = this.#targets;
    const bin = this.#bin;
    this.#hover();
    this.#showStates({ lifted: false });
    this.#targets.end();
    if (canceled || pointer) return;
    if (bin) {
      this.#home.focus.beside(gesture.from, bin);
      this.#home.speaker.say('removed', this.#label, gesture.from);
    } else if (preview && current) {
      current.focus.toItem(preview.item.id);
      current.speaker.say('dropped', this.#label, preview.item);
    }
  }

  /** Makes a move by keyboard, and shows it at home too. Returns whether there was one. */
  #go(move: () => boolean): boolean {
    const { gesture } = this.#drag;
    const wasAway = this.away;
    if (!move()) return false;
    if (this.away) {
      gesture.rest();
    } else if (wasAway) {
      gesture.aim(gesture.from);
      this.#home.speaker.say('entered', this.#label, gesture.item);
    }
    this.#drag.redraw();
    return true;
  }

  #goToStop(stop: BoardLink | HTMLElement): true {
    if ('surface' in stop) {
      this.#hover();
      this.#keyboard.enter(stop);
    } else {
      this.#targets.visit();
      this.#hover(stop);
      this.#home.speaker.say('overTrash', this.#label, this.#drag.gesture.from);
    }
    return true;
  }

  /** A page may open a tab while an item is held over it. */
  #admitNewBoards(): void {
    const { measured, bins } = this.#destinations;
    if (measuredBoards(this.#home).every((board) => measured.includes(board))) return;
    this.#destinations = { ...findDestinations(this.#home, this.#drag.gesture.ids), bins };
    this.#targets.boards = this.#destinations.boards;
  }

  #boardAt(client: Point): BoardLink | undefined {
    const targets = this.#targets;
    const board = targets.boardAt(client);
    if (board && board !== this.#home) return board;
    const isRefused = this.#destinations.closed.some(({ host }) => targets.pointsAt(host, client));
    return isRefused ? undefined : (board ?? this.#homeIfNear(client));
  }

  /** Off every board, an item that has been to no other still slides along its own one's edge. */
  #homeIfNear(client: Point): BoardLink | undefined {
    const home = this.#home;
    const { boards } = this.#destinations;
    const { areas } = this.#targets;
    const distanceTo = ({ surface }: BoardLink): number => areas.distance(surface, client);
    const rivals = boards.filter(
      ({ surface }) => !areas.isInside(surface, home.host) && isShown(surface),
    );
    const isNear =
      !this.#hasVisitedAnother &&
      distanceTo(home) <= OVERSHOOT &&
      rivals.every((rival) => distanceTo(rival) > CLEARANCE);
    return isNear || !rivals.length ? home : undefined;
  }

  #hover(bin?: HTMLElement): void {
    if (this.#bin) setState(this.#bin, 'over', false);
    if (bin) setState(bin, 'over', true);
    for (const element of this.#drag.elements) setState(element, 'discarding', !!bin);
    this.#bin = bin;
  }

  #showStates({ lifted }: { lifted: boolean }): void {
    for (const item of this.#carriers) setState(item, 'carrying', lifted);
    for (const bin of this.#destinations.bins) setState(bin, 'ready', lifted);
  }
}
