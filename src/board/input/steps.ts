// One step of an item, as an arrow key or a menu asks for it.
import { allows } from '../../core/layout/rules.js';
import type { Axis, LayoutItem } from '../../core/model.js';
import type { Gesture } from '../../core/state/gesture.js';
import type { GestureKind } from '../../core/state/intents.js';
import type { Speaker } from '../messages.js';
import type { SettledState } from '../settled-state.js';
import type { ItemGesture, Steering } from './item-gesture.js';
import type { Direction } from './keys.js';

export interface Step {
  kind: GestureKind;
  direction: Direction;
}

export const MESSAGE_OF_STEP = { drag: 'moved', resize: 'resized' } as const;

const isAlong = (axis: Axis, { direction }: Step): boolean =>
  allows(axis, direction[0] ? 'x' : 'y');

const advance = (gesture: Gesture, { kind, direction }: Step): boolean =>
  gesture.step(...direction, kind === 'resize');

/** Takes what is lifted a step further, if its rules and the page let it. Returns whether it did. */
export function stepLifted(
  lifted: ItemGesture,
  step: Step,
  settled: Pick<SettledState, 'resizeAxis'>,
): boolean {
  const { gesture, movable, outside } = lifted;
  const isAloneAtHome = gesture.ids.length === 1 && !outside?.away;
  const resizable = isAloneAtHome ? settled.resizeAxis(gesture.from) : 'none';
  const axis = step.kind === 'drag' ? movable : resizable;
  return isAlong(axis, step) && lifted.begin(step.kind) && advance(gesture, step);
}

interface Needs {
  settled: SettledState;
  speaker: Pick<Speaker, 'say' | 'labelOf'>;
  lift(steering: Steering): ItemGesture;
  /** A gesture that is shown to nobody. */
  tryOut(id: string): Gesture;
}

/** Lifts one item, takes it one step and drops it: a whole keyboard gesture, with its events. */
export class SingleSteps {
  readonly #needs: Needs;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  canTake(item: LayoutItem, step: Step): boolean {
    const { settled, tryOut } = this.#needs;
    const axis = step.kind === 'drag' ? settled.moveAxis(item) : settled.resizeAxis(item);
    if (!settled.metrics || !isAlong(axis, step)) return false;
    const gesture = tryOut(item.id);
    return advance(gesture, step) && this.#passCollapsed(gesture, step);
  }

  /** Returns whether it did. */
  take(item: LayoutItem, step: Step): boolean {
    const { settled, speaker } = this.#needs;
    const label = speaker.labelOf(item.id);
    let isMade = false;
    const lifted = this.#lift(item, ({ canceled }) => (isMade = !canceled));
    if (
      this.canTake(item, step) &&
      stepLifted(lifted, step, settled) &&
      this.#passCollapsed(lifted.gesture, step)
    ) {
      lifted.show(step.kind);
      lifted.drop();
    } else {
      lifted.cancel();
    }
    const now = settled.shownItem(item.id) ?? item;
    speaker.say(isMade ? MESSAGE_OF_STEP[step.kind] : 'blocked', label, now);
    return isMade;
  }

  /** Takes an item to the first free cell of another board of its group. */
  carry(item: LayoutItem, board: Element): void {
    const { speaker } = this.#needs;
    const label = speaker.labelOf(item.id);
    let isMade = false;
    const lifted = this.#lift(item, ({ canceled }) => (isMade = !canceled));
    if (lifted.begin('drag') && lifted.outside?.goTo(board)) lifted.drop();
    else lifted.cancel();
    if (!isMade) speaker.say('refused', label, item);
  }

  #lift({ id }: LayoutItem, onEnd: Steering['onEnd']): ItemGesture {
    return this.#needs.lift({ id, pointer: null, alone: true, onEnd });
  }

  /** Every step is dropped, so one that ended in a collapsed section would hide the item. */
  #passCollapsed(gesture: Gesture, step: Step): boolean {
    const { outline } = this.#needs.settled.view;
    while (outline?.sectionIn(gesture.preview, gesture.item)?.collapsed) {
      if (!advance(gesture, step)) return false;
    }
    return true;
  }
}
