import type { ReactiveElement } from 'lit';
import type { Constraint } from '../core/layout/constraints.js';
import type { Entry } from '../core/model.js';
import type { Board } from './board.js';
import type { Messages } from './messages.js';
import type { Registry } from './draw/registry.js';
import type { StorageHost } from './storage/storage.js';

/** What the controllers need of a board element, beside the properties that are its settings. */
export interface BoardHost extends ReactiveElement, StorageHost {
  name?: string;
  defaultLayout?: unknown;
  defaultLayouts?: unknown;
  registry?: Registry;
  messages?: Partial<Messages>;
  accept?: string | readonly string[] | ((entry: Entry, from: string | null) => boolean);
}

/** What the controllers need of an item element, beside the properties that are its fields. */
export interface ItemHost extends ReactiveElement {
  itemId?: string;
  type?: string;
  metadata?: unknown;
  label?: string;
  showAt?: string | readonly string[];
  constraints?: readonly Constraint[];
}

/** The board behind each board element. */
export const boardsByHost = new WeakMap<Node, Board>();

/** Tags may be renamed, so items are known by identity. */
export const itemElements = new WeakSet<EventTarget>();

/** The class that was defined for items, whatever its tag. */
export const definedItem: { Element?: new () => ItemHost } = {};

export const isItem = (node: EventTarget): node is ItemHost => itemElements.has(node);

export const boardOf = (item: Node): Board | undefined => boardsByHost.get(item.parentNode!);
