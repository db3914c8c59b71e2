import type { ReactiveElement } from 'lit';
import { restyleAnnouncer } from './announce.js';
import { unsetEmptiedProperty } from './attributes.js';
import { adoptElementStyles } from './documents/element-styles.js';
import { notePrototype, restorePrototypes } from './documents/prototypes.js';
import { internalsOf } from './states.js';

/**
 * The base of every element of the package: Lit's class, made to work in the document of any
 * window, and to let Vue unset a property.
 */
export function baseElement<Base extends typeof ReactiveElement>(Lit: Base): Base {
  abstract class Adapted extends (Lit as typeof ReactiveElement) {
    /** It is being upgraded, and has not been told of its attributes. happy-dom never does that. */
    #untold = this.hasAttributes?.();

    constructor() {
      super();
      notePrototype(this);
      // Only the document that knows the tag gives internals, and an element leaves it unannounced.
      internalsOf(this);
    }

    override attributeChangedCallback(
      name: string,
      old: string | null,
      value: string | null,
    ): void {
      this.#untold = false;
      super.attributeChangedCallback(name, old, value);
    }

    override connectedCallback(): void {
      if (this.#untold) {
        for (const { name, value } of this.attributes)
          this.attributeChangedCallback(name, null, value);
      }
      super.connectedCallback();
    }

    adoptedCallback(): void {
      restorePrototypes(this);
      adoptElementStyles(this);
      if (this.shadowRoot) restyleAnnouncer(this.shadowRoot);
      this.requestUpdate();
    }

    /** When an element changes documents, this comes before `adoptedCallback`. */
    override disconnectedCallback(): void {
      restorePrototypes(this);
      super.disconnectedCallback();
    }

    override removeAttribute(name: string): void {
      unsetEmptiedProperty(this, name);
      super.removeAttribute(name);
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      // Lit's sheets belong to this script's document, and any other refuses them.
      if (this.ownerDocument === document) return super.createRenderRoot();
      const { shadowRootOptions } = this.constructor as typeof ReactiveElement;
      const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
      adoptElementStyles(this);
      return root;
    }
  }
  return Adapted as unknown as Base;
}
