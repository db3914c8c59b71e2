import { define } from './dom/upgrade.js';
import { GridGroup } from './elements/grid-group.js';
import { GridSource } from './elements/grid-source.js';
import { GridTrash } from './elements/grid-trash.js';
// A group is of no use without boards.
import './index.js';

define('grid-group', GridGroup);
define('grid-source', GridSource);
define('grid-trash', GridTrash);

export { GridGroup, GridSource, GridTrash };
export type { SavedGroup } from './core/model.js';
export type * from './elements/group-types.js';
