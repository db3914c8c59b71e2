// Frames and timers of a node's own window. This script's may be in the background, as it is behind
// a picture-in-picture window, and there frames stop and timers are late.

export type View = Window & typeof globalThis;

/** Calls off what was scheduled. */
export type Cancel = () => void;

/** A template's document has no window, and nor has one whose window was closed. */
export const viewOf = (node: Node): View => node.ownerDocument?.defaultView ?? window;

export function afterDelay(node: Node, run: () => void, milliseconds: number = 0): Cancel {
  const view = viewOf(node);
  const timer = view.setTimeout(run, milliseconds);
  return () => view.clearTimeout(timer);
}

export function inNextFrame(node: Node, run: () => void): Cancel {
  const view = viewOf(node);
  const frame = view.requestAnimationFrame(run);
  return () => view.cancelAnimationFrame(frame);
}

/** Runs once the next frame, with all of its callbacks, is over. */
export function afterFrame(node: Node, run: () => void): void {
  inNextFrame(node, () => afterDelay(node, run));
}
