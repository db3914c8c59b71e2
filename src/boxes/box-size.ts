import type { Point } from '../dom/space.js';
import { clamp, snapTo } from './box-values.js';

export interface BoxSize {
  width: number;
  height: number;
}

/** The least and greatest length of each side. */
export type SizeRanges = Record<keyof BoxSize, [min: number, max: number]>;

/**
 * The size after a handle has travelled. `pull` is 1 on an axis where the handle is the right or
 * bottom edge, -1 where it is the left or top, and 0 where it does not resize.
 */
export function resized(
  start: BoxSize,
  pull: Point,
  travel: Point,
  { width: widths, height: heights }: SizeRanges,
  { snap, lockAspectRatio }: { snap?: Point; lockAspectRatio?: boolean },
): BoxSize {
  const { width, height } = start;
  const wider = pull.x * travel.x;
  const taller = pull.y * travel.y;
  if (!lockAspectRatio || !width || !height) {
    return {
      width: pull.x ? snapTo(clamp(width + snapTo(wider, snap?.x), ...widths)) : width,
      height: pull.y ? snapTo(clamp(height + snapTo(taller, snap?.y), ...heights)) : height,
    };
  }
  // A corner goes to the nearest point on the diagonal, which never jumps.
  const alongDiagonal = (width * (wider * width + taller * height)) / (width ** 2 + height ** 2);
  const growth = pull.x
    ? snapTo(pull.y ? alongDiagonal : wider, snap?.x) / width
    : snapTo(taller, snap?.y) / height;
  const scale = clamp(
    1 + growth,
    Math.max(widths[0] / width, heights[0] / height),
    Math.min(widths[1] / width, heights[1] / height),
  );
  return { width: snapTo(width * scale), height: snapTo(height * scale) };
}
