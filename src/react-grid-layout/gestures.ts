/** Turns a board's gesture events into react-grid-layout's callbacks. */
import type { GestureDetail, GestureEndDetail, LayoutChangeDetail } from '../board/events.js';
import type { GridItem } from '../board/grid-item.js';
import { cellOf } from '../core/layout/cells.js';
import type { Cell } from '../core/model.js';
import { dragOrigin } from '../dom/drag/drag-origin.js';
import { canLayOut } from '../dom/features.js';
import type { BoardLink } from './board-link.js';
import { copyItem, copyLayout, fingerprint, withCells } from './items.js';
import type { LayoutState } from './layout-state.js';
import { isDraggable, isResizable, type Options } from './props/options.js';
import type { GestureKind } from './tile.js';
import type { CommonProps, Layout, LayoutItem, Position } from './props/types.js';
import { warnOnce } from './warn.js';

/** What is being moved, resized or dragged in, and where it would land. */
export interface Preview {
  id?: string;
  kind: GestureKind;
  cell: Cell;
  /** Where an item that is resized is drawn. */
  rect?: Position;
}

/** What the listeners use of a grid, as of its last render. */
export interface GridHandle {
  props: CommonProps;
  options: Options;
  state: LayoutState;
  show(preview: Preview | undefined): void;
}

const CALLBACKS = {
  drag: { start: 'onDragStart', move: 'onDrag', stop: 'onDragStop' },
  resize: { start: 'onResizeStart', move: 'onResize', stop: 'onResizeStop' },
} as const;

/** A gesture whose start the app has been told of. */
interface Started {
  oldItem: LayoutItem;
  element: HTMLElement | null;
}

export class GestureCallbacks {
  readonly #link: BoardLink;
  readonly #grid: () => GridHandle;
  /** The keyboard may do both in one gesture. */
  readonly #started = new Map<GestureKind, Started>();
  #lastInput: Event = new Event('none');
  /** Where the last `mousedown` got to. An app stops it to keep a part from dragging. */
  #mouseDown?: { reachedGrid: boolean };
  #moving = false;

  constructor(link: BoardLink, grid: () => GridHandle) {
    this.#link = link;
    this.#grid = grid;
  }

