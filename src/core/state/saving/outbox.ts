import { sameJson } from '../../same-json.js';
import type { SetupOf } from '../merging/merge.js';
import type { Saved } from '../merging/saved.js';
import { asSent, rebase, type Draft, type DraftShelf } from './drafts.js';

/** One save. */
export interface Delivery {
  saved: Saved;
  /** The drafts of others that it delivers. */
  inherited: readonly Draft[];
  /** What our draft counted as sent, without this save and with it. */
  sentBefore?: Saved;
  sentAfter?: Saved;
}

/** The edits that one store has not confirmed: our own, and those of other tabs and earlier visits. */
export class Outbox {
  readonly #id: string;
  readonly #setupOf: SetupOf;
  readonly #shelf?: DraftShelf;
  #own?: Draft;
  #isShelved = false;
  /** Their tabs may still be open, so these stay on the shelf, and are read again for each merge. */
  #inherited: readonly Draft[] = [];
  #outgoing?: Saved;

  constructor(id: string, setupOf: SetupOf, shelf?: DraftShelf) {
    this.#id = id;
    this.#setupOf = setupOf;
    this.#shelf = shelf;
    const found = shelf?.read() ?? [];
    if (!found.length) return;
    this.#inherited = found.map((draft) => ({ ...draft, shared: true }));
    shelf!.write(this.#inherited);
    this.#outgoing = this.#withInherited(found[0].base);
  }

  /** The layout with every edit in it, if there is one to send. */
  get outgoing(): Saved | undefined {
    return this.#outgoing;
  }

  get hasOwnEdits(): boolean {
    return !!this.#own;
  }

  get hasForeignBase(): boolean {
    return !!this.#own?.foreign || this.#inherited.some(({ foreign }) => foreign);
  }

  /** Our draft has left the shelf: another tab has delivered it, or the shelf was cleared. */
  get wasTaken(): boolean {
    return this.#isShelved && !this.#onShelf();
  }

  /** Whether a save that was made on `stored` may still be on its way to the store. */
  maySupersede(stored: Saved | null): boolean {
    // Another tab makes our draft on whatever it has loaded.
    if (this.#onShelf()?.shared) return true;
    const drafts = this.#own ? [...this.#inherited, this.#own] : this.#inherited;
    return drafts.some(
      ({ sent, shared, base }) => (sent || shared) && (!stored || sameJson(base, stored)),
    );
  }

  /** `base` is asked for only if nothing is waiting. Without `ids`, any item may have been edited. */
  edit(ours: Saved, base: () => Pick<Draft, 'base' | 'foreign'>, ids?: readonly string[]): void {
    const own: Draft = this.#own
      ? this.#shared(this.#own)
      : {
          id: this.#id,
          ...(this.#outgoing ? { base: this.#outgoing } : base()),
          ours,
          editedIds: [],
        };
    const editedIds = ids && own.editedIds && [...new Set([...own.editedIds, ...ids])];
    this.#own = { ...own, ours, editedIds };
    this.#outgoing = ours;
    this.#shelve();
  }

  send(): Delivery {
    const sentBefore = this.#own?.sent;
    if (this.#own && sentBefore !== this.#own.ours) {
      this.#own = asSent(this.#own, this.#setupOf);
      this.#shelve();
    }
    const sentAfter = this.#own?.sent;
    return { saved: this.#outgoing!, inherited: this.#inherited, sentBefore, sentAfter };
  }

  /** The store certainly does not have this from us. */
  refuse({ sentBefore, sentAfter }: Delivery): void {
    const own = this.#own;
    if (own && !own.shared && own.sent === sentAfter) this.#own = { ...own, sent: sentBefore };
  }

  /** The store has this. Edits made since it left stay. */
  confirm({ saved, inherited }: Delivery): void {
    const own = this.#own && this.#shared(this.#own);
    const isLatest = !own || sameJson(own.ours, saved);
    this.#own = isLatest ? undefined : { ...own, base: saved, foreign: false, sent: undefined };
    this.#outgoing = this.#own?.ours;
    this.#inherited = [];
    this.#shelve(inherited);
  }

  /** An empty store has had no draft delivered, so ours goes back on a shelf that was cleared. */
  restore(): void {
    if (this.wasTaken) this.#shelve();
  }

  /** Makes the edits on what the store holds now, and returns the result. */
  rebase(theirs: Saved, complete: (stored: Saved) => Saved): Saved {
    const onShelf = this.#inherited.length ? this.#shelf!.read() : [];
    // A draft that its tab has begun since is not shared: that tab does not reckon with us.
    this.#inherited = onShelf.filter(
      ({ id, shared }) => shared && this.#inherited.some((each) => each.id === id),
    );
    const base = this.#withInherited(theirs);
    // Edits that another tab has delivered may have been changed since, and are not made again.
    const isOurBase = (saved: Saved): boolean => sameJson(this.#own!.base, saved);
    if (this.wasTaken && !isOurBase(theirs) && !isOurBase(complete(theirs))) this.#own = undefined;
    this.#own &&= rebase(this.#shared(this.#own), base, this.#setupOf);
    this.#outgoing = this.#own?.ours ?? base;
    this.#shelve();
    return this.#outgoing;
  }

  #withInherited(onto: Saved): Saved {
    return this.#inherited.reduce(
      (saved, draft) => rebase(asSent(draft, this.#setupOf), saved, this.#setupOf).ours,
      onto,
    );
  }

  #onShelf(): Draft | undefined {
    return this.#shelf?.read().find(({ id }) => id === this.#id);
  }

  /** Our draft, counted as sent if another tab has found it. */
  #shared(own: Draft): Draft {
    const isShared = own.shared || this.#onShelf()?.shared || this.wasTaken;
    return isShared ? { ...asSent(own, this.#setupOf), shared: true } : own;
  }

  #shelve(delivered: readonly Draft[] = []): void {
    if (!this.#shelf) return;
    const isDelivered = ({ id, ours }: Draft): boolean =>
      delivered.some((each) => each.id === id && sameJson(each.ours, ours));
    const own = this.#own && (this.#onShelf()?.shared ? { ...this.#own, shared: true } : this.#own);
    const others = this.#shelf.read().filter((each) => each.id !== this.#id && !isDelivered(each));
    this.#isShelved = this.#shelf.write(own ? [...others, own] : others) && !!own;
  }
}
