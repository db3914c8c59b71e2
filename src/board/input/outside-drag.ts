import type { Gesture } from '../../core/state/gesture.js';
import type { Point } from '../../dom/space.js';
import type { BoardIntent } from '../edit/commit.js';
import type { ItemHost } from '../item-host.js';

/** A drag, as those who follow it beyond its board see it. */
export interface LiftedItems {
  readonly gesture: Gesture;
  readonly elements: readonly ItemHost[];
  /** Client coordinates; null for the keyboard. */
  readonly pointer: Point | null;
  /** Has the input aim again, when boards have moved under a resting pointer. */
  aimAgain(): void;
  /** Paints the gesture anew on its own board, and tells the page. */
  redraw(): void;
  drop(): void;
}

/** The part of a drag that is spent away from the item's own board: on another, or over a bin. */
export interface OutsideDrag {
  readonly away: boolean;
  /** Where it is, away, nothing would take it. */
  readonly refused: boolean;
  follow(client: Point): void;
  /** Returns whether it took the key. */
  press(key: string): boolean;
  /** An arrow key that the item's own board had no room for. Returns whether it took it. */
  pressAtEdge(key: string): boolean;
  /** Goes to the first free cell of that board. Returns whether there is one. */
  goTo(board: Element): boolean;
  /** The edit that dropping now makes; none if it is refused. */
  drop(): BoardIntent | undefined;
  end(outcome: { canceled: boolean }): void;
}
