import { commit } from '../board/edit/commit.js';
import { itemsAround } from '../board/directory.js';
import type { DropPreview } from '../board/input/drop-preview.js';
import type { BoardLink, GroupLink } from '../board/links.js';
import { LayoutError } from '../core/formats/layout-error.js';
import { findItem } from '../core/layout/cells.js';
import { cellToRect, rectToCell } from '../core/layout/geometry.js';
import { checkCell, requireItem } from '../core/layout/rules.js';
import { FIRST_CELL, type Entry, type Position } from '../core/model.js';
import { atShownRow } from '../core/state/opened.js';

/** Where `<grid-group>` is to move an item. */
export interface Destination extends Partial<Position> {
  /** The name of the board. */
  to: string;
  /** The name of its present board, if several have its id. */
  from?: string;
}

/** Previews an item of `home` on another board of its group. */
export function previewTransfer(home: BoardLink, entry: Entry, board: BoardLink): DropPreview {
  const { view, setup, metrics } = home.settled;
  const arriving = { ...entry, id: home.group!.idOn(board, home, entry.id) };
  if (view.grid.cols === 1 && metrics) {
    // A list says nothing of widths, so it takes that of its type, or the one it is seen at.
    const { w } = rectToCell(cellToRect(FIRST_CELL, metrics), board.settled.metrics!);
    arriving.w = board.settled.setup.types?.get(entry.type!)?.w ?? w;
  }
  return board.previewDrop(arriving, setup.declared!.get(entry.id)?.rules);
}

/** Does at once what a drag to another board would. */
export function transfer(
  group: Pick<GroupLink, 'boards' | 'nameOf'>,
  id: string,
  { to, from, ...place }: Destination,
): boolean {
  const named = (name: string, path: string): BoardLink => {
    const board = group.boards.get(name);
    if (!board) throw new LayoutError('value', path, `there is no board ${JSON.stringify(name)}`);
    return board;
  };
  const holder = (): BoardLink | undefined =>
    [...group.boards.values()].find(({ settled }) => findItem(settled.view.layout, id));
  const board = named(to, 'to');
  const home = from === undefined ? (holder() ?? board) : named(from, 'from');
  const entry = requireItem(home.settled.view.layout, id);
  const { x, y } = checkCell(place, ['x', 'y']);
  if (home === board) return home.methods.place('drag', id, place);

  // The item may have been added so recently that its element is yet to be made.
  for (const each of [home, board]) each.pass.update();
  const element = home.settled.elements.get(entry.id);
  if (!element || itemsAround(board.host).includes(element)) return false;
  // A section stays on its board: one heading without its items would be of no use elsewhere.
  if (home.settled.view.outline?.isSection(entry)) return false;
  if (!board.accepts(entry, group.nameOf(home))) return false;
  const preview = previewTransfer(home, entry, board);
  const position = atShownRow({ x: x ?? 0, y: y ?? 0 }, board.settled.view);
  preview.aimNear(x === undefined && y === undefined ? undefined : position);
  const landing = preview.release();
  if (!landing) return false;
  return commit(home, () => ({ kind: 'transfer', id: entry.id, to: board, landing })) === 'made';
}
