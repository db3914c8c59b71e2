import { LayoutError } from '../core/formats/layout-error.js';
import { MAIN_BOARD } from '../core/formats/read-group.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import type { Board } from '../board/board.js';
import { boardOf, isItem, type ItemHost } from '../board/hosts.js';
import { givenId } from '../board/collect/item-fields.js';

/** The items that an element is drawn inside, nearest first. */
export const itemsAround = (element: Element): ItemHost[] =>
  ancestorsOf(element).filter((each): each is ItemHost => isItem(each) && !!boardOf(each));

/** Sorts by position in the page, also across shadow roots. */
function inPageOrder(boards: Iterable<Board>): Board[] {
  const lineage = (node: Node | undefined): Node[] =>
    node ? [...lineage((node.getRootNode() as ShadowRoot).host), node] : [];
  return [...boards].sort((first, second) => {
    const [a, b] = [lineage(first.host), lineage(second.host)];
    const at = a.findIndex((node, depth) => node !== b[depth]);
    if (!a[at] || !b[at]) return a.length - b.length;
    return a[at].compareDocumentPosition(b[at]) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  });
}

/** The id of the item that a board with no name is nested in, within `group`. */
export function inheritedName({ host }: Board, group: Element): string | undefined {
  const [item] = itemsAround(host);
  if (host.name || !item || !ancestorsOf(item).includes(group)) return undefined;
  const parent = boardOf(item)!;
  if (!givenId(item)) parent.read();
  return givenId(item) || parent.children.idOf(item);
}

/** Gives each board a name of its own. The result is in page order. */
export function nameBoards(members: Iterable<Board>, group: Element): Map<string, Board> {
  const ordered = inPageOrder(members);
  const given = ordered.map((board) => board.host.name || inheritedName(board, group));
  const taken = new Set(given);
  const boards = new Map<string, Board>();
  ordered.forEach((board, index) => {
    const wanted = given[index];
    let name = wanted ?? MAIN_BOARD;
    if (!wanted || boards.has(name)) {
      for (let copy = 2; taken.has(name); copy++) name = `${wanted ?? MAIN_BOARD}-${copy}`;
      const cause = `another board is named "${wanted}"; this one is saved as "${name}"`;
      if (wanted) board.fail(new LayoutError('duplicate-id', 'name', cause), true);
    }
    taken.add(name);
    boards.set(name, board);
  });
  return boards;
}
