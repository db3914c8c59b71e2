import type { History } from '../core/state/history.js';
import type { Point } from '../dom/space.js';
import type { Board } from './board.js';
import type { Step } from './commit.js';
import type { Manipulation } from './input/manipulation.js';
import type { ItemType } from './draw/registry.js';

// Where groups and bins join in. Boards know them only through this, and ship without them.

/** What a board asks of its group. */
export interface GroupLink {
  readonly history: History<Step>;
  /** The group is moving elements between its boards. */
  readonly arranging: boolean;
  /** Names its boards and hands them what it holds for them, if that may have changed. */
  read(): void;
  types(): [string, ItemType][];
  nameOf(board: Board): string | null;
  /** The board that now has this one's name: an element may have been made again. */
  current(board: Board): Board;
  /** The ids that a new item must not take. */
  takenIds(): string[];
  /** Moves each element to the board whose layout has it. */
  arrange(): void;
  /** Just before an edit; false refuses it. */
  permits(step: Step): boolean;
  /** After an edit, once its boards have told of it. */
  edited(step: Step): void;
}

/** The part of a drag that is spent away from the item's own board. */
export interface Excursion {
  readonly away: boolean;
  /** Where it is, away, nothing would take it. */
  readonly refused: boolean;
  /** Returns `away`. */
  follow(client: Point): boolean;
  /** Returns whether it took the key. `atEdge` says that the item's own board could not. */
  press(key: string, atEdge: boolean): boolean;
  /** The edit that dropping now would make; none if it is refused. */
  drop(): Step | undefined;
  end(canceled: boolean): void;
}

export const connectedBoards = new Set<Board>();

export const extensions: {
  /** A board came, went or got a new property. */
  boardChanged?(board: Board): void;
  excursion?(drag: Manipulation): Excursion | undefined;
  /** Delete was pressed on an item. */
  discard?(board: Board, ids: readonly string[]): void;
} = {};
