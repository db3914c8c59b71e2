/** Keeps a `<grid-board>` in step with the props. */
import { boardBehind } from '../board/directory.js';
import { GridBoard } from '../board/grid-board.js';
import { GridItem } from '../board/grid-item.js';
import type { Constraint } from '../core/layout/constraints.js';
import { sameJson } from '../core/same-json.js';
import { upgradeAnywhere } from '../dom/documents/upgrade-anywhere.js';
import { define } from '../dom/upgrade.js';
import { toAxis, toEntry } from './items.js';
import type { Options } from './props/options.js';
import { adoptStyles } from './styles.js';
import type { Layout } from './props/types.js';

function settingsFor(options: Options): Partial<GridBoard> {
  const { cols, rowHeight, maxRows, collision, bounded, allowSelect } = options;
  const { dragHandle, dragCancel, dragThreshold } = options;
  return {
    cols,
    rowHeight,
    maxRows: maxRows === Infinity ? undefined : maxRows,
    gap: [...options.margin],
    padding: [...options.padding],
    collision,
    positioning: options.strategy.type,
    movable: toAxis(options.draggable),
    resizable: toAxis(options.resizable),
    bounded,
    dragHandle,
    dragCancel,
    dragThreshold,
    allowSelect,
    // The handles are in the children, where the app's CSS expects them.
    handles: [],
    keepChildren: true,
  };
}

export function defineTags(): void {
  define('grid-item', GridItem);
  define('grid-board', GridBoard);
}

export class BoardLink {
  readonly board: GridBoard;
  #layout?: Layout;
  #writes = 0;

  constructor(board: GridBoard, constraint: Constraint) {
    defineTags();
    // A tree that is not in this document is not upgraded by itself.
    upgradeAnywhere(board);
    this.board = board;
    board.constraints = [constraint];
  }

  /** Draws at once: a child may measure itself as it mounts. */
  update(options: Options, layout: Layout): void {
    const { board } = this;
    adoptStyles(board);
    for (const [name, value] of Object.entries(settingsFor(options))) {
      if (!sameJson(Reflect.get(board, name), value)) Reflect.set(board, name, value);
    }
    board.compact = options.compact;
    if (layout !== this.#layout) this.#write(layout);
    boardBehind(board)?.drawNow();
  }

  /** Notes a layout that came from the board, and so need not be written to it. */
  shows(layout: Layout): void {
    this.#layout = layout;
  }

  #write(layout: Layout): void {
    const entries = layout.map(toEntry);
    // A board ignores a write that equals a recent preview. An app may mean just that layout.
    if (entries.length) entries[0].metadata = ++this.#writes;
    this.#layout = layout;
    this.board.layout = entries;
  }
}
