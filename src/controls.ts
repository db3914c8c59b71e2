import { GridMenu } from './controls/grid-menu.js';
import { GridSection } from './controls/grid-section.js';
import { define } from './dom/upgrade.js';
// Controls are of no use without boards.
import './index.js';

define('grid-section', GridSection);
define('grid-menu', GridMenu);

export { GridMenu, GridSection };
export type * from './controls/types.js';
