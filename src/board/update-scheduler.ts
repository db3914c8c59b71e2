import type { ReactiveElement } from 'lit';
import { inNextFrame } from '../dom/documents/schedule.js';

/**
 * Returns a function that has the element update soon. The parser runs microtasks after each item,
 * so while the page loads there is one update for each frame.
 */
export function updateScheduler(host: ReactiveElement): () => void {
  let waiting = false;
  return () => {
    const doc = host.ownerDocument;
    if (!host.hasUpdated || doc.readyState !== 'loading') return host.requestUpdate();
    if (waiting) return;
    waiting = true;
    const update = (): void => {
      cancelFrame();
      doc.removeEventListener('readystatechange', update);
      waiting = false;
      host.requestUpdate();
    };
    const cancelFrame = inNextFrame(host, update);
    doc.addEventListener('readystatechange', update);
  };
}
