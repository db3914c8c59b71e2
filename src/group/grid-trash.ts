import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import { baseElement } from '../dom/base-element.js';
import { Bin } from './tools/bin.js';
import { isOn, withAttributes } from '../dom/attributes.js';
import { toolStyles, trashStyles } from './tools/tools.styles.js';

/**
 * A bin. An item that is dropped on it is removed, and so is a focused item when Delete is pressed.
 *
 * @tag grid-trash
 * @slot - What the bin shows; "Remove" if empty.
 * @csspart button - The button that holds the content.
 * @cssstate ready - While an item that it would take is lifted.
 * @cssstate over - While that item is over it.
 * @cssproperty [--grid-danger-color=#dc2626] - Its outline and fill in those states.
 * @cssproperty [--grid-accent-color=#3b82f6] - The focus ring.
 * @cssproperty [--grid-item-background=color-mix(in srgb, currentColor 5%, transparent)] - The background.
 * @cssproperty [--grid-item-shadow=0 0 0 1px #8884] - The frame, as a `box-shadow`.
 * @cssproperty [--grid-radius=8px] - The corner radius.
 */
export class GridTrash extends baseElement(LitElement) {
  static override styles: CSSResultGroup = [toolStyles, trashStyles];

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override properties: PropertyDeclarations = {
    ...withAttributes('label for'),
    ...withAttributes('disabled', isOn),
  };

  /**
   * Names it when spoken; its text if absent.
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
    new Bin(this);
  }

  protected override render(): TemplateResult {
    return html`<button
      part="button"
      aria-label=${this.label || nothing}
      ?disabled=${isOn(this.disabled)}
    >
      <slot>Remove</slot>
    </button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-trash': GridTrash;
  }
}
