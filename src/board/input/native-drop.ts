import type { ReactiveController } from 'lit';
import { Arrival } from './arrival.js';
import type { Board } from '../board.js';
import { freeId } from '../editing.js';

/** Milliseconds without a `dragover` after which the drag is taken to be gone. */
const SILENCE = 1500;

/** Takes the browser's own drags: files, other windows and `draggable` elements. */
export class NativeDrop implements ReactiveController {
  readonly #board: Board;
  #arrival?: Arrival;
  #timer?: number;
  /** The element that was entered last. Leaving any other is a move within the board. */
  #entered?: EventTarget;

  constructor(board: Board) {
    this.#board = board;
    board.host.addController(this);
  }

  hostConnected(): void {
    const board = this.#board;
    const { host } = board;
    board.listen(host, 'dragenter', (event) => this.#over(event));
    board.listen(host, 'dragover', (event) => this.#over(event));
    board.listen(
      host,
      'dragleave',
      (event) => event.composedPath()[0] === this.#entered && this.#leave(),
    );
    board.listen(window, 'dragend', () => this.#leave());
    board.listen(host, 'drop', (event) => {
      const arrival = this.#arrival;
      if (arrival?.active && !event.defaultPrevented) {
        event.preventDefault();
        arrival.dataTransfer = event.dataTransfer;
        arrival.land();
      }
      this.#leave();
    });
  }

  hostDisconnected(): void {
    this.#leave();
  }

  #over(event: DragEvent): void {
    const board = this.#board;
    const { droppable, readonly } = board.settings;
    const target = (this.#entered = event.composedPath()[0]) as Element;
    // A nested board, a drop zone or a text field inside an item comes first.
    const claimed = event.defaultPrevented || target.matches?.(':read-write,[type=file]');
    if (!droppable || readonly || !board.metrics || claimed) return this.#leave();
    if (!this.#arrival?.active) this.#arrival = new Arrival(board, { id: freeId(board) });
    this.#arrival.dataTransfer = event.dataTransfer;
    if (this.#arrival.follow({ x: event.clientX, y: event.clientY })) event.preventDefault();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#leave(), SILENCE);
  }

  #leave(): void {
    clearTimeout(this.#timer);
    this.#arrival?.cancel();
    this.#arrival = undefined;
  }
}
