import type { Handle } from '../../core/model.js';
import { sameJson } from '../../core/same-json.js';
import type { GestureKind } from '../../core/state/intents.js';
import { inNextFrame } from '../../dom/documents/schedule.js';
import { subtract } from '../../dom/frame.js';
import { offsetOf } from '../../dom/glide.js';
import type { PressHandlers } from '../../dom/drag/press.js';
import { locateSpace, type Point } from '../../dom/space.js';
import type { Painter } from '../draw/painter.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';
import type { ItemGesture, Steering } from './item-gesture.js';
import { dragAim, resizeAim, type Aim } from './pointer-aim.js';

export interface PointerDragNeeds {
  surface: HTMLElement;
  settled: SettledState;
  pass: Pick<UpdatePass, 'refresh' | 'update' | 'runDeferred'>;
  painter: Pick<Painter, 'look' | 'follow' | 'paint'>;
  lift(steering: Steering): ItemGesture;
}

/** What was pressed. */
interface Pressed {
  id: string;
  element: Element;
  handle?: Handle;
  onEnd: Steering['onEnd'];
}

type ToLocal = (client: Point) => Point;

interface Started {
  lifted: ItemGesture;
  aim: Aim;
  /** Reads where the board is now. */
  locate(): ToLocal;
  /** From client coordinates to the board's pixels, by where it was last seen. */
  toLocal: ToLocal;
}

/** Steers the gesture of one press. */
export class PointerDrag implements PressHandlers {
  readonly #needs: PointerDragNeeds;
  readonly #pressed: Pressed;
  readonly #kind: GestureKind;
  /** An item that is caught in mid-glide is held where it was caught. */
  readonly #caught: Point;
  #started?: Started;
  #checkIsDue = false;

  constructor(needs: PointerDragNeeds, pressed: Pressed) {
    this.#needs = needs;
    this.#pressed = pressed;
    this.#kind = pressed.handle ? 'resize' : 'drag';
    this.#caught = offsetOf(pressed.element);
  }

  start(client: Point): boolean {
    const { surface, settled, pass, painter, lift } = this.#needs;
    const { id, handle, onEnd } = this.#pressed;
    pass.update();
    if (!settled.shownItem(id) || settled.settings.readonly) return false;
    const locate = locateSpace(surface);
    const toLocal = locate();
    painter.look(toLocal);
    const aimAgain = (): void => this.move(lifted.pointer!);
    const lifted = lift({ id, pointer: client, handle, onEnd, aimAgain });
    const origin = toLocal(client);
    const aim = handle
      ? resizeAim(settled, lifted.gesture, origin, handle)
      : dragAim(settled, lifted, subtract(origin, this.#caught), surface);
    this.#started = { lifted, aim, locate, toLocal };
    if (!lifted.begin(this.#kind)) return false;
    painter.paint();
    return true;
  }

  move(client: Point): void {
    const { pass, painter } = this.#needs;
    const started = this.#started!;
    const { lifted } = started;
    pass.refresh();
    if (!lifted.active) return;
    if (client === lifted.pointer) {
      // A pointer that has not moved is here because the page has.
      started.toLocal = started.locate();
      painter.follow(started.toLocal);
    } else if (!this.#checkIsDue) {
      this.#checkIsDue = true;
      inNextFrame(this.#needs.surface, () => this.#checkBoardHasNotMoved());
    }
    const local = started.toLocal(client);
    lifted.outside?.follow(client);
    if (!lifted.active) return;
    const { rect, cell, pointerRow } = started.aim(local);
    lifted.pointer = client;
    lifted.rect = rect;
    if (!lifted.outside?.away) lifted.gesture.aim(cell, pointerRow);
    lifted.show(this.#kind);
    pass.runDeferred();
  }

  end(canceled: boolean): void {
    if (canceled) this.#started?.lifted.cancel();
    else this.#started?.lifted.drop();
  }

  /** Reading layout in a pointer event has the browser restyle twice. In the frame it is free. */
  #checkBoardHasNotMoved(): void {
    const { lifted, locate, toLocal } = this.#started!;
    const pointer = lifted.pointer!;
    this.#checkIsDue = false;
    if (lifted.active && !sameJson(toLocal(pointer), locate()(pointer))) this.move(pointer);
  }
}
