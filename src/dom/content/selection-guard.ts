/** Content that a click acts through, perhaps on the selection. */
const CONTROL = 'button,input,summary,label,a[href],[role=button],[role=menuitem]';

/** Keeps a press that may become a drag from selecting text, and lets a click still deselect. */
export class SelectionGuard {
  readonly #view: Window;
  readonly #path: readonly Element[];
  #mouseDown?: MouseEvent;

  constructor(down: PointerEvent, view: Window) {
    this.#view = view;
    this.#path = (down.composedPath() as Element[]).filter(
      (node) => node.nodeType === Node.ELEMENT_NODE,
    );
  }

  /** A double click selects a word as ever. */
  get isDoubleClick(): boolean {
    return (this.#mouseDown?.detail ?? 0) > 1;
  }

  noteMouseDown(event: MouseEvent): void {
    if (event.isTrusted) this.#mouseDown = event;
  }

  clear(): void {
    this.#view.getSelection()?.removeAllRanges();
  }

  /** Does what the browser would have done for a click, had selecting not been blocked. */
  afterClick(): void {
    const down = this.#mouseDown;
    if (!down || down.button || down.defaultPrevented || this.isDoubleClick) return;
    if (this.#path.some((element) => element.matches(CONTROL))) return;
    // A field that the press has focused keeps its caret.
    if (this.#view.getSelection()?.type === 'Range' && !isTyping(this.#view.document)) this.clear();
  }
}

function isTyping(root: Document | ShadowRoot): boolean {
  const active = root.activeElement;
  if (active?.shadowRoot?.activeElement) return isTyping(active.shadowRoot);
  return !!active?.matches(':read-write');
}
