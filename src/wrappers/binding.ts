import { upgradeAnywhere } from '../dom/documents/upgrade-anywhere.js';
import { toJson, type Props } from './data.js';
import { defineKind, type Kind } from './kinds.js';
import { noteMounted } from './ready.js';

/** Keeps an element's properties and listeners in step with the props of its component. */
export class Binding implements EventListenerObject {
  readonly element: HTMLElement;
  readonly #written = new Map<string, { value: unknown; json?: string }>();
  /** The properties whose first value the element has from its attributes. */
  readonly #setByMarkup: Set<string>;
  #handlers: Props = {};

  constructor(element: HTMLElement, kind: Kind) {
    defineKind(kind);
    upgradeAnywhere(element);
    noteMounted(element, kind);
    this.element = element;
    this.#setByMarkup = new Set(kind.setByMarkup?.filter((name) => element.hasAttribute(name)));
    // Server markup may have been running before React came to it, with nobody listening.
    kind.repeatEvents?.(element);
  }

  /** `handlers` are by event type. */
  update(properties: Props, handlers: Props): void {
    this.#handlers = handlers;
    for (const type in handlers) this.element.addEventListener(type, this);
    for (const name of new Set([...this.#written.keys(), ...Object.keys(properties)]))
      this.#write(name, properties[name]);
  }

  handleEvent(event: Event): void {
    (this.#handlers[event.type] as EventListener | undefined)?.(event);
  }

  /**
   * Writing a layout or a position replaces what a person has done since, so a prop is written
   * only when it changes. Data is compared by value: a literal is a new object on every render.
   */
  #write(name: string, value: unknown): void {
    const last = this.#written.get(name);
    if (Object.is(value, last?.value)) return;
    const json = typeof value === 'object' ? toJson(value) : undefined;
    this.#written.set(name, { value, json });
    if (this.#setByMarkup.delete(name)) return;
    if (json === undefined || json !== last?.json) Reflect.set(this.element, name, value);
  }
}
