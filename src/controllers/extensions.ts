import type { History } from '../core/history.js';
import type { Point } from '../dom/space.js';
import type { Board } from './board.js';
import type { Step } from './commit.js';
import type { Manipulation } from './manipulation.js';
import type { ItemType } from './registry.js';

// Where groups and bins join in. Boards know them only through this, and ship without them.

/** What a board asks of its group. */
export interface GroupLink {
  readonly history: History<Step>;
  /** The group is moving elements between its boards. */
  readonly arranging: boolean;
  readonly boards: ReadonlyMap<string, Board>;
  types(): [string, ItemType][];
  nameOf(board: Board): string | null;
  /** Moves each element to the board whose layout has it. */
  arrange(): void;
  /** Just before an edit; false refuses it. */
  permits(step: Step): boolean;
  /** Just after an edit, before and after its boards have told of it. */
  edited(step: Step): () => void;
}

/** The part of a drag that is spent away from the item's own board. */
export interface Excursion {
  /** These three return whether the item is away, and so none of its own board's business. */
  follow(client: Point): boolean;
  press(key: string, atEdge: boolean): boolean;
  /** The edit that dropping now would make; none if it is refused. */
  drop(): Step | undefined;
  readonly away: boolean;
  end(): void;
}

export const connectedBoards = new Set<Board>();

export const extensions: {
  boardsChanged?(): void;
  excursion?(drag: Manipulation): Excursion | undefined;
  /** Delete was pressed on an item. */
  discard?(board: Board, ids: readonly string[]): void;
} = {};
