import { sameJson } from '../../core/same-json.js';

/** Where a run's items lie, in pixels from the top of the board. */
export interface Span {
  top: number;
  height: number;
}

const LEAST_CAPACITY = 8;

/**
 * Chromium renders a box that is within one and a half windows, counted in the box's own pixels.
 * In a box that is flattened by this much, and stretched again inside, that is a fifth of a window.
 */
const FLATTENING = 8;

/** Slots that follow each other, in a box whose rendering the browser can skip as a whole. */
export class SlotRun<Item> {
  /** When a box is rendered again Chromium checks all that is in its parent, so each has its own. */
  readonly wrapper: HTMLElement = document.createElement('div');
  readonly box: HTMLElement = this.wrapper.appendChild(document.createElement('div'));
  /** Holds the slots. In a skipped box it leads back to the board's top, where items count from. */
  readonly origin: HTMLElement = this.box.appendChild(document.createElement('div'));
  readonly items = new Map<HTMLSlotElement, Item>();
  /** Of a `new` run it is not decided yet whether it is rendered or skipped. */
  state: 'new' | 'rendered' | 'skipped' = 'new';
  #span?: Span;

  constructor() {
    this.wrapper.className = 'run';
    this.origin.className = 'origin';
    this.box.addEventListener('contentvisibilityautostatechange', (event) => {
      // The browser has a use for it: it is near, or holds focus, a selection or a dialog.
      const { target, skipped } = event as ContentVisibilityAutoStateChangeEvent;
      if (target === this.box && !skipped) this.render();
    });
  }

  /** Lets the browser skip the items until it needs them. */
  skip(span: Span): void {
    const { top, height } = span;
    if (this.state !== 'skipped') this.box.classList.add('far');
    this.state = 'skipped';
    if (sameJson(span, this.#span)) return;
    this.#span = span;
    this.box.style.cssText = `top:${top}px;height:${height * FLATTENING}px;scale:1 ${1 / FLATTENING}`;
    // `top` keeps the items' offsets right, and `translate` does the rest of the way back.
    const rest = top * (FLATTENING - 1);
    this.origin.style.cssText = `top:${-top}px;translate:0 ${-rest}px;scale:1 ${FLATTENING}`;
  }

  /** Takes the box out of the way: it no longer clips its items, nor holds in their overlays. */
  render(): void {
    if (this.state === 'skipped') {
      this.box.classList.remove('far');
      this.box.style.cssText = this.origin.style.cssText = '';
      this.#span = undefined;
    }
    this.state = 'rendered';
  }
}

/** Keeps a board's slots in runs. A slot is never moved, so it stays in the run that it began in. */
export class SlotRuns<Item> {
  readonly all = new Set<SlotRun<Item>>();
  readonly #parent: Element;
  readonly #byOrigin = new WeakMap<Element, SlotRun<Item>>();
  #capacity = LEAST_CAPACITY;

  constructor(parent: Element) {
    this.#parent = parent;
  }

  /** The first and the last slot. */
  get ends(): (HTMLSlotElement | undefined)[] {
    const first = originIn(this.#parent.firstElementChild)?.firstElementChild;
    const last = originIn(this.#parent.lastElementChild)?.lastElementChild;
    return [first, last].map((slot) => (slot as HTMLSlotElement | null) ?? undefined);
  }

  /** Each run costs a little in every frame, and each item of a rendered run costs much more. */
  expect(count: number): void {
    this.#capacity = Math.max(LEAST_CAPACITY, Math.ceil(Math.sqrt(count)));
  }

  runOf(slot: HTMLSlotElement): SlotRun<Item> {
    return this.#byOrigin.get(slot.parentElement!)!;
  }

  append(slot: HTMLSlotElement, item: Item): void {
    let run = this.#byOrigin.get(originIn(this.#parent.lastElementChild)!);
    if (!run || run.items.size >= this.#capacity) run = this.#create(null);
    run.origin.append(slot);
    run.items.set(slot, item);
  }

  /**
   * If the run of `next` has grown too long, the slot begins a new one before it, and the long run
   * is returned. What comes before `next` in that run is then out of order, and needs new slots.
   */
  insertBefore(
    next: HTMLSlotElement,
    slot: HTMLSlotElement,
    item: Item,
  ): SlotRun<Item> | undefined {
    const run = this.runOf(next);
    const isTooLong = run.items.size >= 2 * this.#capacity;
    if (isTooLong) this.#create(run.wrapper).origin.append(slot);
    else next.before(slot);
    this.runOf(slot).items.set(slot, item);
    return isTooLong ? run : undefined;
  }

  remove(slot: HTMLSlotElement): void {
    const run = this.runOf(slot);
    slot.remove();
    run.items.delete(slot);
    if (run.items.size) return;
    run.wrapper.remove();
    this.all.delete(run);
  }

  #create(before: Element | null): SlotRun<Item> {
    const run = new SlotRun<Item>();
    this.#parent.insertBefore(run.wrapper, before);
    this.#byOrigin.set(run.origin, run);
    this.all.add(run);
    return run;
  }
}

const originIn = (wrapper: Element | null): Element | null | undefined =>
  wrapper?.firstElementChild?.firstElementChild;

/**
 * Styles the boxes of new runs, but not their items. If Chromium skips a run whose inner box it has
 * never styled, a script that reads a style there later measures 0, and a search finds nothing.
 * The value lasts until the run is next styled, so `hidden` would keep Tab and anchors out.
 */
export function prepareToSkip(runs: readonly SlotRun<unknown>[]): void {
  for (const { origin } of runs) origin.style.contentVisibility = 'auto';
  if (runs.length) getComputedStyle(runs[0].box).getPropertyValue('display');
  for (const { origin } of runs) origin.style.contentVisibility = '';
}
