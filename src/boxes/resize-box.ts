import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import {
  BoxResize,
  RESIZE_BOX_READERS,
  type ResizeData,
  type ResizeEndData,
} from './box-resize.js';
import { declareSettings } from './box-settings.js';
import type { Handle } from '../core/model.js';
import { announce, prepareAnnouncer } from '../dom/announce.js';
import { FreeBox } from './free-box.js';
import { keepOffScrollbar } from '../dom/content/handle-clearance.js';
import { handleStyles } from '../dom/handles.styles.js';
import { resizeBoxStyles } from './resize-box.styles.js';

/** What a `<resize-box>` says to a screen reader. */
export interface ResizeBoxMessages {
  /** Names a tab stop, given the box's `label`. */
  name(label: string, handle: Handle): string;
  resized(size: { width: number; height: number }): string;
}

const MESSAGES: ResizeBoxMessages = {
  name: (label) => `Resize ${label} with the arrow keys`,
  resized: ({ width, height }) => `${Math.round(width)} wide, ${Math.round(height)} high`,
};

/**
 * A box that is resized freely, in pixels, by mouse, touch, pen or arrow keys.
 *
 * @tag resize-box
 * @slot - The content.
 * @slot handle-n - Replaces the grip of the top edge.
 * @slot handle-e - Replaces the grip of the end edge.
 * @slot handle-s - Replaces the grip of the bottom edge.
 * @slot handle-w - Replaces the grip of the start edge.
 * @slot handle-ne - Replaces the grip of the top end corner.
 * @slot handle-nw - Replaces the grip of the top start corner.
 * @slot handle-se - Replaces the grip of the bottom end corner.
 * @slot handle-sw - Replaces the grip of the bottom start corner.
 * @csspart handle - Every handle.
 * @csspart handle-n - The handle of the top edge.
 * @csspart handle-e - The handle of the end edge.
 * @csspart handle-s - The handle of the bottom edge.
 * @csspart handle-w - The handle of the start edge.
 * @csspart handle-ne - The handle of the top end corner.
 * @csspart handle-nw - The handle of the top start corner.
 * @csspart handle-se - The handle of the bottom end corner.
 * @csspart handle-sw - The handle of the bottom start corner.
 * @cssproperty [--grid-handle-size=20px] - The side of a corner handle; edges are half as thick.
 * @cssproperty [--grid-handle-opacity=0] - The opacity of a grip while a mouse is elsewhere.
 * @cssproperty [--grid-handle-color=#808690] - The colour of the grips.
 * @cssstate resizing - During a resize.
 * @event {CustomEvent<ResizeData>} boxresizestart - A resize begins. Cancel it to refuse the resize.
 * @event {CustomEvent<ResizeData>} boxresize - The size is about to change. Cancel it to leave the box as it is.
 * @event {CustomEvent<ResizeEndData>} boxresizeend - The resize has ended, or was cancelled.
 */
export class ResizeBox extends FreeBox {
  static override styles = [resizeBoxStyles, handleStyles];

  static override properties: PropertyDeclarations = declareSettings(RESIZE_BOX_READERS);

  /**
   * Pixels, border included. Until it is set, CSS decides.
   * @attr width
   */
  width?: number;
  /**
   * Pixels, border included. Until it is set, CSS decides.
   * @attr height
   */
  height?: number;
  /**
   * The least width, in pixels; 10 if not set.
   * @attr min-width
   */
  minWidth?: number;
  /**
   * The greatest width, in pixels.
   * @attr max-width
   */
  maxWidth?: number;
  /**
   * The least height, in pixels; 10 if not set.
   * @attr min-height
   */
  minHeight?: number;
  /**
   * The greatest height, in pixels.
   * @attr max-height
   */
  maxHeight?: number;
  /**
   * The edges and corners that resize: an array, space-separated text, or `all`.
   * @attr handles
   */
  handles: string | readonly Handle[] = 'se';
  /**
   * Keeps the proportions that the box has when a resize begins.
   * @attr lock-aspect-ratio
   */
  lockAspectRatio: boolean = false;
  /** Replaces what is spoken. */
  messages?: Partial<ResizeBoxMessages>;

  readonly #resize = new BoxResize(this);

  protected override render(): TemplateResult {
    const { handles } = this.#resize;
    // One corner reaches every size, so it is the only tab stop. Without one, each edge is.
    const corner = handles.includes('se') ? 'se' : handles.find((handle) => handle.length > 1);
    return html`<slot></slot>
      <b></b>
      ${handles.map((handle) => this.#renderHandle(handle, handle === (corner ?? handle)))}`;
  }

  #renderHandle(handle: Handle, isStop: boolean): TemplateResult {
    const name = (this.messages?.name ?? MESSAGES.name)(this.label ?? 'box', handle);
    // The role has screen readers pass the arrow keys on.
    return html`<div
      class="handle"
      part="handle handle-${handle}"
      data-handle=${handle}
      role=${isStop ? 'application' : nothing}
      tabindex=${isStop ? 0 : nothing}
      aria-label=${isStop ? name : nothing}
      @focus=${() => prepareAnnouncer(this.shadowRoot!)}
      @pointerdown=${(event: PointerEvent) => this.#resize.resizeByPointer(event, handle)}
      @pointermove=${(event: PointerEvent) =>
        keepOffScrollbar(event, event.currentTarget as HTMLElement, this)}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, handle)}
    >
      <slot name="handle-${handle}"><i></i></slot>
    </div>`;
  }

  #onKeyDown(event: KeyboardEvent, handle: Handle): void {
    if (!this.#resize.resizeByKey(event, handle)) return;
    (event.target as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' });
    announce(this.shadowRoot!, (this.messages?.resized ?? MESSAGES.resized)(this.#resize.size));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'resize-box': ResizeBox;
  }
  interface GlobalEventHandlersEventMap {
    boxresizestart: CustomEvent<ResizeData>;
    boxresize: CustomEvent<ResizeData>;
    boxresizeend: CustomEvent<ResizeEndData>;
  }
}
