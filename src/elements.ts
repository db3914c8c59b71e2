export { trackDrag } from './controllers/track-drag.js';
export { LayoutError } from './core/formats/layout-error.js';
export { DragBox } from './elements/drag-box.js';
export { GridBoard } from './elements/grid-board.js';
export { GridGroup } from './elements/grid-group.js';
export { GridItem } from './elements/grid-item.js';
export { GridSource } from './elements/grid-source.js';
export { GridTrash } from './elements/grid-trash.js';
export { ResizeBox } from './elements/resize-box.js';
export { ResponsiveGrid } from './elements/responsive-grid.js';

export type * from './elements/box-types.js';
export type * from './elements/group-types.js';
export type * from './elements/types.js';
