import type { Problem } from '../../core/formats/layout-error.js';
import { readRemoved } from '../../core/formats/read-removed.js';
import { readSheet, readSheets } from '../../core/formats/read.js';
import { completeSheet } from '../../core/layout/complete.js';
import { UNNAMED, type Sheets } from '../../core/model.js';
import { BoardState } from '../../core/state/board-state.js';
import type { Shown } from '../../core/state/saving/board-saves.js';
import { NO_SHEETS } from '../../core/state/setup.js';
import type { View } from '../../core/state/view.js';
import type { ReportedPreviews } from './reported-previews.js';

export interface LayoutProperties {
  name?: string;
  defaultLayout?: unknown;
  defaultLayouts?: unknown;
}

interface Needs {
  host: Element & LayoutProperties;
  responsive: boolean;
  state: BoardState;
  clearHistory(): void;
  requestPass(): void;
  /** The page has written a layout, which waits for the next pass. */
  onWrite(): void;
  fail(error: unknown): void;
}

interface QueuedWrite {
  read(problems: Problem[]): Sheets;
  /** Returns whether the layouts were news to that state. */
  writeTo(state: BoardState, sheets: Sheets): boolean;
  afterwards?(): void;
}

/** Lists repairs in one warning. */
export function warnOfRepairs(host: Element, all: readonly Problem[]): void {
  const problems = all.filter(({ intended }) => !intended);
  if (!problems.length) return;
  const some = problems.slice(0, 10).map(({ message }) => `\n${message}`);
  console.warn(`<${host.localName}> made ${problems.length} repair(s):${some.join('')}`);
}

/** Takes in whole layouts: written, imported, stored or default. None of that is an edit. */
export class LayoutWrites {
  readonly #needs: Needs;
  /** Writes wait for the next pass, so that properties may be set in any order. */
  readonly #queued: QueuedWrite[] = [];
  #foreseen?: View;
  #defaults: { input?: unknown; name?: string } = {};
  #previews?: ReportedPreviews;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  /** The view that the waiting writes lead to, if there are any. They go on waiting. */
  foresee(): View | undefined {
    if (this.#foreseen || !this.#queued.length) return this.#foreseen;
    const { setup, snapshot } = this.#needs.state;
    const trial = new BoardState();
    trial.configure(setup);
    trial.snapshot = snapshot;
    for (const { read, writeTo } of this.#queued) {
      try {
        writeTo(trial, read([]));
      } catch {
        // The next pass reports it.
      }
    }
    this.#foreseen = trial.view;
    return this.#foreseen;
  }

  collectDefaults(): void {
    const { host, state } = this.#needs;
    const input = host.defaultLayouts ?? host.defaultLayout;
    if (input === this.#defaults.input && host.name === this.#defaults.name) return;
    this.#defaults = { input, name: host.name };
    this.#attempt((problems) => state.configure({ defaults: this.#readAll(input, problems) }));
  }

  collectWrites(): void {
    this.#foreseen = undefined;
    for (const { read, writeTo, afterwards } of this.#queued.splice(0)) {
      this.#attempt((problems) => {
        const sheets = read(problems);
        this.#offer(sheets, problems, () => writeTo(this.#needs.state, sheets));
        afterwards?.();
      });
    }
  }

  /** Writing one of these back changes nothing. They are those of the latest gesture. */
  ignore(previews: ReportedPreviews): void {
    this.#previews = previews;
  }

