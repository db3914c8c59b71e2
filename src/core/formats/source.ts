import type { Fields } from './json.js';

/** Where one tool's items differ from items under our own names. */
export interface Dialect {
  /** Names that other tools use for a field, but that are the app's own data here. */
  appFields?: ReadonlySet<string>;
  /** Ids are left out, or given as numbers, as a matter of course. */
  looseIds?: boolean;
  /** Whether the tool would ignore this item's position, and give it the first free cell. */
  isUnplaced?: (item: Fields) => boolean;
  /** The tool has no other place for geometry: an item without a size has the default one. */
  omitsSizes?: boolean;
}

/** A list of items found in the input. */
export interface Source {
  items: readonly unknown[];
  path: string;
  /** Where each item is, if not at its index under `path`. */
  itemPaths?: readonly string[];
  cols?: unknown;
  colsPath?: string;
  /** Set once the tool is known. */
  dialect?: Dialect;
  /** The cells are where the tool starts from: moving them off each other is no repair. */
  overlapsByDesign?: boolean;
  /** What gridstack gives the sub-grids of these items. */
  subGridTemplate?: Fields;
}

export const hasAny = (item: Fields, names: readonly string[]): boolean =>
  names.some((name) => item[name] != null);

export const hasAll = (item: Fields, names: readonly string[]): boolean =>
  names.every((name) => item[name] != null);

export const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' && value.trim() !== '' && !isNaN(Number(value)));

/** A number, or the text of one, for working out a place. Checking it is left to the reader. */
export const numberOr = (value: unknown, fallback: number): number =>
  isNumeric(value) && Number.isFinite(Number(value)) ? Number(value) : fallback;
