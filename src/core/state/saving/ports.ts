// What saving needs of the world around it.
import type { SetupOf } from '../merging/merge.js';
import type { Saved } from '../merging/saved.js';
import type { CallOptions } from './call.js';
import type { DraftShelf } from './drafts.js';

/** `saving` lasts from an edit until the store has it. */
export type SaveState = 'none' | 'loading' | 'saving' | 'saved' | 'failed';

/** Where layouts are kept. */
export interface Store {
  /** The key or the adapter that the page gave. */
  readonly source: unknown;
  /** Stores with the same `place` are one, whatever their sources. Without it, there is no telling. */
  readonly place?: string;
  /** It answers at once, so each edit is saved at once. */
  readonly immediate?: boolean;
  readonly drafts?: DraftShelf;
  load(options: CallOptions): unknown;
  save(saved: Saved, options: CallOptions): unknown;
  /** Keeps a copy of what cannot be read, so that it may be overwritten. Throws if it cannot. */
  setAside?(input: unknown): void;
}

/** How a layout came to be shown. */
export interface Arrival {
  /** `first`: from the first store. `switch`: from the next one. `remote`: the store changed. */
  kind: 'first' | 'switch' | 'remote';
  /** The edits that are on show have been merged into it. */
  withEdits: boolean;
  /** What this store held before. */
  previous: Saved | null;
}

/** What is stored: a board or a group. */
export interface Subject {
  /** A gesture is under way. */
  readonly busy: boolean;
  readonly setupOf: SetupOf;
  /** Nothing may change the result. */
  export(): Saved;
  /** Checks what a store gave, and changes nothing. Throws a `LayoutError`. */
  read(input: unknown): Saved;
  /** What `export` would give with that in the store, and no edit: defaults and markup filled in. */
  complete(stored: Saved | null): Saved;
  show(saved: Saved | null, arrival: Arrival): void;
}
