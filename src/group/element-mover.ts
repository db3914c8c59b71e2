import type { Declared } from '../core/state/setup.js';
import { ancestorsOf } from '../dom/composed-tree.js';
import { relocate } from '../dom/relocate.js';
import type { BoardLink } from '../board/links.js';
import type { ItemHost } from '../board/item-host.js';
import { givenId } from '../board/collect/item-fields.js';

/** Where the page put an item, and under which id. */
interface Origin {
  home: string;
  id: string;
  /** The ids it may have on other boards. The first two can be worked out again after a reload. */
  aliases: string[];
}

interface Move {
  item: ItemHost;
  from: BoardLink;
  to: BoardLink;
  /** Its id on the board that it goes to. */
  id: string;
}

/** Moves elements between a group's boards, so that each is on the board whose layout lists it. */
export class ElementMover {
  readonly #origins = new WeakMap<ItemHost, Origin>();
  /** The order in which the page had its items. It places those that have no position. */
  readonly #ranks = new WeakMap<Element, number>();
  #ranked = 0;
  #arrangedFor: unknown[] = [];

  /** The id that an item of the board named `from` gets on `target`, where its own may be taken. */
  idOn(target: BoardLink, item: ItemHost, from: string, id: string): string {
    const { home, aliases } = this.#originOf(item, from, id);
    const listed = new Set(target.settled.takenIds());
    const free = (): string | undefined => aliases.find((alias) => !listed.has(alias));
    while (!free()) aliases.push(`${aliases.at(-1)}@${home}`);
    return free()!;
  }

  /** What each board would declare with every item back where the page put it. */
  declaredAtHome(boards: ReadonlyMap<string, BoardLink>): Map<BoardLink, Map<string, Declared>> {
    const found: [rank: number, home: BoardLink, Declared][] = [];
    for (const board of boards.values()) {
      for (const [id, declared] of board.state.setup.declared!) {
        const item = board.settled.elements.get(id)!;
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

  /** Returns whether it moved any. Focus and scroll positions come back `afterDrawing`. */
  arrange(
    boards: ReadonlyMap<string, BoardLink>,
    afterDrawing: (task: () => void) => void,
  ): boolean {
    if (boards.size < 2) return false;
    const now = [...boards.values()].flatMap(({ settled }) => [settled.view, settled.elements]);
    if (now.every((input, i) => input === this.#arrangedFor[i])) return false;
    this.#arrangedFor = now;
    let moved = false;
    for (const move of this.#plan(boards)) {
      if (ancestorsOf(move.to.host).includes(move.item)) continue;
      afterDrawing(this.#move(move));
      moved = true;
    }
    return moved;
  }

  /** Returns a function that restores the item's focus and scroll positions. */
  #move({ item, from, to, id }: Move): () => void {
    for (const { settled } of [from, to]) {
      for (const each of settled.elements.values()) this.#rankOf(each);
    }
    from.children.lend(item);
    to.children.receive(item);
    if (givenId(item) !== id) item.setAttribute('item-id', id);
    // A property that the page has set hides an attribute that was there already.
    if (givenId(item) !== id) item.itemId = id;
    const rank = this.#rankOf(item);
    const next = [...to.host.children].find((each) => this.#ranks.get(each)! > rank);
    return relocate(item, to.host, next);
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

  #plan(boards: ReadonlyMap<string, BoardLink>): Move[] {
    const ours = [...boards].filter(([, board]) => !board.settled.settings.keepChildren);
    /** The entries that have no element of the page, by id. One with none at all comes first. */
    const vacant = new Map<string, BoardLink>();
    for (const [, board] of ours) {
      const { view, setup } = board.state;
      for (const id of view.listed) {
        const filled = vacant.has(id) ? board.settled.elements : setup.declared!;
        if (!filled.has(id)) vacant.set(id, board);
      }
    }

    const moves: Move[] = [];
    for (const [name, board] of ours) {
      const { view, snapshot } = board.state;
      for (const [id, item] of board.settled.elements) {
        if (view.listed.has(id)) continue;
        const known = this.#origins.get(item);
        const made = board.children.isMade(item);
        const wantedAs = (known?.aliases ?? [id, `${id}@${name}`]).findLast(
          // What the registry made gives way to an item of the page, but not to its like.
          (alias) => vacant.has(alias) && !(made && vacant.get(alias)!.settled.elements.has(alias)),
        );
        const home = known && boards.get(known.home);
        if (wantedAs !== undefined) {
          this.#originOf(item, name, id);
          moves.push({ item, from: board, to: vacant.get(wantedAs)!, id: wantedAs });
          vacant.delete(wantedAs);
        } else if (home && home !== board && !made && !snapshot.removed.has(id)) {
          if (!home.state.snapshot.removed.has(known.id))
            moves.push({ item, from: board, to: home, id: known.id });
        }
      }
    }
    return moves;
  }
}
