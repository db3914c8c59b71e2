import { render, type ReactiveController } from 'lit';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { Entry, ItemRules, LayoutItem, Size } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { Board } from '../board.js';
import { definedItem, type ItemHost } from '../hosts.js';
import { readLoosely, RULE_FIELDS } from '../collect/item-fields.js';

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
  movable?: ItemRules['movable'] | boolean;
  resizable?: ItemRules['resizable'] | boolean;
}

export type Registry = Readonly<Record<string, ItemType>>;

/** What an item's content was made from. It goes with the item from board to board. */
interface Content {
  source?: unknown;
  node?: Node;
  /** The template as it was copied, while the parser may have been inside it. */
  draft?: string;
}

const contents = new WeakMap<ItemHost, Content>();

const isParsing = (): boolean => document.readyState === 'loading';

const sourceOf = (type: ItemType): unknown => type.render ?? type.tag ?? type.template;

/** The types that the `<template data-type>` elements among `children` define. */
export const templateTypes = (children: Iterable<Element>): [string, ItemType][] =>
  [...children]
    .filter((child): child is HTMLTemplateElement => child.matches('template[data-type]'))
    .map((template) => [template.dataset.type!, { ...template.dataset, template }]);

/** Gives typed entries their elements, and takes those away again. */
export class RegistryController implements ReactiveController {
  types = new Map<string, ItemType>();

  readonly #board: Board;
  #nearViewport?: IntersectionObserver;
  #renderedFor?: unknown;
  readonly #parsed = (): void => this.#board.children.invalidate();

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostDisconnected(): void {
    this.#nearViewport?.disconnect();
    this.#nearViewport = this.#renderedFor = undefined;
  }

  /** Whether the item stands for an entry, and so says nothing of its own. */
  made(item: ItemHost): boolean {
    return contents.has(item) && this.types.has(item.type!) && !this.#board.settings.keepChildren;
  }

  /** Whether the item's content is yet to be made. */
  awaitsContent(item: ItemHost): boolean {
    return this.made(item) && !contents.get(item)!.source && this.#board.settings.lazy;
  }

  read(): void {
    const board = this.#board;
    const { host, state, children, group } = board;
    const given = [
      ...(group?.types() ?? []),
      ...templateTypes(children.others),
      ...Object.entries(host.registry ?? {}),
    ];
    this.types = new Map(given.filter(([, type]) => type));
    const defaults = [...this.types].map(([name, type]): [string, Partial<Entry>] => [
      name,
      readLoosely(type, ['w', 'h', ...RULE_FIELDS], `registry.${name}`, (error) =>
        board.fail(error, true),
      ),
    ]);
    if (!sameJson(defaults, [...(state.setup.types ?? [])]))
      state.configure({ types: new Map(defaults) });
    this.#renderedFor = undefined;
  }

  /** Creates, refreshes and removes elements, to match the layout. */
  render(): void {
    const board = this.#board;
    const { state, children, settings, host } = board;
    const { view } = state;
    if (this.#renderedFor === view || settings.keepChildren || !this.types.size) return;
    this.#renderedFor = view;
    if (isParsing()) document.addEventListener('readystatechange', this.#parsed, { once: true });
    const unwanted = new Set([...children.items.values()].filter((item) => this.made(item)));
    for (const entry of view.layout) {
      if (!entry.type || state.setup.declared!.has(entry.id)) continue;
      const type = this.types.get(entry.type);
      if (!type) {
        // The parser may not have reached its template yet.
        if (isParsing()) continue;
        const cause = `unknown type ${JSON.stringify(entry.type)}; the entry is kept`;
        board.fail(new LayoutError('unknown-type', `item ${entry.id}`, cause), true);
        continue;
      }
      let item = children.items.get(entry.id);
      if (item?.type === entry.type) unwanted.delete(item);
      else if (entry.hidden) continue;
      else {
        item?.remove();
        item = new definedItem.Element!();
        item.setAttribute('item-id', entry.id);
        item.setAttribute('type', entry.type);
        contents.set(item, {});
      }
      item.label ??= type.label;
      const stale = !sameJson(item.metadata, entry.metadata);
      if (stale) item.metadata = structuredClone(entry.metadata);
      if (!item.parentNode) host.append(item);
      const content = contents.get(item)!;
      if (content.draft !== undefined && !isParsing()) {
        if (content.draft !== type.template?.innerHTML) content.source = undefined;
        content.draft = undefined;
      }
      const { source } = content;
      if (!source && settings.lazy) this.#watch(item);
      else if (stale || source !== sourceOf(type)) this.#fill(item, entry, type);
    }
    for (const item of unwanted) {
      this.#nearViewport?.unobserve(item);
      item.remove();
    }
  }

  #watch(item: ItemHost): void {
    const margin = '300px';
    this.#nearViewport ??= new IntersectionObserver(
      (sightings, observer) => {
        const near = new Set(
          sightings.filter((each) => each.isIntersecting).map((each) => each.target),
        );
        for (const entry of this.#board.read().layout) {
          const seen = this.#board.children.items.get(entry.id)!;
          const type = this.types.get(entry.type!);
          if (!near.has(seen) || !type) continue;
          observer.unobserve(seen);
          this.#fill(seen, entry, type);
        }
      },
      { rootMargin: margin, scrollMargin: margin } as IntersectionObserverInit,
    );
    this.#nearViewport.observe(item);
  }

  #fill(item: ItemHost, layoutItem: LayoutItem, type: ItemType): void {
    const content = contents.get(item)!;
    const entry = structuredClone(layoutItem);
    const { tag, props, className, template } = type;
    if (content.source !== sourceOf(type)) content.node = undefined;
    content.source = sourceOf(type);
    try {
      if (tag) {
        const own = typeof props === 'function' ? props(entry) : props;
        content.node ??= document.createElement(tag);
        Object.assign(content.node, { metadata: entry.metadata }, className && { className }, own);
      } else if (template && !content.node) {
        content.node = document.importNode(template.content, true);
        if (isParsing()) content.draft = template.innerHTML;
      }
      render(type.render ? type.render(entry) : content.node, item);
    } catch (error) {
      // One broken type must not keep the others off the board.
      const cause = (error as Error)?.message ?? error;
      this.#board.fail(new LayoutError('value', `registry.${entry.type}`, `${cause}`));
    }
  }
}
