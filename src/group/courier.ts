import { bottomOf } from '../core/layout/cells.js';
import { cellToRect } from '../core/layout/geometry.js';
import type { Position } from '../core/model.js';
import type { Point } from '../dom/space.js';
import type { Arrival } from '../board/input/arrival.js';
import type { Board } from '../board/board.js';
import { directionOf, reveal } from '../board/input/keyboard.js';
import { say } from '../board/messages.js';
import { neighbour, Terrain } from './terrain.js';

/** What is carried. */
interface Cargo {
  label: string;
  /** Where the pointer holds it, in fractions of its size. */
  grip?: Point;
  /** The board it was lifted from, which previews it by itself. */
  home?: Board;
  arriveOn(board: Board): Arrival;
  /** The boards have moved under a resting pointer. */
  replay(): void;
}

const surfaceOf = (board: Board): HTMLElement => board.stage.root;

/** Carries something over the boards that would take it, by pointer or by keyboard. */
export class Courier {
  readonly terrain: Terrain;
  /** The board that it is on, and its preview there unless that is its home. */
  board?: Board;
  arrival?: Arrival;

  readonly #cargo: Cargo;
  readonly #boards: readonly Board[];
  #frame = 0;

  /** `boards` are in page order. */
  constructor(cargo: Cargo, boards: readonly Board[]) {
    this.#cargo = cargo;
    this.#boards = boards;
    this.board = cargo.home;
    this.terrain = new Terrain(boards.map(surfaceOf));
  }

  /** The innermost board under the pointer. The one it is on has room below for a new last row. */
  boardAt(client: Point): Board | undefined {
    const { board, terrain } = this;
    const hit = this.#boards.findLast((each) => terrain.hits(surfaceOf(each), client));
    const from = board?.activity?.gesture.from;
    if (hit || !from) return hit;
    const { height } = cellToRect(from, board.metrics!);
    return terrain.hits(surfaceOf(board), client, height) ? board : undefined;
  }

  /** Goes to a board, or with none off them all. */
  visit(board?: Board): void {
    if (board === this.board && this.arrival?.active !== false) return;
    this.arrival?.cancel();
    this.board = board;
    const arrives = board && board !== this.#cargo.home && board.host.isConnected;
    this.arrival = arrives ? this.#cargo.arriveOn(board) : undefined;
  }

  follow(client: Point, board: Board | undefined): void {
    this.visit(board);
    this.arrival?.follow(client, this.#cargo.grip);
    if (!this.#frame) this.#watch();
  }

  /** Goes to a board by keyboard: to `position` if it can, or else to the first free cell. */
  enter(board: Board, position?: Position): boolean {
    this.visit(board);
    const { arrival } = this;
    if (!arrival) return board === this.#cargo.home;
    const fits = arrival.aimNear(position);
    if (fits) reveal(board);
    say(board, fits ? 'entered' : 'refused', this.#cargo.label, arrival.item);
    return fits;
  }

  /** An arrow key on another board than its home. */
  step(key: string): boolean {
    const { arrival, board } = this;
    const direction = board && directionOf(key, board);
    if (!direction || !arrival) return false;
    const moved = arrival.gesture.step(...direction);
    const { target } = arrival.gesture;
    if (!moved && this.cross(key)) return true;
    const allowed = moved && arrival.aim(() => target!);
    reveal(board);
    say(board, allowed ? 'moved' : moved ? 'refused' : 'blocked', this.#cargo.label, arrival.item);
    return true;
  }

  /** An arrow key at an edge: goes to the board beyond it, or else to the one around. */
  cross(key: string): boolean {
    const from = this.board!;
    const direction = directionOf(key, from);
    const others = this.#boards.filter((each) => each !== from);
    const to =
      direction &&
      (neighbour(key, from, others, surfaceOf) ??
        others.findLast(({ host }) => this.terrain.isInside(surfaceOf(from), host)));
    if (!to) return false;
    const [dx, dy] = directionOf(key, to)!;
    const { x = 0, y = 0 } = from.activity?.gesture.item ?? {};
    const { shown, grid } = to.state.view;
    this.enter(to, {
      x: dx ? (dx > 0 ? 0 : grid.cols) : x,
      y: dy ? (dy > 0 ? 0 : bottomOf(shown)) : y,
    });
    return true;
  }

  end(): void {
    cancelAnimationFrame(this.#frame);
    this.visit();
  }

  /** A preview makes nested boards glide, which no event tells of. */
  #watch(last?: string): void {
    this.#frame = requestAnimationFrame(() => {
      const corners = this.#boards.map((board) => {
        const { x, y } = surfaceOf(board).getBoundingClientRect();
        return [x, y];
      });
      const now = `${corners}`;
      this.#watch(now);
      if (last && now !== last) this.#cargo.replay();
    });
  }
}

/** The stop after or before `current` that `]` or `[` asks for. */
export function nextStop<T>(key: string, stops: readonly T[], current?: T): T | undefined {
  const by = key === ']' ? 1 : key === '[' ? -1 : 0;
  return by ? stops.at((stops.indexOf(current!) + by) % stops.length) : undefined;
}
