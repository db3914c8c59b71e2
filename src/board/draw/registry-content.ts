import { render } from 'lit';
import { LayoutError } from '../../core/formats/layout-error.js';
import type { LayoutItem } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { View } from '../../core/state/view.js';
import { viewOf } from '../../dom/documents/schedule.js';
import { deepCopy, canLayOut } from '../../dom/features.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { Children } from '../collect/children.js';
import type { ItemType } from '../collect/item-types.js';
import type { ItemHost } from '../item-host.js';
import { sectionHostOf } from '../section-host.js';
import type { SettledState } from '../settled-state.js';

interface Needs {
  host: HostElement;
  settled: Pick<SettledState, 'view' | 'settings'>;
  children: Pick<Children, 'items' | 'types' | 'isMade' | 'invalidate'>;
  requestPass(): void;
  fail(error: unknown): void;
}

/** What an item's content was made from. It goes with the item from board to board. */
interface Content {
  source: unknown;
  node?: Node;
  /** The template as it was copied, while the parser may have been inside it. */
  draft?: string;
}

/** How near the viewport an item comes before its `lazy` content is made. */
const LAZY_MARGIN = '300px';

const contents = new WeakMap<ItemHost, Content>();

const sourceOf = (type: ItemType): unknown => type.render ?? type.tag ?? type.template;

/** Fills the items that a board has made with the content of their types. */
export class RegistryContent {
  readonly #needs: Needs;
  /** The lazy items that are watched, and those that have come near the viewport. */
  #waiting = new Set<Element>();
  readonly #near = new WeakSet<Element>();
  #observer?: IntersectionObserver;
  #drawn?: { view: View; types: Children['types'] };

  constructor(needs: Needs) {
    this.#needs = needs;
    whileConnected(needs.host, ({ view }) => {
      // Templates that the parser had not finished are whole now.
      const parsed = (): void => needs.children.invalidate();
      if (this.#isParsing)
        view.document.addEventListener('readystatechange', parsed, { once: true });
      return () => {
        view.document.removeEventListener('readystatechange', parsed);
        this.#watch(new Set());
        this.#observer = this.#drawn = undefined;
      };
    });
  }

  get #isParsing(): boolean {
    return this.#needs.host.ownerDocument.readyState === 'loading';
  }

  /** Whether the item's content is yet to be made. A section's is its name, which never waits. */
  awaits(item: ItemHost): boolean {
    const { children, settled } = this.#needs;
    const isLazy = settled.settings.lazy && children.isMade(item) && !sectionHostOf(item);
    return isLazy && !contents.has(item);
  }

  draw(): void {
    const { settled, children } = this.#needs;
    const { view } = settled;
    const { types } = children;
    if (!types.size || (this.#drawn?.view === view && this.#drawn.types === types)) return;
    this.#drawn = { view, types };
    const waiting = new Set<Element>();
    for (const entry of view.layout) {
      const item = children.items.get(entry.id);
      if (!item || item.type !== entry.type || !children.isMade(item)) continue;
      const type = types.get(entry.type!)!;
      item.label ??= type.label;
      const hasNewMetadata = !sameJson(item.metadata, entry.metadata);
      if (hasNewMetadata) item.metadata = deepCopy(entry.metadata);
      if (this.awaits(item) && !this.#isNear(item)) waiting.add(item);
      else if (this.#needsNewNode(item, type) || hasNewMetadata) this.#fill(item, entry, type);
    }
    this.#watch(waiting);
  }

  /** Where nothing is laid out, nothing is far away. */
  #isNear(item: ItemHost): boolean {
    return this.#near.has(item) || !canLayOut(item.ownerDocument);
  }

  /** Forgets content that was made from another source, or from half of a template. */
  #needsNewNode(item: ItemHost, type: ItemType): boolean {
    const content = contents.get(item);
    let holds = !!content && content.source === sourceOf(type);
    if (content?.draft !== undefined && !this.#isParsing) {
      holds &&= content.draft === type.template?.innerHTML;
      content.draft = undefined;
    }
    if (!holds) contents.set(item, { source: sourceOf(type) });
    return !holds;
  }

  #fill(item: ItemHost, layoutItem: LayoutItem, type: ItemType): void {
    const content = contents.get(item)!;
    const entry = deepCopy(layoutItem);
    const { tag, props, className, template } = type;
    try {
      if (tag) {
        const own = typeof props === 'function' ? props(entry) : props;
        content.node ??= document.createElement(tag);
        Object.assign(content.node, { metadata: entry.metadata }, className && { className }, own);
      } else if (template && !content.node) {
        content.node = document.importNode(template.content, true);
        if (this.#isParsing) content.draft = template.innerHTML;
      }
      render(type.render ? type.render(entry) : content.node, item);
    } catch (error) {
      // One broken type must not keep the others off the board.
      const cause = (error as Error)?.message ?? error;
      this.#needs.fail(new LayoutError('value', `registry.${entry.type}`, `${cause}`));
    }
  }

  #watch(items: Set<Element>): void {
    for (const item of this.#waiting) {
      if (!items.has(item)) this.#observer?.unobserve(item);
    }
    for (const item of items) {
      this.#observer ??= this.#createObserver();
      if (!this.#waiting.has(item)) this.#observer.observe(item);
    }
    this.#waiting = items;
  }

  #createObserver(): IntersectionObserver {
    const view = viewOf(this.#needs.host);
    const margins = { rootMargin: LAZY_MARGIN, scrollMargin: LAZY_MARGIN };
    return new view.IntersectionObserver((sightings) => {
      const near = sightings.filter(({ isIntersecting }) => isIntersecting);
      if (!near.length) return;
      for (const { target } of near) this.#near.add(target);
      this.#drawn = undefined;
      this.#needs.requestPass();
    }, margins);
  }
}
