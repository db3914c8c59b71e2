import { sameJson } from '../../same-json.js';
import type { Saved } from '../merging/saved.js';
import { Outbox, type Delivery } from './outbox.js';
import type { Arrival, Store, Subject } from './ports.js';

/** What one store holds, which edits it lacks, and how the two become what the subject shows. */
export class Ledger {
  readonly outbox: Outbox;
  readonly #subject: Subject;
  /** What the store was last known to hold; undefined before it has answered. */
  #stored?: Saved | null;
  /** What the next edit is made on, if that is not `#stored` with the defaults filled in. */
  #base?: Saved;
  #lastExport?: Saved;
  /** How the store's first layout arrives; undefined once the subject has gone on to another. */
  #arrival?: Arrival['kind'];

  constructor(id: string, { drafts }: Store, subject: Subject, arrival: 'first' | 'switch') {
    this.outbox = new Outbox(id, subject.setupOf, drafts);
    this.#subject = subject;
    this.#arrival = arrival;
    // Until this store answers, edits are made on the layout of the one before.
    if (arrival === 'switch') this.#base = subject.export();
  }

  get stored(): Saved | null | undefined {
    return this.#stored;
  }

  /** The subject shows something that came from a store, or was made for one. */
  get hasLeftTraces(): boolean {
    return this.#arrival !== 'first' || this.#stored !== undefined || !!this.outbox.outgoing;
  }

  /** Whether showing that would disturb a gesture. */
  mustWait(theirs: Saved | null): boolean {
    const isNews = this.#stored !== undefined && !sameJson(theirs, this.#stored);
    return isNews && !!this.#arrival && this.#subject.busy;
  }

  showDrafts(): void {
    const { outgoing } = this.outbox;
    const arrival = { kind: this.#arrival!, withEdits: false, previous: null };
    if (!outgoing) return;
    this.#subject.show(outgoing, arrival);
    // The page may write them back, which must not outrank what the store will add to them.
    this.#arrival = 'remote';
    this.#base = undefined;
  }

  /** Shows nothing from now on. */
  retire(): void {
    this.#arrival = undefined;
  }

  edit(ids?: readonly string[]): void {
    const base = (): { base: Saved; foreign: boolean } => ({
      base: this.#base ?? this.#subject.complete(this.#stored ?? null),
      foreign: !!this.#base && this.#stored === undefined,
    });
    this.#lastExport = this.#subject.export();
    this.outbox.edit(this.#lastExport, base, ids);
  }

  /** Has what is stored sent again, unless something newer is to be sent anyway. */
  repeat(): void {
    const stored = this.#stored;
    if (stored && !this.outbox.outgoing) this.outbox.edit(stored, () => ({ base: stored }), []);
  }

  saved(delivery: Delivery): void {
    this.#stored = delivery.saved;
    this.#base = delivery.saved === this.#lastExport ? delivery.saved : undefined;
    this.outbox.confirm(delivery);
  }

  /** Merges what the store holds with the edits that it lacks, and shows the result. */
  loaded(theirs: Saved | null): void {
    const { outbox } = this;
    const previous = this.#stored;
    const kind = this.#arrival && (previous === undefined ? this.#arrival : 'remote');
    const withEdits = outbox.hasOwnEdits;
    const before = outbox.outgoing ?? previous;
    const mustSend = outbox.maySupersede(theirs);
    const result = outbox.outgoing ? this.#rebase(theirs) : theirs;
    this.#stored = theirs;
    if (!sameJson(theirs, previous)) this.#base = undefined;

    const isNews =
      kind === 'switch' || (kind === 'first' && theirs) || (result && !sameJson(result, before));
    if (kind && isNews) {
      this.#subject.show(result, {
        kind,
        withEdits,
        previous: (previous === undefined ? before : previous) ?? null,
      });
      // A write outranks the first store, so the edits that were made on one are saved with it.
      if (kind === 'first' && withEdits) this.edit([]);
    }
    if (outbox.outgoing && !mustSend && sameJson(outbox.outgoing, theirs)) {
      outbox.confirm(outbox.send());
    }
  }

  #rebase(theirs: Saved | null): Saved {
    const { outbox } = this;
    const complete = (stored: Saved | null): Saved => this.#subject.complete(stored);
    if (theirs) return outbox.rebase(theirs, complete);
    outbox.restore();
    // An empty store gets the edits made on it, and not the layout of the store before it.
    return outbox.hasForeignBase ? outbox.rebase(complete(null), complete) : outbox.outgoing!;
  }
}
