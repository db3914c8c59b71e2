import type { Point } from './space.js';

export interface Motion {
  duration: number;
  easing: string;
}

const glides = new WeakMap<Element, [animation: Animation, start: Point]>();

/** The timing of a CSS transition. */
export const motionOf = (style: CSSStyleDeclaration): Motion => ({
  duration: parseFloat(style.transitionDuration) * 1000,
  easing: style.transitionTimingFunction,
});

/** How far from its place the element is drawn. */
export function offsetOf(element: Element): Point {
  const [animation, start = { x: 0, y: 0 }] = glides.get(element) ?? [];
  const ahead = 1 - (animation?.effect!.getComputedTiming().progress ?? 1);
  return { x: start.x * ahead, y: start.y * ahead };
}

export function endGlide(element: Element): void {
  glides.get(element)?.[0].cancel();
  glides.delete(element);
}

/** Scrolls to where the element is going. */
export function scrollToRest(element: Element): void {
  const effect = glides.get(element)?.[0].effect as KeyframeEffect | undefined;
  if (effect) effect.target = null;
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  if (effect) effect.target = element;
}

/**
 * For an element that script moves in every frame. Chromium works out anew which layers overlap
 * after each move, unless the element has an animation of its transform. This one never begins.
 */
export function expectMotion(element: Element): void {
  endGlide(element);
  const animation = element.animate({ transform: ['none', 'none'] }, { delay: 1e9, duration: 1 });
  glides.set(element, [animation, { x: 0, y: 0 }]);
}

/**
 * Lets an element that has just been put in a new place glide there from `offset`. A transition
 * would not do: Chromium runs that of an `!important` property on the main thread.
 */
export function glide(element: Element, offset: Point, motion: Motion): void {
  const { x, y } = offsetOf(element);
  endGlide(element);
  const start = { x: offset.x + x, y: offset.y + y };
  const animation = element.animate({ translate: [`${start.x}px ${start.y}px`, '0 0'] }, motion);
  glides.set(element, [animation, start]);
}
