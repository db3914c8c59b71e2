import { extentOf, indexById, sameCell, sharesColumns } from '../../layout/cells.js';
import { toGrid } from '../../layout/compact.js';
import { completeSheet } from '../../layout/complete.js';
import { DEFAULT_COLS, MAX_COLS, type Sheet, type Sheets } from '../../model.js';
import { BLANK, type Setup, type Unstacked } from '../setup.js';
import { idsIn } from '../sheets.js';
import { arrange, viewOf } from '../view.js';
import { hasCell, type Placed } from './displaced.js';

/** The columns that a sheet states, or else those that it needs. */
const colsOf = ({ cols, entries }: Sheet): number =>
  cols ?? Math.min(MAX_COLS, Math.max(DEFAULT_COLS, extentOf(entries.filter(hasCell))));

function hasOverlaps(sheet: Sheet): boolean {
  const cols = colsOf(sheet);
  const entries = sheet.entries.filter(hasCell);
  return completeSheet({ cols, entries }, { cols }).some((item, index) => item !== entries[index]);
}

/** The setup of a board of which only layouts are known. Their gaps and overlaps may be meant. */
export function guessSetup(versions: readonly Sheets[]): Setup {
  const sheets = versions.flatMap((each) => [...each]);
  const columns = sheets.map(([key, sheet]) => [key, colsOf(sheet)] as const);
  return {
    columns: new Map(columns.sort(([, a], [, b]) => b - a)),
    breakpoint: columns.at(0)?.[0] ?? '',
    compact: 'none',
    collision: sheets.some(([, sheet]) => hasOverlaps(sheet)) ? 'overlap' : 'push',
  };
}

/** Places the items of any version of a board's layouts as that board would. */
export class Fitter {
  readonly #setup: Setup;

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  /** Every item with a cell, and at rest. */
  rest(sheet: Sheet, breakpoint: string, cols?: number): Sheet {
    const setup = this.#at(breakpoint);
    const own = setup.columns.get(breakpoint) ?? colsOf(sheet);
    const grid = toGrid({ ...setup, cols: cols ?? own });
    return {
      cols: grid.cols,
      entries: arrange(sheet, { from: sheet.cols ?? own, grid }, setup).layout,
    };
  }

  /** What is shown at a breakpoint that has no layout of its own. */
  derive(sheets: Sheets, breakpoint: string): Sheet | undefined {
    if (!sheets.size || !this.#setup.columns.has(breakpoint)) return undefined;
    const ids = idsIn(sheets);
    const setup = { ...this.#at(breakpoint), defaults: undefined };
    const { layout, grid } = viewOf(setup, { ...BLANK, stored: sheets });
    return { cols: grid.cols, entries: layout.filter(({ id }) => ids.has(id)) };
  }

  /** Frees the rows of each section from those of the sections above it. */
  unstack(base: Sheet, ours: Sheet, theirs: Sheet): Unstacked {
    const setup = this.#setup;
    return (
      setup.sectioning?.unstack(base, ours, theirs, setup) ?? {
        sheets: [base, ours, theirs],
        restack: (entries) => entries,
      }
    );
  }

  /** The upper of two items keeps its place. So that ours does in a tie, theirs starts a row lower. */
  withOursFirst(merged: Sheet['entries'], ours: Sheet['entries']): Sheet['entries'] {
    if (this.#setup.collision === 'overlap') return merged;
    const ourCells = indexById(ours.filter(hasCell));
    const isOurs = (item: Placed): boolean =>
      ourCells.has(item.id) && sameCell(item, ourCells.get(item.id)!);
    const oursByRow = new Map<number, Placed[]>();
    for (const item of merged.filter(hasCell)) {
      if (item.hidden || !isOurs(item)) continue;
      if (!oursByRow.has(item.y)) oursByRow.set(item.y, []);
      oursByRow.get(item.y)!.push(item);
    }
    return merged.map((entry) => {
      if (!hasCell(entry) || entry.hidden || entry.static || isOurs(entry)) return entry;
      const isTied = oursByRow.get(entry.y)?.some((cell) => sharesColumns(cell, entry));
      return isTied ? { ...entry, y: entry.y + 1 } : entry;
    });
  }

  /** Content has been measured at the breakpoint on show alone. */
  #at(breakpoint: string): Setup {
    const setup = this.#setup;
    const heights = breakpoint === setup.breakpoint ? setup.heights : undefined;
    return { ...setup, breakpoint, heights };
  }
}
