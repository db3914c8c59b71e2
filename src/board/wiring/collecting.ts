import { ActiveGesture } from '../active-gesture.js';
import { Attention } from '../collect/attention.js';
import { Children } from '../collect/children.js';
import { ContentHeights } from '../collect/content-heights.js';
import { ItemOverlays } from '../collect/item-overlays.js';
import { LayoutWrites } from '../collect/layout-writes.js';
import { PageCollector } from '../collect/page-collector.js';
import { WidthObserver } from '../collect/width-observer.js';
import type { FarItems } from '../draw/far-items.js';
import type { NewItems } from '../draw/new-items.js';
import type { Painter } from '../draw/painter.js';
import type { RegistryContent } from '../draw/registry-content.js';
import type { Stacking } from '../draw/stacking.js';
import { steadyPage } from '../input/steady-page.js';
import { SettledState } from '../settled-state.js';
import { boardSubject } from '../storage/board-subject.js';
import { Storage } from '../storage/storage.js';
import type { Basics } from './basics.js';

export interface Collecting {
  children: Children;
  page: PageCollector;
  settled: SettledState;
  active: ActiveGesture;
  writes: LayoutWrites;
  storage: Storage;
  width: WidthObserver;
  heights: ContentHeights;
  attention: Attention;
  overlays: ItemOverlays;
}

interface Needs {
  clearHistory(): void;
  /** These are made later. */
  drawing(): {
    painter: Painter;
    content: RegistryContent;
    farItems: FarItems;
    stacking: Stacking;
    newItems: NewItems;
  };
}

/** Makes the parts that take in what the page says. */
export function wireCollecting(basics: Basics, { clearHistory, drawing }: Needs): Collecting {
  const { host, responsive, state, tree, pass, notifier, guard, requestPass, fail } = basics;
  const children = new Children({
    host,
    state,
    requestPass,
    sharedTypes: () => basics.group()?.types() ?? [],
    fail: basics.failOnce,
    warn: (message) => notifier.warnOnce(message),
  });
  const page = new PageCollector({ host, responsive, state, children, guard });
  const settled = new SettledState(state, page);
  const active = new ActiveGesture(
    settled,
    (task) => pass.whenIdle(task),
    () => steadyPage({ host, width, viewport: drawing().painter.viewport }),
  );
  const isGestureOn = (): boolean => !!active.current;
  const writes = new LayoutWrites({
    host,
    responsive,
    state,
    clearHistory,
    requestPass,
    fail,
    onWrite: () => drawing().newItems.resizeAll(),
  });
  const storage = new Storage(host, boardSubject({ state, writes, isBusy: isGestureOn }), fail);
  const width: WidthObserver = new WidthObserver({
    host,
    pass,
    ruler: tree.ruler,
    height: {
      hold: () => drawing().painter.holdHeight(),
      release: () => drawing().painter.releaseHeight(),
    },
    followsViewport: () => settled.settings.measure === 'viewport',
  });
  const heights = new ContentHeights({
    host,
    state,
    settled,
    requestPass,
    awaitsContent: (item) => drawing().content.awaits(item),
  });
  const attention = new Attention(host, () => drawing().stacking.draw());
  const overlays = new ItemOverlays({
    host,
    attention,
    isGestureOn,
    isSkipped: (element) => drawing().farItems.skips(element),
    onLook() {
      drawing().farItems.overlaysChanged();
      drawing().stacking.measure();
    },
  });
  return { children, page, settled, active, writes, storage, width, heights, attention, overlays };
}
