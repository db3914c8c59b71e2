import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import { baseElement } from '../dom/base-element.js';
import { SourceInput } from './tools/source-input.js';
import type { JsonValue } from '../core/model.js';
import { fromJsonOrText, isOn, withAttributes } from '../dom/attributes.js';
import { sourceStyles, toolStyles } from './tools/tools.styles.js';

/**
 * A palette entry. Dragging it to a `droppable` board, or clicking it, adds an item there.
 *
 * @tag grid-source
 * @slot - What the entry shows.
 * @csspart button - The button that holds the content.
 * @csspart ghost - The label that follows the pointer.
 * @cssstate dragging - While a new item is on its way from it.
 * @cssproperty [--grid-accent-color=#3b82f6] - The focus ring.
 * @cssproperty [--grid-item-background=color-mix(in srgb, currentColor 5%, transparent)] - The background.
 * @cssproperty [--grid-item-shadow=0 0 0 1px #8884] - The frame, as a `box-shadow`.
 * @cssproperty [--grid-radius=8px] - The corner radius.
 * @cssproperty [--grid-lifted-shadow=0 8px 24px #0004] - The `box-shadow` of the label that follows the pointer.
 */
export class GridSource extends baseElement(LitElement) {
  static override styles: CSSResultGroup = [toolStyles, sourceStyles];

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override properties: PropertyDeclarations = {
    ...withAttributes('type label for'),
    ...withAttributes('w h metadata', fromJsonOrText),
    ...withAttributes('disabled', isOn),
  };

  /**
   * The type of the new item.
   * @attr type
   */
  declare type?: string;
  /**
   * Its width in columns; that of its type if absent.
   * @attr w
   */
  declare w?: number;
  /**
   * Its height in rows; that of its type if absent.
   * @attr h
   */
  declare h?: number;
  /**
   * Its `metadata`.
   * @attr metadata
   */
  declare metadata?: JsonValue;
  /**
   * Names it when spoken and while it is dragged; its text if absent.
   * @attr label
   */
  declare label?: string;
  /**
   * The `id` of a board or a group, or the name of a board in its group. If absent, its group.
   * @attr for
   */
  declare for?: string;
  /**
   * Turns it off.
   * @attr disabled
   */
  disabled: boolean = false;

  constructor() {
    super();
    new SourceInput(this);
  }

  protected override render(): TemplateResult {
    return html`<button
        part="button"
        aria-label=${this.label || nothing}
        ?disabled=${isOn(this.disabled)}
      >
        <slot></slot>
      </button>
      <div part="ghost" popover="manual" aria-hidden="true"></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-source': GridSource;
  }
}
