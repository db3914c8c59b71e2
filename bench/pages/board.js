/** The board that every contender is given. */
export const COLS = 12;
export const WIDTH = 1210;
export const ROW_HEIGHT = 30;
export const GAP = 10;

/** Whole numbers below a limit, the same in every run. */
export function seeded(seed = 1) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/**
 * Items of 1 to 4 cells a side, each as high as it can lie. The first, at the top left, is too
 * large for any hole, so dragging it always pushes others.
 */
export function layoutOf(count) {
  const random = seeded();
  const skyline = new Array(COLS).fill(0);
  return Array.from({ length: count }, (_, index) => {
    const [w, h] = index ? [1 + random(4), 1 + random(4)] : [3, 3];
    const tops = skyline.slice(0, COLS - w + 1).map((_, x) => Math.max(...skyline.slice(x, x + w)));
    const y = Math.min(...tops);
    const x = tops.indexOf(y);
    skyline.fill(y + h, x, x + w);
    return { id: `i${index}`, x, y, w, h };
  });
}
