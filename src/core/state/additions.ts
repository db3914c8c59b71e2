import type { Appender } from '../layout/appender.js';
import { withCell } from '../layout/cells.js';
import { MAX_ITEMS, type Entry, type LayoutItem } from '../model.js';
import type { BoardState } from './board-state.js';
import { expecting } from './edit-plan.js';
import { rearranged } from './edits.js';
import { atShownRow } from './opened.js';
import type { Setup, Snapshot } from './setup.js';
import { placingOf, withRules, type View } from './view.js';

/**
 * A run of new entries for a board. Each is placed at once and cheaply, and the state takes them
 * all together, with the result that adding them one by one has.
 */
export class Additions {
  readonly #state: BoardState;
  /** The board before the run, which moves none of its items. */
  readonly #view: View;
  readonly #appender: Pick<Appender, 'append'>;
  readonly #ids: Set<string>;
  #basis: { setup: Setup; snapshot: Snapshot };
  #entries: Entry[] = [];
  #shown: LayoutItem[] = [];

  constructor(state: BoardState) {
    const { view, setup, snapshot } = state;
    this.#state = state;
    this.#view = view;
    this.#appender = placingOf(view).createAppender(view.shown);
    this.#ids = new Set(view.layout.map(({ id }) => id));
    this.#basis = { setup, snapshot };
  }

  /** Nothing else has changed the state. Once something has, this is of no further use. */
  get isCurrent(): boolean {
    const { setup, snapshot } = this.#basis;
    return this.#state.setup === setup && this.#state.snapshot === snapshot;
  }

  /** The entry in its cell; `undefined` if it takes an edit of its own. */
  add(entry: Entry): LayoutItem | undefined {
    const { setup } = this.#basis;
    const { id } = entry;
    const isKnown = this.#ids.has(id) || setup.declared?.has(id) || setup.heights?.has(id);
    if (isKnown || this.#ids.size >= MAX_ITEMS) return undefined;
    const item = this.#appender.append(atShownRow(withRules(entry, setup), this.#view));
    if (!item) return undefined;
    this.#ids.add(id);
    this.#entries.push(entry);
    this.#shown.push(item);
    const y = this.#view.outline?.layoutRow(item.y) ?? item.y;
    return withCell(entry as LayoutItem, { ...item, y });
  }

  /** Gives the state the entries that it lacks. */
  apply(): void {
    if (!this.#entries.length) return;
    const state = this.#state;
    const { shown, layout } = state.view;
    state.snapshot = rearranged(state, [...shown, ...this.#shown], [...layout, ...this.#entries]);
    state.configure({ expected: expecting(state.setup.expected, this.#shown) });
    this.#basis = { setup: state.setup, snapshot: state.snapshot };
    this.#entries = [];
    this.#shown = [];
  }
}
