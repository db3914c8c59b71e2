import { boardBehind, groupAround, groupBehind } from '../../board/directory.js';
import { travelByKey } from '../../board/input/keys.js';
import type { BoardLink } from '../../board/links.js';

/** A palette entry or a bin. */
export interface Tool extends HTMLElement {
  for?: string;
  disabled: boolean;
}

function targetOf(tool: Tool): HTMLElement | null {
  const root = tool.getRootNode() as Partial<Document>;
  return (tool.for && root.getElementById?.(tool.for)) || null;
}

/** The boards that a tool serves: those that `for` points at, or else those of its group. */
export function boardsServedBy(tool: Tool): BoardLink[] {
  const target = targetOf(tool);
  const group = tool.for ? target && groupBehind(target) : groupAround(tool);
  if (group) return [...group.boards.values()];
  if (!tool.for) return [];
  const board = (target && boardBehind(target)) ?? groupAround(tool)?.boards.get(tool.for);
  return board ? [board] : [];
}

/** The same boards, brought up to date. A tool's listeners start here. */
export function currentBoardsOf(tool: Tool): BoardLink[] {
  const target = targetOf(tool);
  const owner = (target && (groupBehind(target) ?? boardBehind(target))) ?? groupAround(tool);
  owner?.pass.refresh();
  return boardsServedBy(tool);
}

/** Logs why a tool has nothing to work on. */
export function reportIdle(tool: Tool, kind: string): void {
  const cause = tool.for
    ? `for: ${JSON.stringify(tool.for)} names no ${kind}`
    : `needs a ${kind} in its <grid-group>, or a "for" attribute`;
  console.error(`<${tool.localName}> ${cause}`);
}

/** Lets the keys for undo and redo work on a tool, where focus goes when a board is emptied. */
export function travelFromTool(tool: Tool, event: KeyboardEvent): void {
  const [board] = currentBoardsOf(tool);
  if (board && !board.gesture) travelByKey(event, board);
}
