import type { Layout } from '../../model.js';
import type { Band } from './bands.js';

/** A band that has been fitted to a grid. Its `items` are those that it shows when it is open. */
export interface RestedBand extends Band {
  collapsed: boolean;
  /** The entries that it owns and never shows: they are hidden, or have no element. */
  absent: Layout;
}

export function asShown(band: RestedBand): Band {
  return band.collapsed ? { heading: band.heading, items: [], minRows: 0 } : band;
}

/** Open, and with rows for its absent entries: below those they would be the next section's. */
export function asAuthored(band: RestedBand): Band {
  return { ...band, items: [...band.items, ...band.absent] };
}
