import { ReactiveElement } from 'lit';
import { cellOf, findItem } from '../core/layout/cells.js';
import type { Cell, LayoutItem } from '../core/model.js';
import { isNews } from '../dom/attributes.js';
import { baseElement } from '../dom/base-element.js';
import { deepCopy } from '../dom/features.js';
import { isUndisplayed } from './collect/item-fields.js';
import { boardOf } from './directory.js';
import { registerItem } from './item-host.js';
import type { BoardLink } from './links.js';
import type { SettledState } from './settled-state.js';

/** What `<grid-item>` and `<grid-section>` have in common: each tells its board of every change. */
export abstract class BoardChild extends baseElement(ReactiveElement) {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', 'hidden', 'style', 'aria-label'];
  }

  #board?: BoardLink;
  #undisplayed = false;

  constructor() {
    super();
    registerItem(this);
  }

  /** Where it is now; undefined while it is not shown. */
  get cell(): Cell | undefined {
    const settled = this.#readBoard();
    const item = settled?.shownItem(settled.idOf(this));
    return item && cellOf(item);
  }

  /** Its entry in the board's layout. */
  get entry(): LayoutItem | undefined {
    const settled = this.#readBoard();
    return settled && deepCopy(findItem(settled.view.layout, settled.idOf(this)!));
  }

  /** Focuses its tab stop. */
  override focus(options?: FocusOptions): void {
    boardOf(this)?.showControlsOf(this);
    super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#board = boardOf(this);
    this.#board?.children.invalidate(this);
    this.#board?.newItems.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    (this.#board ?? boardOf(this))?.children.invalidate();
    this.#board = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'style') this.#styleChanged();
    else if (value !== old) this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // At once, so that the board's `layout` and `updateComplete` already know of it.
    const board = isNews(this, change) ? boardOf(this) : undefined;
    board?.children.invalidate(this);
    board?.newItems.resize(this);
  }

  /** A `positioning` of the page's own may write the style in every frame. Only `display` is news. */
  #styleChanged(): void {
    if (isUndisplayed(this) === this.#undisplayed) return;
    this.#undisplayed = !this.#undisplayed;
    this.requestUpdate();
  }

  /** Its board's state, brought up to date. */
  #readBoard(): SettledState | undefined {
    const board = boardOf(this);
    board?.pass.refresh();
    return board?.settled;
  }
}
