import { isOn } from '../../dom/attributes.js';
import type { Batch } from '../edit/batch.js';
import { LayoutOutputs } from '../notify/layout-outputs.js';
import { MarkupWarnings } from '../notify/markup-warnings.js';
import type { SizeEvents } from '../notify/size-events.js';
import type { PassSteps } from '../update-pass.js';
import type { Basics } from './basics.js';
import type { Collecting } from './collecting.js';
import type { Drawing } from './drawing.js';

interface Parts extends Collecting, Drawing {
  sizeEvents: SizeEvents;
  batch(): Batch;
}

/** What each step of a board's pass does, in order. */
export function passSteps(basics: Basics, parts: Parts): PassSteps {
  const { host, state, notifier, group, sections } = basics;
  const { children, settled, writes, width, maximizer, batch } = parts;
  const outputs = new LayoutOutputs({ host, state, settled, children });
  const markup = new MarkupWarnings({ host, settled, children, notifier });
  return {
    collectPage(): void {
      batch().applyAdditions();
      parts.page.collect(width.measures);
      state.configure({
        remembersRemoved: isOn(host.rememberRemoved) || group()?.remembersRemoved,
      });
    },
    collectLayouts(): void {
      writes.collectDefaults();
      if (host.isConnected && !batch().isOpen) parts.storage.read();
      writes.collectWrites();
      sections()?.collect();
    },
    resolve(): void {
      settled.resolve(width.measures);
      maximizer.resolve();
      parts.active.resolve();
    },
    syncElements: () => parts.elements.sync(),
    draw(): void {
      sections()?.draw();
      parts.renderer.draw();
      maximizer.draw();
      parts.heights.check();
    },
    notify(): void {
      outputs.write();
      parts.sizeEvents.send();
      maximizer.notify();
      markup.check();
    },
  };
}