  /** Queues a write of every layout. */
  writeAll(input: unknown): void {
    this.#queue({
      read: (problems) => this.#readAll(input, problems),
      writeTo: (state, sheets) => this.#writeAllTo(state, sheets),
      afterwards: () => this.takeRemoved(input),
    });
  }

  /** Queues a write of one breakpoint's layout, by default the one that is shown. */
  write(input: unknown, breakpoint?: string): void {
    const { host, responsive } = this.#needs;
    if (!responsive) return this.writeAll(input);
    this.#queue({
      read: (problems) => readOne(input, host.name ?? breakpoint, problems),
      writeTo: (state, sheets) =>
        state.writeAt(breakpoint ?? state.setup.breakpoint, sheets.get(UNNAMED)),
    });
  }

  /** Writes at once, and returns the repairs. Throws a `LayoutError`. */
  import(input: unknown): Problem[] {
    const problems: Problem[] = [];
    // Unlike a write, an import of nothing is a mistake.
    this.writeSheets(this.#readAll(input ?? `${input}`, problems), problems);
    this.takeRemoved(input);
    return problems;
  }

  /** Reads what storage holds, and changes nothing. Throws a `LayoutError`. */
  readStored(input: unknown): Sheets {
    const problems: Problem[] = [];
    const sheets = this.#readAll(input, problems);
    warnOfRepairs(this.#needs.host, problems);
    return sheets;
  }

  /** After a stored layout was offered. Returns whether it was news. */
  tookStored(shown: Shown): boolean {
    this.#took(shown === 'replaced');
    return shown !== 'unchanged';
  }

  /** With `remember-removed`, takes the ids that a save lists as removed, for the board of that name. */
  takeRemoved(input: unknown, name?: string): void {
    const { state } = this.#needs;
    if (state.setup.remembersRemoved && input != null) state.remember(readRemoved(input, name));
  }

  /** After a layout was offered: if it was news, the history no longer leads to it. */
  #took(news: boolean): boolean {
    const { state, clearHistory, requestPass } = this.#needs;
    // A board that is new to its group has no part in the group's history.
    if (news && state.seen) clearHistory();
    requestPass();
    return news;
  }

  /** Writes every layout, and adds to `problems` what had to be repaired to fit the board. */
  writeSheets(sheets: Sheets, problems: Problem[]): void {
    this.#offer(sheets, problems, () => this.#writeAllTo(this.#needs.state, sheets));
  }

  #writeAllTo(state: BoardState, sheets: Sheets): boolean {
    return this.#needs.responsive || !sheets.size
      ? state.write(sheets)
      : state.writeAt(UNNAMED, sheets.get(UNNAMED));
  }

  #offer(sheets: Sheets, problems: Problem[], write: () => boolean): void {
    if (this.#previews?.has(sheets.get(UNNAMED)?.entries)) return;
    if (!this.#took(write())) return;
    const { setup } = this.#needs.state;
    for (const [key, sheet] of sheets) {
      const cols = setup.columns.get(key || setup.breakpoint);
      if (cols) {
        completeSheet(sheet, { ...setup, cols }, problems);
      } else {
        const path = `layouts.${key}`;
        problems.push({ code: 'breakpoint', path, message: `${path}: no such breakpoint; kept` });
      }
    }
  }

  #readAll(input: unknown, problems: Problem[]): Sheets {
    const { responsive, host } = this.#needs;
    return (responsive ? readSeveral : readOne)(input, host.name, problems);
  }

  #queue(write: QueuedWrite): void {
    this.#queued.push(write);
    this.#foreseen = undefined;
    this.#needs.requestPass();
    this.#needs.onWrite();
  }

  #attempt(work: (problems: Problem[]) => void): void {
    const problems: Problem[] = [];
    try {
      work(problems);
      warnOfRepairs(this.#needs.host, problems);
    } catch (error) {
      this.#needs.fail(error);
    }
  }
}

function readOne(input: unknown, name: string | undefined, problems: Problem[]): Sheets {
  if (input == null) return NO_SHEETS;
  const read = readSheet(input, name);
  for (const problem of read.problems) problems.push(problem);
  return new Map([[UNNAMED, read.sheet]]);
}

function readSeveral(input: unknown, name: string | undefined, problems: Problem[]): Sheets {
  if (input == null) return NO_SHEETS;
  const read = readSheets(input, name);
  for (const problem of read.problems) problems.push(problem);
  return read.sheets;
}
