import type { ReactiveElement } from 'lit';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { Saved } from '../../core/state/merging/saved.js';
import type { Clock } from '../../core/state/saving/clock.js';
import { Neighbours } from '../../core/state/saving/neighbours.js';
import type { Arrival, SaveState, Store, Subject } from '../../core/state/saving/ports.js';
import { Saver } from '../../core/state/saving/saver.js';
import { deepCopy } from '../../dom/features.js';
import { setState } from '../../dom/states.js';
import { whileConnected, type Connection } from '../../dom/while-connected.js';
import { fire } from '../notify/notifier.js';
import { adapterOrigins, type LayoutStorage } from './adapter.js';
import { LocalDrafts } from './local-drafts.js';
import { localStore } from './local-store.js';
import { announcePageExit } from './page-exit.js';

export interface StorageHost {
  storageKey?: string;
  storage?: LayoutStorage<never>;
  rememberRemoved?: boolean;
}

/** A board or a group. */
export interface StoredSubject extends Omit<Subject, 'show'> {
  /** Returns whether it was news. */
  show(saved: Saved | null, arrival: Arrival): boolean;
}

type Source = string | LayoutStorage<never>;

const clock: Clock = {
  now: () => performance.now(),
  random: () => Math.random(),
  after(delay, work) {
    const timer = setTimeout(work, delay);
    return () => clearTimeout(timer);
  },
};

const neighbours = new Neighbours();

/** Joins an element's `storage-key` or `storage`, and the life of its page, to the core's `Saver`. */
export class Storage {
  readonly #host: ReactiveElement & StorageHost;
  readonly #subject: StoredSubject;
  readonly #fail: (error: unknown) => void;
  readonly #saver: Saver;
  #source?: Source;
  #stopFollowing?: unknown;

  constructor(
    host: ReactiveElement & StorageHost,
    subject: StoredSubject,
    fail: (error: unknown) => void,
  ) {
    this.#host = host;
    this.#subject = subject;
    this.#fail = fail;
    this.#saver = new Saver({
      subject: {
        get busy() {
          return subject.busy;
        },
        setupOf: subject.setupOf,
        export: () => subject.export(),
        read: (input) => subject.read(input),
        complete: (stored) => subject.complete(stored),
        show: (saved, arrival) => void (subject.show(saved, arrival) && this.#tellOfLoad()),
      },
      clock,
      neighbours,
      report: (error) => this.#report(error),
      stateChanged: (state, previous) => this.#tellOfState(state, previous),
    });
    whileConnected(host, (connection) => this.#connect(connection));
  }

  get state(): SaveState {
    return this.#saver.state;
  }

  /** Loads, if the key or the adapter is new. */
  read(): void {
    const source = this.#host.storage ?? (this.#host.storageKey || undefined);
    if (source === this.#source) return;
    this.#unfollow();
    this.#source = source;
    this.#saver.use(source === undefined ? undefined : this.#storeFor(source));
    this.#follow();
  }

  /** Saves an edit of those items. */
  edited(ids: readonly string[]): void {
    this.#saver.session?.edit(ids);
  }

  /** Saves now, even over what an adapter could not load. */
  save(): void {
    this.#saver.session?.overwrite();
  }

  #storeFor(source: Source): Store {
    if (typeof source === 'string') return localStore(source);
    const { url, place } = adapterOrigins.get(source) ?? {};
    const key = source.draftKey;
    const read = (input: unknown): Saved => this.#subject.read(input);
    return {
      source,
      place,
      drafts: key ? new LocalDrafts({ key, url, read, report: this.#fail }) : undefined,
      load: (options) => source.load(options),
      save: (saved, options) => source.save(deepCopy(saved) as never, options),
    };
  }

  #connect({ view, listen }: Connection): () => void {
    const saver = this.#saver;
    const { document } = view;
    const hurry = (): void => saver.sessions.forEach((session) => session.hurry());
    const leave = (): void => saver.sessions.forEach((session) => session.leave());
    const catchUp = (): void => {
      const source = this.#source;
      if (typeof source === 'string' || source?.onRemoteChange) saver.session?.markStale();
    };
    listen(view, 'storage', ({ key }) => key === this.#source && saver.session?.refresh());
    listen(view, 'online', hurry);
    listen(view, 'pagehide', () => {
      leave();
      announcePageExit();
    });
    listen(view, 'pageshow', ({ persisted }) => {
      if (persisted || typeof this.#source === 'string') catchUp();
      hurry();
    });
    const onVisibility = (): void => (document.hidden ? leave() : hurry());
    document.addEventListener('visibilitychange', onVisibility);

    catchUp();
    this.#follow();
    saver.session?.resume();
    return () => {
      document.removeEventListener('visibilitychange', onVisibility);
      this.#unfollow();
      saver.session?.suspend();
    };
  }

  #follow(): void {
    const [source, session] = [this.#source, this.#saver.session];
    if (typeof source !== 'object' || !this.#host.isConnected) return;
    this.#unfollow();
    try {
      this.#stopFollowing = source.onRemoteChange?.(() => session?.refresh());
    } catch (error) {
      this.#report(error);
    }
  }

  #unfollow(): void {
    const stop = this.#stopFollowing;
    this.#stopFollowing = undefined;
    try {
      if (typeof stop === 'function') stop();
    } catch (error) {
      this.#report(error);
    }
  }

  async #tellOfLoad(): Promise<void> {
    await this.#host.updateComplete;
    fire(this.#host, 'layoutload', { saved: () => this.#subject.export() });
  }

  #tellOfState(state: SaveState, previous: SaveState): void {
    setState(this.#host, 'loading', state === 'loading');
    setState(this.#host, 'saving', state === 'saving');
    setState(this.#host, 'saved', state === 'saved');
    setState(this.#host, 'failed', state === 'failed');
    // States change in the midst of an edit or a pass, where a listener could do nothing.
    queueMicrotask(() => fire(this.#host, 'savestatechange', { state, previous }));
  }

  #report(error: unknown): void {
    if (error instanceof LayoutError) return this.#fail(error);
    const isDescribed = error instanceof Error || !Object(error).message;
    const cause = isDescribed ? error : Object(error).message;
    this.#fail(new LayoutError('storage', 'storage', `${cause}`));
  }
}
