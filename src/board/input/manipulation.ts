import { findItem } from '../../core/layout/cells.js';
import { rearranged } from '../../core/state/edits.js';
import { cellToRect, type Rect } from '../../core/layout/geometry.js';
import type { Gesture } from '../../core/state/gesture.js';
import type { Axis, Handle, Layout } from '../../core/model.js';
import { freedomOf } from '../../core/layout/rules.js';
import { withCellsFrom } from '../../core/state/view.js';
import type { Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import type { Activity, Board } from '../board.js';
import { change, commit } from '../commit.js';
import { startGesture } from '../editing.js';
import type { GestureDetail, LazyDetail } from '../events.js';
import { extensions, type Excursion } from '../extensions.js';
import type { ItemHost } from '../hosts.js';
import { Previews } from '../collect/previews.js';

export type Kind = 'drag' | 'resize';

/** A person moving or resizing items, by any input: the gesture, its events and its ending. */
export class Manipulation implements Activity {
  readonly board: Board;
  readonly gesture: Gesture;
  readonly elements: readonly ItemHost[];
  /** The directions in which all of its items may move. */
  readonly movable: Axis;
  readonly byPointer: boolean;
  rect?: Rect;
  /** Client coordinates. */
  pointer: Point | null;
  excursion?: Excursion;
  /** Tells the input that the gesture is over, whoever ended it. */
  onEnd?: (canceled: boolean) => void;
  /** Has the input aim again, when boards have moved under a resting pointer. */
  replay?: () => void;

  readonly #handle?: Handle;
  /** The keyboard may do both in one gesture. */
  readonly #begun = new Set<Kind>();
  readonly #previews = new Previews();

  constructor(board: Board, id: string, pointer: Point | null, handle?: Handle) {
    const freedom = (each: string): Axis =>
      freedomOf(board.shownItem(each)!, 'movable', board.settings.movable);
    const ids = handle
      ? [id]
      : board.selection.around(id).filter((each) => each === id || freedom(each) !== 'none');
    this.board = board;
    this.gesture = startGesture(board, ids, { handle });
    this.elements = ids.map((each) => board.children.items.get(each)!);
    this.movable = ids
      .map(freedom)
      .reduce((a, b) => (a === 'both' ? b : b === 'both' || a === b ? a : 'none'));
    this.pointer = pointer;
    this.byPointer = !!pointer;
    this.#handle = handle;
  }

  get active(): boolean {
    return this.board.activity === this;
  }

  /** Fires the start event of that kind, once. False if the page refused, or ended the gesture. */
  begin(kind: Kind): boolean {
    const { board } = this;
    if (this.#begun.has(kind)) return true;
    if (!this.#begun.size) board.activity?.cancel();
    if (!board.emit(`item${kind}start`, this.#detail())) return false;
    this.#begun.add(kind);
    board.activity = this;
    board.intake.previews = this.#previews;
    if (!board.host.isConnected) this.cancel();
    board.read();
    if (!this.active) return false;
    for (const element of this.elements)
      setState(element, kind === 'drag' ? 'dragging' : 'resizing', true);
    if (kind === 'drag' && this.movable === 'both') this.excursion = extensions.excursion?.(this);
    if (!this.gesture.target) this.gesture.aim(this.gesture.from);
    board.painter.invalidate();
    return true;
  }

  /** Paints the gesture as it stands, and tells the page. */
  show(kind: Kind): void {
    const { excursion, gesture } = this;
    const refused = excursion?.away ? excursion.refused : gesture.refused;
    for (const element of this.elements) setState(element, 'refused', refused);
    this.board.painter.paint();
    this.board.emit(`item${kind}`, this.#detail());
  }

  cancel(): void {
    this.end(true);
  }

  end(canceled: boolean): void {
    const { board, gesture, excursion } = this;
    // The page may have changed things since the last move.
    if (!canceled) board.read();
    if (!this.active) return;
    const { from, item, ids, preview } = gesture;
    const cause: Kind =
      this.#handle || (from.x === item.x && from.y === item.y && this.#begun.has('resize'))
        ? 'resize'
        : 'drag';
    const changes = [change(board, rearranged(board.state, preview))];
    const { layout } = board.state.view;
    this.#previews.close(() => (canceled ? [layout] : [layout, withCellsFrom(layout, preview)]));
    board.activity = this.rect = undefined;
    const step = canceled
      ? undefined
      : excursion?.away
        ? excursion.drop()
        : { cause, ids, changes };

    const settled = (refused: boolean): void => {
      for (const element of this.elements) {
        for (const state of ['dragging', 'resizing', 'refused']) setState(element, state, false);
      }
      board.sync();
      if (this.byPointer && !refused) board.affordances.postponeOrder();
      excursion?.end(refused);
      this.onEnd?.(refused);
      for (const kind of this.#begun)
        board.emit(`item${kind}end`, { ...this.#detail(), canceled: refused });
    };
    if (step) commit(step, settled);
    else settled(true);
  }

  #detail(): LazyDetail<GestureDetail> {
    const { board, gesture, active, pointer } = this;
    const { from, preview } = gesture;
    const { layout } = board.state.view;
    const now = active ? gesture.item : (board.shownItem(from.id) ?? from);
    const entryAt = (cell: typeof from) => () =>
      withCellsFrom([findItem(layout, from.id) ?? from], [cell])[0];
    return {
      item: entryAt(now),
      from: entryAt(from),
      layout: (): Layout => {
        if (!active) return layout;
        const previewed = withCellsFrom(layout, preview);
        this.#previews.add(preview, previewed);
        return previewed;
      },
      rect: this.rect ?? cellToRect(now, board.metrics!),
      pointer,
      handle: this.#handle ?? null,
    };
  }
}
