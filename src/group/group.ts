import type { ReactiveController, ReactiveElement } from 'lit';
import type { Problem } from '../core/formats/layout-error.js';
import { MAIN_BOARD, readGroup, type GroupReading } from '../core/formats/read-group.js';
import { History } from '../core/state/history.js';
import type { SavedGroup } from '../core/model.js';
import { NO_SHEETS } from '../core/state/setup.js';
import { viewOf } from '../core/state/view.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import type { Board } from '../board/board.js';
import type { Change, Step } from '../board/commit.js';
import { reset } from '../board/editing.js';
import { fire, type EditCause } from '../board/events.js';
import { connectedBoards, extensions, type GroupLink } from '../board/extensions.js';
import { warnOf } from '../board/collect/intake.js';
import { templateTypes, type ItemType, type Registry } from '../board/draw/registry.js';
import { Storage, type StorageHost } from '../board/storage/storage.js';
import { Archive, sheetsFor } from './archive.js';
import { inheritedName, nameBoards } from './members.js';
import { Relocation } from './relocation.js';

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

export const groupsByHost = new WeakMap<Element, Group>();

export const groupAround = (element: Element): Group | undefined =>
  groupsByHost.get(ancestorsOf(element).find((each) => groupsByHost.has(each))!);

/** Makes the boards inside an element one: one history, one registry and one saved value. */
export class Group implements GroupLink, ReactiveController {
  readonly history = new History<Step>();
  readonly relocation = new Relocation();
  readonly storage: Storage;

  readonly #host: GroupHost;
  readonly #archive = new Archive();
  readonly #members = new Set<Board>();
  /** A board that has left keeps its name here, for the steps of the history that speak of it. */
  readonly #names = new WeakMap<Board, [name: string, nested: boolean]>();
  #boards = new Map<string, Board>();
  #stale = false;
  #reading = false;
  #observer?: MutationObserver;

  constructor(host: GroupHost) {
    this.#host = host;
    groupsByHost.set(host, this);
    extensions.boardChanged = Group.#enrol;
    host.addController(this);
    this.storage = new Storage(host, {
      export: () => this.export(),
      load: (input, edited) => this.#load(input, edited),
    });
  }

