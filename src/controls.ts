import { GridSection } from './controls/grid-section.js';
import { define } from './dom/upgrade.js';
// Controls are of no use without boards.
import './index.js';

define('grid-section', GridSection);

export { GridSection };
export type * from './controls/types.js';
