// The types that every entry with a group exports.
export type { GroupChangeDetail } from './group.js';
export type { GroupEventMap } from './grid-group.js';
export type { Destination } from './transfer.js';