  static #enrol(board: Board): void {
    const old = board.group as Group | undefined;
    const group = groupAround(board.host);
    if (old) old.#stale = true;
    if (old && old !== group) old.#members.delete(board);
    // A board that is only out of the page may come back by an undo, which is its group's.
    if (old !== group && (group || board.host.isConnected)) {
      old?.history.clear();
      board.group = group;
      board.children.invalidate();
    }
    if (!group) return;
    group.#members.add(board);
    group.#stale = true;
  }

  /** By name, in page order. */
  get boards(): ReadonlyMap<string, Board> {
    this.read();
    return this.#boards;
  }

  /** The history, after any writes that are waiting have had their chance to clear it. */
  get settledHistory(): History<Step> {
    for (const board of this.boards.values()) board.read();
    return this.history;
  }

  get arranging(): boolean {
    return this.relocation.active;
  }

  hostConnected(): void {
    // The boards may have been defined, and connected, first.
    for (const board of connectedBoards) Group.#enrol(board);
    this.#observer = new MutationObserver(() => this.invalidate());
    this.#observer.observe(this.#host, { childList: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdated(): void {
    this.read();
  }

  /** Notes that the types or the store may have changed. */
  invalidate(): void {
    for (const board of this.#members) board.children.invalidate();
  }

  read(): void {
    if (this.#reading) return;
    this.#reading = true;
    try {
      if (this.#stale) this.#rename();
      if (this.#host.isConnected) this.storage.read();
    } finally {
      this.#reading = false;
    }
  }

  types(): [string, ItemType][] {
    return [...templateTypes(this.#host.children), ...Object.entries(this.#host.registry ?? {})];
  }

  nameOf(board: Board): string | null {
    this.read();
    return this.#names.get(board)?.[0] ?? null;
  }

  current(board: Board): Board {
    return this.boards.get(this.nameOf(board)!) ?? board;
  }

  /** An item named as an absent board would get that board's layout. */
  takenIds(): string[] {
    return [
      ...[...this.boards.values()].flatMap((each) => each.takenIds()),
      ...this.#archive.names,
    ];
  }

  arrange(): void {
    this.relocation.arrange(this.boards);
  }

  permits(step: Step): boolean {
    return this.#tell('beforelayoutchange', step, step.changes);
  }

  edited(step: Step): void {
    this.storage.edited(step.ids);
    this.#tell('layoutchange', step);
  }

  /** Takes every board back to its defaults or its markup, as one edit. */
  reset(): boolean {
    const boards = new Map([...this.boards, ...this.#archive.nestedBoards]);
    return reset([...boards.values()], this.relocation.declaredAtHome(boards));
  }

  export(): SavedGroup {
    return structuredClone({ version: 1, boards: this.#exporter()() });
  }

  /** Writes the boards that the input names, and returns the repairs. Throws a `LayoutError`. */
  import(input: unknown): Problem[] {
    const { boards, problems } = this.#parse(input ?? `${input}`);
    for (const [name, sheets] of boards) {
      const board = this.#boards.get(name);
      board?.read();
      if (board) board.intake.writeSheets(sheets, problems);
      else this.#archive.keepSheets(name, sheets, true);
    }
    for (const board of this.#boards.values()) board.sync();
    return problems;
  }

  #load(input: unknown, edited?: ReadonlySet<string>): boolean {
    const { boards, problems } = this.#parse(input ?? { boards: {} });
    warnOf(this.#host, problems);
    if (!edited) this.#archive.clear();
    let news = false;
    for (const [name, { state, intake }] of this.#boards) {
      const sheets = boards.get(name) ?? NO_SHEETS;
      if (intake.took(edited ? state.load(sheets, edited) : state.adopt(sheets))) news = true;
      boards.delete(name);
    }
    for (const [name, sheets] of boards) this.#archive.keepSheets(name, sheets);
    return news || boards.size > 0;
  }

  /** Reads all of the input before any board is changed. */
  #parse(input: unknown): GroupReading {
    const present = this.boards;
    const isBreakpoint = (key: string): boolean =>
      [...present.values()].some(({ settings }) => settings.columns.has(key));
    const read = readGroup(input, (key) => present.has(key) || !isBreakpoint(key));
    const { boards } = read;
    // A layout that names no board is for the first one.
    const [first] = present.keys();
    if (read.unnamed && first && !present.has(MAIN_BOARD) && !boards.has(first))
      boards.set(first, boards.get(MAIN_BOARD)!).delete(MAIN_BOARD);
    for (const [name, board] of present) {
      if (boards.has(name)) boards.set(name, sheetsFor(board, name, boards.get(name)!));
    }
    return read;
  }

  #rename(): void {
    this.#stale = false;
    const before = this.#boards;
    this.#boards = nameBoards(this.#members, this.#host);
    for (const [name, board] of before) {
      if (!this.#members.has(board))
        this.#archive.keepState(name, board, this.#names.get(board)![1]);
    }
    for (const [name, board] of this.#boards) {
      if (before.get(name) === board) continue;
      this.#names.set(board, [name, !!inheritedName(board, this.#host)]);
      this.#archive.handOver(name, board);
      board.schedule();
    }
  }

  /** Returns a function that exports the boards as they are now, with `changes` made. */
  #exporter(changes: readonly Change[] = []): () => SavedGroup['boards'] {
    const states = [...this.boards].map(([name, board]) => {
      const view = board.read();
      const { state } = board;
      const { after, declared = state.setup.declared } =
        changes.find((each) => each.board === board) ?? {};
      return { name, state, view, after, setup: { ...state.setup, declared } };
    });
    const complete = this.#archive.completer();
    return () =>
      complete(
        states.map(({ name, state, view, after, setup }) => [
          name,
          state.export(after ? viewOf(setup, after) : view, setup),
        ]),
      );
  }

  #tell(type: string, { cause, ids, changes }: Step, pending?: readonly Change[]): boolean {
    const names = changes.map(({ board }) => this.nameOf(board));
    return fire(this.#host, type, { boards: this.#exporter(pending), names, cause, ids });
  }
}
