import { ancestorsOf } from '../../dom/composed-tree.js';
import { afterDelay, afterFrame } from '../../dom/documents/schedule.js';
import { suspendSnapping } from '../../dom/drag/scroll-snap.js';
import type { WidthObserver } from '../collect/width-observer.js';
import type { Viewport } from '../draw/viewport.js';

interface Needs {
  host: Element;
  width: Pick<WidthObserver, 'ignoreScrollbars'>;
  viewport: Pick<Viewport, 'motion'>;
}

/** Keeps the page's answers to a gesture from upsetting it. Returns what to call at its end. */
export function steadyPage({ host, width, viewport }: Needs): () => void {
  const heedScrollbars = width.ignoreScrollbars();
  const resumeSnapping = suspendSnapping(ancestorsOf(host));
  // By then the drop has been made, at the breakpoint that it was aimed in, and drawn.
  return () =>
    afterFrame(host, () => {
      heedScrollbars();
      afterDelay(host, resumeSnapping, viewport.motion.duration);
    });
}
