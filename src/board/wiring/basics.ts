import type { ReactiveElement } from 'lit';
import type { BoardState } from '../../core/state/board-state.js';
import type { Registry } from '../collect/item-types.js';
import type { LayoutProperties } from '../collect/layout-writes.js';
import type { CallbackGuard } from '../collect/setting-values.js';
import type { ShadowTree } from '../draw/shadow-tree.js';
import type { Accept } from '../input/gesture-rules.js';
import type { GroupLink, SectionsLink } from '../links.js';
import type { Messages } from '../messages.js';
import type { Notifier } from '../notify/notifier.js';
import type { StorageHost } from '../storage/storage.js';
import type { UpdatePass } from '../update-pass.js';

/** What the parts need of a board element, beside the properties that are its settings. */
export interface BoardHost extends ReactiveElement, StorageHost, LayoutProperties {
  registry?: Registry;
  messages?: Partial<Messages>;
  accept?: Accept;
}

/** What is there before any other part of a board is made. */
export interface Basics {
  host: BoardHost;
  responsive: boolean;
  state: BoardState;
  tree: ShadowTree;
  pass: UpdatePass;
  notifier: Notifier;
  guard: CallbackGuard;
  requestPass(): void;
  fail(error: unknown): void;
  failOnce(error: unknown): void;
  group(): GroupLink | undefined;
  sections(): SectionsLink | undefined;
  /** The board's name in its group. */
  name(): string | null | undefined;
}
