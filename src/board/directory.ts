// Finds the board, group or bin behind an element, and joins boards to their groups.
import { ancestorsOf } from '../dom/composed-tree.js';
import { isFullscreen } from '../dom/drag/drag-origin.js';
import { isItem, type ItemHost } from './item-host.js';
import type { BinLink, BoardLink, GroupLink } from './links.js';

const boards = new WeakMap<Node, BoardLink>();
const groups = new WeakMap<Node, GroupLink>();
const connectedBoards = new Set<BoardLink>();
const connectedBins = new Set<BinLink>();

export function registerBoard(board: BoardLink): void {
  boards.set(board.host, board);
}

export function registerGroup(host: Element, group: GroupLink): void {
  groups.set(host, group);
}

/** Offers a bin to the boards that it serves. Returns its undo. */
export function registerBin(bin: BinLink): () => void {
  connectedBins.add(bin);
  return () => connectedBins.delete(bin);
}

export const boardBehind = (host: Node): BoardLink | undefined => boards.get(host);

export const groupBehind = (host: Node): GroupLink | undefined => groups.get(host);

export const boardOf = (item: Node): BoardLink | undefined => boards.get(item.parentNode!);

export const binsFor = (board: BoardLink): BinLink[] =>
  [...connectedBins].filter((bin) => bin.serves(board));

export function groupAround(element: Element): GroupLink | undefined {
  const host = ancestorsOf(element).find((each) => groups.has(each));
  return host && groups.get(host);
}

/** The items that an element is drawn inside, nearest first. */
export const itemsAround = (element: Element): ItemHost[] =>
  ancestorsOf(element).filter((each): each is ItemHost => isItem(each) && !!boardOf(each));

/** The item of that board that an event is meant for: the innermost one that can be edited. */
export function editableItemAt(event: Event, host: Element): ItemHost | undefined {
  const isEditable = (node: EventTarget): node is ItemHost =>
    isItem(node) && boardOf(node)?.settled.settings.readonly === false;
  const item = event.composedPath().find(isEditable);
  // An item that fills the screen hides its board.
  return item?.parentNode === host && !isFullscreen(item) ? item : undefined;
}

/** Joins a board that has entered a document to the group around it. Returns its undo. */
export function connectBoard(board: BoardLink): () => void {
  connectedBoards.add(board);
  regroup(board);
  return () => {
    connectedBoards.delete(board);
    regroup(board);
  };
}

/** For a group that has entered a document: its boards may have been defined, and connected, first. */
export function regroupBoards(): void {
  for (const board of connectedBoards) regroup(board);
}

/** For when a kind of element has been defined, which boards may have been waiting for. */
export function recollectBoards(): void {
  for (const board of connectedBoards) board.children.invalidate();
}

function regroup(board: BoardLink): void {
  const old = board.group;
  const group = groupAround(board.host);
  if (old !== group) {
    old?.leave(board);
    // A board that is only out of the page may come back by an undo, which is its group's.
    if (group || board.host.isConnected) {
      old?.history.clear();
      board.group = group;
      board.children.invalidate();
    }
  }
  group?.join(board);
}
