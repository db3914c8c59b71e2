import type { Sectioning } from '../setup.js';
import { arrangeSections } from './arrange.js';
import { withCollapsedPanels } from './grafana-rows.js';
import { mergeBySection } from './merge.js';
import { unstack } from './unstack.js';

/** Give this to a `Setup`, and its headings divide the board into sections. */
export const sectioning: Sectioning = {
  read: withCollapsedPanels,
  merge: mergeBySection,
  arrange: arrangeSections,
  unstack,
};
