import type { ReactiveElement } from 'lit';
import { viewOf } from '../dom/documents/schedule.js';
import { canLayOut } from '../dom/features.js';
import { isWithin } from '../dom/drag/hit-test.js';
import { whileConnected } from '../dom/while-connected.js';
import { entriesOf, entryAfterKey } from './menu-keys.js';
import { placeBy } from './menu-placement.js';

/** One of the page's own actions that ends the menu. */
const CLOSING_ACTION = 'button, a[href], [role=button], [role=menuitem]';

/**
 * Opens and closes a menu's popover, and knows nothing of boards. The popover is in the top layer,
 * so nothing clips it, and it stays where it opened while its item moves.
 */
export class MenuPopover {
  readonly #host: ReactiveElement;
  /** Ends the listeners that an open popover has. */
  #opened?: AbortController;

  constructor(host: ReactiveElement) {
    this.#host = host;
    // The browser closes a popover that leaves its document, and fires no event.
    whileConnected(host, () => () => this.#closed());
  }

  get isOpen(): boolean {
    return !!this.#opened;
  }

  get #button(): HTMLElement {
    return this.#host.renderRoot.querySelector('[part=button]')!;
  }

  get #box(): HTMLElement {
    return this.#host.renderRoot.querySelector('[popover]')!;
  }

  /** `render` has to fill the popover at once. */
  show(render: () => void): void {
    const view = viewOf(this.#host);
    this.#opened = new view.AbortController();
    render();
    const box = this.#box;
    this.#listen(view, this.#opened.signal);
    if (!canLayOut(view.document)) return;
    box.showPopover();
    placeBy(this.#button, box);
    const entries = entriesOf(box);
    const first = entries.find((entry) => entry.ariaDisabled !== 'true') ?? entries[0];
    first?.focus({ preventScroll: true });
  }

  hide(): void {
    if (!this.isOpen) return;
    // The browser gives the focus back by itself only outside a shadow tree.
    const { activeElement } = this.#host.getRootNode() as Document | ShadowRoot;
    if (this.#host.contains(activeElement)) this.#button.focus({ preventScroll: true });
    this.#hideBox();
  }

  /** Takes the colours of the item, whatever those of the part that the button is in. */
  matchColours(item: Element): void {
    const { color, backgroundColor } = getComputedStyle(item);
    this.#box.style.setProperty('--_color', color);
    this.#box.style.setProperty('--_background', backgroundColor);
  }

  #listen(view: Window, signal: AbortSignal): void {
    const host = this.#host;
    const box = this.#box;
    const hideIfOutside = (event: Event): void => {
      if (!event.composedPath().includes(host)) this.hide();
    };
    const onToggle = (event: Event): void => {
      if (event.target === box && (event as ToggleEvent).newState === 'closed') this.#closed();
    };
    const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
      const next = relatedTarget as Element | null;
      if (next && !isWithin(next, host)) this.#hideBox();
    };
    box.addEventListener('beforetoggle', onToggle, { signal });
    // Before the page's listener: a dialog that it opens then gives the focus back to the button.
    host.addEventListener('click', (event) => this.#onClick(event), { signal, capture: true });
    host.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    host.addEventListener('focusout', onFocusOut, { signal });
    view.addEventListener('wheel', hideIfOutside, { signal, capture: true, passive: true });
    view.addEventListener('resize', () => placeBy(this.#button, box), { signal });
  }

  #onClick(event: Event): void {
    const path = event.composedPath() as Element[];
    // Not by its slot, which happy-dom leaves out of the path.
    const child = path.findIndex((node) => node.parentNode === this.#host && !node.slot);
    const own = path.slice(0, child + 1).filter((node) => node.matches);
    const has = (selector: string): boolean => own.some((element) => element.matches(selector));
    if (has(CLOSING_ACTION) && !has('[data-keep-open], [aria-disabled=true]')) this.hide();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') {
      this.hide();
    } else {
      const next = canLayOut(this.#host.ownerDocument) && entryAfterKey(event, this.#box);
      if (!next) return;
      next.focus();
    }
    // A dialog or a carousel around the board must not take the same key.
    event.preventDefault();
    event.stopPropagation();
  }

  #hideBox(): void {
    if (canLayOut(this.#host.ownerDocument)) this.#box.hidePopover();
    else this.#closed();
  }

  #closed(): void {
    if (!this.#opened) return;
    this.#opened.abort();
    this.#opened = undefined;
    this.#host.requestUpdate();
  }
}
