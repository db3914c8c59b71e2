import type { Entry } from '../../model.js';
import type { Setup } from '../setup.js';
import { rowsOf, shifted, splitIntoBands, topOf, unsplit } from './bands.js';
import { isSection, type SectionEntry } from './headings.js';

/** The hidden entries that are listed directly after each collapsed row, by the row's id. */
function hiddenRuns(entries: readonly SectionEntry[], setup: Setup): Map<string, Entry[]> {
  const runs = new Map<string, Entry[]>();
  let row: Entry | undefined;
  for (const entry of entries) {
    if (isSection(entry, setup)) {
      row = entry.type === 'row' && entry.collapsed === true ? entry : undefined;
    } else if (!entry.hidden) row = undefined;
    else if (row && runs.has(row.id)) runs.get(row.id)!.push(entry);
    else if (row) runs.set(row.id, [entry]);
  }
  return runs;
}

/**
 * The panels of a collapsed Grafana row are read as hidden entries that follow it, with no rows of
 * their own, which is right for a board without sections. This makes them the row's items.
 */
export function withCollapsedPanels(entries: readonly Entry[], setup: Setup): readonly Entry[] {
  const runs = hiddenRuns(entries, setup);
  if (!runs.size) return entries;
  const isHeading = (entry: Entry): boolean => isSection(entry, setup);
  // Items that an app has hidden itself lie in their section, among others that are not hidden.
  for (const { heading, items } of splitIntoBands(entries, isHeading)) {
    const own = new Set(items.map(({ id }) => id));
    const isAtHome = runs.get(heading?.id ?? '')?.every(({ id }) => own.has(id));
    if (isAtHome && items.some(({ hidden }) => !hidden)) runs.delete(heading!.id);
  }
  if (!runs.size) return entries;

  const panels = new Set([...runs.values()].flat());
  const others = entries.filter((entry) => !panels.has(entry));
  const bands = splitIntoBands(others, isHeading).map((band) => {
    const run = runs.get(band.heading?.id ?? '')?.map(({ hidden: _hidden, ...panel }) => panel);
    if (!run) return band;
    const block = shifted(run, -topOf(run));
    return { ...band, items: [...block, ...shifted(band.items, rowsOf(block))] };
  });
  return unsplit(bands, entries);
}
