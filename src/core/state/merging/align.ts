import type { Entry, Sheet } from '../../model.js';
import { sameJson } from '../../same-json.js';
import type { Fitter } from './fitter.js';
import type { Sides, StoredBoard } from './saved.js';

export interface AlignedBoard extends Sides<StoredBoard> {
  /** For each breakpoint that the result has: makes a sheet of the merged entries. */
  finishers: Map<string, (entries: readonly Entry[]) => Sheet>;
}

/**
 * Makes three versions of a board comparable, so that only edits tell them apart. They get the
 * same columns and come to rest, since an edit also closes the gaps of the layout that it is made
 * on. A layout that was begun since the base gets the derived one that it began as.
 */
export function alignBoard(
  { base, ours, theirs }: Sides<StoredBoard>,
  fitter: Fitter,
): AlignedBoard {
  const sheets: Sides<Map<string, Sheet>> = { base: new Map(), ours: new Map(), theirs: new Map() };
  const finishers: AlignedBoard['finishers'] = new Map();
  for (const key of new Set([
    ...ours.sheets.keys(),
    ...theirs.sheets.keys(),
    ...base.sheets.keys(),
  ])) {
    const [authored, our, their] = [base, ours, theirs].map((board) => board.sheets.get(key));
    const before = authored ?? fitter.derive(base.sheets, key);
    const cols = our?.cols === before?.cols ? (their?.cols ?? our?.cols) : (our ?? their)?.cols;
    const atRest = (sheet?: Sheet): Sheet =>
      fitter.rest(sheet ?? before ?? { entries: [] }, key, cols);
    const unstacked = fitter.unstack(atRest(before), atRest(our), atRest(their));
    const [inBase, inOurs, inTheirs] = unstacked.sheets;
    if (before) sheets.base.set(key, inBase);
    if (our) sheets.ours.set(key, inOurs);
    if (their) sheets.theirs.set(key, inTheirs);

    const kept = our ?? their;
    const wasDropped = !kept || (!(our && their) && sameJson(authored, kept));
    if (wasDropped) continue;
    finishers.set(key, (merged) => {
      const entries = unstacked.restack(fitter.withOursFirst(merged, inOurs.entries));
      return fitter.rest({ cols: inOurs.cols, entries }, key, inOurs.cols);
    });
  }
  return {
    base: { ...base, sheets: sheets.base },
    ours: { ...ours, sheets: sheets.ours },
    theirs: { ...theirs, sheets: sheets.theirs },
    finishers,
  };
}
