import type { LayoutErrorCode } from '../../core/formats/layout-error.js';
import { deepCopy } from '../../dom/features.js';
import type { BoardEventMap } from '../events.js';

const CANCELABLE_EVENTS: ReadonlySet<string> = new Set([
  'beforelayoutchange',
  'itemdragstart',
  'itemresizestart',
  'itemdragover',
  'itemdrop',
]);

/** A detail whose costly fields are given as functions. */
export type LazyDetail<Detail> = { [Key in keyof Detail]: Detail[Key] | (() => Detail[Key]) };

/**
 * Fires an event that does not bubble; false if it was cancelled. Each field of its detail is a
 * copy, made when first read: a drag among many items costs nothing for a layout nobody looks at.
 */
export function fire(host: EventTarget, type: string, fields: object, extras?: object): boolean {
  const detail = {};
  for (const [key, field] of Object.entries(fields)) {
    const settle = (value: unknown): unknown => {
      // This fails, harmlessly, on a detail that was frozen before it was read.
      Reflect.defineProperty(detail, key, { value, writable: true });
      return value;
    };
    Object.defineProperty(detail, key, {
      get: () => settle(deepCopy(typeof field === 'function' ? field() : field)),
      set: settle,
      enumerable: true,
      configurable: true,
    });
  }
  const cancelable = CANCELABLE_EVENTS.has(type);
  return host.dispatchEvent(Object.assign(new CustomEvent(type, { detail, cancelable }), extras));
}

/** Logs an error and fires `layouterror`. An error of the page's own code gets `fallback`. */
export function report(host: Element, error: unknown, fallback: LayoutErrorCode = 'value'): void {
  const { name, code, path = '', message = `${error}` } = Object(error);
  console.error(`<${host.localName}> ${message}`);
  fire(host, 'layouterror', { code: name === 'LayoutError' ? code : fallback, message, path });
}

/** How a board tells the page of events, errors and warnings. */
export class Notifier {
  readonly #host: Element;
  readonly #whenIdle: (task: () => void) => void;
  readonly #told = new Set<string>();

  constructor(host: Element, whenIdle: (task: () => void) => void) {
    this.#host = host;
    this.#whenIdle = whenIdle;
  }

  /** Returns false if the event was cancelled. `extras` become properties of the event. */
  emit<Type extends keyof BoardEventMap>(
    type: Type,
    detail: LazyDetail<BoardEventMap[Type]['detail']>,
    extras?: object,
  ): boolean {
    return fire(this.#host, type, detail, extras);
  }

  fail(error: unknown): void {
    this.#whenIdle(() => report(this.#host, error));
  }

  /** For an error that every pass would find again. It waits for listeners that are about to come. */
  failOnce(error: unknown): void {
    if (this.#isFirstTime(`${error}`)) queueMicrotask(() => report(this.#host, error));
  }

  warnOnce(message: string): void {
    if (this.#isFirstTime(message)) console.warn(`<${this.#host.localName}> ${message}`);
  }

  #isFirstTime(message: string): boolean {
    if (this.#told.has(message)) return false;
    this.#told.add(message);
    return true;
  }
}
