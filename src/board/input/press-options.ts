import type { PressOptions } from '../../dom/drag/press.js';
import type { Settings } from '../collect/settings.js';

/** How a press on `target` becomes a gesture, on a board with those settings. */
export function pressOptions(target: Element, settings: Settings): PressOptions {
  return {
    target,
    threshold: settings.dragThreshold,
    touchDelay: settings.touchDelay,
    mouseDelay: settings.mouseDelay,
    allowSelect: settings.allowSelect,
    autoscroll: !settings.noAutoscroll,
  };
}
