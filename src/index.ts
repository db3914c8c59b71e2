import { define } from './dom/upgrade.js';
import { GridBoard } from './elements/grid-board.js';
import { GridItem } from './elements/grid-item.js';
import { ResponsiveGrid } from './elements/responsive-grid.js';

// Items first, so that a board finds its children ready.
define('grid-item', GridItem);
define('grid-board', GridBoard);
define('responsive-grid', ResponsiveGrid);

export { GridBoard, GridItem, ResponsiveGrid };
export { LayoutError } from './core/formats/layout-error.js';
export type * from './elements/types.js';
