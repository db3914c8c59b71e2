import { UNNAMED } from '../../model.js';
import type { Layout, SavedBoard, SavedGroup, SavedResponsive, Sheets } from '../../model.js';
import { idsIn } from '../sheets.js';

/** What a store holds. */
export type Saved = SavedBoard | SavedResponsive | SavedGroup;

/** Two versions, and the one that both began as. */
export interface Sides<T> {
  base: T;
  ours: T;
  theirs: T;
}

export interface StoredBoard {
  sheets: Sheets;
  /** The items of the markup that are to stay removed. */
  removed: readonly string[];
}

/** Any save in one shape: its boards by name. A board that is in no group is `UNNAMED`. */
export type StoredBoards = ReadonlyMap<string, StoredBoard>;

export const EMPTY_BOARD: StoredBoard = { sheets: new Map(), removed: [] };

export const NO_BOARDS: StoredBoards = new Map();

export function toStoredBoard(saved: SavedBoard | SavedResponsive): StoredBoard {
  const removed = saved.removed ?? [];
  if ('layout' in saved) {
    return { sheets: new Map([[UNNAMED, { cols: saved.cols, entries: saved.layout }]]), removed };
  }
  const cols = new Map(Object.entries(saved.cols));
  const sheets = Object.entries(saved.layouts).map(
    ([key, entries]) => [key, { cols: cols.get(key), entries }] as const,
  );
  return { sheets: new Map(sheets), removed };
}

export function toStoredBoards(saved: Saved | null): StoredBoards {
  if (!saved) return NO_BOARDS;
  const boards = 'boards' in saved ? Object.entries(saved.boards) : [[UNNAMED, saved] as const];
  return new Map(boards.map(([name, board]) => [name, toStoredBoard(board)]));
}

/** Nothing is completed: columns and cells that the sheets leave open stay open. */
export function toSavedBoard({ sheets, removed }: StoredBoard): SavedBoard | SavedResponsive {
  const remembered = removed.length ? { removed: [...removed] } : {};
  const lone = sheets.size === 1 && sheets.get(UNNAMED);
  if (lone) {
    const cols = lone.cols ? { cols: lone.cols } : {};
    return { version: 1, ...cols, layout: lone.entries, ...remembered } as SavedBoard;
  }
  const named = [...sheets];
  return {
    version: 1,
    cols: Object.fromEntries(named.flatMap(([key, { cols }]) => (cols ? [[key, cols]] : []))),
    layouts: Object.fromEntries(named.map(([key, { entries }]) => [key, entries as Layout])),
    ...remembered,
  };
}

export const idsOnBoards = (boards: StoredBoards): Set<string> =>
  new Set([...boards.values()].flatMap(({ sheets }) => [...idsIn(sheets)]));

export function toSaved(boards: StoredBoards): Saved {
  const lone = boards.get(UNNAMED);
  if (lone) return toSavedBoard(lone);
  const saved = [...boards].map(([name, board]) => [name, toSavedBoard(board)]);
  return { version: 1, boards: Object.fromEntries(saved) };
}
