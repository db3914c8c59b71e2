import type { Layout } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import { afterFrame } from '../../dom/documents/schedule.js';

/** The layouts that one gesture has reported on its way. Writing one back changes nothing. */
export class ReportedPreviews {
  /** Gone once they have expired. */
  #reported?: Map<object, Layout> = new Map();
  #ends?: () => Layout[];
  readonly #board: Element;

  constructor(board: Element) {
    this.#board = board;
  }

  add(step: object, layout: Layout): void {
    this.#reported?.set(step, layout);
  }

  has(entries: unknown): boolean {
    const same = (layout: Layout): boolean => sameJson(layout, entries);
    return [...(this.#reported?.values() ?? [])].some(same) && !this.#ends?.().some(same);
  }

  /**
   * A page that writes a frame late may yet hand a preview back, so they outlive the gesture by a
   * frame. Its `ends` do not: a page writes those on purpose, to revert or to apply the edit.
   */
  close(ends: () => Layout[]): void {
    this.#ends = ends;
    afterFrame(this.#board, () => (this.#reported = this.#ends = undefined));
  }
}
