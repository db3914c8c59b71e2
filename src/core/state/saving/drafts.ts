import { sameJson } from '../../same-json.js';
import { mergeBoards, type SetupOf } from '../merging/merge.js';
import { toSaved, toStoredBoards, type Saved } from '../merging/saved.js';
import { withOwnIds } from './own-ids.js';

/** Edits that a store may not have yet. */
export interface Draft {
  /** Tells apart the drafts of several tabs and visits. */
  id: string;
  /** What the edits were made on. */
  base: Saved;
  /** The base is the layout of another store, which was still on show. */
  foreign?: boolean;
  /** Every change that was sent and not confirmed: the store may have it or not. */
  sent?: Saved;
  ours: Saved;
  /** The items that were edited; absent if any may have been. */
  editedIds?: readonly string[];
  /** Another tab or visit has found it, and may send it at any time. */
  shared?: boolean;
}

/** Where drafts outlast the page. Neither method throws. */
export interface DraftShelf {
  /** Oldest first. */
  read(): readonly Draft[];
  /** Returns whether it could. */
  write(drafts: readonly Draft[]): boolean;
}

/** The draft as if its edits had been made on `onto`. */
export function rebase(given: Draft, onto: Saved, setupOf: SetupOf): Draft {
  if (sameJson(given.base, onto)) return { ...given, foreign: false };
  const draft = { ...withOwnIds(given, onto), foreign: false };
  const options = { setupOf, editedIds: draft.editedIds && new Set(draft.editedIds) };
  const [base, ours, theirs] = [draft.base, draft.ours, onto].map(toStoredBoards);
  if (!draft.sent) {
    return { ...draft, base: onto, ours: toSaved(mergeBoards({ base, ours, theirs }, options)) };
  }
  // In two steps, or an edit that takes back a sent one would look like no edit at all.
  const sent = toStoredBoards(draft.sent);
  const withSent = mergeBoards({ base, ours: sent, theirs }, options);
  const merged = sameJson(draft.sent, draft.ours)
    ? withSent
    : mergeBoards({ base: sent, ours, theirs: withSent }, { ...options, earlier: base });
  return { ...draft, base: onto, sent: toSaved(withSent), ours: toSaved(merged) };
}

/** The draft once `ours` has been sent. However many sends fail, it holds three layouts. */
export function asSent(draft: Draft, setupOf: SetupOf): Draft {
  if (!draft.sent || sameJson(draft.sent, draft.ours)) return { ...draft, sent: draft.ours };
  const [base, ours, theirs] = [draft.base, draft.ours, draft.sent].map(toStoredBoards);
  return { ...draft, sent: toSaved(mergeBoards({ base, ours, theirs }, { setupOf })) };
}
