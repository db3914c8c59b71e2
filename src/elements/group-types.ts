// The types that every entry with a group exports.
export type { GroupChangeDetail } from '../controllers/group/group.js';
export type { GroupEventMap } from './grid-group.js';
export type { Destination } from '../controllers/group/transfer.js';
