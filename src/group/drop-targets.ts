import type { DropPreview } from '../board/input/drop-preview.js';
import type { BoardLink } from '../board/links.js';
import { cellToRect } from '../core/layout/geometry.js';
import { inNextFrame, type Cancel } from '../dom/documents/schedule.js';
import type { Point } from '../dom/space.js';
import { HitAreas } from './hit-areas.js';

/** What is dragged. */
interface Dragged {
  /** Where the pointer holds it, in fractions of its size. */
  grip?: Point;
  /** The board it was lifted from, which previews it by itself. */
  home?: BoardLink;
  previewOn(board: BoardLink): DropPreview;
  /** The boards have moved under a resting pointer. */
  aimAgain?(): void;
}

/** The boards that would take something that is dragged, and the one that it is on. */
export class DropTargets {
  /** In page order. */
  readonly boards: readonly BoardLink[];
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

  /** The innermost board under the pointer. The one it is on has room below for a new last row. */
  boardAt(client: Point): BoardLink | undefined {
    const { current, areas } = this;
    const hit = this.boards.findLast(({ surface }) => areas.hits(surface, client));
    if (hit || !current?.gesture) return hit;
    const { height } = cellToRect(current.gesture.from, current.settled.metrics!);
    return areas.hits(current.surface, client, height) ? current : undefined;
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
