import type { Sheets } from '../../model.js';
import { sameJson } from '../../same-json.js';
import { idsIn, mapSheets } from '../sheets.js';
import { idsOnBoards, type StoredBoards } from './saved.js';

const sameSheets = (a: Sheets, b: Sheets): boolean =>
  a.size === b.size && [...a].every(([key, sheet]) => sameJson(sheet, b.get(key)));

/** Whether `side` changed a board, or one that is nested in it. */
export function boardChanged(base: StoredBoards, side: StoredBoards, name: string): boolean {
  // The loop also reaches the names that it adds.
  const names = new Set([name]);
  for (const each of names) {
    const [before, after] = [base.get(each), side.get(each)];
    if (!before || !after) continue;
    if (!sameSheets(before.sheets, after.sheets)) return true;
    for (const id of idsIn(after.sheets)) names.add(id);
  }
  return false;
}

/** An edit wins over a removal: a board that `side` dropped and `other` changed is put back whole. */
export function withEditedBoards(
  base: StoredBoards,
  side: StoredBoards,
  other: StoredBoards,
): StoredBoards {
  const restored = new Map(side);
  const names = new Set([...base.keys()].filter((name) => boardChanged(base, other, name)));
  const elsewhere = idsOnBoards(side);
  for (const name of names) {
    const board = base.get(name);
    if (!board || side.has(name)) continue;
    const sheets = mapSheets(board.sheets, (all) => all.filter(({ id }) => !elsewhere.has(id)));
    restored.set(name, { ...board, sheets });
    for (const id of idsIn(sheets)) names.add(id);
  }
  return restored;
}
