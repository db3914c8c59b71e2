import type { Gap, RowHeight, Spacing } from './collect/settings.js';
import type { LayoutStorage } from './storage/adapter.js';
import type { SavedBoard } from '../core/model.js';
import { BoardElement, boardToRead } from './board-element.js';

/**
 * A grid of items that a person drags and resizes.
 *
 * @tag grid-board
 */
export class GridBoard extends BoardElement {
  /**
   * The number of columns.
   * @attr cols
   */
  cols: number = 12;
  /**
   * Pixels; `square` follows the column width; `fit` shares the board's CSS height among its rows.
   * @attr row-height
   */
  rowHeight: RowHeight = 150;
  /**
   * Pixels between items, or `[x, y]`.
   * @attr gap
   */
  gap: Gap = 10;
  /**
   * Pixels around the items, as `gap` or by side. The gap if absent.
   * @attr padding
   */
  declare padding?: Spacing;
  /** Loads and saves the layout, in place of `storage-key`. */
  declare storage?: LayoutStorage<SavedBoard>;

  constructor() {
    super({ responsive: false });
  }

  /** The authored layout, in the saved format. */
  exportLayout(): SavedBoard {
    return boardToRead(this).export() as SavedBoard;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-board': GridBoard;
  }
}
