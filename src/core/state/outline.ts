import type { Entry, Layout, LayoutItem } from '../model.js';
import type { Placing } from './placing.js';

/** A section whose heading is shown. */
export interface Section {
  readonly id: string;
  readonly collapsed: boolean;
  /** What is saved. It differs where a person has toggled the section on a readonly board. */
  readonly collapsedInLayout: boolean;
  /** The entries that it owns, shown or not, in reading order. */
  readonly itemIds: readonly string[];
}

/** A board's sections, and how they stand between its layout and what it shows. */
export interface Outline {
  /** By id, from the top. */
  readonly sections: ReadonlyMap<string, Section>;
  /** The items that are out of sight only because their section is collapsed. */
  readonly collapsedItemIds: ReadonlySet<string>;
  /** Keeps every item between two headings. */
  readonly placing: Placing;
  isSection(entry: Entry): boolean;
  /** The section that owns an entry. Headings, and items above the first one, have none. */
  sectionOf(id: string): Section | undefined;
  /** The section that an item would be in, if `preview` were dropped. */
  sectionIn(preview: Layout, item: LayoutItem): Section | undefined;
  /** Every item with its cell in the layout, if `preview` were dropped. */
  layoutAfter(preview: Layout): Layout;
  /** Where a row of the layout is shown. */
  shownRow(row: number): number;
  /** The row of the layout that a shown row is. */
  layoutRow(row: number): number;
  /**
   * The shown items, with some moved to the first free cells of an open section, or with `null` of
   * the rows above the first one. `undefined` if there is no such section, or no room.
   */
  withItemsIn(shown: Layout, ids: readonly string[], sectionId: string | null): Layout | undefined;
}

/** A sheet, fitted to a grid. */
export interface Arrangement {
  /** The items that take cells, at rest, with the rules of their elements and types. */
  shown: Layout;
  /** Every entry, with no rule that is not its own. Its cells are those of open sections. */
  layout: Layout;
  /** Only on a board that can have sections. */
  outline?: Outline;
}
