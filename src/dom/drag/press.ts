import { autoscroll, type Autoscroll } from './autoscroll.js';
import { ancestorsOf } from '../composed-tree.js';
import { ContentClaim } from '../content/claim.js';
import { contentPath } from '../content/signs.js';
import { canLayOut } from '../features.js';
import { shieldIframes } from './iframe-shield.js';
import { SelectionGuard } from '../content/selection-guard.js';
import { suspendSnapping } from './scroll-snap.js';
import type { Point } from '../space.js';

export interface PressOptions {
  /** Captures the pointer. The gesture is cancelled if it leaves the document. */
  target: Element;
  /** Pixels a pointer travels before a press is a drag and no longer a click. */
  threshold: number;
  /** Milliseconds a finger rests before the gesture starts. */
  touchDelay: number;
  /** The same for a mouse. */
  mouseDelay?: number;
  allowSelect?: boolean;
  autoscroll?: boolean;
  /** For autoscroll: the area in which the target is at home, and which may grow under it. */
  home?: Element;
  /** Gives the press up if the listeners of the target's content take it. */
  yieldsToContent?: boolean;
}

/** Points are client coordinates. No handler is called before `trackPress` has returned. */
export interface PressHandlers {
  /** Return false to abandon the press; otherwise exactly one `end` follows. */
  start(origin: Point): boolean;
  move(point: Point): void;
  end(canceled: boolean): void;
}

/** Pixels a resting finger may wander before it counts as a swipe. */
const FINGER_SLOP = 10;
/** Pixels that a map lets a pointer travel before it pans. */
const MAP_THRESHOLD = 3;
const RIGHT_BUTTON = 2;

/** `resting` waits out a delay, and `waiting` the threshold. */
type Phase = 'resting' | 'waiting' | 'starting' | 'active' | 'over';

/** The page's one press. */
let current: Press | undefined;

/**
 * Follows a press from its `pointerdown` until it ends, and returns a function that cancels it.
 * Does nothing while another press is being followed, unless this is the same one further inside.
 */
export function trackPress(
  down: PointerEvent,
  options: PressOptions,
  handlers: PressHandlers,
): () => void {
  if (current?.down === down && ancestorsOf(options.target).includes(current.target))
    current.cancel();
  if (current || !canLayOut(options.target.ownerDocument)) return () => {};
  const press = new Press(down, options, handlers);
  current = press;
  return () => press.cancel();
}

/**
 * Lets a finger that has rested on the element drag without scrolling. Browsers decide when a touch
 * begins whether script may hold it, so the listener has to be there first. Returns its undo.
 */
export function allowTouchDrag(element: Element): () => void {
  const listener = (event: Event): void => {
    // Holding it this early would hide whether the content prevents it further up.
    if (!current?.isUndecided) holdScroll(event);
  };
  element.addEventListener('touchmove', listener, { passive: false });
  return () => element.removeEventListener('touchmove', listener);
}

class Press {
  readonly down: PointerEvent;
  readonly target: Element;
  phase: Phase = 'waiting';

  readonly #options: PressOptions;
  readonly #handlers: PressHandlers;
  readonly #view: Window;
  readonly #listeners: AbortController;
  readonly #origin: Point;
  readonly #selection?: SelectionGuard;
  #point: Point;
  #finger = false;
  #dragged = false;
  /** Present until it is known whose press this is. */
  #claim?: ContentClaim;
  #restTimer?: number;
  #scroller?: Autoscroll;
  #resumeSnapping?: () => void;

  constructor(down: PointerEvent, options: PressOptions, handlers: PressHandlers) {
    const { target, mouseDelay, allowSelect, yieldsToContent } = options;
    const view = target.ownerDocument.defaultView!;
    this.down = down;
    this.target = target;
    this.#options = options;
    this.#handlers = handlers;
    this.#view = view;
    this.#listeners = new view.AbortController();
    this.#point = this.#origin = { x: down.clientX, y: down.clientY };
    if (!allowSelect) this.#selection = new SelectionGuard(down, view);
    if (yieldsToContent && contentPath(down, target).some(({ localName }) => localName !== 'slot'))
      this.#claim = new ContentClaim(down, target, holdScroll);

    if (down.pointerType === 'touch') this.#restFinger();
    else if (mouseDelay) this.#rest(mouseDelay);
    // A pen that can scroll also sends touch events; one that acts as a mouse does not.
    if (down.pointerType === 'pen') this.#on('touchstart', () => this.#restFinger());
    this.#followPointer();
    this.#watchInterruptions();
    this.#suppressDefaults();
  }

