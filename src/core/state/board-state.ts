import { indexById } from '../layout/cells.js';
import { DEFAULT_COLS, UNNAMED } from '../model.js';
import type { Entry, Layout, SavedBoard, SavedResponsive, Sheet, Sheets } from '../model.js';
import { sameJson } from '../same-json.js';
import { BLANK, NO_SHEETS, widestOf, type Setup, type Snapshot } from './setup.js';
import { idsIn, mapSheets, mergeSources } from './sheets.js';
import { savedForm, viewOf, type View } from './view.js';

/** What a save is made from. */
export type Savable = Pick<View, 'sheets' | 'removed'>;

const INITIAL_SETUP: Setup = { columns: new Map([[UNNAMED, DEFAULT_COLS]]), breakpoint: UNNAMED };

/**
 * A board's layouts, as authored and as shown. Setting it up only ever changes what is shown.
 * The methods that take a layout say whether it was news, and not one of ours handed back.
 */
export class BoardState {
  #setup: Setup = INITIAL_SETUP;
  #snapshot: Snapshot = BLANK;
  #view?: View;
  /** The last view that was worked out, and whether the next one is being worked out now. */
  #lastView?: View;
  #resolving = false;
  #seen = false;
  #lastWrite: Sheets = NO_SHEETS;
  #generation = 0;
  /** The removed items that came from markup. Their elements may since have gone, or be yet to come. */
  readonly #removedFromMarkup = new Set<string>();

  get setup(): Setup {
    return this.#setup;
  }

