import type { ReactiveController, ReactiveElement } from 'lit';
import { LayoutError } from '../../core/formats/layout-error.js';
import { fire } from '../notify/notifier.js';

/** Where layouts are kept. Either method may return a promise. */
export interface LayoutStorage<Saved = unknown> {
  /** The saved layout, in any form that can be imported; null or undefined if there is none. */
  load(): unknown;
  save(saved: Saved): unknown;
}

export interface StorageHost {
  storageKey?: string;
  storage?: LayoutStorage<never>;
}

/** What is stored: a board or a group. */
interface Subject {
  export(): object;
  /** With `edited`, this is what was there at the start. Without, it replaces what is shown. True if it was news. */
  load(input: unknown, edited?: ReadonlySet<string>): boolean;
  fail(error: unknown): void;
}

/** Milliseconds without an edit before an adapter is asked to save. */
const SAVE_DELAY = 250;

/** One `localStorage` key or one adapter, and how far we are with it. */
interface Store {
  source: string | LayoutStorage<never>;
  phase: 'loading' | 'ready' | 'failed';
  /** The items edited before the load ended. */
  edited: Set<string>;
  /** An edit has not been saved. */
  due?: boolean;
  /** What is to be saved next, and the save that is under way. */
  waiting?: object;
  saving?: Promise<unknown>;
  /** What `localStorage` held when last seen. */
  text?: string | null;
}

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown>)?.then === 'function';

/** Copies unreadable text to the first key beside `key` that is free, or already has it. */
function keepCopy(key: string, text: string): void {
  let copy = `${key}:unreadable`;
  for (let n = 2; (localStorage.getItem(copy) ?? text) !== text; n++)
    copy = `${key}:unreadable-${n}`;
  localStorage.setItem(copy, text);
}

/** Loads and saves. What could not be loaded is never overwritten unless a copy has been kept. */
export class Storage implements ReactiveController {
  readonly #host: ReactiveElement & StorageHost;
  readonly #subject: Subject;
  #store?: Store;
  #timer?: number;
  #connection?: AbortController;

  constructor(host: ReactiveElement & StorageHost, subject: Subject) {
    this.#host = host;
    this.#subject = subject;
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#connection = new AbortController());
    const follow = (): void => this.#follow();
    const flush = (): void => this.#flush(true);
    addEventListener('storage', follow, { signal });
    addEventListener('pageshow', follow, { signal });
    addEventListener('pagehide', flush, { signal });
    document.addEventListener('visibilitychange', () => document.hidden && flush(), { signal });
    follow();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#flush();
  }

  /** Loads, if the key or the adapter is new. */
  read(): void {
    const source = this.#host.storage ?? (this.#host.storageKey || undefined);
    const last = this.#store;
    if (source === last?.source) return;
    this.#flush();
    this.#store = source ? { source, phase: 'loading', edited: new Set() } : undefined;
    if (!this.#store) return;
    // A page may hand in a new adapter for the same place on every render.
    if (last?.phase === 'loading')
      Object.assign(this.#store, { edited: last.edited, due: last.due });
    this.#load(this.#store, last?.phase !== 'ready', last?.saving);
  }

  /** Saves an edit of those items. */
  edited(ids: readonly string[]): void {
    const store = this.#store;
    if (!store) return;
    store.due = true;
    if (store.phase !== 'ready') for (const id of ids) store.edited.add(id);
    clearTimeout(this.#timer);
    if (store.phase === 'failed') this.#load(store, true);
    else if (typeof store.source === 'string') this.#flush();
    else this.#timer = window.setTimeout(() => this.#flush(), SAVE_DELAY);
  }

  /** Saves now, even over what an adapter could not load. */
  save(): void {
    const store = this.#store;
    if (store?.phase === 'failed' && typeof store.source !== 'string') store.phase = 'ready';
    this.edited([]);
    this.#flush();
  }

  #follow(): void {
    const store = this.#store;
    if (typeof store?.source !== 'string' || store.phase !== 'ready') return;
    this.#attempt(() => {
      const text = localStorage.getItem(store.source as string);
      if (text !== null && text !== store.text) this.#load(store, false);
    });
  }

  #load(store: Store, first: boolean, after?: Promise<unknown>): void {
    const { source, edited } = store;
    const fail = (error: unknown): void => {
      store.phase = 'failed';
      if (store === this.#store) this.#fail(error);
    };
    const take = (input: unknown): void => {
      if (store !== this.#store) return;
      try {
        const atStart = first || edited.size ? edited : undefined;
        if (this.#subject.load(input === '' ? null : input, atStart)) void this.#tell();
      } catch (error) {
        if (typeof source !== 'string') return fail(error);
        this.#fail(error);
        keepCopy(source, input as string);
      }
      store.phase = 'ready';
      edited.clear();
      this.#flush();
    };
    store.phase = 'loading';
    try {
      const input =
        typeof source === 'string'
          ? (store.text = localStorage.getItem(source))
          : after
            ? after.then(() => source.load())
            : source.load();
      if (isPromise(input)) input.then(take, fail);
      else take(input);
    } catch (error) {
      fail(error);
    }
  }

  async #tell(): Promise<void> {
    await this.#host.updateComplete;
    fire(this.#host, 'layoutload', { saved: () => this.#subject.export() });
  }

  /** Saves go out one at a time, so that they cannot finish out of order. */
  #flush(leaving?: boolean): void {
    const store = this.#store;
    if (store?.phase !== 'ready') return;
    const { source } = store;
    if (store.due) store.waiting = this.#subject.export();
    store.due = false;
    const send = (): Promise<unknown> | void => {
      const saved = store.waiting;
      // A page that is going away cannot wait its turn. If it stays, this is sent again in order.
      if (!store.saving) store.waiting = undefined;
      if (!saved) return;
      let result: unknown;
      this.#attempt(() => {
        if (typeof source !== 'string') result = source.save(saved as never);
        else {
          const text = JSON.stringify(saved);
          localStorage.setItem(source, text);
          store.text = text;
        }
      });
      if (!isPromise(result)) return;
      const done = Promise.resolve(result).catch((error) => this.#fail(error));
      const saving: Promise<unknown> = Promise.all([done, store.saving]).then(() => {
        if (store.saving !== saving) return;
        store.saving = undefined;
        return send();
      });
      return (store.saving = saving);
    };
    if (leaving || !store.saving) void send();
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    const cause =
      error instanceof LayoutError ? error : new LayoutError('storage', 'storage', `${error}`);
    this.#subject.fail(cause);
  }
}