  /** The content may yet take the press. */
  get isUndecided(): boolean {
    return !!this.#claim;
  }

  cancel(): void {
    this.#finish({ canceled: true });
  }

  #on<Type extends keyof (WindowEventMap & DocumentEventMap)>(
    type: Type,
    listener: (event: (WindowEventMap & DocumentEventMap)[Type]) => void,
    source: EventTarget = this.#view,
  ): void {
    const options = { capture: true, passive: false, signal: this.#listeners.signal };
    source.addEventListener(type, listener as EventListener, options);
  }

  #followPointer(): void {
    const { pointerId } = this.down;
    this.#on('pointermove', (event) => this.#follow(event));
    // All that is heard of a first move that lands on an iframe in some other shadow root.
    this.#on('pointerout', (event) => this.#follow(event));
    this.#on('pointerup', (event) => event.pointerId === pointerId && this.#release());
    this.#on('pointercancel', (event) => event.pointerId === pointerId && this.#lose());
    this.#on('pointerdown', (event) => {
      // The same device cannot go down twice: its release was lost.
      if (event.isPrimary && event.pointerType === this.down.pointerType) this.#lose();
    });
  }

  #watchInterruptions(): void {
    this.#on('blur', (event) => event.target === this.#view && this.cancel());
    this.#on('fullscreenchange', () => this.cancel());
    // A window that closes, or is left, sends no release.
    this.#on('pagehide', () => this.#lose());
    this.#on('keydown', (event) => {
      if (event.key !== 'Escape') return;
      if (this.phase === 'active') consume(event);
      this.cancel();
    });
    this.#on('contextmenu', (event) => {
      // A long press and a right-button drag ask for a menu without meaning to.
      const unmeant = this.#finger || this.down.button === RIGHT_BUTTON;
      if (unmeant && !this.#giveWay()) event.preventDefault();
      else this.cancel();
    });
  }

  #suppressDefaults(): void {
    // A click with no count comes from the keyboard or a script.
    for (const type of ['click', 'auxclick'] as const)
      this.#on(type, (event) => this.#dragged && event.detail && consume(event));
    this.#on('touchend', (event) => this.#dragged && event.cancelable && event.preventDefault());
    this.#on('touchmove', (event) => !this.#claim && holdScroll(event));
    this.#on('dragstart', (event) => !this.#giveWay() && event.preventDefault());
    // After a double click, WebKit extends the selection without a `selectstart`.
    this.#on('selectionchange', () => this.#clearSelection());
    this.#on('mousedown', (event) => this.#selection?.noteMouseDown(event));

    // Style sheets and these two events stay inside their own shadow root.
    const pressed = (this.down.composedPath()[0] ?? this.target) as Node;
    const around = [pressed, ...ancestorsOf(pressed), ...ancestorsOf(this.target)];
    const roots = around.filter((node) => node.isConnected).map((node) => node.getRootNode());
    for (const root of new Set(roots)) {
      this.#on('scroll', () => this.#move(), root);
      this.#on('selectstart', (event) => this.#blockSelection(event), root);
      if (!this.#finger) shieldIframes(root as Document | ShadowRoot, this.#listeners.signal);
    }
  }

  #restFinger(): void {
    if (this.#finger) return;
    this.#finger = true;
    this.#rest(this.#options.touchDelay);
  }

  #rest(delay: number): void {
    if (this.phase !== 'resting' && this.phase !== 'waiting') return;
    this.phase = delay ? 'resting' : 'waiting';
    this.#view.clearTimeout(this.#restTimer);
    this.#restTimer = this.#view.setTimeout(() => {
      if (this.phase === 'resting') this.phase = 'waiting';
      if (!this.#giveWay() && !this.#claim?.needsMove) this.#start();
    }, delay);
  }

  #follow(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return;
    if (!event.buttons) {
      // The release happened where it could not be seen.
      if (event.type === 'pointermove') this.#lose();
      return;
    }
    const { clientX: x, clientY: y } = event;
    const isStill = x === this.#point.x && y === this.#point.y;
    if (isStill && !this.#claim) return;
    if (!isStill) this.#point = { x, y };
    const distance = Math.hypot(x - this.#origin.x, y - this.#origin.y);
    const threshold = Math.max(this.#options.threshold, this.#claim?.needsMove ? MAP_THRESHOLD : 0);
    if (this.phase === 'resting') {
      if (distance > FINGER_SLOP) this.cancel();
    } else if (this.#dragged || distance <= threshold) this.#advance();
    else if (!this.#claim) this.#drag();
    else {
      this.#move();
      this.#claim?.afterMove(event, distance, () => !this.#giveWay() && this.#drag());
    }
  }

  /** Ends the press if the content has taken it. Returns whether it has. */
  #giveWay(): boolean {
    const taken = !!this.#claim?.isTaken();
    if (taken) this.cancel();
    return taken;
  }

  #dropClaim(): void {
    this.#claim?.stop();
    this.#claim = undefined;
  }

  /** The press has travelled far enough, and is ours. */
  #drag(): void {
    this.#dropClaim();
    this.#start();
    if (this.phase !== 'active') return;
    this.#dragged = true;
    this.#advance();
  }

  #start(): void {
    if (this.phase !== 'waiting') return;
    this.phase = 'starting';
    const { target } = this;
    this.#resumeSnapping = suspendSnapping(ancestorsOf(target));
    if (this.#options.autoscroll)
      this.#scroller = autoscroll(target, this.#origin, () => this.#move(), this.#options.home);
    // A start that throws may have done half its work, so it gets its end.
    let accepted = true;
    let running = false;
    try {
      accepted = target.isConnected && this.#handlers.start(this.#origin);
      running = accepted && this.phase === 'starting';
    } finally {
      if (running) this.phase = 'active';
      else {
        this.cancel();
        if (accepted) this.#handlers.end(true);
      }
    }
    this.#clearSelection();
  }

  #advance(): void {
    if (this.phase === 'active' && this.#dragged) {
      capture(this.target, this.down.pointerId);
      this.#scroller?.update(this.#point);
    }
    this.#move();
  }

  #move(): void {
    if (this.phase !== 'active') return;
    if (!this.target.isConnected) return this.cancel();
    try {
      this.#handlers.move(this.#point);
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  #release(): void {
    this.#claim?.flush();
    const isClick = this.phase === 'waiting' || this.phase === 'resting';
    if (isClick) this.#selection?.afterClick();
    // The click comes in the same task as the release.
    this.#view.setTimeout(() => this.#listeners.abort());
    this.#finish({ canceled: false });
  }

  /** The pointer is gone, and no click follows. */
  #lose(): void {
    this.#listeners.abort();
    this.cancel();
  }

  #finish({ canceled }: { canceled: boolean }): void {
    if (this.phase === 'over') return;
    const { target } = this;
    const { pointerId } = this.down;
    const wasActive = this.phase === 'active';
    this.phase = 'over';
    current = undefined;
    this.#view.clearTimeout(this.#restTimer);
    this.#scroller?.stop();
    this.#dropClaim();
    // After a drag the listeners stay until the release, which must not click or select.
    if (!this.#dragged) this.#listeners.abort();
    if (target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
    try {
      if (wasActive) this.#handlers.end(canceled);
    } finally {
      this.#resumeSnapping?.();
    }
  }

  #blockSelection(event: Event): void {
    if (!this.#selection || this.#giveWay()) return;
    if (this.#dragged || !this.#selection.isDoubleClick) event.preventDefault();
  }

  #clearSelection(): void {
    if (this.phase === 'active') this.#selection?.clear();
  }
}

function holdScroll(event: Event): void {
  if (current?.phase === 'active' && event.cancelable) event.preventDefault();
}

function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function capture(target: Element, pointerId: number): void {
  try {
    target.setPointerCapture(pointerId);
  } catch {
    // Events made by a script have no pointer to capture; the window still hears them.
  }
}
