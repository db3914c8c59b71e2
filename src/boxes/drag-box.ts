import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { BoxDrag, DRAG_BOX_READERS } from './box-drag.js';
import { declareSettings } from './box-settings.js';
import type { BoxLimits, BoxOffset } from './box-values.js';
import type { DragData, DragEndData } from './track-drag.js';
import { announce, prepareAnnouncer } from '../dom/announce.js';
import { FreeBox } from './free-box.js';
import { dragBoxStyles } from './drag-box.styles.js';

/** What a `<drag-box>` says to a screen reader. */
export interface DragBoxMessages {
  /** Names the tab stop, given the box's `label`. */
  name(label: string): string;
  moved(position: { x: number; y: number }): string;
}

const MESSAGES: DragBoxMessages = {
  name: (label) => `Move ${label} with the arrow keys`,
  moved: ({ x, y }) => `x ${Math.round(x)}, y ${Math.round(y)}`,
};

/**
 * A box that is dragged freely, in pixels, by mouse, touch, pen or arrow keys.
 *
 * @tag drag-box
 * @slot - The content.
 * @csspart focus - The tab stop, which covers the box and draws its focus ring.
 * @cssstate dragging - During a drag.
 * @cssstate dragged - Once the user has moved the box.
 * @event {CustomEvent<DragData>} boxdragstart - A drag begins. Cancel it to refuse the drag.
 * @event {CustomEvent<DragData>} boxdrag - The box is about to move. Cancel it to leave the box where it is.
 * @event {CustomEvent<DragEndData>} boxdragend - The drag has ended, or was cancelled.
 */
export class DragBox extends FreeBox {
  static override styles = dragBoxStyles;

  static override properties: PropertyDeclarations = declareSettings(DRAG_BOX_READERS);

  /**
   * Pixels to the right of where the page lays the box out.
   * @attr x
   */
  x: number = 0;
  /**
   * Pixels below where the page lays the box out.
   * @attr y
   */
  y: number = 0;
  /**
   * CSS lengths or percentages added to the position, and left out of `x`, `y` and events.
   * @attr offset
   */
  offset?: BoxOffset;
  /**
   * `parent`, a selector, or the least and greatest `x` and `y`.
   * @attr bounds
   */
  bounds?: string | BoxLimits;
  /**
   * Only what matches this selector starts a drag.
   * @attr drag-handle
   */
  dragHandle?: string;
  /**
   * What matches this selector never starts a drag.
   * @attr drag-cancel
   */
  dragCancel?: string;
  /**
   * Pixels a press travels before it is a drag.
   * @attr drag-threshold
   */
  dragThreshold: number = 3;
  /**
   * Milliseconds a finger rests before it drags, except on a handle.
   * @attr touch-delay
   */
  touchDelay: number = 250;
  /**
   * The middle and right buttons drag too.
   * @attr any-button
   */
  anyButton: boolean = false;
  /**
   * Leaves text selection alone during a drag.
   * @attr allow-select
   */
  allowSelect: boolean = false;
  /** Replaces what is spoken. */
  messages?: Partial<DragBoxMessages>;

  readonly #drag = new BoxDrag(this);

  protected override render(): TemplateResult {
    // The role has screen readers pass the arrow keys on.
    const stop = html`<div
      part="focus"
      role="application"
      tabindex="0"
      aria-label=${(this.messages?.name ?? MESSAGES.name)(this.label ?? 'box')}
      @focus=${() => prepareAnnouncer(this.shadowRoot!)}
      @keydown=${this.#onKeyDown}
    ></div>`;
    return html`${this.#drag.enabled ? stop : nothing}<slot></slot>`;
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.#drag.moveByKey(event)) return;
    announce(this.shadowRoot!, (this.messages?.moved ?? MESSAGES.moved)(this.#drag.position));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'drag-box': DragBox;
  }
  interface GlobalEventHandlersEventMap {
    boxdragstart: CustomEvent<DragData>;
    boxdrag: CustomEvent<DragData>;
    boxdragend: CustomEvent<DragEndData>;
  }
}
