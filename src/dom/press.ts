import { autoscroll, type Autoscroll } from './autoscroll.js';
import { ancestorsOf } from './composed-tree.js';
import { canLayOut } from './features.js';
import { shieldIframes } from './iframe-shield.js';
import type { Point } from './space.js';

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
  /** The area in which the target is at home, for autoscroll. */
  home?: Element;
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

type Phase = 'waiting' | 'starting' | 'active' | 'over';

/** Reads the phase of the page's one press. */
let currentPhase: (() => Phase) | undefined;

/**
 * Follows a press from its `pointerdown` until it ends, and returns a function that cancels it.
 * Does nothing while another press is being followed.
 */
export function trackPress(
  down: PointerEvent,
  options: PressOptions,
  handlers: PressHandlers,
): () => void {
  if (currentPhase || !canLayOut(options.target.ownerDocument)) return () => {};
  let phase: Phase = 'waiting';
  currentPhase = (): Phase => phase;
  const { target, touchDelay, mouseDelay = 0 } = options;
  const { pointerId, pointerType } = down;
  const view = target.ownerDocument.defaultView!;
  const listeners = new view.AbortController();
  const origin: Point = { x: down.clientX, y: down.clientY };
  let point = origin;
  let finger = false;
  let dragged = false;
  let doubleClick = false;
  let restTimer: number | undefined;
  let scroller: Autoscroll | undefined;

  function on<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
    source: EventTarget = view,
  ): void {
    const { signal } = listeners;
    source.addEventListener(type, listener as EventListener, {
      capture: true,
      passive: false,
      signal,
    });
  }

  function finish(canceled: boolean): void {
    if (phase === 'over') return;
    const wasActive = phase === 'active';
    phase = 'over';
    currentPhase = undefined;
    view.clearTimeout(restTimer);
    scroller?.stop();
    // After a drag the listeners stay until the release, which must not click or select.
    if (!dragged) listeners.abort();
    if (target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
    if (wasActive) handlers.end(canceled);
  }

  function cancel(): void {
    finish(true);
  }

  function release(canceled: boolean): void {
    // The click comes in the same task as the release.
    if (canceled) listeners.abort();
    else view.setTimeout(() => listeners.abort());
    finish(canceled);
  }

  function start(): void {
    if (phase !== 'waiting') return;
    phase = 'starting';
    if (options.autoscroll) scroller = autoscroll(target, origin, move, options.home);
    // A start that throws may have done half its work, so it gets its end.
    let accepted = true;
    let running = false;
    try {
      accepted = target.isConnected && handlers.start(origin);
      running = accepted && phase === 'starting';
    } finally {
      if (running) phase = 'active';
      else {
        cancel();
        if (accepted) handlers.end(true);
      }
    }
    clearSelection();
  }

  function clearSelection(): void {
    if (phase === 'active' && !options.allowSelect) view.getSelection()?.removeAllRanges();
  }

  function move(): void {
    if (phase !== 'active') return;
    if (!target.isConnected) return cancel();
    try {
      handlers.move(point);
    } catch (error) {
      cancel();
      throw error;
    }
  }

  function follow(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    if (!event.buttons) {
      // The release happened where it could not be seen.
      if (event.type === 'pointermove') release(true);
      return;
    }
    if (event.clientX === point.x && event.clientY === point.y) return;
    point = { x: event.clientX, y: event.clientY };
    const distance = Math.hypot(point.x - origin.x, point.y - origin.y);
    if (phase === 'waiting' && (finger ? touchDelay : mouseDelay)) {
      if (distance > FINGER_SLOP) cancel();
      return;
    }
    if (distance > options.threshold) start();
    if (phase !== 'active') return;
    dragged ||= distance > options.threshold;
    if (dragged) {
      capture(target, pointerId);
      scroller?.update(point);
    }
    move();
  }

  function waitForRest(): void {
    if (finger) return;
    view.clearTimeout(restTimer);
    restTimer = view.setTimeout(start, touchDelay);
    finger = true;
  }

  function swallowAfterDrag(event: UIEvent): void {
    // A click with no count comes from the keyboard or a script.
    if (dragged && event.detail) consume(event);
  }

  function blockSelection(event: Event): void {
    if (dragged || !doubleClick) event.preventDefault();
  }

  if (pointerType === 'touch') waitForRest();
  else if (mouseDelay) restTimer = view.setTimeout(start, mouseDelay);
  // A pen that can scroll also sends touch events; one that acts as a mouse does not.
  if (pointerType === 'pen') on('touchstart', waitForRest);

  on('pointermove', follow);
  // All that is heard of a first move that lands on an iframe in some other shadow root.
  on('pointerout', follow);
  on('pointerup', (event) => event.pointerId === pointerId && release(false));
  on('pointercancel', (event) => event.pointerId === pointerId && release(true));
  on('pointerdown', (event) => {
    // The same device cannot go down twice: its release was lost.
    if (event.isPrimary && event.pointerType === pointerType) release(true);
  });
  on('blur', (event) => event.target === view && cancel());
  on('keydown', (event) => {
    if (event.key !== 'Escape') return;
    if (phase === 'active') consume(event);
    cancel();
  });
  on('contextmenu', (event) => {
    // A long press and a right-button drag ask for a menu without meaning to.
    if (finger || down.button === 2) event.preventDefault();
    else cancel();
  });
  on('click', swallowAfterDrag);
  on('auxclick', swallowAfterDrag);
  on('touchend', (event) => dragged && event.cancelable && event.preventDefault());
  on('touchmove', holdScroll);
  on('dragstart', (event) => event.preventDefault());
  // After a double click, WebKit extends the selection without a `selectstart`.
  on('selectionchange', clearSelection);
  on('mousedown', (event) => (doubleClick = event.detail > 1));

  // Style sheets and these two events stay inside their own shadow root.
  const pressed = (down.composedPath()[0] ?? target) as Node;
  const around = [pressed, ...ancestorsOf(pressed), ...ancestorsOf(target)];
  const roots = around.filter((node) => node.isConnected).map((node) => node.getRootNode());
  for (const root of new Set(roots)) {
    on('scroll', move, root);
    if (!options.allowSelect) on('selectstart', blockSelection, root);
    if (!finger) shieldIframes(root as Document | ShadowRoot, listeners.signal);
  }

  return cancel;
}

/**
 * Lets a finger that has rested on the element drag without scrolling. Browsers decide when a touch
 * begins whether script may hold it, so the listener has to be there first. Returns its undo.
 */
export function allowTouchDrag(element: Element): () => void {
  const listener = (event: Event): void => holdScroll(event);
  element.addEventListener('touchmove', listener, { passive: false });
  return () => element.removeEventListener('touchmove', listener);
}

function holdScroll(event: Event): void {
  if (currentPhase?.() === 'active' && event.cancelable) event.preventDefault();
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
