import { define } from './dom/upgrade.js';
import { GridGroup } from './group/grid-group.js';
import { GridSource } from './group/grid-source.js';
import { GridTrash } from './group/grid-trash.js';
// A group is of no use without boards.
import './index.js';

define('grid-group', GridGroup);
define('grid-source', GridSource);
define('grid-trash', GridTrash);

export { GridGroup, GridSource, GridTrash };
export type { SavedGroup } from './core/model.js';
export type * from './group/types.js';
