export { trackDrag } from './boxes/track-drag.js';
export { httpStorage } from './board/storage/http/http-storage.js';
export { LayoutError } from './core/formats/layout-error.js';
export { DragBox } from './boxes/drag-box.js';
export { GridBoard } from './board/grid-board.js';
export { GridGroup } from './group/grid-group.js';
export { GridItem } from './board/grid-item.js';
export { GridSection } from './controls/grid-section.js';
export { GridMenu } from './controls/grid-menu.js';
export { GridSource } from './group/grid-source.js';
export { GridTrash } from './group/grid-trash.js';
export { ResizeBox } from './boxes/resize-box.js';
export { ResponsiveGrid } from './board/responsive-grid.js';

export type * from './boxes/types.js';
export type * from './controls/types.js';
export type * from './group/types.js';
export type * from './board/types.js';
