import { completeSheet } from '../../core/layout/complete.js';
import type { Problem } from '../../core/formats/layout-error.js';
import { readSheet, readSheets } from '../../core/formats/read.js';
import { UNNAMED, type Sheets } from '../../core/model.js';
import { NO_SHEETS } from '../../core/state/setup.js';
import type { Board } from '../board.js';
import { report } from '../events.js';
import type { Previews } from './previews.js';
import { Storage } from '../storage/storage.js';

/** Lists repairs in one warning. */
export function warnOf(host: Element, problems: readonly Problem[]): void {
  const some = problems.slice(0, 10).map(({ message }) => `\n${message}`);
  if (some.length)
    console.warn(`<${host.localName}> made ${problems.length} repair(s):${some.join('')}`);
}

/** Takes in whole layouts: written, imported, stored or default. None of that is an edit. */
export class Intake {
  readonly storage: Storage;
  /** Those of the latest gesture. */
  previews?: Previews;

  readonly #board: Board;
  /** Writes wait for the next read, so that properties may be set in any order. */
  readonly #writes: (() => void)[] = [];
  #defaults: unknown[] = [];

  constructor(board: Board) {
    this.#board = board;
    const { host, state } = board;
    this.storage = new Storage(host, {
      // Storage exports while the board is being read, so this must not read it again.
      export: () => structuredClone(state.export()),
      load: (input, edited) => {
        const problems: Problem[] = [];
        const sheets = this.#parse(input, problems);
        warnOf(host, problems);
        return this.took(edited ? state.load(sheets, edited) : state.adopt(sheets));
      },
    });
  }

  read(): void {
    const { host, state } = this.#board;
    const input = host.defaultLayouts ?? host.defaultLayout;
    if (input !== this.#defaults[0] || host.name !== this.#defaults[1]) {
      this.#defaults = [input, host.name];
      this.#attempt((problems) => state.configure({ defaults: this.#parse(input, problems) }));
    }
    if (host.isConnected) this.storage.read();
    while (this.#writes.length) this.#writes.shift()!();
  }

  /** Queues a write of every layout. */
  writeAll(input: unknown): void {
    this.#queue((problems) => this.writeSheets(this.#parse(input, problems), problems));
  }

  /** Queues a write of one breakpoint's layout, by default the one that is shown. */
  write(input: unknown, breakpoint?: string): void {
    const { state, host, responsive } = this.#board;
    if (!responsive) return this.writeAll(input);
    this.#queue((problems) => {
      const sheets = this.#parse(input, problems, false, host.name ?? breakpoint);
      const sheet = sheets.get(UNNAMED);
      this.#offer(sheets, problems, () =>
        state.writeAt(breakpoint ?? state.setup.breakpoint, sheet),
      );
    });
  }

  /** Writes at once, and returns the repairs. Throws a `LayoutError`. */
  import(input: unknown): Problem[] {
    const problems: Problem[] = [];
    this.#board.read();
    // Unlike a write, an import of nothing is a mistake.
    this.writeSheets(this.#parse(input ?? `${input}`, problems), problems);
    this.#board.sync();
    return problems;
  }

  /** After a layout was offered: if it was news, the history no longer leads to it. */
  took(news: boolean): boolean {
    // A board that is new to its group has no part in the group's history.
    if (news && this.#board.state.seen) this.#board.history.clear();
    this.#board.schedule();
    return news;
  }

  /** Writes every layout, and adds to `problems` what had to be repaired to fit the board. */
  writeSheets(sheets: Sheets, problems: Problem[]): void {
    const { state, responsive } = this.#board;
    this.#offer(sheets, problems, () =>
      responsive || !sheets.size
        ? state.write(sheets)
        : state.writeAt(UNNAMED, sheets.get(UNNAMED)),
    );
  }

  #offer(sheets: Sheets, problems: Problem[], write: () => boolean): void {
    if (this.previews?.has(sheets.get(UNNAMED)?.entries)) return;
    const news = write();
    this.took(news);
    const { setup } = this.#board.state;
    for (const [key, sheet] of news ? sheets : []) {
      const cols = setup.columns.get(key || setup.breakpoint);
      if (cols) completeSheet(sheet, { ...setup, cols }, problems);
      else {
        const path = `layouts.${key}`;
        problems.push({ code: 'breakpoint', path, message: `${path}: no such breakpoint; kept` });
      }
    }
  }

  #parse(
    input: unknown,
    problems: Problem[],
    several: boolean = this.#board.responsive,
    name: string | undefined = this.#board.host.name,
  ): Sheets {
    if (input == null) return NO_SHEETS;
    const read = several ? readSheets(input, name) : readSheet(input, name);
    for (const problem of read.problems) problems.push(problem);
    return 'sheets' in read ? read.sheets : new Map([[UNNAMED, read.sheet]]);
  }

  #queue(work: (problems: Problem[]) => void): void {
    this.#writes.push(() => this.#attempt(work));
    this.#board.schedule();
  }

  #attempt(work: (problems: Problem[]) => void): void {
    const problems: Problem[] = [];
    try {
      work(problems);
      warnOf(this.#board.host, problems);
    } catch (error) {
      report(this.#board.host, error);
    }
  }
}
