import { LitElement, type PropertyDeclarations } from 'lit';
import type { Snap } from './box-values.js';
import type { Axis } from '../core/model.js';
import { baseElement } from '../dom/base-element.js';

/** What `<drag-box>` and `<resize-box>` have in common. */
export class FreeBox extends baseElement(LitElement) {
  static override properties: PropertyDeclarations = { label: {}, messages: { attribute: false } };

  /**
   * The directions the box is moved or resized in.
   * @attr
   */
  axis: Axis | boolean = 'both';
  /**
   * Goes in steps of this many pixels.
   * @attr
   */
  snap?: Snap;
  /**
   * No gesture, no handles and no tab stop.
   * @attr
   */
  disabled: boolean = false;
  /** Names the box when spoken. */
  label?: string;

  /** Focuses the box's first tab stop. */
  override focus(options?: FocusOptions): void {
    const stop = this.renderRoot?.querySelector<HTMLElement>('[tabindex]');
    if (stop) stop.focus(options);
    else super.focus(options);
  }
}
