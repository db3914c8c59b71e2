// What a menu does with the sections of a board. It does not need their element.
import { commit } from '../board/edit/commit.js';
import type { BoardLink } from '../board/links.js';
import { findItem } from '../core/layout/cells.js';

export interface SectionSummary {
  id: string;
  label: string;
  collapsed: boolean;
}

/** From the top. */
export function listSections({ settled, speaker }: BoardLink): SectionSummary[] {
  const sections = [...(settled.view.outline?.sections.values() ?? [])];
  return sections.map(({ id, collapsed }) => ({ id, label: speaker.labelOf(id), collapsed }));
}

/** Moves an item to a section, or with `null` above the first, and says so. Returns whether it did. */
export function moveToSection(board: BoardLink, id: string, sectionId: string | null): boolean {
  const { pass, settled, speaker } = board;
  return pass.edit(() => {
    const result = commit(board, () => ({ kind: 'join', ids: [id], sectionId }));
    const item = settled.shownItem(id) ?? findItem(settled.view.layout, id);
    if (item && result !== 'unchanged') {
      speaker.say(result === 'made' ? 'moved' : 'refused', speaker.labelOf(id), item);
    }
    return result === 'made';
  }, false);
}
