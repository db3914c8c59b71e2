import { LayoutError } from '../core/formats/layout-error.js';
import { MAIN_BOARD } from '../core/formats/read-group.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { givenId } from '../board/collect/item-fields.js';
import { boardOf, itemsAround } from '../board/directory.js';
import type { BoardLink } from '../board/links.js';

/** Sorts by position in the page, also across shadow roots. */
function inPageOrder(boards: Iterable<BoardLink>): BoardLink[] {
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
export function inheritedName({ host }: BoardLink, group: Element): string | undefined {
  const [item] = itemsAround(host);
  if (host.name || !item || !ancestorsOf(item).includes(group)) return undefined;
  return givenId(item) || boardOf(item)!.settled.idOf(item);
}

/** Gives each board a name of its own. The result is in page order. */
export function nameBoards(members: Iterable<BoardLink>, group: Element): Map<string, BoardLink> {
  const ordered = inPageOrder(members);
  const given = ordered.map((board) => board.host.name || inheritedName(board, group));
  const taken = new Set(given);
  const boards = new Map<string, BoardLink>();
  ordered.forEach((board, index) => {
    const wanted = given[index];
    let name = wanted ?? MAIN_BOARD;
    if (!wanted || boards.has(name)) {
      for (let copy = 2; taken.has(name); copy++) name = `${wanted ?? MAIN_BOARD}-${copy}`;
      const cause = `another board is named "${wanted}"; this one is saved as "${name}"`;
      if (wanted) board.notifier.failOnce(new LayoutError('duplicate-id', 'name', cause));
    }
    taken.add(name);
    boards.set(name, board);
  });
  return boards;
}
