import { itemsAround } from '../board/directory.js';
import type { DropPreview } from '../board/input/drop-preview.js';
import type { BoardLink } from '../board/links.js';
import { cellToRect } from '../core/layout/geometry.js';
import { inNextFrame, type Cancel } from '../dom/documents/schedule.js';
import { isWithin } from '../dom/drag/hit-test.js';
import type { Point } from '../dom/space.js';
import { HitAreas } from './hit-areas.js';
import { canBeSeen, coverAt } from './visibility.js';

/** What is dragged. */
interface Dragged {
  /** Where the pointer holds it, in fractions of its size. */
  grip?: Point;
  /** The board it was lifted from, which previews it by itself. */
  home?: BoardLink;
  /** The elements that go with the pointer. */
  elements?: readonly Element[];
  previewOn(board: BoardLink): DropPreview;
  /** The boards have moved under a resting pointer. */
  aimAgain?(): void;
}

/** The boards that would take something that is dragged, and the one that it is on. */
export class DropTargets {
  /** In page order. */
  boards: readonly BoardLink[];
  readonly areas: HitAreas;
  current?: BoardLink;
  /** Its preview on the current board, unless that is its home. */
  preview?: DropPreview;

  readonly #dragged: Dragged;
  #stopWatching?: Cancel;

  constructor(dragged: Dragged, boards: readonly BoardLink[]) {
    this.#dragged = dragged;
    this.boards = boards;
    this.current = dragged.home;
    this.areas = new HitAreas(boards.map(({ surface }) => surface));
  }

  get isAtHome(): boolean {
    return !!this.current && this.current === this.#dragged.home;
  }

  /** The innermost board in sight at the pointer. The one it is on has room below for a new row. */
  boardAt(client: Point): BoardLink | undefined {
    const { current, areas } = this;
    const under = this.boards.filter(({ surface }) => areas.hits(surface, client));
    // A hit test goes through every item, and most of a drag is spent at home.
    if (under.length === 1 && under[0] === this.#dragged.home) return under[0];
    if (under.length) return under.findLast(({ host }) => this.#isOnTop(host, client, under));
    if (!current?.gesture) return undefined;
    const { height } = cellToRect(current.gesture.from, current.settled.metrics!);
    return areas.hits(current.surface, client, height) ? current : undefined;
  }

  /** Whether the pointer is on a part of the element that can be seen. */
  pointsAt(element: HTMLElement, client: Point): boolean {
    return this.areas.hits(element, client) && this.#isOnTop(element, client, []);
  }

  /** Whether the keyboard may go to a board or a bin. It can always go home, or stay. */
  canReach(element: Element): boolean {
    const { home, elements = [] } = this.#dragged;
    return element === home?.host || element === this.current?.host || canBeSeen(element, elements);
  }

  /** Goes to a board, or with none off them all. */
  visit(board?: BoardLink): void {
    const wasInterrupted = !!this.preview && !this.preview.active;
    if (board === this.current && !wasInterrupted) return;
    this.preview?.cancel();
    this.current = board;
    const arrives = board && !this.isAtHome && board.host.isConnected;
    this.preview = arrives ? this.#dragged.previewOn(board) : undefined;
  }

  follow(client: Point, board: BoardLink | undefined): void {
    if (!this.#stopWatching && this.boards.length) this.#watchBoards();
    this.visit(board);
    this.preview?.follow(client, this.#dragged.grip);
  }

  end(): void {
    this.#stopWatching?.();
    this.visit();
  }

  /** A preview moves things about inside the outermost board, so there only `rivals` can cover. */
  #isOnTop(element: Element, client: Point, rivals: readonly BoardLink[]): boolean {
    const cover = coverAt(client, element, this.#dragged.elements ?? []);
    if (!cover) return true;
    const outermost = itemsAround(element).at(-1)?.parentElement;
    if (!outermost || !isWithin(cover, outermost)) return false;
    return !rivals.some(({ host }) => isWithin(cover, host) && !isWithin(element, host));
  }

  /** A preview makes nested boards glide, which no event tells of. */
  #watchBoards(lastCorners?: string): void {
    this.#stopWatching = inNextFrame(this.boards[0].host, () => {
      const corners = this.boards
        .map(({ surface }) => surface.getBoundingClientRect())
        .map(({ x, y }) => `${x} ${y}`)
        .join();
      this.#watchBoards(corners);
      if (lastCorners && corners !== lastCorners) this.#dragged.aimAgain?.();
    });
  }
}