  /** Set it to make an edit, or to take one back. */
  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  set snapshot(snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#view = undefined;
    for (const id of snapshot.removed) {
      if (this.#setup.declared?.has(id)) this.#removedFromMarkup.add(id);
    }
  }

  /** Counts the times that others' edits came in. A snapshot from before one of them lacks those. */
  get generation(): number {
    return this.#generation;
  }

  /** The page has written a layout, which outranks what storage held at the start. */
  get isWritten(): boolean {
    return this.#lastWrite.size > 0;
  }

  /** The same object until something changes. */
  get view(): View {
    if (this.#view) return this.#view;
    // A custom compactor may ask for the layout that it is helping to make.
    if (this.#resolving) return this.#lastView ?? viewOf(INITIAL_SETUP, BLANK);
    this.#seen = true;
    this.#resolving = true;
    try {
      this.#view = this.#lastView = viewOf(this.#setup, this.#snapshot);
      return this.#view;
    } finally {
      this.#resolving = false;
    }
  }

  /** Takes the view of the present setup and snapshot from someone who has worked it out. */
  takeView(view: View): void {
    this.#view = this.#lastView = view;
  }

  /** Until a view has been taken, no write can be one of ours handed back, and none is compared. */
  get seen(): boolean {
    return this.#seen;
  }

  /** Where `reset` leads: the defaults or the markup, or the last write if those place nothing. */
  get initial(): Snapshot {
    const { defaults } = this.#setup;
    const placed = defaults?.size || this.view.marked.some(({ x }) => x !== undefined);
    return placed ? BLANK : { ...BLANK, written: this.#lastWrite };
  }

  configure(changes: Partial<Setup>): void {
    const keys = Object.keys(changes) as (keyof Setup)[];
    if (keys.every((key) => changes[key] === this.#setup[key])) return;
    this.#setup = { ...this.#setup, ...changes };
    this.#view = undefined;
  }

  /** Returns a function that takes back every edit and write from now on. */
  checkpoint(): () => void {
    const snapshot = this.#snapshot;
    const lastWrite = this.#lastWrite;
    const { expected } = this.#setup;
    return () => {
      if (this.#snapshot !== snapshot) this.snapshot = snapshot;
      this.#lastWrite = lastWrite;
      this.configure({ expected });
    };
  }

  /** Replaces every layout. With none, storage, the defaults and the markup speak again. */
  write(sheets: Sheets): boolean {
    if (this.#seen && this.#holds(sheets)) return this.#confirm();
    this.#lastWrite = sheets;
    const { removed } = sheets.size ? this.#snapshot : BLANK;
    this.snapshot = { ...this.#snapshot, written: sheets, removed };
    return true;
  }

  /** Replaces the layout of one breakpoint; with none, it is derived again. */
  writeAt(breakpoint: string, sheet?: Sheet): boolean {
    if (this.#seen && breakpoint === this.#setup.breakpoint) {
      const { layout, grid } = this.view;
      const fits = (sheet?.cols ?? grid.cols) === grid.cols;
      if (fits && sameJson(sheet?.entries, layout)) return this.#confirm();
    }
    const written = new Map((this.#view ?? mergeSources(this.#setup, this.#snapshot)).sheets);
    if (sheet) written.set(breakpoint, sheet);
    else written.delete(breakpoint);
    return this.write(written);
  }

  /** Takes what storage held at the start. The items `edited` while it loaded keep their edits. */
  load(stored: Sheets, edited?: ReadonlySet<string>): boolean {
    let { written } = this.#snapshot;
    if (edited?.size && !this.#lastWrite.size) {
      const mine = written;
      const theirs = mapSheets(this.#named(stored), (entries, key) => [
        ...(mine.get(key)?.entries.filter(({ id }) => edited.has(id)) ?? []),
        ...entries.filter(
          ({ id }) => !edited.has(id) || (!mine.has(key) && this.view.listed.has(id)),
        ),
      ]);
      written = mine.size ? new Map([...mine, ...theirs]) : mine;
    }
    this.snapshot = { ...this.#snapshot, written, stored };
    return stored.size > 0;
  }

  /** Takes what another tab saved, or what another store holds, in place of every edit. */
  adopt(stored: Sheets): boolean {
    if (this.#holds(stored)) return false;
    this.snapshot = { ...BLANK, stored, written: stored.size ? NO_SHEETS : this.#lastWrite };
    return true;
  }

  /** Takes a stored layout into which our edits have been merged. Those that are `gone` stay away. */
  follow(stored: Sheets, gone: readonly string[] = []): boolean {
    if (this.#holds(stored)) return false;
    this.#generation++;
    const removed = new Set([...this.#snapshot.removed, ...gone]);
    this.snapshot = { written: NO_SHEETS, stored, removed };
    return true;
  }

  /** Takes the ids that a save lists as removed. */
  remember(ids: readonly string[]): void {
    for (const id of ids) this.#removedFromMarkup.add(id);
    const { removed } = this.#snapshot;
    if (ids.every((id) => removed.has(id))) return;
    this.snapshot = { ...this.#snapshot, removed: new Set([...removed, ...ids]) };
  }

  /** The setup for another version of the layouts. Those of its `ids` that are new here are shown. */
  setupFor(ids: ReadonlySet<string>): Setup {
    const known = idsIn(this.view.sheets);
    const isExpected = (id: string): boolean => !known.has(id) || !!this.#setup.expected?.has(id);
    return { ...this.#setup, expected: new Set([...ids].filter(isExpected)) };
  }

  /** Applies changed item attributes over every source. Their cells are those of the widest layout. */
  patch(changes: readonly Entry[]): void {
    const whole = indexById(changes);
    const shared = indexById(changes.map(({ x: _x, y: _y, w: _w, h: _h, ...rest }) => rest));
    const patched = (sheets: Sheets): Sheets =>
      mapSheets(this.#named(sheets), (entries, key) => {
        const byId = key === widestOf(this.#setup) ? whole : shared;
        return entries.map((entry) => ({ ...entry, ...byId.get(entry.id) }));
      });
    const { written, stored, removed } = this.#snapshot;
    this.configure({ defaults: patched(this.#setup.defaults ?? NO_SHEETS) });
    this.snapshot = { written: patched(written), stored: patched(stored), removed };
  }

  /** The authored layouts in the saved format. It shares entries with the state: copy to change. */
  export(view: Savable = this.view, setup: Setup = this.#setup): SavedBoard | SavedResponsive {
    const saved = [...view.sheets].map(
      ([key, sheet]) => [key, savedForm(sheet, key, setup)] as const,
    );
    const removed = setup.remembersRemoved ? this.#removedIn(view, setup) : [];
    const remembered = removed.length ? { removed } : {};
    if (setup.columns.has(UNNAMED)) return { version: 1, ...saved[0][1], ...remembered };
    return {
      version: 1,
      cols: Object.fromEntries(saved.map(([key, { cols }]) => [key, cols])),
      layouts: Object.fromEntries<Layout>(saved.map(([key, { layout }]) => [key, layout])),
      ...remembered,
    };
  }

  #removedIn({ sheets, removed }: Savable, { declared }: Setup): string[] {
    const listed = idsIn(sheets);
    const isFromMarkup = (id: string): boolean =>
      this.#removedFromMarkup.has(id) || !!declared?.has(id);
    return [...removed].filter((id) => !listed.has(id) && isFromMarkup(id)).sort();
  }

  #named(sheets: Sheets): Sheets {
    return new Map([...sheets].map(([key, sheet]) => [key || widestOf(this.#setup), sheet]));
  }

  #holds(sheets: Sheets): boolean {
    const own = this.view.sheets;
    return (
      sheets.size === own.size &&
      [...this.#named(sheets)].every(([key, { cols, entries }]) => {
        const sheet = own.get(key);
        if (sheet?.entries.length !== entries.length) return false;
        if (sheet.entries === entries) return true;
        const saved = savedForm(sheet, key, this.#setup);
        return (cols ?? saved.cols) === saved.cols && sameJson(entries, saved.layout);
      })
    );
  }

  /** A write that changes nothing still outranks storage that loads later. */
  #confirm(): false {
    if (!this.#snapshot.written.size) {
      this.#lastWrite = this.view.sheets;
      this.snapshot = { ...this.#snapshot, written: this.#lastWrite };
    }
    return false;
  }
}
