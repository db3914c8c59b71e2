import { indexById } from '../../layout/cells.js';
import { columnsOf } from '../../layout/complete.js';
import type { Entry, Sheet } from '../../model.js';
import type { Arrangement } from '../outline.js';
import type { Fitting, Setup } from '../setup.js';
import { arrangeItems, isPresent, withCellsFrom, withRules } from '../view.js';
import { leavesGaps } from './band-rules.js';
import { rowsOf, splitIntoBands, stackBands, type IsSection } from './bands.js';
import { isCollapsed, isSection, toHeading } from './headings.js';
import { asAuthored, asShown, type RestedBand } from './rested-band.js';
import { SectionOutline } from './section-outline.js';

/** Fits each band to the grid as a board of its own, so that no item leaves its section. */
function restBands(sheet: Sheet, fitting: Fitting, setup: Setup, divides: IsSection): RestedBand[] {
  const { grid } = fitting;
  const keepsGaps = fitting.keepsGaps || leavesGaps(grid);
  const sized = (entry: Entry): Entry => (divides(entry) ? withRules(entry, setup) : entry);
  const bands = splitIntoBands(sheet.entries.map(sized), divides);
  const cols = columnsOf(sheet, fitting.from);
  return bands.map(({ heading, items, minRows }) => {
    const own = bands.length > 1 ? { cols, entries: items } : sheet;
    const { shown, layout } = arrangeItems(own, fitting, setup);
    const present = indexById(shown);
    const absent = layout.filter(({ id }) => !present.has(id));
    // In other columns the items take other rows, and only the gap below them carries over.
    const rows = cols === grid.cols ? minRows : rowsOf(layout) + minRows - rowsOf(items);
    return {
      heading: heading && toHeading(heading, grid, setup),
      collapsed: !!heading && isCollapsed(heading, setup),
      items: shown,
      absent,
      minRows: keepsGaps ? Math.max(rows, rowsOf(absent)) : 0,
    };
  });
}

export function arrangeSections(sheet: Sheet, fitting: Fitting, setup: Setup): Arrangement {
  const { grid } = fitting;
  const isHeading = (entry: Entry): boolean => isSection(entry, setup);
  const isShownHeading = (entry: Entry): boolean => isHeading(entry) && isPresent(entry, setup);
  const layoutOf = (bands: readonly RestedBand[]): Arrangement['layout'] =>
    withCellsFrom(sheet.entries, stackBands(bands.map(asAuthored)));

  let bands = restBands(sheet, fitting, setup, isHeading);
  // A heading that is not shown still says where its items go. Then they join the section above.
  if (!fitting.keepsGaps && bands.some(({ heading }) => heading && !isPresent(heading, setup))) {
    const placed = { cols: grid.cols, entries: layoutOf(bands) };
    bands = restBands(placed, { from: grid.cols, grid }, setup, isShownHeading);
  }
  const visible = indexById(stackBands(bands.map(asShown)));
  return {
    shown: sheet.entries.flatMap(({ id }) => visible.get(id) ?? []),
    layout: layoutOf(bands),
    outline: new SectionOutline(bands, grid, setup),
  };
}
