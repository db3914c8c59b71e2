import { afterDelay, type Cancel } from '../../dom/documents/schedule.js';
import { whileConnected, type HostElement } from '../../dom/while-connected.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import type { DropPreview } from './drop-preview.js';

interface Needs {
  host: HostElement;
  settled: Pick<SettledState, 'settings' | 'editable' | 'metrics'>;
  pass: Pick<UpdatePass, 'refresh'>;
  previewNewItem(): DropPreview;
}

/** Milliseconds without a `dragover` after which the drag is taken to be gone. */
const SILENCE = 1500;

/** Takes the browser's own drags: files, other windows and `draggable` elements. */
export class NativeDrop {
  readonly #needs: Needs;
  #preview?: DropPreview;
  #cancelTimeout?: Cancel;
  /** The element that was entered last. Leaving any other is a move within the board. */
  #entered?: EventTarget;

  constructor(needs: Needs) {
    const { host } = needs;
    this.#needs = needs;
    whileConnected(host, ({ view, listen }) => {
      listen(host, 'dragenter', (event) => this.#over(event));
      listen(host, 'dragover', (event) => this.#over(event));
      listen(host, 'dragleave', (event) => {
        if (event.composedPath()[0] === this.#entered) this.#leave();
      });
      listen(host, 'drop', (event) => this.#drop(event));
      listen(view, 'dragend', () => this.#leave());
      // The board cancels the preview itself as it leaves.
      return () => this.#cancelTimeout?.();
    });
  }

  #over(event: DragEvent): void {
    const { pass, settled, previewNewItem } = this.#needs;
    pass.refresh();
    const { droppable } = settled.settings;
    const target = event.composedPath()[0] as Element;
    this.#entered = target;
    // A nested board, a drop zone or a text field inside an item comes first.
    const claimed = event.defaultPrevented || target.matches?.(':read-write, [type=file]');
    if (!droppable || !settled.editable || !settled.metrics || claimed) return this.#leave();
    if (!this.#preview?.active) this.#preview = previewNewItem();
    this.#preview.dataTransfer = event.dataTransfer;
    if (this.#preview.follow({ x: event.clientX, y: event.clientY })) event.preventDefault();
    this.#cancelTimeout?.();
    this.#cancelTimeout = afterDelay(this.#needs.host, () => this.#leave(), SILENCE);
  }

  #drop(event: DragEvent): void {
    const preview = this.#preview;
    if (preview?.active && !event.defaultPrevented) {
      event.preventDefault();
      preview.dataTransfer = event.dataTransfer;
      preview.drop();
    }
    this.#leave();
  }

  #leave(): void {
    this.#cancelTimeout?.();
    this.#preview?.cancel();
    this.#preview = undefined;
  }
}
