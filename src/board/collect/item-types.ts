import type { Entry, ItemRules, LayoutItem, Size } from '../../core/model.js';
import { isOn } from '../../dom/attributes.js';
import { readLoosely, RULE_FIELDS } from './item-fields.js';

/** How items of one type are made, with their default size and rules. */
export interface ItemType extends Partial<Size>, Omit<ItemRules, 'movable' | 'resizable'> {
  /** Returns a node or a Lit template. Called again when the entry's `metadata` changes. */
  render?(entry: LayoutItem): unknown;
  /** An element to create. It gets `props`, `className` and the entry's `metadata`. */
  tag?: string;
  props?: object | ((entry: LayoutItem) => object);
  className?: string;
  template?: HTMLTemplateElement;
  /** Names such items when spoken. */
  label?: string;
  /** Its entries are the headings of sections. It needs `grid-board/controls`. */
  section?: boolean;
  movable?: ItemRules['movable'] | boolean;
  resizable?: ItemRules['resizable'] | boolean;
}

export type Registry = Readonly<Record<string, ItemType>>;

/** The types that the `<template data-type>` elements among `children` define. */
export const templateTypes = (children: Iterable<Element>): [string, ItemType][] =>
  [...children]
    .filter((child): child is HTMLTemplateElement => child.matches('template[data-type]'))
    .map((template) => [template.dataset.type!, { ...template.dataset, template }]);

/** The names of the types that make sections. */
export const sectionTypesOf = (types: Iterable<[string, ItemType]>): Set<string> =>
  new Set([...types].filter(([, type]) => isOn(type?.section)).map(([name]) => name));

/** The default size and rules of each type. A bad one is handed to `fail` and left out. */
export function defaultsOf(
  types: ReadonlyMap<string, ItemType>,
  fail: (error: unknown) => void,
): Map<string, Partial<Entry>> {
  const fields = ['w', 'h', ...RULE_FIELDS];
  return new Map(
    [...types].map(([name, type]) => [name, readLoosely(type, fields, `registry.${name}`, fail)]),
  );
}
