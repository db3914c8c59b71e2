import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { BoxDrag } from '../controllers/box-drag.js';
import { numeric } from '../controllers/box-settings.js';
import type { BoxLimits, BoxOffset, Snap } from '../controllers/box-values.js';
import type { DragData, DragEndData } from '../controllers/track-drag.js';
import type { Axis } from '../core/model.js';
import { announce, prepareAnnouncer } from '../dom/announce.js';
import { flag } from '../dom/attributes.js';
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
export class DragBox extends LitElement {
  static override styles = dragBoxStyles;

  static override properties: PropertyDeclarations = {
    x: numeric('x'),
    y: numeric('y'),
    offset: {},
    axis: {},
    bounds: {},
    snap: {},
    dragHandle: { attribute: 'drag-handle' },
    dragCancel: { attribute: 'drag-cancel' },
    dragThreshold: numeric('drag-threshold'),
    touchDelay: numeric('touch-delay'),
    anyButton: { attribute: 'any-button', type: Boolean, converter: flag },
    allowSelect: { attribute: 'allow-select', type: Boolean, converter: flag },
    disabled: { type: Boolean, converter: flag },
    label: {},
    messages: { attribute: false },
  };

  /** Pixels to the right of where the page lays the box out. */
  x: number = 0;
  /** Pixels below where the page lays the box out. */
  y: number = 0;
  /** CSS lengths or percentages added to the position, and left out of `x`, `y` and events. */
  offset?: BoxOffset;
  /** The directions the box moves in. */
  axis: Axis | boolean = 'both';
  /** `parent`, a selector, or the least and greatest `x` and `y`. */
  bounds?: string | BoxLimits;
  /** Moves in steps of this many pixels. */
  snap?: Snap;
  /** Only what matches this selector starts a drag. */
  dragHandle?: string;
  /** What matches this selector never starts a drag. */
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
  /** The middle and right buttons drag too. */
  anyButton: boolean = false;
  /** Leaves text selection alone during a drag. */
  allowSelect: boolean = false;
  /** No dragging and no tab stop. */
  disabled: boolean = false;
  /** Names the box when spoken. */
  label?: string;
  /** Replaces what is spoken. */
  messages?: Partial<DragBoxMessages>;

  readonly #drag = new BoxDrag(this);

  /** Focuses the box's tab stop. */
  override focus(options?: FocusOptions): void {
    const stop = this.renderRoot?.querySelector<HTMLElement>('[tabindex]');
    if (stop) stop.focus(options);
    else super.focus(options);
  }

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
