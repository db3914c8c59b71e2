import type { Declared } from '../core/state/setup.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { relocate } from '../dom/relocate.js';
import type { Board } from '../board/board.js';
import type { ItemHost } from '../board/hosts.js';
import { givenId } from '../board/collect/item-fields.js';

/** Where the page put an item, and under which id. */
interface Origin {
  home: string;
  id: string;
  /** The ids it may have on other boards. The first two can be worked out again after a reload. */
  aliases: string[];
}

type Place = [board: Board, id: string];

/** Moves elements between a group's boards, so that each is on the board whose layout lists it. */
export class Relocation {
  /** While set, an element that turns up on a board was not put there by the page. */
  active = false;

  readonly #origins = new WeakMap<ItemHost, Origin>();
  /** The order in which the page had its items. It places those that have no position. */
  readonly #ranks = new WeakMap<Element, number>();
  #ranked = 0;
  #arrangedFor: unknown[] = [];

  /** The id that an item of the board named `from` gets on `target`, where its own may be taken. */
  idOn(target: Board, item: ItemHost, from: string, id: string): string {
    const { home, aliases } = this.#originOf(item, from, id);
    const listed = new Set(target.takenIds());
    const free = (): string | undefined => aliases.find((alias) => !listed.has(alias));
    while (!free()) aliases.push(`${aliases.at(-1)}@${home}`);
    return free()!;
  }

  /** What each board would declare with every item back where the page put it. */
  declaredAtHome(boards: ReadonlyMap<string, Board>): Map<Board, Map<string, Declared>> {
    const found: [rank: number, home: Board, Declared][] = [];
    for (const board of boards.values()) {
      board.read();
      for (const [id, declared] of board.state.setup.declared!) {
        const item = board.children.items.get(id)!;
        const origin = this.#origins.get(item);
        const home = origin && boards.get(origin.home);
        const entry = { ...declared.entry, id: home ? origin.id : id };
        found.push([this.#rankOf(item), home ?? board, { ...declared, entry }]);
      }
    }
    const result = new Map([...boards.values()].map((board) => [board, new Map()]));
    for (const [, home, declared] of found.sort(([a], [b]) => a - b))
      result.get(home)!.set(declared.entry.id, declared);
    return result;
  }

  arrange(boards: ReadonlyMap<string, Board>): void {
    if (this.active || boards.size < 2) return;
    const now = [...boards.values()].flatMap((board) => [board.read(), board.children.items]);
    if (now.every((input, i) => input === this.#arrangedFor[i])) return;
    this.#arrangedFor = now;

    const touched = new Set<Board>();
    const restorers: (() => void)[] = [];
    this.active = true;
    try {
      for (const [item, from, [to, id]] of this.#plan(boards)) {
        if (ancestorsOf(to.host).includes(item)) continue;
        for (const each of [...from.children.items.values(), ...to.children.items.values()])
          this.#rankOf(each);
        from.children.lent.add(from.children.idOf(item)!);
        if (givenId(item) !== id) item.setAttribute('item-id', id);
        if (givenId(item) !== id) item.itemId = id;
        const rank = this.#rankOf(item);
        const next = [...to.host.children].find((each) => this.#ranks.get(each)! > rank);
        restorers.push(relocate(item, to.host, next));
        // A parked item reports nothing as it leaves.
        from.children.invalidate();
        touched.add(from).add(to);
      }
      for (const board of touched) board.read();
      for (const board of touched) board.draw();
    } finally {
      this.active = false;
    }
    for (const restore of restorers) restore();
  }

  #rankOf(item: ItemHost): number {
    if (!this.#ranks.has(item)) this.#ranks.set(item, this.#ranked++);
    return this.#ranks.get(item)!;
  }

  #originOf(item: ItemHost, home: string, id: string): Origin {
    if (!this.#origins.has(item))
      this.#origins.set(item, { home, id, aliases: [id, `${id}@${home}`] });
    return this.#origins.get(item)!;
  }

  #plan(boards: ReadonlyMap<string, Board>): [item: ItemHost, from: Board, to: Place][] {
    const ours = [...boards].filter(([, board]) => !board.settings.keepChildren);
    /** The entries that have no element of the page, by id. One with none at all comes first. */
    const vacant = new Map<string, Board>();
    for (const [, board] of ours) {
      const { view, setup } = board.state;
      for (const id of view.listed) {
        const filled = vacant.has(id) ? board.children.items : setup.declared!;
        if (!filled.has(id)) vacant.set(id, board);
      }
    }

    const moves: [ItemHost, Board, Place][] = [];
    for (const [name, board] of ours) {
      const { view, snapshot } = board.state;
      for (const [id, item] of board.children.items) {
        if (view.listed.has(id)) continue;
        const known = this.#origins.get(item);
        const made = board.registry.made(item);
        const wantedAs = (known?.aliases ?? [id, `${id}@${name}`]).findLast(
          // What the registry made gives way to an item of the page, but not to its like.
          (alias) => vacant.has(alias) && !(made && vacant.get(alias)!.children.items.has(alias)),
        );
        const home = known && boards.get(known.home);
        if (wantedAs !== undefined) {
          this.#originOf(item, name, id);
          moves.push([item, board, [vacant.get(wantedAs)!, wantedAs]]);
          vacant.delete(wantedAs);
        } else if (home && home !== board && !made && !snapshot.removed.has(id)) {
          if (!home.state.snapshot.removed.has(known.id))
            moves.push([item, board, [home, known.id]]);
        }
      }
    }
    return moves;
  }
}
