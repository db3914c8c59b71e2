import { define } from './dom/upgrade.js';
import { DragBox } from './elements/drag-box.js';
import { ResizeBox } from './elements/resize-box.js';

define('drag-box', DragBox);
define('resize-box', ResizeBox);

export { DragBox, ResizeBox };
export { trackDrag } from './controllers/track-drag.js';
export type { Axis, Handle } from './core/model.js';
export type * from './elements/box-types.js';
