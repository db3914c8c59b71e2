import type { BoardLink } from '../board/links.js';
import type { StoredSubject } from '../board/storage/storage.js';
import { parseText } from '../core/formats/json.js';
import { readRemoved } from '../core/formats/read-removed.js';
import type { SavedGroup } from '../core/model.js';
import {
  EMPTY_BOARD,
  idsOnBoards,
  toSavedBoard,
  toStoredBoards,
} from '../core/state/merging/saved.js';
import type { Saved, StoredBoard, StoredBoards } from '../core/state/merging/saved.js';
import { asReadBy, completeBoard, showOnBoard } from '../core/state/saving/board-saves.js';
import type { Arrival } from '../core/state/saving/ports.js';
import type { Declared } from '../core/state/setup.js';
import { idsIn } from '../core/state/sheets.js';
import type { AbsentBoards } from './absent-boards.js';
import type { ElementMover } from './element-mover.js';
import type { GroupLayouts } from './group-layouts.js';
import type { Members } from './members.js';

interface Needs {
  members: Pick<Members, 'byName'>;
  absent: Pick<AbsentBoards, 'clear' | 'keepStored'>;
  layouts: Pick<GroupLayouts, 'exporter' | 'readStored'>;
  mover: Pick<ElementMover, 'declaredAtHome'>;
  redraw(): void;
}

const toSavedGroup = (boards: Iterable<readonly [string, StoredBoard]>): SavedGroup => ({
  version: 1,
  boards: Object.fromEntries([...boards].map(([name, board]) => [name, toSavedBoard(board)])),
});

/** A group, as its storage sees it. */
export function groupSubject(needs: Needs): StoredSubject {
  const { members, layouts } = needs;
  return {
    get busy() {
      return [...members.byName.values()].some(({ gesture }) => gesture);
    },
    setupOf: (name, ids) => members.byName.get(name)?.state.setupFor(ids),
    export: () => ({ version: 1, boards: layouts.exporter()() }),
    read(input) {
      const save = parseText(input, '');
      const boards = [...layouts.readStored(save)].map(([name, sheets]) => {
        const board = { sheets, removed: readRemoved(save, name) };
        const state = members.byName.get(name)?.state;
        return [name, state ? asReadBy(state, board) : board] as const;
      });
      return toSavedGroup(boards);
    },
    complete: (stored) => complete(toStoredBoards(stored), needs),
    show: (saved, arrival) => show(saved, arrival, needs),
  };
}

function complete(stored: StoredBoards, { members, mover }: Needs): SavedGroup {
  const atHome = mover.declaredAtHome(members.byName);
  const listed = idsOnBoards(stored);
  /** The markup of a board, without the items that the save has taken to another. */
  const declaredOn = (home: string, board: BoardLink): Map<string, Declared> => {
    const own = idsIn((stored.get(home) ?? EMPTY_BOARD).sheets);
    const hasLeft = (id: string): boolean =>
      !own.has(id) && (listed.has(id) || listed.has(`${id}@${home}`));
    return new Map([...atHome.get(board)!].filter(([id]) => !hasLeft(id)));
  };
  const present = [...members.byName].map(([name, board]) => {
    const setup = { ...board.state.setup, declared: declaredOn(name, board) };
    return [name, completeBoard(board.state, stored.get(name), setup)] as const;
  });
  return toSavedGroup([...stored, ...present]);
}

function show(saved: Saved | null, arrival: Arrival, { members, absent, redraw }: Needs): boolean {
  const [boards, previous] = [saved, arrival.previous].map(toStoredBoards);
  if (arrival.kind !== 'first') absent.clear();
  const news = [...members.byName].map(([name, { state, writes }]) =>
    writes.tookStored(showOnBoard(state, boards.get(name), arrival, previous.get(name))),
  );
  const later = [...boards].filter(([name]) => !members.byName.has(name));
  for (const [name, board] of later) absent.keepStored(name, board);
  // Until its element has moved too, an item that changed boards would be saved on both.
  if (arrival.withEdits || arrival.kind === 'remote') redraw();
  return news.includes(true) || later.length > 0;
}
