import type { LitElement } from 'lit';
import { adoptSheet } from '../dom/adopt-sheet.js';
import { canAdoptSheets, canLayOut } from '../dom/features.js';
import type { Point } from '../dom/space.js';

/** A drag or resize that has begun. */
export interface BoxGesture {
  /** Takes the pixels travelled since the start. */
  move(travel: Point): void;
  end(canceled: boolean): void;
}

const sheets = new WeakMap<Element, CSSStyleSheet>();

/**
 * Styles a box from inside its shadow root, which leaves the page's element unwritten. The whole
 * rule is replaced because WebKit can miss a change to one of its properties.
 */
export function styleHost(host: LitElement, declarations: string): void {
  const root = host.shadowRoot!;
  if (!canAdoptSheets(root) || !host.ownerDocument.defaultView) return;
  // The sheet stays behind when the box goes to another document.
  if (!root.adoptedStyleSheets.includes(sheets.get(host)!)) sheets.set(host, adoptSheet(root, ''));
  sheets.get(host)!.replaceSync(`:host{${declarations}}`);
}

/** Fires an event that does not bubble, so nested boxes stay apart. False if it was cancelled. */
export function emit<Type extends keyof HTMLElementEventMap>(
  host: Element,
  type: Type,
  detail: HTMLElementEventMap[Type] extends CustomEvent<infer Detail> ? Detail : never,
): boolean {
  return host.dispatchEvent(new CustomEvent(type, { detail, cancelable: !type.endsWith('end') }));
}

/** Makes a whole gesture of an arrow key pressed on the listening element. True if there was one. */
export function followArrow(
  event: KeyboardEvent,
  snap: Point | undefined,
  start: () => BoxGesture | undefined,
): boolean {
  const { key } = event;
  const step = event.shiftKey ? 1 : 10;
  const x = (+(key === 'ArrowRight') - +(key === 'ArrowLeft')) * (snap?.x || step);
  const y = (+(key === 'ArrowDown') - +(key === 'ArrowUp')) * (snap?.y || step);
  const chord = event.altKey || event.ctrlKey || event.metaKey;
  if (!(x || y) || chord || event.target !== event.currentTarget) return false;
  const target = event.target as Element;
  if (!canLayOut(target.ownerDocument)) return false;
  event.preventDefault();
  const gesture = start();
  // A listener may remove the box at any step.
  if (target.isConnected) gesture?.move({ x, y });
  gesture?.end(!target.isConnected);
  return !!gesture;
}
