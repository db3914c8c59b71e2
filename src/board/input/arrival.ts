import { cellOf, clamp, findItem, sameCell } from '../../core/layout/cells.js';
import { added } from '../../core/state/edits.js';
import { readFields } from '../../core/formats/read.js';
import { cellToRect, rectToCell } from '../../core/layout/geometry.js';
import type { Gesture } from '../../core/state/gesture.js';
import type { Cell, Entry, LayoutItem, Position, Size } from '../../core/model.js';
import { insert } from '../../core/layout/place.js';
import { checkCell, checkNewId } from '../../core/layout/rules.js';
import { withCellsFrom, withRules } from '../../core/state/view.js';
import { measureSpace, type Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import type { Activity, Board } from '../board.js';
import { change, commit, type Change } from '../commit.js';
import { freeId, startGesture } from '../editing.js';
import { toWords } from '../collect/item-fields.js';

/** Whether a board takes an entry from another board, or from none. */
export function accepts(board: Board, entry: Entry, from: string | null): boolean {
  const { accept } = board.host;
  if (board.settings.readonly || !board.metrics) return false;
  if (typeof accept === 'function') return !!accept(structuredClone(entry), from);
  return accept == null || toWords(accept).includes(entry.type!);
}

/** Something from outside, previewed on a board: a native drag, a palette entry or a transfer. */
export class Arrival implements Activity {
  readonly board: Board;
  gesture!: Gesture;
  byPointer?: boolean;
  dataTransfer: DataTransfer | null = null;

  #entry: Entry;
  readonly #rules?: Partial<Entry>;
  #asked?: Cell;

  /** `rules` are obeyed, and not saved with the entry. */
  constructor(board: Board, entry: Entry, rules?: Partial<Entry>) {
    board.activity?.cancel();
    board.sync();
    this.board = board;
    this.#entry = entry;
    this.#rules = rules;
    this.#restart();
    board.activity = this;
  }

  get active(): boolean {
    return this.board.activity === this;
  }

  get refused(): boolean {
    return !this.gesture.target || this.gesture.refused;
  }

  /** The entry in the cell where it would land. */
  get item(): LayoutItem {
    return { ...this.#entry, ...cellOf(this.gesture.item) };
  }

  /** Aims so that the pointer is at `grip`, in fractions of the item. True if it can land. */
  follow(client: Point, grip: Point = { x: 0.5, y: 0.5 }): boolean {
    const { stage, painter, metrics } = this.board;
    const toLocal = measureSpace(stage.root);
    const { x, y } = toLocal(client);
    painter.look(toLocal);
    this.byPointer = true;
    return this.aim((from) => {
      const rect = cellToRect(from, metrics!);
      return rectToCell(
        { ...rect, left: x - rect.width * grip.x, top: y - rect.height * grip.y },
        metrics!,
      );
    });
  }

  /** Aims at the position that `place` gives for its size, unless the page refuses. */
  aim(place: (size: Cell) => Position): boolean {
    const { board } = this;
    const { cols } = board.read().grid;
    if (!this.active) return false;
    const wanted = (): Cell => {
      const { from } = this.gesture;
      const { x, y } = place(from);
      return { x: clamp(x, 0, cols - from.w), y: Math.max(0, y), w: from.w, h: from.h };
    };
    const cell = wanted();
    if (!this.#asked || !sameCell(cell, this.#asked)) {
      this.gesture.aim(cell);
      const allowed = board.emit('itemdragover', { item: this.item }, this.#extras());
      this.#asked = wanted();
      if (allowed) this.gesture.aim(this.#asked);
      else this.gesture.rest();
    }
    board.painter.paint();
    setState(board.host, 'refused', this.active && this.refused);
    return this.active && !!this.gesture.target;
  }

  /** Aims at `position` if it can go there, or else at the first free cell. */
  aimNear(position?: Position): boolean {
    const { shown, grid } = this.board.read();
    const freeCell = ({ x: _x, y: _y, ...size }: Cell): Position =>
      insert(shown, { ...size, id: this.#entry.id }, grid)?.at(-1) ?? { x: 0, y: 0 };
    return (!!position && this.aim(() => position)) || this.aim(freeCell);
  }

  cancel(): void {
    if (!this.active) return;
    this.#end();
    this.board.painter.paint();
    if (this.#asked) this.board.emit('itemdragleave', { item: this.item });
  }

  /** Ends the preview and fires `itemdrop`. Returns the change to make, unless it was refused. */
  drop(): Change | undefined {
    const { board } = this;
    const { layout } = board.read();
    const { target, preview } = this.gesture;
    if (!this.active || !target) return void this.cancel();
    const { item } = this;
    this.#end();
    board.schedule();
    const detail = { item, layout: () => withCellsFrom([...layout, item], preview) };
    if (!board.emit('itemdrop', detail, this.#extras())) return undefined;
    // The handler may have changed the board, or added the item in its own way.
    const view = board.read();
    const untouched = view.layout === layout && this.gesture.preview === preview;
    const awaited = board.children.items.has(item.id) && !view.listed.has(item.id);
    if (view.layout.length > layout.length && !awaited) return undefined;
    if (!awaited && findItem(view.layout, item.id)) return undefined;
    const entry = { ...this.#entry, ...cellOf(this.gesture.from), x: item.x, y: item.y };
    const after = added(board.state, entry, untouched ? preview : undefined);
    return after && change(board, after);
  }

  /** Drops something new, as an edit of its own. */
  land(): boolean {
    const landing = this.drop();
    return !!landing && commit({ cause: 'add', ids: [this.#entry.id], changes: [landing] });
  }

  #end(): void {
    this.board.activity = undefined;
    setState(this.board.host, 'refused', false);
  }

  #extras(): object {
    return {
      dataTransfer: this.dataTransfer,
      resize: (size: Partial<Size>): void => {
        const { from } = this.gesture;
        const resized = { ...from, ...checkCell(size, ['w', 'h']) };
        if (sameCell(resized, from)) return;
        this.#entry = { ...this.#entry, w: resized.w, h: resized.h };
        this.#restart();
      },
    };
  }

  #restart(): void {
    const { board } = this;
    const arriving = {
      ...withRules(this.#entry, board.state.setup),
      ...this.#rules,
      ...this.#entry,
    };
    this.gesture = startGesture(board, [arriving.id], { arriving });
  }
}

/** A drag from outside that a script steers. */
export interface Drop {
  /** Takes client coordinates, and where the item is held in fractions of it. True if it can land. */
  move(pointer: Point, grip?: Point): boolean;
  /** Adds the item where it was last shown. Returns whether it did. */
  drop(): boolean;
  cancel(): void;
}

export function beginDrop(board: Board, input: object): Drop | undefined {
  const fields = readFields(input, 'entry', []);
  const id = checkNewId(board.read().layout, { id: fields.id ?? freeId(board, fields.type) });
  if (!accepts(board, { ...fields, id }, null)) return undefined;
  const arrival = new Arrival(board, { ...fields, id });
  return {
    move: (pointer, grip) => arrival.follow(pointer, grip),
    drop: () => arrival.land(),
    cancel: () => arrival.cancel(),
  };
}
