import { define } from './dom/upgrade.js';
import { GridBoard } from './board/grid-board.js';
import { GridItem } from './board/grid-item.js';
import { ResponsiveGrid } from './board/responsive-grid.js';

// Items first, so that a board finds its children ready.
define('grid-item', GridItem);
define('grid-board', GridBoard);
define('responsive-grid', ResponsiveGrid);

export { GridBoard, GridItem, ResponsiveGrid };
export { httpStorage } from './board/storage/http/http-storage.js';
export { LayoutError } from './core/formats/layout-error.js';
export type * from './board/types.js';
