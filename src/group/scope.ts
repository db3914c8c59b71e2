import type { Board } from '../board/board.js';
import { boardsByHost } from '../board/hosts.js';
import { travelByKey } from '../board/input/keyboard.js';
import { groupAround, groupsByHost } from './group.js';

/** A palette entry or a bin. */
export interface Tool extends HTMLElement {
  for?: string;
  disabled: boolean;
}

/** The boards that a tool serves: those that `for` points at, or else those of its group. */
export function scopeOf(tool: Tool): Board[] {
  const around = groupAround(tool);
  if (!tool.for) return [...(around?.boards.values() ?? [])];
  const target = (tool.getRootNode() as Document).getElementById?.(tool.for);
  const group = target && groupsByHost.get(target);
  const board = (target && boardsByHost.get(target)) ?? around?.boards.get(tool.for);
  return group ? [...group.boards.values()] : board ? [board] : [];
}

/** Logs why a tool has nothing to work on. */
export function reportIdle(tool: Tool, kind: string): void {
  const cause = tool.for
    ? `for: ${JSON.stringify(tool.for)} names no ${kind}`
    : `needs a ${kind} in its <grid-group>, or a "for" attribute`;
  console.error(`<${tool.localName}> ${cause}`);
}

/** Lets the keys for undo and redo work on a tool, where focus goes when a board is emptied. */
export function offerUndo(tool: Tool, signal: AbortSignal): void {
  const listener = (event: KeyboardEvent): void => {
    const [board] = scopeOf(tool);
    if (board) travelByKey(board, event);
  };
  tool.addEventListener('keydown', listener, { signal });
}
