import type { Position } from '../../model.js';
import { leavesGaps, type BandRules } from './band-rules.js';
import { bodyRows, rowsOf, shifted, topOf, topsOf, type Band } from './bands.js';

/** The bands with the one at `index` in the place between sections that is nearest to a target. */
export function createSectionMover(
  bands: readonly Band[],
  index: number,
  { grid }: BandRules,
): (target: Position) => readonly Band[] {
  const others = bands.filter((_, each) => each !== index);
  const tops = topsOf(others);
  const above = bands[index - 1];
  const gapAbove = leavesGaps(grid) ? bodyRows(above) - rowsOf(above.items) : 0;
  return ({ y }) => {
    const rise = tops[index] - y;
    // Where nothing rises by itself, this is the one way to close a gap at the end of a section.
    if (rise > 0 && rise <= gapAbove) {
      return bands.map((band) =>
        band === above ? { ...band, minRows: band.minRows - rise } : band,
      );
    }
    let place = index;
    // No place is before the first band, whose items would become the section's.
    for (let each = 1; each < tops.length; each++) {
      if (Math.abs(tops[each] - y) < Math.abs(tops[place] - y)) place = each;
    }
    if (place === index) return bands;
    return [...others.slice(0, place), bands[index], ...others.slice(place)];
  };
}

/** Cuts a band in two. The new heading gets the items that start at `row` of it or below. */
export function cutBand(band: Band, row: number, heading: Band['heading']): [Band, Band] {
  const upper = band.items.filter(({ y }) => y < row);
  const lower = band.items.filter(({ y }) => y >= row);
  const top = topOf(lower, Math.max(row, rowsOf(upper)));
  return [
    { ...band, items: upper, minRows: Math.min(row, bodyRows(band)) },
    { heading, items: shifted(lower, -top), minRows: Math.max(0, band.minRows - top) },
  ];
}
