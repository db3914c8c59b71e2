/** Previews the browser's own drags on a board. The app adds the item, in `onDrop`. */
import type { DragEvent as ReactDragEvent } from 'react';
import type { BoardEventMap } from '../board/events.js';
import type { GridBoard } from '../board/grid-board.js';
import { cellOf } from '../core/layout/cells.js';
import type { GridHandle } from './gestures.js';
import { copyItem, withCells } from './items.js';
import type { DragOverResult } from './props/types.js';

/** The id of the preview on the board. That of `droppingItem` may be a child's key as well. */
const ARRIVING = '__arriving-item__';

export class OutsideDrops {
  readonly #board: GridBoard;
  readonly #grid: () => GridHandle;
  #arrival?: { drop: NonNullable<ReturnType<GridBoard['beginDrop']>>; w: number; h: number };
  /** The element that was entered last. Leaving any other is a move within the grid. */
  #entered?: EventTarget;

  constructor(board: GridBoard, grid: () => GridHandle) {
    this.#board = board;
    this.#grid = grid;
  }

  enter(event: ReactDragEvent): void {
    this.#entered = event.target;
    event.preventDefault();
  }

  over(event: ReactDragEvent): void {
    // A grid around this one must not take the same drag.
    event.stopPropagation();
    this.#entered = event.target;
    const answer = this.#ask(event);
    if (answer === false) return this.cancel();
    const { droppingItem } = this.#grid().options;
    const { w = droppingItem.w, h = droppingItem.h } = answer ?? {};
    const { dragOffsetX = 0, dragOffsetY = 0 } = answer ?? {};
    if (this.#arrival?.w !== w || this.#arrival.h !== h) this.#begin(w, h);

    const pointer = { x: event.clientX + dragOffsetX, y: event.clientY + dragOffsetY };
    const canLand = this.#during(
      'itemdragover',
      ({ detail }) => this.#grid().show({ kind: 'drag', cell: cellOf(detail.item) }),
      () => this.#arrival?.drop.move(pointer),
    );
    if (canLand) event.preventDefault();
    else this.cancel();
  }

  leave(event: ReactDragEvent): void {
    if (event.target === this.#entered) this.cancel();
  }

  drop(event: ReactDragEvent): void {
    if (!this.#arrival) return;
    event.preventDefault();
    event.stopPropagation();
    const { props, options, state } = this.#grid();
    let landing: BoardEventMap['itemdrop']['detail'] | undefined;
    const refuse = (dropped: BoardEventMap['itemdrop']): void => {
      dropped.preventDefault();
      landing = { ...dropped.detail };
    };
    this.#during('itemdrop', refuse, () => this.#arrival?.drop.drop());
    this.cancel();
    if (!landing) return;
    const item = copyItem({ ...options.droppingItem, ...cellOf(landing.item), isDraggable: true });
    props.onDrop?.([...withCells(state.layout, landing.layout), item], item, event.nativeEvent);
  }

  cancel(): void {
    if (!this.#arrival) return;
    this.#arrival.drop.cancel();
    this.#arrival = undefined;
    this.#grid().show(undefined);
  }

  #ask(event: ReactDragEvent): DragOverResult {
    const { dropConfig, onDropDragOver } = this.#grid().props;
    if (dropConfig?.onDragOver) return dropConfig.onDragOver(event.nativeEvent);
    return onDropDragOver?.(event);
  }

  #begin(w: number, h: number): void {
    this.cancel();
    const { cols } = this.#grid().options;
    const drop = this.#board.beginDrop({ id: ARRIVING, w: Math.min(w, cols), h });
    if (drop) this.#arrival = { drop, w, h };
  }

  /** Listens to the board for as long as `action` runs. */
  #during<Type extends 'itemdragover' | 'itemdrop', Result>(
    type: Type,
    listener: (event: BoardEventMap[Type]) => void,
    action: () => Result,
  ): Result {
    this.#board.addEventListener(type, listener);
    try {
      return action();
    } finally {
      this.#board.removeEventListener(type, listener);
    }
  }
}
