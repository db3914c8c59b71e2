import { compact } from './compact.js';
import type { Compactor, CompactorName } from '../model.js';

const builtIn = (name: CompactorName): Compactor => ({
  compact: (layout, options) => compact(layout, { ...options, compact: name }),
});

/** The built-in compactors as objects, for custom ones to build on. */
export const compactors: Readonly<Record<CompactorName, Compactor>> = {
  vertical: builtIn('vertical'),
  horizontal: builtIn('horizontal'),
  flow: builtIn('flow'),
  none: builtIn('none'),
};
