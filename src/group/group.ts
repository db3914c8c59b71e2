import type { ReactiveElement } from 'lit';
import { Batch } from '../board/edit/batch.js';
import { templateTypes, type ItemType, type Registry } from '../board/collect/item-types.js';
import { commit, refuseInBatch, travel } from '../board/edit/commit.js';
import type { BoardEdit, BoardHistory, EditedBoard } from '../board/edit/commit.js';
import { registerGroup, regroupBoards } from '../board/directory.js';
import type { LiftedItems, OutsideDrag } from '../board/input/outside-drag.js';
import type { BoardLink, GroupLink } from '../board/links.js';
import { fire, report } from '../board/notify/notifier.js';
import { Storage, type StorageHost } from '../board/storage/storage.js';
import { UpdatePass, type PassSteps } from '../board/update-pass.js';
import type { SavedGroup } from '../core/model.js';
import { History } from '../core/state/history.js';
import type { EditCause } from '../core/state/intents.js';
import { isOn } from '../dom/attributes.js';
import { whileConnected } from '../dom/while-connected.js';
import { AbsentBoards } from './absent-boards.js';
import { boardsTaking, followAcrossBoards } from './cross-board-drag.js';
import { ElementMover } from './element-mover.js';
import { GroupLayouts } from './group-layouts.js';
import { groupSubject } from './group-subject.js';
import { Members } from './members.js';
import { canBeSeen } from './visibility.js';

export interface GroupChangeDetail {
  /** Every board after the edit, in the saved format. */
  boards: SavedGroup['boards'];
  /** The boards that the edit was made on. */
  names: string[];
  cause: EditCause;
  ids: string[];
}

interface GroupHost extends ReactiveElement, StorageHost {
  registry?: Registry;
}

/** Makes the boards inside an element one: one history, one registry and one saved value. */
export class Group implements GroupLink {
  readonly history: BoardHistory = new History();
  readonly batch: Batch = new Batch({
    boards: () => [...this.#members.all],
    takenIds: () => this.takenIds(),
  });
  readonly pass: UpdatePass;
  readonly layouts: GroupLayouts;
  readonly storage: Storage;

  readonly #host: GroupHost;
  readonly #absent = new AbsentBoards();
  readonly #members: Members;
  readonly #mover = new ElementMover();

  constructor(host: GroupHost) {
    const fail = (error: unknown): void => this.pass.whenIdle(() => report(host, error));
    this.#host = host;
    this.#members = new Members(host, this.#absent);
    this.layouts = new GroupLayouts(host, this.#members, this.#absent);
    const steps: PassSteps = {
      collectLayouts: () => {
        this.#members.collect();
        if (host.isConnected && !this.batch.isOpen) this.storage.read();
      },
      moveElements: () => this.#mover.arrange(this.boards, (task) => this.pass.whenIdle(task)),
    };
    this.pass = new UpdatePass({
      steps: () => steps,
      peers: () => this.passes(),
      schedule: () => host.requestUpdate(),
      fail,
    });
    registerGroup(host, this);
    whileConnected(host, ({ view }) => {
      regroupBoards();
      const observer = new view.MutationObserver(() => this.invalidateTypes());
      observer.observe(host, { childList: true });
      return () => observer.disconnect();
    });
    host.addController({ hostUpdated: () => this.pass.refresh() });
    const subject = groupSubject({
      members: this.#members,
      absent: this.#absent,
      layouts: this.layouts,
      mover: this.#mover,
      redraw: () => this.pass.redraw(),
    });
    this.storage = new Storage(host, subject, fail);
  }

  get remembersRemoved(): boolean {
    return isOn(this.#host.rememberRemoved);
  }

  get boards(): ReadonlyMap<string, BoardLink> {
    return this.#members.byName;
  }

  join(board: BoardLink): void {
    this.#members.add(board);
    this.pass.request();
  }

  leave(board: BoardLink): void {
    this.#members.delete(board);
    this.pass.request();
  }

  invalidateNames(): void {
    this.#members.invalidate();
  }

  invalidateTypes(): void {
    for (const board of this.#members.all) board.children.invalidate();
  }

  passes(): UpdatePass[] {
    return [this.pass, ...this.#members.all.map((board) => board.pass)];
  }

  types(): [string, ItemType][] {
    return [...templateTypes(this.#host.children), ...Object.entries(this.#host.registry ?? {})];
  }

  nameOf(board: EditedBoard): string | null {
    return this.#members.nameOf(board);
  }

  current(board: EditedBoard): EditedBoard {
    return this.boards.get(this.nameOf(board)!) ?? board;
  }

  /** An item named as an absent board would get that board's layout. */
  takenIds(): string[] {
    const onBoards = [...this.boards.values()].flatMap(({ settled }) => settled.takenIds());
    return [...onBoards, ...this.#absent.names];
  }

  idOn(target: BoardLink, home: BoardLink, id: string): string {
    return this.#mover.idOn(target, home.settled.elements.get(id)!, this.nameOf(home)!, id);
  }

  destinationsOf(home: BoardLink, id: string): BoardLink[] {
    const item = home.settled.elements.get(id)!;
    return boardsTaking(home, id).filter(({ host }) => canBeSeen(host, [item]));
  }

  followDrag(board: BoardLink, drag: LiftedItems): OutsideDrag | undefined {
    return followAcrossBoards(board, drag);
  }

  permits(plan: BoardEdit): boolean {
    return this.#emit('beforelayoutchange', plan, this.layouts.exporter(plan.changes));
  }

  save(ids: readonly string[]): void {
    this.storage.edited(ids);
  }

  edited(plan: BoardEdit): void {
    this.#emit('layoutchange', plan, this.layouts.exporter());
  }

  /** Undoes or redoes the last edit of any board. */
  travel(way: 'undo' | 'redo'): boolean {
    refuseInBatch(this.batch, way);
    const step = way === 'undo' ? this.history.previous : this.history.next;
    return !!step && travel(this.current(step.changes[0].board), way);
  }

  /** Takes every board back to its defaults or its markup, as one edit. */
  reset(): boolean {
    const nested = this.#absent.nestedBoards;
    // Out of the page, they take no part in the group's passes.
    for (const [, board] of nested) board.pass.refresh();
    const named = new Map([...this.boards, ...nested]);
    const boards = [...named.values()];
    if (!boards.length) return false;
    const result = commit(boards[0], () => ({
      kind: 'reset',
      boards,
      declared: this.#mover.declaredAtHome(named),
    }));
    return result === 'made';
  }

  #emit(type: string, { cause, ids, changes }: BoardEdit, boards: () => unknown): boolean {
    const names = changes.map(({ board }) => this.nameOf(board));
    return fire(this.#host, type, { boards, names, cause, ids });
  }
}
