import { removed } from '../core/state/edits.js';
import { LayoutError } from '../core/formats/layout-error.js';
import { findItem } from '../core/layout/cells.js';
import { cellToRect, rectToCell } from '../core/layout/geometry.js';
import { FIRST_CELL, type Entry, type Position } from '../core/model.js';
import { checkCell, requireItem } from '../core/layout/rules.js';
import { accepts, Arrival } from '../board/input/arrival.js';
import type { Board } from '../board/board.js';
import { change, commit, type Step } from '../board/commit.js';
import { placeItem } from '../board/editing.js';
import type { Group } from './group.js';
import { itemsAround } from './members.js';

/** Where `<grid-group>` is to move an item. */
export interface Destination extends Partial<Position> {
  /** The name of the board. */
  to: string;
  /** The name of its present board, if several have its id. */
  from?: string;
}

/** Previews an item of `home` on another board of its group. */
export function arrivalOf(home: Board, entry: Entry, board: Board): Arrival {
  const group = home.group as Group;
  const element = home.children.items.get(entry.id)!;
  const id = group.relocation.idOn(board, element, group.nameOf(home)!, entry.id);
  const arriving = { ...entry, id };
  if (home.state.view.grid.cols === 1 && home.metrics) {
    // A list says nothing of widths, so it takes that of its type, or the one it is seen at.
    const { w } = rectToCell(cellToRect(FIRST_CELL, home.metrics), board.metrics!);
    arriving.w = board.state.setup.types?.get(entry.type!)?.w ?? w;
  }
  return new Arrival(board, arriving, home.state.setup.declared!.get(entry.id)?.rules);
}

/** The edit that dropping the arrival makes; none if its board refuses. */
export function transferOf(home: Board, id: string, arrival: Arrival): Step | undefined {
  const landing = arrival.drop();
  return (
    landing && {
      cause: 'drag',
      ids: [...new Set([id, arrival.item.id])],
      changes: [change(home, removed(home.state, [id])), landing],
    }
  );
}

/** Does at once what a drag to another board would. */
export function transfer(group: Group, id: string, { to, from, ...place }: Destination): boolean {
  const named = (name: string, path: string): Board => {
    const board = group.boards.get(name);
    if (!board) throw new LayoutError('value', path, `there is no board ${JSON.stringify(name)}`);
    return board;
  };
  const board = named(to, 'to');
  const home =
    from === undefined
      ? ([...group.boards.values()].find((each) => findItem(each.read().layout, id)) ?? board)
      : named(from, 'from');
  const entry = requireItem(home.read().layout, id);
  const { x, y } = checkCell(place, ['x', 'y']);
  if (home === board) return placeItem(home, 'drag', id, place);
  for (const each of [home, board]) each.sync();
  const element = home.children.items.get(entry.id);
  if (!element || itemsAround(board.host).includes(element)) return false;
  if (!accepts(board, entry, group.nameOf(home))) return false;
  const arrival = arrivalOf(home, entry, board);
  arrival.aimNear(x === undefined && y === undefined ? undefined : { x: x ?? 0, y: y ?? 0 });
  const step = transferOf(home, entry.id, arrival);
  return !!step && commit(step);
}
