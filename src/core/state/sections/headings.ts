import type { Grid } from '../../layout/compact.js';
import type { Entry, LayoutItem } from '../../model.js';
import type { Setup } from '../setup.js';
import { withRules } from '../view.js';

/** The entry of a section. On any other entry, a field named `collapsed` is the app's own. */
export type SectionEntry = Entry & { collapsed?: unknown };

/** Only the page says what is a section: by an element, or else by a type. An entry never does. */
export function isSection({ id, type }: Entry, { declared, sectionTypes }: Setup): boolean {
  const element = declared?.get(id);
  return element ? !!element.section : !!sectionTypes?.has(type!);
}

/** What the layout says of a section. An entry that is silent leaves it to the element. */
export function isSavedCollapsed(entry: SectionEntry, { declared }: Setup): boolean {
  const marked: SectionEntry | undefined = declared?.get(entry.id)?.entry;
  return (entry.collapsed ?? marked?.collapsed) === true;
}

export const isCollapsed = (entry: Entry, setup: Setup): boolean =>
  setup.shownCollapsed?.get(entry.id) ?? isSavedCollapsed(entry, setup);

/** A heading as it is shown: across the board, and with no handles. */
export function toHeading(entry: Entry, { cols }: Grid, setup: Setup): LayoutItem {
  const ruled = withRules(entry, setup);
  const measured = ruled.autoHeight ? setup.heights?.get(entry.id) : undefined;
  return { ...ruled, x: 0, y: 0, w: cols, h: measured || ruled.h || 1, resizable: 'none' };
}
