import type { Entry, Sheet } from '../../model.js';
import { sameJson } from '../../same-json.js';
import type { Setup } from '../setup.js';
import { alignBoard, type AlignedBoard } from './align.js';
import { Fitter, guessSetup } from './fitter.js';
import { itemsOf, matchItems, placeOf } from './item-versions.js';
import type { ItemVersion, ItemVersions } from './item-versions.js';
import { mergeItem, wasEdited } from './merge-item.js';
import { boardChanged, withEditedBoards } from './nested-boards.js';
import { EMPTY_BOARD, idsOnBoards, NO_BOARDS } from './saved.js';
import type { Sides, StoredBoard, StoredBoards } from './saved.js';

/** How a board would place items with those ids; none if there is no such board to ask. */
export type SetupOf = (board: string, ids: ReadonlySet<string>) => Setup | undefined;

export interface MergeOptions {
  setupOf?: SetupOf;
  /** The items that we edited, if that is known. Our other items have only made way. */
  editedIds?: ReadonlySet<string>;
  /** A save from before the base. It stands in for the base of an item that was gone for a while. */
  earlier?: StoredBoards;
}

function alignBoards(given: Sides<StoredBoards>, setupOf?: SetupOf): Map<string, AlignedBoard> {
  const ours = withEditedBoards(given.base, given.ours, given.theirs);
  const theirs = withEditedBoards(given.base, given.theirs, given.ours);
  const ids = new Set([given.base, ours, theirs].flatMap((side) => [...idsOnBoards(side)]));
  const aligned = new Map<string, AlignedBoard>();
  for (const name of new Set([...ours.keys(), ...theirs.keys(), ...given.base.keys()])) {
    const [base, our, their] = [given.base, ours, theirs].map(
      (side) => side.get(name) ?? EMPTY_BOARD,
    );
    const setup = setupOf?.(name, ids) ?? guessSetup([base.sheets, their.sheets, our.sheets]);
    aligned.set(name, alignBoard({ base, ours: our, theirs: their }, new Fitter(setup)));
  }
  return aligned;
}

/** The items that are left, by board and id. */
function mergeItems(
  sides: Sides<StoredBoards>,
  { earlier = NO_BOARDS, editedIds }: MergeOptions,
): Map<string, Map<string, ItemVersion>> {
  const earlierItems = itemsOf(earlier);
  const survivor = ({ base, ours, theirs }: ItemVersions): ItemVersion | undefined => {
    if (ours && theirs) {
      const ancestor = base ?? earlierItems.get(placeOf(ours));
      return ancestor ? mergeItem(ancestor, ours, theirs) : ours;
    }
    const item = ours ?? theirs;
    if (!item || !base) return item;
    const side = ours ? sides.ours : sides.theirs;
    return wasEdited(base, item) || boardChanged(sides.base, side, item.id) ? item : undefined;
  };

  const boards = new Map<string, Map<string, ItemVersion>>();
  for (const row of matchItems(sides, editedIds)) {
    const item = survivor(row);
    if (!item) continue;
    const items = boards.get(item.board) ?? new Map<string, ItemVersion>();
    boards.set(item.board, items);
    // Two items of one id have come from different boards.
    let { id } = item;
    for (let count = 2; items.has(id); count++) id = `${item.id}-${count}`;
    items.set(id, item);
  }
  return boards;
}

/** The order of the side that changed it, then the items which that side lacks. */
function mergeOrder({ base, ours, theirs }: Sides<Sheet | undefined>): string[] {
  const [before, our, their] = [base, ours, theirs].map(
    (sheet) => sheet?.entries.map(({ id }) => id) ?? [],
  );
  return sameJson(before, our) ? [...their, ...our] : [...our, ...their];
}

/** The members that both sides have, or that one of them added. */
function mergeMembers(base: Iterable<string>, ours: string[], theirs: string[]): string[] {
  const [before, our, their] = [new Set(base), new Set(ours), new Set(theirs)];
  return [...new Set([...ours, ...theirs])].filter(
    (member) => !before.has(member) || (our.has(member) && their.has(member)),
  );
}

function assembleBoard(board: AlignedBoard, items: ReadonlyMap<string, ItemVersion>): StoredBoard {
  const { base, ours, theirs } = board;
  const sheets = new Map<string, Sheet>();
  for (const [key, finish] of board.finishers) {
    const [before, our, their] = [base, ours, theirs].map((side) => side.sheets.get(key));
    const order = mergeOrder({ base: before, ours: our, theirs: their });
    const entries: Entry[] = [];
    for (const id of new Set([...order, ...items.keys()])) {
      const entry = items.get(id)?.entries.get(key);
      if (entry) entries.push(entry.id === id ? entry : { ...entry, id });
    }
    sheets.set(key, finish(entries));
  }
  const removed = mergeMembers(base.removed, [...ours.removed], [...theirs.removed]);
  return { sheets, removed: removed.filter((id) => !items.has(id)).sort() };
}

/** The three-way merge, item by item. The items of the result are at rest. */
export function mergeBoards(given: Sides<StoredBoards>, options: MergeOptions = {}): StoredBoards {
  const boards = alignBoards(given, options.setupOf);
  const side = (name: keyof Sides<unknown>): StoredBoards =>
    new Map(
      [...boards]
        .map(([key, board]) => [key, board[name]] as const)
        .filter(([, { sheets }]) => sheets.size),
    );
  const items = mergeItems(
    { base: side('base'), ours: side('ours'), theirs: side('theirs') },
    options,
  );
  const names = mergeMembers(given.base.keys(), [...given.ours.keys()], [...given.theirs.keys()]);
  return new Map(
    [...new Set([...names, ...items.keys()])].map((name) => [
      name,
      assembleBoard(boards.get(name)!, items.get(name) ?? new Map()),
    ]),
  );
}
