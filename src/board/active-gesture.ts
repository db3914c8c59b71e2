import type { Rect } from '../core/layout/geometry.js';
import type { Gesture } from '../core/state/gesture.js';
import type { SettledState } from './settled-state.js';

/** A gesture that a board can preview, with the input that steers it. */
export interface SteeredGesture {
  readonly gesture: Gesture;
  /** Where its first item is drawn, if not in its cell. */
  readonly rect?: Rect;
  /** A pointer repaints as the page scrolls, so items out of view can wait. */
  readonly byPointer?: boolean;
  /** Where the items under a pointer are drawn. Those that may leave the board need the top layer. */
  readonly floatsIn?: 'page' | 'top-layer';
  cancel(): void;
}

/** Holds the one gesture that a board is previewing. */
export class ActiveGesture {
  readonly #settled: Pick<SettledState, 'editable' | 'setup'>;
  readonly #whenIdle: (task: () => void) => void;
  readonly #onBegin: () => () => void;
  #active?: { steered: SteeredGesture; breakpoint: string; onEnd(): void };

  /** `onBegin` returns what is called at the end of that gesture. */
  constructor(
    settled: Pick<SettledState, 'editable' | 'setup'>,
    whenIdle: (task: () => void) => void,
    onBegin: () => () => void,
  ) {
    this.#onBegin = onBegin;
    this.#settled = settled;
    this.#whenIdle = whenIdle;
  }

  get current(): SteeredGesture | undefined {
    return this.#active?.steered;
  }

  begin(steered: SteeredGesture): void {
    if (steered === this.current) return;
    this.cancel();
    this.#active = { steered, breakpoint: this.#settled.setup.breakpoint, onEnd: this.#onBegin() };
  }

  end(steered: SteeredGesture): void {
    if (steered !== this.current) return;
    this.#active?.onEnd();
    this.#active = undefined;
  }

  /** The preview ends now. Its input, and so the page, hears of it once the board is idle. */
  cancel(): void {
    const steered = this.current;
    if (!steered) return;
    this.end(steered);
    this.#whenIdle(() => steered.cancel());
  }

  /** Carries the gesture over to a new state, or cancels it if it makes no sense there. */
  resolve(): void {
    if (!this.#active) return;
    const { steered, breakpoint } = this.#active;
    const { editable, setup } = this.#settled;
    if (breakpoint !== setup.breakpoint || !editable || !steered.gesture.rebase()) {
      this.cancel();
    }
  }
}
