import { contentPath, isDrawing, mayBeMap } from './signs.js';
import { isDelegatedToContent } from './delegated-listeners.js';

/** Pixels that a finger may travel before a browser sends its first `touchmove`. */
const TOUCH_SLOP = 20;

/** An event on its way up from the content. */
interface Passage {
  event: Event;
  /** It came down as far as the root. */
  entered: boolean;
  /** It came out of the content, neither stopped nor prevented. */
  leftUntouched: boolean;
  /** It left the document for the window with its default not prevented. */
  leftDocument: boolean;
  /** Every listener has had it, and none stopped it. */
  completed: boolean;
}

/**
 * Watches a press on the content of `root` for signs that the content's own listeners take it: they
 * stop or prevent the press, prevent a first move, or capture the pointer.
 */
export class ContentClaim {
  /** The content cannot be told from a map until the pointer moves. */
  readonly needsMove: boolean;

  readonly #root: Element;
  readonly #down: PointerEvent;
  readonly #content: readonly HTMLElement[];
  readonly #view: Window;
  readonly #listeners: AbortController;
  /** Events that have yet to be judged. */
  #passages: Passage[] = [];
  #taken: boolean;
  #onMoved?: () => void;
  #timer?: number;

  /** Call while `down` bubbles. `onTouchMove` hears of each such event once the content has. */
  constructor(down: PointerEvent, root: Element, onTouchMove: (event: Event) => void) {
    const view = root.ownerDocument.defaultView!;
    this.#root = root;
    this.#down = down;
    this.#view = view;
    this.#content = contentPath(down, root);
    this.#listeners = new view.AbortController();
    this.#taken = down.defaultPrevented;
    this.needsMove = mayBeMap(this.#content, root);

    Object.assign(this.#trace(down), { entered: true, leftUntouched: true });
    const options = { capture: true, passive: true, signal: this.#listeners.signal };
    for (const type of ['mousedown', 'touchstart', 'pointermove'])
      view.addEventListener(type, (event) => this.#trace(event), options);
    view.addEventListener('mousemove', (event) => this.#trace(event, () => this.flush()), options);
    const afterTouchMove = (event: Event): void => {
      this.flush();
      onTouchMove(event);
    };
    view.addEventListener('touchmove', (event) => this.#trace(event, afterTouchMove), options);
  }

  /** Judges the events that are over. */
  isTaken(): boolean {
    const isOver = ({ event, completed }: Passage): boolean =>
      completed || event.cancelBubble || event.eventPhase === Event.NONE;
    const over = this.#passages.filter(isOver);
    this.#passages = this.#passages.filter((passage) => !over.includes(passage));
    this.#taken ||= this.#hasCapture() || over.some((passage) => this.#shows(passage));
    return this.#taken;
  }

  /** Calls back once the content has had this move, as a pointer event and as a mouse or touch one. */
  afterMove(move: PointerEvent, distance: number, callback: () => void): void {
    this.#onMoved = callback;
    // A script's pointer event is followed by no other, and a browser's may not be.
    if (!move.isTrusted) this.flush();
    else if (move.pointerType !== 'touch' || distance > TOUCH_SLOP)
      this.#timer ??= this.#view.setTimeout(() => this.flush());
  }

  /** Stops waiting for the rest of a move. */
  flush(): void {
    const callback = this.#onMoved;
    this.#onMoved = undefined;
    callback?.();
  }

  stop(): void {
    this.#onMoved = undefined;
    this.#view.clearTimeout(this.#timer);
    this.#listeners.abort();
  }

  /** A listener that is added while an event is under way runs after the page's on that node. */
  #trace(event: Event, onEnd?: (event: Event) => void): Passage {
    const passage = {
      event,
      entered: false,
      leftUntouched: false,
      leftDocument: false,
      completed: false,
    };
    const path = event.composedPath();
    const outermostContent = path[path.indexOf(this.#root) - 1];
    const { signal } = this.#listeners;
    const onBubble = (heard: Event): void => {
      if (heard !== event) return;
      const { currentTarget, cancelBubble, defaultPrevented } = event;
      if (currentTarget === outermostContent)
        passage.leftUntouched = !cancelBubble && !defaultPrevented;
      if (currentTarget === this.#view.document) passage.leftDocument = !defaultPrevented;
      passage.completed = currentTarget === path.at(-1) && !cancelBubble;
      if (cancelBubble || passage.completed) onEnd?.(event);
    };
    const onCapture = (heard: Event): void => {
      passage.entered ||= heard === event && !event.defaultPrevented && !!outermostContent;
    };
    const options = { once: true, passive: event.type !== 'touchmove', signal };
    for (const node of path) node.addEventListener(event.type, onBubble, options);
    this.#root.addEventListener(event.type, onCapture, { ...options, capture: true });
    // Our own probe says nothing of the press.
    if (event.isTrusted || !this.#down.isTrusted) this.#passages.push(passage);
    return passage;
  }

  #shows({ event, entered, leftUntouched, leftDocument, completed }: Passage): boolean {
    const byContent = entered && !leftUntouched;
    switch (event.type) {
      case 'pointermove':
      case 'mousemove':
        // Widgets follow a drag on the document.
        return event.defaultPrevented;
      case 'touchmove':
        // But there a page also locks its scrolling, as it does behind a dialog.
        if (!event.defaultPrevented) return false;
        if (byContent || this.needsMove) return true;
        // A drawing may follow a finger at the window, in either phase.
        return (!entered || leftDocument) && this.#content.some(isDrawing);
      default:
        if (byContent) return true;
        if (!entered || (completed && !event.defaultPrevented)) return false;
        return isDelegatedToContent(event, this.#content, this.#root);
    }
  }

  #hasCapture(): boolean {
    const { pointerId, pointerType } = this.#down;
    // A touch is captured by its target without being asked.
    const candidates = pointerType === 'mouse' ? this.#content : this.#content.slice(1);
    return candidates.some((element) => element.hasPointerCapture(pointerId));
  }
}