  /** Returns the function that stops listening. */
  listen(): () => void {
    const { board } = this.#link;
    const view = board.ownerDocument.defaultView!;
    const undo: (() => void)[] = [];
    const on = <E extends Event>(target: EventTarget, type: string, run: (e: E) => void): void => {
      target.addEventListener(type, run as EventListener, true);
      undo.push(() => target.removeEventListener(type, run as EventListener, true));
    };
    // Capturing also hears of boards inside this one.
    const onBoard = <Detail>(type: string, run: (event: CustomEvent<Detail>) => void): void =>
      on<CustomEvent<Detail>>(board, type, (event) => event.target === board && run(event));

    for (const type of ['pointerdown', 'pointermove', 'pointerout', 'pointerup', 'keydown'])
      on(view, type, (event) => (this.#lastInput = event));
    on(board, 'pointerdown', () => (this.#mouseDown = undefined));
    on(board, 'mousedown', () => (this.#mouseDown = { reachedGrid: false }));
    for (const type of ['mouseup', 'dragend', 'contextmenu'])
      on(view, type, (event) => this.#release(event));
    for (const kind of ['drag', 'resize'] as const) {
      onBoard<GestureDetail>(`item${kind}start`, (event) => this.#start(kind, event));
      onBoard<GestureDetail>(`item${kind}`, ({ detail }) => this.#move(kind, detail));
      onBoard<GestureEndDetail>(`item${kind}end`, ({ detail }) => this.#end(kind, detail));
    }
    onBoard<LayoutChangeDetail>('layoutchange', ({ detail }) => this.#travel(detail));
    return () => undo.forEach((each) => each());
  }

  /**
   * A `mousedown` has bubbled through the app's handlers. A resize starts on the press, and in
   * version 1 a drag does too. The board's own start comes only when the mouse has moved.
   */
  press(event: MouseEvent): void {
    if (this.#mouseDown) this.#mouseDown.reachedGrid = true;
    const target = event.target as Element;
    if (!canLayOut(target.ownerDocument)) return;
    const element = target.closest('grid-item');
    if (element?.parentNode !== this.#link.board || event.button || this.#started.size) return;
    const { options, state } = this.#grid();
    const item = state.layout.find(({ i }) => i === element.itemId);
    if (!item) return;
    this.#lastInput = event;
    if (target.closest('[data-grid-resize]')) {
      if (isResizable(item, options)) this.#announce('resize', item.i);
    } else if (options.version1 && isDraggable(item, options)) {
      const selectors = { handle: options.dragHandle, cancel: options.dragCancel };
      if (dragOrigin(event as PointerEvent, element, selectors)) this.#announce('drag', item.i);
    }
  }

  /** Ends a press that never became a gesture. */
  #release(event: Event): void {
    if (this.#moving) return;
    for (const kind of this.#started.keys()) {
      this.#lastInput = event;
      this.#stop(kind, copyLayout(this.#grid().state.layout));
    }
  }

  #start(kind: GestureKind, event: CustomEvent<GestureDetail>): void {
    const { item, pointer } = event.detail;
    if (kind === 'drag' && pointer && this.#mouseDown?.reachedGrid === false)
      return event.preventDefault();
    const { state, show } = this.#grid();
    this.#moving = true;
    state.hold();
    show({ id: item.id, kind, cell: cellOf(item) });
    if (!this.#started.has(kind)) this.#announce(kind, item.id);
  }

  #announce(kind: GestureKind, id: string): void {
    const { layout } = this.#grid().state;
    const items = [...this.#link.board.children] as GridItem[];
    const child = items.find(({ itemId }) => itemId === id)?.firstElementChild as HTMLElement;
    const oldItem = layout.find(({ i }) => i === id)!;
    this.#started.set(kind, { oldItem, element: child ?? null });
    this.#call(kind, 'start', copyLayout(layout));
  }

  #move(kind: GestureKind, detail: GestureDetail): void {
    const { props, state, show } = this.#grid();
    const { item } = detail;
    const rect = kind === 'resize' ? detail.rect : undefined;
    show({ id: item.id, kind, cell: cellOf(item), rect });
    // The board makes the layout only if it is read.
    if (props[CALLBACKS[kind].move])
      this.#call(kind, 'move', withCells(state.layout, detail.layout));
  }

  #end(kind: GestureKind, detail: GestureEndDetail): void {
    const { state, show } = this.#grid();
    const layout = withCells(state.layout, detail.layout);
    this.#moving = false;
    show(undefined);
    if (fingerprint(layout) !== fingerprint(state.layout)) this.#link.shows(layout);
    state.accept(layout, () => {
      // An app that keeps each preview has to hear that the item went back.
      if (detail.canceled) this.#call(kind, 'move', copyLayout(layout));
      this.#stop(kind, copyLayout(layout));
    });
  }

  /** An undo or a redo is told as a gesture, since many apps save only when one stops. */
  #travel({ cause, ids: [id], layout: entries }: LayoutChangeDetail): void {
    if (cause !== 'undo' && cause !== 'redo') return;
    const { state } = this.#grid();
    const layout = withCells(state.layout, entries);
    const [before, after] = [state.layout, layout].map((each) => each.find(({ i }) => i === id)!);
    const kind = before.w === after.w && before.h === after.h ? 'drag' : 'resize';
    this.#announce(kind, id);
    this.#link.shows(layout);
    state.accept(layout, () => this.#stop(kind, copyLayout(layout)));
  }

  #stop(kind: GestureKind, layout: Layout): void {
    try {
      this.#call(kind, 'stop', layout);
    } finally {
      this.#started.delete(kind);
    }
  }

  #call(kind: GestureKind, phase: 'start' | 'move' | 'stop', layout: Layout): void {
    const name = CALLBACKS[kind][phase];
    const callback = this.#grid().props[name];
    const started = this.#started.get(kind);
    if (!callback || !started) return;
    const { oldItem, element } = started;
    const newItem = layout.find(({ i }) => i === oldItem.i) ?? copyItem(oldItem);
    let placeholder: LayoutItem | null = null;
    if (phase === 'move') placeholder = { i: oldItem.i, ...cellOf(newItem) };
    if (placeholder && kind === 'resize') placeholder.static = true;

    const before = fingerprint(newItem);
    callback(layout, copyItem(oldItem), newItem, placeholder, this.#lastInput, element);
    if (fingerprint(newItem) !== before)
      warnOnce(`changing the arguments of ${name} has no effect. Use constraints, or set layout.`);
  }
}
