import type { Point } from '../dom/space.js';
import { clamp, snapTo } from './box-values.js';

export interface BoxSize {
  width: number;
  height: number;
}

export interface SizeRules {
  min: BoxSize;
  max: BoxSize;
  snap?: Point;
  lockAspectRatio?: boolean;
}

/**
 * The size after a handle has travelled. `pull` is 1 on an axis where the handle is the right or
 * bottom edge, -1 where it is the left or top, and 0 where it does not resize.
 */
export function resized(start: BoxSize, pull: Point, travel: Point, rules: SizeRules): BoxSize {
  const { min, max, snap } = rules;
  const { width, height } = start;
  const wider = pull.x * travel.x;
  const taller = pull.y * travel.y;
  if (!rules.lockAspectRatio || !width || !height) {
    return {
      width: pull.x ? snapTo(clamp(width + snapTo(wider, snap?.x), min.width, max.width)) : width,
      height: pull.y
        ? snapTo(clamp(height + snapTo(taller, snap?.y), min.height, max.height))
        : height,
    };
  }
  // A corner goes to the nearest point on the diagonal, which never jumps.
  const alongDiagonal = (width * (wider * width + taller * height)) / (width ** 2 + height ** 2);
  const growth = pull.x
    ? snapTo(pull.y ? alongDiagonal : wider, snap?.x) / width
    : snapTo(taller, snap?.y) / height;
  const scale = clamp(
    1 + growth,
    Math.max(min.width / width, min.height / height),
    Math.min(max.width / width, max.height / height),
  );
  return { width: snapTo(width * scale), height: snapTo(height * scale) };
}
