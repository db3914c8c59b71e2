import { unusedId } from '../../layout/rules.js';
import type { Entry } from '../../model.js';
import { sameJson } from '../../same-json.js';
import { toSaved, toStoredBoards, type Saved } from '../merging/saved.js';
import { mapSheets } from '../sheets.js';

interface Edits {
  base: Saved;
  sent?: Saved;
  ours: Saved;
  editedIds?: readonly string[];
}

function entriesOf(saved: Saved | undefined): Map<string, Entry> {
  const sheets = [...toStoredBoards(saved ?? null).values()].flatMap(({ sheets }) => [
    ...sheets.values(),
  ]);
  return new Map(sheets.flatMap(({ entries }) => entries.map((entry) => [entry.id, entry])));
}

const hasNumberedId = ({ id, type }: Entry): boolean =>
  !!type && id.startsWith(`${type}-`) && /^\d+$/.test(id.slice(type.length + 1));

function renamed(saved: Saved, names: ReadonlyMap<string, string>): Saved {
  const rename = (entry: Entry): Entry => ({ ...entry, id: names.get(entry.id) ?? entry.id });
  const boards = [...toStoredBoards(saved)].map(([name, board]) => {
    const sheets = mapSheets(board.sheets, (entries) => entries.map(rename));
    // A nested board is named after its item.
    return [names.get(name) ?? name, { ...board, sheets }] as const;
  });
  return toSaved(new Map(boards));
}

/**
 * Two boards that each add a note both call it `note-0`. Those are two items, so ours gets another
 * id, unless theirs is what we sent in a save whose answer never came.
 */
export function withOwnIds<Draft extends Edits>(draft: Draft, theirs: Saved): Draft {
  const [before, sent, our, their] = [draft.base, draft.sent, draft.ours, theirs].map(entriesOf);
  const isOurOwn = (id: string): boolean =>
    sent.has(id) && sameJson({ ...sent.get(id), y: 0 }, { ...their.get(id), y: 0 });
  const taken = new Set([...before.keys(), ...our.keys(), ...their.keys()]);
  const names = new Map<string, string>();
  for (const [id, entry] of new Map([...sent, ...our])) {
    if (before.has(id) || !their.has(id) || !hasNumberedId(entry) || isOurOwn(id)) continue;
    names.set(id, unusedId(taken, entry.type));
    taken.add(names.get(id)!);
  }
  if (!names.size) return draft;
  return {
    ...draft,
    sent: draft.sent && renamed(draft.sent, names),
    ours: renamed(draft.ours, names),
    editedIds: draft.editedIds?.map((id) => names.get(id) ?? id),
  };
}
