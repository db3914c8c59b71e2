import type { ReactiveElement } from 'lit';
import type { Constraint } from '../core/layout/constraints.js';

/** What a board needs of an item element, beside the properties that are its fields. */
export interface ItemHost extends ReactiveElement {
  itemId?: string;
  type?: string;
  metadata?: unknown;
  label?: string;
  showAt?: string | readonly string[];
  constraints?: readonly Constraint[];
}

/** Tags may be renamed, so items are known by identity. */
const itemElements = new WeakSet<EventTarget>();

let ItemClass: (new () => ItemHost) | undefined;

export function registerItem(element: ItemHost): void {
  itemElements.add(element);
}

export const isItem = (node: EventTarget): node is ItemHost => itemElements.has(node);

/** Boards create their items from the first class that is defined, whatever its tag. */
export function registerItemClass(defined: new () => ItemHost): void {
  ItemClass ??= defined;
}

export const createItem = (): ItemHost => new ItemClass!();
