import type { LitElement } from 'lit';
import type { Point } from '../dom/space.js';

const rules = new WeakMap<Element, CSSStyleRule>();

/** Styles a box from inside its shadow root, which leaves the page's element unwritten. */
export function styleHost(host: LitElement, property: string, value: string): void {
  const root = host.shadowRoot!;
  let rule = rules.get(host);
  if (!rule) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host{}');
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    rules.set(host, (rule = sheet.cssRules[0] as CSSStyleRule));
  }
  rule.style.setProperty(property, value, 'important');
}

/** Fires an event that does not bubble, so nested boxes stay apart. False if it was cancelled. */
export function emit<Type extends keyof HTMLElementEventMap>(
  host: Element,
  type: Type,
  detail: HTMLElementEventMap[Type] extends CustomEvent<infer Detail> ? Detail : never,
): boolean {
  return host.dispatchEvent(new CustomEvent(type, { detail, cancelable: !type.endsWith('end') }));
}

const ARROWS: Record<string, [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Takes an arrow key pressed on the listening element itself, and returns the pixels it asks for. */
export function takeArrow(event: KeyboardEvent, snap?: Point): Point | undefined {
  const arrow = ARROWS[event.key];
  const chord = event.altKey || event.ctrlKey || event.metaKey;
  if (!arrow || chord || event.target !== event.currentTarget) return undefined;
  event.preventDefault();
  const step = event.shiftKey ? 1 : 10;
  return { x: arrow[0] * (snap?.x || step), y: arrow[1] * (snap?.y || step) };
}
