// What boards, groups and bins know of each other. A board ships without the other two.
import type { Entry } from '../core/model.js';
import type { Gesture } from '../core/state/gesture.js';
import type { Batch } from './edit/batch.js';
import type { Children } from './collect/children.js';
import type { ItemType } from './collect/item-types.js';
import type { LayoutWrites } from './collect/layout-writes.js';
import type { BoardHistory, EditedBoard, EditedGroup } from './edit/commit.js';
import type { NewItems } from './draw/new-items.js';
import type { Followers } from './draw/followers.js';
import type { EditMethods } from './edit/edit-methods.js';
import type { DropPreview } from './input/drop-preview.js';
import type { BoardFocus } from './input/focus.js';
import type { LiftedItems, OutsideDrag } from './input/outside-drag.js';
import type { SingleSteps } from './input/steps.js';
import type { ItemHost } from './item-host.js';
import type { Speaker } from './messages.js';
import type { SettledState } from './settled-state.js';
import type { UpdatePass } from './update-pass.js';

/** What a board offers to the other elements: its items, its group, palettes, bins and controls. */
export interface BoardLink extends EditedBoard {
  readonly host: HTMLElement & { name?: string; updateComplete: Promise<boolean> };
  /** The box that holds the cells. */
  readonly surface: HTMLElement;
  readonly settled: SettledState;
  group?: GroupLink;
  /** From when its first section is connected. */
  sections?: SectionsLink;
  /** The gesture that it is previewing. */
  readonly gesture?: Gesture;
  readonly selectedIds: string[];
  readonly children: Pick<Children, 'invalidate' | 'lend' | 'receive' | 'isMade'>;
  readonly writes: Pick<LayoutWrites, 'writeSheets' | 'takeRemoved' | 'tookStored'>;
  readonly methods: EditMethods;
  readonly focus: BoardFocus;
  readonly speaker: Speaker;
  readonly steps: SingleSteps;
  readonly followers: Pick<Followers, 'add'>;
  /** Maximizes an item for a person, or with `null` restores the board. */
  readonly maximizer: { switchTo(id: string | null): void };
  /** An id that no entry or element has, on this board or on another of its group. */
  freeId(type?: string): string;
  /** Whether it takes an entry from the board of that name, or from none. */
  accepts(entry: Entry, from: string | null): boolean;
  /** Starts to preview an entry from outside. `rules` are obeyed, and not saved with it. */
  previewDrop(entry: Entry, rules?: Partial<Entry>): DropPreview;
  /** Shows an item that has just entered the page, ahead of the board's update. */
  readonly newItems: Pick<NewItems, 'add' | 'resize'>;
  /** Lays the board out and draws it, ahead of its update. The page is told in that update. */
  drawNow(): void;
  /** Gives an item its handles and its tab stop, if it is still without them. */
  showControlsOf(item: ItemHost): void;
  /** Tells of the width and the breakpoint again, as if for the first time. */
  repeatSizeEvents(): void;
}

/** What the sections of a board do in its passes. */
export interface SectionsLink {
  /** The last of collecting: tells the state what a person has toggled without an edit. */
  collect(): void;
  /** The first of drawing, while items that are about to be hidden still have their focus. */
  draw(): void;
  /** A gesture has a new preview, or with none has ended. */
  showPreview(gesture?: Gesture): void;
}

/** Somewhere else for a board's items to go. */
export interface DragDestination {
  /** Follows a drag beyond its board; none if there is nowhere for these items to go. */
  followDrag(board: BoardLink, drag: LiftedItems): OutsideDrag | undefined;
}

/** What a group offers to its boards. */
export interface GroupLink extends EditedGroup, DragDestination {
  readonly history: BoardHistory;
  readonly batch: Batch;
  readonly pass: UpdatePass;
  readonly remembersRemoved: boolean;
  /** By name, in page order. */
  readonly boards: ReadonlyMap<string, BoardLink>;
  join(board: BoardLink): void;
  leave(board: BoardLink): void;
  /** A board's name may have changed. */
  invalidateNames(): void;
  /** Its own pass, and those of its boards. */
  passes(): UpdatePass[];
  types(): [string, ItemType][];
  /** The ids that a new item must not take. */
  takenIds(): string[];
  /** The other boards that a person could take an item of `home` to, in page order. */
  destinationsOf(home: BoardLink, id: string): BoardLink[];
  /** The id that an item of `home` gets on `target`, where its own may be taken. */
  idOn(target: BoardLink, home: BoardLink, id: string): string;
}

/** What a bin offers to boards. */
export interface BinLink extends DragDestination {
  readonly element: HTMLElement;
  serves(board: BoardLink): boolean;
  /** Delete was pressed on an item. */
  discard(board: BoardLink, ids: readonly string[]): void;
}
