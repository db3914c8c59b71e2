import { findItem, indexById } from '../../layout/cells.js';
import type { BoardState } from '../board-state.js';
import { rearranged, updated } from '../edits.js';
import { opened } from '../opened.js';
import type { Snapshot } from '../setup.js';
import { placingOf } from '../view.js';
import { spills, withItems, withItemsInFreeCells } from './band-rules.js';
import { splitIntoBands, stackBands } from './bands.js';
import type { SectionEntry } from './headings.js';

/** Collapses or opens a section, at every breakpoint. No cell of the layout changes. */
export function withCollapsed(state: BoardState, id: string, collapsed: boolean): Snapshot {
  const fields: Partial<SectionEntry> = { collapsed };
  return updated(state, id, fields);
}

/**
 * Moves items to the first free cells of a section, or with `null` of the rows above the first one.
 * `undefined` if there is no such section, or no room.
 */
export function movedToSection(
  state: BoardState,
  ids: readonly string[],
  sectionId: string | null,
): Snapshot | undefined {
  const open = opened(state);
  const { shown, outline, grid } = open.view;
  if (!outline || (sectionId !== null && !outline.sections.has(sectionId))) return undefined;
  const movers = ids
    .filter((id) => !outline.sections.has(id) && (outline.sectionOf(id)?.id ?? null) !== sectionId)
    .flatMap((id) => findItem(shown, id) ?? []);
  if (!movers.length) return state.snapshot;

  const moving = indexById(movers);
  const rest = placingOf(open.view).compact(shown.filter(({ id }) => !moving.has(id)));
  const isSection = ({ id }: { id: string }): boolean => outline.sections.has(id);
  const bands = splitIntoBands(rest, isSection);
  const index = bands.findIndex(({ heading }) => (heading?.id ?? null) === sectionId);
  const after = withItems(bands, index, withItemsInFreeCells(bands[index].items, movers, grid));
  if (spills(splitIntoBands(shown, isSection), after, grid)) return undefined;
  return rearranged(open, stackBands(after));
}
