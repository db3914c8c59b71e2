import { ancestorsOf } from '../../dom/composed-tree.js';
import { asOverlay, DIALOG, positionedAround, type Overlay } from '../../dom/content/overlays.js';
import { canLayOut } from '../../dom/features.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { ItemHost } from '../item-host.js';
import type { Attention } from './attention.js';

interface Needs {
  host: HostElement;
  attention: Pick<Attention, 'anchors' | 'itemAround'>;
  isGestureOn(): boolean;
  /** Whether the element is an item whose rendering is skipped. Reading its styles would undo that. */
  isSkipped(element: Element): boolean;
  /** It has looked, and what it knows may have changed. */
  onLook(): void;
}

/** Elements whose style is read in one look, so that its cost does not grow with the content. */
const MOST_ELEMENTS = 300;
const MOST_CHANGES = 50;
/** Milliseconds between looks at content that keeps changing by itself. */
const PAUSE = 100;

/** What a person does that may show or hide an overlay through CSS alone, or in a shadow root. */
const ACTS = ['pointerover', 'pointerout', 'focusin', 'focusout', 'click', 'contextmenu'] as const;
const EFFECTS = ['keyup', 'transitionend', 'animationend'] as const;

/**
 * Knows which items show a menu, a tooltip or a dialog. It looks just before a frame is drawn, and
 * only around what has changed or what a person has touched.
 */
export class ItemOverlays {
  /** The items that show any. */
  shown: ReadonlyMap<ItemHost, readonly Overlay[]> = new Map();

  readonly #needs: Needs;
  /** Where to look, first and second. */
  readonly #likely = new Set<Element>();
  readonly #changed = new Set<Element>();
  #view?: Window;
  #frame = 0;
  #pause = 0;
  /** Something has happened since the last look. */
  #isDue = false;

  constructor(needs: Needs) {
    const { host } = needs;
    this.#needs = needs;
    whileConnected(host, ({ view, listen }) => {
      if (!canLayOut(host.ownerDocument)) return undefined;
      this.#view = view;
      const observer = new view.MutationObserver((records) => this.#noteMutations(records));
      observer.observe(host, { subtree: true, childList: true, attributes: true });
      for (const type of ACTS) listen(view, type, (event) => this.#noteAct(event));
      for (const type of EFFECTS) listen(host, type, (event) => this.#noteEffect(event));
      for (const dialog of host.querySelectorAll(DIALOG)) this.#likely.add(dialog);
      this.#changed.add(host);
      this.#lookSoon();
      return () => {
        observer.disconnect();
        view.cancelAnimationFrame(this.#frame);
        view.clearTimeout(this.#pause);
        this.#frame = this.#pause = 0;
        this.#likely.clear();
        this.#changed.clear();
        this.shown = new Map();
      };
    });
  }

  #noteAct(event: Event): void {
    const { host, isGestureOn } = this.#needs;
    if (isGestureOn()) return;
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, Math.max(path.indexOf(host), 0));
    for (const node of inside) {
      if (node.nodeType === Node.ELEMENT_NODE && node.getRootNode() !== host.shadowRoot)
        this.#likely.add(node);
    }
    if (inside.length || this.shown.size) this.#lookSoon();
  }

  #noteEffect(event: Event): void {
    this.#noteChange(event.composedPath()[0]);
    this.#lookAfterPause();
  }

  #noteMutations(records: readonly MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (type === 'childList') for (const node of addedNodes) this.#noteChange(node);
      else if (target !== this.#needs.host) this.#noteChange(target);
    }
    if (this.#likely.size) this.#lookSoon();
    else if (this.#changed.size || this.shown.size) this.#lookAfterPause();
  }

  #noteChange(node: EventTarget): void {
    const element = node as Element;
    if (element.nodeType !== Node.ELEMENT_NODE) return;
    if (element.matches(DIALOG)) this.#likely.add(element);
    else if (this.#changed.size < MOST_CHANGES) this.#changed.add(element);
  }

  #lookAfterPause(): void {
    this.#isDue = true;
    if (!this.#pause) this.#lookSoon();
  }

  #lookSoon(): void {
    const view = this.#view!;
    this.#frame ||= view.requestAnimationFrame(() => {
      this.#frame = 0;
      this.#isDue = this.#needs.isGestureOn();
      if (!this.#isDue) this.#look();
      view.clearTimeout(this.#pause);
      this.#pause = view.setTimeout(() => {
        this.#pause = 0;
        if (this.#isDue) this.#lookSoon();
      }, PAUSE);
    });
  }

  #look(): void {
    const { host, attention, isSkipped, onLook } = this.#needs;
    const known = new Map([...this.shown.values()].flat().map((each) => [each.element, each]));
    const changed = [...this.#changed].filter((each) => !ancestorsOf(each).some(isSkipped));
    const starts = [...this.#likely, ...changed].filter((each) => each.isConnected);
    this.#likely.clear();
    this.#changed.clear();
    const shown = new Map<ItemHost, Overlay[]>();
    const anchors = attention.anchors();
    const leavesOut = (each: Element): boolean =>
      each.parentNode === host.shadowRoot || isSkipped(each);
    const positioned = positionedAround(starts, { limit: MOST_ELEMENTS, leavesOut });
    for (const element of new Set([...known.keys(), ...positioned])) {
      const item = attention.itemAround(ancestorsOf(element));
      const overlay = item && asOverlay(element, item, anchors, known.get(element));
      if (overlay) shown.set(item, [...(shown.get(item) ?? []), overlay]);
    }
    this.shown = shown;
    onLook();
  }
}
