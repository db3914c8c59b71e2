import type { Sectioning } from '../setup.js';
import { arrangeSections } from './arrange.js';
import { mergeBySection } from './merge.js';

/** Give this to a `Setup`, and its headings divide the board into sections. */
export const sectioning: Sectioning = { merge: mergeBySection, arrange: arrangeSections };
