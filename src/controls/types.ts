export type { SectionEventMap, SectionToggleDetail } from './grid-section.js';
export type { MenuAction } from './menu-action-names.js';
