export type { SectionEventMap, SectionToggleDetail } from './grid-section.js';
