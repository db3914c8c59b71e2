import { boundsOf, clamp } from '../../core/layout/cells.js';
import { cellToRect, rectToCell, rowAt, type Rect } from '../../core/layout/geometry.js';
import { MAX_ROWS, type Axis, type Cell, type Handle } from '../../core/model.js';
import { limitResize } from '../../core/layout/resize.js';
import { allows } from '../../core/layout/rules.js';
import type { Gesture } from '../../core/state/gesture.js';
import type { Point } from '../../dom/space.js';
import type { SettledState } from '../settled-state.js';

/**
 * For a pointer in the board's pixels: where the item is drawn, the cell it is aimed at, and the
 * row under the pointer if the item can go there.
 */
export type Aim = (pointer: Point) => { rect: Rect; cell: Cell; pointerRow?: number };

export function dragAim(
  settled: Pick<SettledState, 'metrics' | 'settings' | 'shownItem'>,
  { gesture, movable }: { gesture: Gesture; movable: Axis },
  origin: Point,
  surface: HTMLElement,
): Aim {
  const start = cellToRect(gesture.from, settled.metrics!);
  const bounded = gesture.from.bounded ?? settled.settings.bounded;
  const height = bounded ? surface.offsetHeight : 0;
  return (pointer) => {
    const { from } = gesture;
    const metrics = settled.metrics!;
    const home = cellToRect(from, metrics);
    let dx = allows(movable, 'x') ? Math.round(start.left + pointer.x - origin.x) - home.left : 0;
    let dy = allows(movable, 'y') ? Math.round(start.top + pointer.y - origin.y) - home.top : 0;
    if (bounded) {
      const { padding, width } = metrics;
      const all = cellToRect(
        boundsOf(gesture.movingIds.map((id) => settled.shownItem(id)!)),
        metrics,
      );
      dx = clamp(
        dx,
        padding.left - all.left,
        Math.round(width) - padding.right - all.left - all.width,
      );
      dy = clamp(dy, padding.top - all.top, height - padding.bottom - all.top - all.height);
    }
    const rect = { ...home, left: home.left + dx, top: home.top + dy };
    const { x, y } = rectToCell(rect, metrics);
    const { w, h } = from;
    return {
      rect,
      cell: { x: clamp(x, 0, metrics.cols - w), y: Math.max(0, y), w, h },
      pointerRow: allows(movable, 'y') ? rowAt(pointer.y, metrics) : undefined,
    };
  };
}

export function resizeAim(
  settled: Pick<SettledState, 'metrics' | 'view' | 'resizeAxis'>,
  gesture: Gesture,
  origin: Point,
  handle: Handle,
): Aim {
  /** 1 if the handle pulls that side, and 0 if not. */
  const pulls = (side: Handle): number => (handle.includes(side) ? 1 : 0);
  const [north, south, west, east] = [pulls('n'), pulls('s'), pulls('w'), pulls('e')];
  return (pointer) => {
    const { from } = gesture;
    const metrics = settled.metrics!;
    const resizable = settled.resizeAxis(from);
    const across = allows(resizable, 'x') ? (east - west) * (metrics.rtl ? -1 : 1) : 0;
    const down = allows(resizable, 'y') ? south - north : 0;
    const sized = (w: number, h: number): Cell => ({
      x: from.x + (from.w - w) * west,
      y: from.y + (from.h - h) * north,
      w,
      h,
    });
    const limit = (size: number): Rect =>
      cellToRect(limitResize(from, sized(size, size), settled.view.grid), metrics);
    const home = cellToRect(from, metrics);
    const [least, most] = [limit(0), limit(MAX_ROWS)];
    const wanted = {
      ...home,
      width: Math.round(home.width + (pointer.x - origin.x) * across),
      height: Math.round(home.height + (pointer.y - origin.y) * down),
    };
    const width = clamp(wanted.width, least.width, most.width);
    const height = clamp(wanted.height, least.height, most.height);
    const left = home.left + (across < 0 ? home.width - width : 0);
    const top = home.top + (down < 0 ? home.height - height : 0);
    // The engine holds the cell to the limits: in a flow it may grow past the edge, and wrap.
    const { w, h } = rectToCell(wanted, metrics);
    const cell = sized(across ? w : from.w, down ? h : from.h);
    return { rect: { left, top, width, height }, cell };
  };
}
