import { define } from './dom/upgrade.js';
import { DragBox } from './boxes/drag-box.js';
import { ResizeBox } from './boxes/resize-box.js';

define('drag-box', DragBox);
define('resize-box', ResizeBox);

export { DragBox, ResizeBox };
export { trackDrag } from './boxes/track-drag.js';
export type { Axis, Handle } from './core/model.js';
export type * from './boxes/types.js';
