import type { Grid } from '../layout/compact.js';
import type { Derive } from '../layout/derive.js';
import type { Entry, GridOptions, ItemRules, Sheet, Sheets } from '../model.js';
import type { Arrangement } from './outline.js';

/** What an item's element says of it. */
export interface Declared {
  /** Its id and, where given, its cell, type and metadata. */
  entry: Entry;
  rules?: ItemRules;
  hidden?: boolean;
  showAt?: readonly string[];
  /** It is the heading of a section. */
  section?: boolean;
}

/** How a sheet is to be fitted to a grid. */
export interface Fitting {
  /** The columns that it was made for, if it does not say. */
  from: number;
  grid: Grid;
  /** Leaves it uncompacted, as it is saved. */
  keepsGaps?: boolean;
}

/** Makes entries of another sheet ready to join those that are `present`. */
export type Admit = (newcomers: readonly Entry[], present: readonly Entry[]) => readonly Entry[];

/** Three versions of a sheet, in rows that mean the same in each, and the way back from those. */
export interface Unstacked {
  sheets: readonly [base: Sheet, ours: Sheet, theirs: Sheet];
  restack(entries: readonly Entry[]): readonly Entry[];
}

/** The rules of sections. They are handed in, so that a board without sections ships without them. */
export interface Sectioning {
  /** Brings the entries of a sheet that was handed in to the form that sections have. */
  read(entries: readonly Entry[], setup: Setup): readonly Entry[];
  /** Adds the entries that only `weaker` has, each to the section that it has there. */
  merge(entries: readonly Entry[], weaker: readonly Entry[], admit: Admit, setup: Setup): Entry[];
  arrange(sheet: Sheet, fitting: Fitting, setup: Setup): Arrangement;
  /** For a three-way merge of sheets in which every entry has a cell; none if they have no section. */
  unstack(base: Sheet, ours: Sheet, theirs: Sheet, setup: Setup): Unstacked | undefined;
}

/** Everything that decides what a board shows, other than its edits. */
export interface Setup extends Omit<GridOptions, 'cols'> {
  /** Columns by breakpoint, widest first. A plain board has one, named `''`. */
  columns: ReadonlyMap<string, number>;
  breakpoint: string;
  derive?: Derive;
  /** A breakpoint with no layout starts from nothing, not from its neighbour. */
  startsEmpty?: boolean;
  /** The items that have an element. Without this, every entry is shown. */
  declared?: ReadonlyMap<string, Declared>;
  /** The default size and rules of each type. */
  types?: ReadonlyMap<string, Partial<Entry>>;
  /** An entry of a known type is shown even if it is not declared. */
  creates?: boolean;
  /** Ids that are shown because their elements are about to come. */
  expected?: ReadonlySet<string>;
  defaults?: Sheets;
  /** Saves list the items of the markup that were removed. */
  remembersRemoved?: boolean;
  /** The rows that content needs, by id. */
  heights?: ReadonlyMap<string, number>;
  /** Without this, a heading is an item like any other. */
  sectioning?: Sectioning;
  /** The types whose entries are the headings of sections. */
  sectionTypes?: ReadonlySet<string>;
  /** Whether sections are shown collapsed, whatever their entries say, by id. */
  shownCollapsed?: ReadonlyMap<string, boolean>;
}

/** What an edit changes, and so what undo restores. Never mutated. */
export interface Snapshot {
  /** Written, imported or edited. */
  written: Sheets;
  /** As loaded from storage. */
  stored: Sheets;
  /** Removed by an edit, although the page may still declare them. */
  removed: ReadonlySet<string>;
}

export const NO_SHEETS: Sheets = new Map();

export const BLANK: Snapshot = { written: NO_SHEETS, stored: NO_SHEETS, removed: new Set() };

export const widestOf = ({ columns }: Setup): string => [...columns.keys()][0];
