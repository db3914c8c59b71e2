import { isRecord, type Fields } from '../../core/formats/json.js';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { Saved } from '../../core/state/merging/saved.js';
import type { Draft, DraftShelf } from '../../core/state/saving/drafts.js';
import { keepCopy } from './local-store.js';

interface Needs {
  key: string;
  /** The drafts that name another URL are left alone. */
  url?: string;
  /** Checks one layout. Throws a `LayoutError`. */
  read(input: unknown): Saved;
  report(error: unknown): void;
}

interface Contents {
  text: string | null;
  drafts: readonly Draft[];
  forOtherUrls: readonly unknown[];
}

const NOTHING = { drafts: [], forOtherUrls: [] };

/** Keeps drafts under a key of `localStorage`. If that fails, saving goes on without them. */
export class LocalDrafts implements DraftShelf {
  readonly #needs: Needs;
  #contents: Contents = { text: null, ...NOTHING };
  #hasReported = false;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  read(): readonly Draft[] {
    this.#attempt(() => this.#catchUp());
    return this.#contents.drafts;
  }

  write(drafts: readonly Draft[]): boolean {
    const { key, url } = this.#needs;
    return this.#attempt(() => {
      this.#catchUp();
      const { forOtherUrls } = this.#contents;
      const all = [...forOtherUrls, ...drafts.map((draft) => ({ ...draft, url }))];
      const text = all.length ? JSON.stringify({ version: 1, drafts: all }) : null;
      if (text) localStorage.setItem(key, text);
      else localStorage.removeItem(key);
      this.#contents = { text, drafts, forOtherUrls };
    });
  }

  #catchUp(): void {
    const { key } = this.#needs;
    const text = localStorage.getItem(key);
    if (text === this.#contents.text) return;
    try {
      this.#contents = { text, ...(text ? this.#parse(text) : NOTHING) };
    } catch (error) {
      keepCopy(key, text!);
      this.#contents = { text, ...NOTHING };
      this.#report(error);
    }
  }

  #parse(text: string): Omit<Contents, 'text'> {
    const shelf: unknown = JSON.parse(text);
    const all = isRecord(shelf) && shelf.version === 1 && shelf.drafts;
    if (!Array.isArray(all) || !all.every(isRecord)) throw new Error('it holds no drafts');
    const here = this.#needs.url;
    const isForHere = ({ url }: Fields): boolean => !url || !here || url === here;
    return {
      drafts: all.filter(isForHere).map((fields) => this.#toDraft(fields)),
      forOtherUrls: all.filter((fields) => !isForHere(fields)),
    };
  }

  #toDraft({ id, base, foreign, sent, ours, editedIds, shared }: Fields): Draft {
    const { read } = this.#needs;
    if (!base || !ours) throw new Error('a draft has no layout');
    return {
      id: String(id),
      base: read(base),
      foreign: foreign === true,
      sent: sent ? read(sent) : undefined,
      ours: read(ours),
      editedIds: Array.isArray(editedIds) ? editedIds.map(String) : undefined,
      shared: shared === true,
    };
  }

  #attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      this.#report(error);
      return false;
    }
  }

  #report(error: unknown): void {
    if (this.#hasReported) return;
    this.#hasReported = true;
    const reported = new LayoutError('storage', 'draftKey', `${error}`);
    // A listener may edit, which has to wait until the drafts have been dealt with.
    queueMicrotask(() => this.#needs.report(reported));
  }
}
