import type { Fields } from '../json.js';
import { isNumeric, type Dialect } from '../source.js';

/** What angular-gridster2 writes for "anywhere". */
const NO_POSITION = -1;

export const hasGridsterSize = ({ cols, rows }: Fields): boolean =>
  isNumeric(cols) && isNumeric(rows);

export const GRIDSTER: Dialect = {
  // Apps keep an item's size in pixels under these.
  appFields: new Set(['width', 'height', 'minWidth', 'maxWidth', 'minHeight', 'maxHeight']),
  looseIds: true,
  isUnplaced: ({ x, y }) => [x, y].some((value) => value === undefined || value === NO_POSITION),
};
