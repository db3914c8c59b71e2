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

/** Ends the element's glide, and returns how far from its place it was drawn. */
export function endGlide(element: Element): Point {
  const [animation, start = { x: 0, y: 0 }] = glides.get(element) ?? [];
  const ahead = 1 - (animation?.effect!.getComputedTiming().progress ?? 1);
  animation?.cancel();
  glides.delete(element);
  return { x: start.x * ahead, y: start.y * ahead };
}

/**
 * Lets an element that has just been put in a new place glide there from `offset`. A transition
 * would not do: Chromium runs that of an `!important` property on the main thread.
 */
export function glide(element: Element, offset: Point, motion: Motion): void {
  const { x, y } = endGlide(element);
  const start = { x: offset.x + x, y: offset.y + y };
  const animation = element.animate({ translate: [`${start.x}px ${start.y}px`, '0 0'] }, motion);
  glides.set(element, [animation, start]);
}
