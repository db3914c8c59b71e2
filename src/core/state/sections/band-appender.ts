import { Appender } from '../../layout/appender.js';
import { withCell } from '../../layout/cells.js';
import { lastRow } from '../../layout/move.js';
import type { Entry, LayoutItem } from '../../model.js';
import { gridWithin, type BandRules } from './band-rules.js';
import { bodyRows, headingRows, topsOf, type Band } from './bands.js';

/** The rows under an open heading. */
interface Body {
  appender: Appender;
  top: number;
  rows: number;
}

/**
 * An `Appender` among sections. It takes only what moves no heading: an item that fills a hole, or
 * one for the last section.
 */
export class BandAppender {
  readonly #rules: BandRules;
  readonly #open: Body[] = [];
  /** None if the last section is collapsed, or has no row left under its heading. */
  readonly #last?: Body;

  constructor(bands: readonly Band[], rules: BandRules) {
    this.#rules = rules;
    const tops = topsOf(bands);
    for (const [index, band] of bands.entries()) {
      if (rules.isCollapsed(band)) continue;
      const appender = new Appender(band.items, gridWithin(bands, index, rules.grid));
      const body = { appender, top: tops[index] + headingRows(band), rows: bodyRows(band) };
      this.#open.push(body);
      if (index === bands.length - 1 && body.top < lastRow(rules.grid)) this.#last = body;
    }
  }

  append(entry: Entry): LayoutItem | undefined {
    const last = this.#last;
    if (!last || this.#rules.isSection(entry)) return undefined;
    if (entry.x !== undefined || entry.y !== undefined) {
      const y = (entry.y ?? Infinity) - last.top;
      return y < 0 ? undefined : appendTo(last, { ...entry, y });
    }
    for (const body of this.#open) {
      const item = body.appender.find(entry);
      if (!item) return undefined;
      if (body === last || item.y + item.h <= body.rows) return appendTo(body, entry);
    }
    return undefined;
  }
}

function appendTo({ appender, top }: Body, entry: Entry): LayoutItem | undefined {
  const item = appender.append(entry);
  return item && withCell(item, { y: top + item.y });
}
