import type { Position } from '../model.js';
import { BoardState } from './board-state.js';
import type { View } from './view.js';

/**
 * The state with every section open. Code names cells as the layout has them, so its edits are
 * worked out here, and come out the same whatever a person has collapsed.
 */
export function opened(state: BoardState): BoardState {
  const sections = [...(state.view.outline?.sections.values() ?? [])];
  if (!sections.some(({ collapsed }) => collapsed)) return state;
  const open = new BoardState();
  open.configure({
    ...state.setup,
    shownCollapsed: new Map(sections.map(({ id }) => [id, false])),
  });
  open.snapshot = state.snapshot;
  return open;
}

/** A position in the layout, as a position among the shown items. */
export function atShownRow<T extends Partial<Position>>(position: T, { outline }: View): T {
  if (!outline || position.y === undefined) return position;
  return { ...position, y: outline.shownRow(position.y) };
}
