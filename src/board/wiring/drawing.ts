import { FarItems } from '../draw/far-items.js';
import { FirstDrawing } from '../draw/first-drawing.js';
import { Followers } from '../draw/followers.js';
import { ItemControls } from '../draw/item-controls.js';
import { ItemElements } from '../draw/item-elements.js';
import { NewItems } from '../draw/new-items.js';
import { Painter } from '../draw/painter.js';
import { RegistryContent } from '../draw/registry-content.js';
import { Renderer } from '../draw/renderer.js';
import { Stacking } from '../draw/stacking.js';
import { Selection } from '../input/selection.js';
import { Maximizer } from '../maximize/maximizer.js';
import { Speaker } from '../messages.js';
import type { Basics } from './basics.js';
import type { Collecting } from './collecting.js';

export interface Drawing {
  speaker: Speaker;
  selection: Selection;
  elements: ItemElements;
  content: RegistryContent;
  painter: Painter;
  farItems: FarItems;
  stacking: Stacking;
  controls: ItemControls;
  followers: Followers;
  firstDrawing: FirstDrawing;
  newItems: NewItems;
  renderer: Renderer;
  maximizer: Maximizer;
}

/** Makes the parts that show the state. */
export function wireDrawing(basics: Basics, collecting: Collecting): Drawing {
  const { host, state, tree, pass, notifier, guard, requestPass, fail } = basics;
  const { children, settled, active, writes, width, attention, overlays } = collecting;
  const { slots, root: surface } = tree;
  const speaker = new Speaker(host, settled, active, basics.name);
  const selection = new Selection({ settled, notifier, requestPass });
  const elements = new ItemElements({ host, state, settled, children, fail: basics.failOnce });
  const content = new RegistryContent({ host, settled, children, requestPass, fail });
  const painter: Painter = new Painter({
    tree,
    settled,
    active,
    hold: guard.hold,
    isInGroup: () => !!basics.group(),
    onPreview: (gesture) => basics.sections()?.showPreview(gesture),
    restack: () => stacking.draw(),
    onPlaced: () => farItems.draw(),
  });
  const { placer } = painter;
  const farItems = new FarItems({ host, tree, settled, active, painter, overlays });
  const stacking = new Stacking({ tree, settled, active, attention, overlays, placer });
  const controls = new ItemControls({
    host,
    settled,
    slots,
    painter,
    active,
    speaker,
    onReordered: () => farItems.draw(),
  });
  const followers = new Followers();
  const firstDrawing = new FirstDrawing(host, width);
  const decorations = [controls, followers, selection];
  return {
    speaker,
    selection,
    elements,
    content,
    painter,
    farItems,
    stacking,
    controls,
    followers,
    firstDrawing,
    newItems: new NewItems({ settled, slots, pass, writes, firstDrawing }),
    renderer: new Renderer({ settled, children, active, tree, painter, content, decorations }),
    maximizer: new Maximizer({ host, surface, settled, slots, pass, notifier, speaker }),
  };
}
