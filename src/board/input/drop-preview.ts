import { cellOf, clamp, findItem, sameCell } from '../../core/layout/cells.js';
import { cellToRect, rectToCell, rowAt } from '../../core/layout/geometry.js';
import { checkCell } from '../../core/layout/rules.js';
import type { Cell, Entry, LayoutItem, Position, Size } from '../../core/model.js';
import type { Gesture, GestureOptions } from '../../core/state/gesture.js';
import type { Landing } from '../../core/state/intents.js';
import { layoutAfter, placingOf, withRules } from '../../core/state/view.js';
import { measureSpace, type Point } from '../../dom/space.js';
import { setState } from '../../dom/states.js';
import type { ActiveGesture, SteeredGesture } from '../active-gesture.js';
import type { BoardIntent, EditResult } from '../edit/commit.js';
import type { Painter } from '../draw/painter.js';
import type { Notifier } from '../notify/notifier.js';
import type { SettledState } from '../settled-state.js';
import type { UpdatePass } from '../update-pass.js';

interface Needs {
  host: HTMLElement;
  surface: HTMLElement;
  settled: Pick<SettledState, 'view' | 'setup' | 'metrics' | 'elements'>;
  active: ActiveGesture;
  pass: Pick<UpdatePass, 'refresh' | 'update' | 'request'>;
  painter: Pick<Painter, 'look' | 'paint'>;
  notifier: Pick<Notifier, 'emit'>;
  startGesture(ids: readonly string[], options: GestureOptions): Gesture;
  commit(intend: () => BoardIntent): EditResult;
}

const CENTRE: Point = { x: 0.5, y: 0.5 };

/**
 * Something from outside, previewed on a board: a native drag, a palette entry or a transfer. It is
 * steered from outside the board, so each method starts by bringing the board up to date.
 */
export class DropPreview implements SteeredGesture {
  gesture: Gesture;
  byPointer = false;
  dataTransfer: DataTransfer | null = null;

  readonly #needs: Needs;
  readonly #rules?: Partial<Entry>;
  #entry: Entry;
  /** The cell that the page was last asked about. */
  #asked?: Cell;
  #pointerRow?: number;
  #ended = false;

  /** `rules` are obeyed, and not saved with the entry. */
  constructor(needs: Needs, entry: Entry, rules?: Partial<Entry>) {
    needs.active.cancel();
    needs.pass.update();
    this.#needs = needs;
    this.#entry = entry;
    this.#rules = rules;
    this.gesture = this.#startGesture();
    needs.active.begin(this);
  }

  get active(): boolean {
    return this.#needs.active.current === this;
  }

  get refused(): boolean {
    return !this.gesture.target || this.gesture.refused;
  }

  /** The entry in the cell where it would land. */
  get item(): LayoutItem {
    const { view } = this.#needs.settled;
    const { item, preview, target } = this.gesture;
    // Collapsed sections are open in the layout, so its rows are not those that are shown.
    const landed = target && view.outline && findItem(view.outline.layoutAfter(preview), item.id);
    return { ...this.#entry, ...cellOf(landed ?? item) };
  }

  /** Aims so that the pointer is at `grip`, in fractions of the item. True if it can land. */
  follow(client: Point, grip: Point = CENTRE): boolean {
    const { surface, painter, settled } = this.#needs;
    if (!settled.metrics) return false;
    const toLocal = measureSpace(surface);
    const { x, y } = toLocal(client);
    painter.look(toLocal);
    this.byPointer = true;
    return this.aim(
      (size) => {
        const rect = cellToRect(size, settled.metrics!);
        const held = { ...rect, left: x - rect.width * grip.x, top: y - rect.height * grip.y };
        return rectToCell(held, settled.metrics!);
      },
      settled.view.outline && rowAt(y, settled.metrics!),
    );
  }

  /** Aims at the position that `place` gives for its size, unless the page refuses. */
  aim(place: (size: Cell) => Position, pointerRow?: number): boolean {
    const { host, pass, settled, painter, notifier } = this.#needs;
    pass.refresh();
    if (!this.active) return false;
    const wanted = (): Cell => {
      const { from } = this.gesture;
      const { x, y } = place(from);
      const lastColumn = settled.view.grid.cols - from.w;
      return { x: clamp(x, 0, lastColumn), y: Math.max(0, y), w: from.w, h: from.h };
    };
    const cell = wanted();
    if (!this.#asked || !sameCell(cell, this.#asked) || pointerRow !== this.#pointerRow) {
      this.#asked = cell;
      this.#pointerRow = pointerRow;
      this.gesture.aim(cell, pointerRow);
      const allowed = notifier.emit('itemdragover', { item: this.item }, this.#eventExtras());
      // The page may have given it another size.
      this.#asked = wanted();
      if (allowed) this.gesture.aim(this.#asked, pointerRow);
      else this.gesture.rest();
    }
    painter.paint();
    setState(host, 'refused', this.active && this.refused);
    return this.active && !!this.gesture.target;
  }

  /** Aims at `position` if it can go there, or else at the first free cell. */
  aimNear(position?: Position): boolean {
    if (position && this.aim(() => position)) return true;
    return this.aim(({ x: _x, y: _y, ...size }) => {
      const { view } = this.#needs.settled;
      const placed = placingOf(view).insert(view.shown, { ...size, id: this.#entry.id });
      // With every section collapsed, or no room, it starts at the top.
      return placed?.at(-1) ?? { x: 0, y: 0 };
    });
  }

  cancel(): void {
    if (this.#ended) return;
    this.#end();
    this.#needs.painter.paint();
    if (this.#asked) this.#needs.notifier.emit('itemdragleave', { item: this.item });
  }

  /** Ends the preview and fires `itemdrop`. Returns what is to be added, unless it was refused. */
  release(): Landing | undefined {
    const { pass, settled, notifier } = this.#needs;
    pass.refresh();
    const { target, preview } = this.gesture;
    if (!this.active || !target) {
      this.cancel();
      return undefined;
    }
    const { item } = this;
    const before = settled.view;
    const { layout } = before;
    this.#end();
    pass.request();
    const detail = { item, layout: () => layoutAfter(before, preview, [...layout, item]) };
    if (!notifier.emit('itemdrop', detail, this.#eventExtras())) return undefined;

    // The listener may have changed the board, resized the item, or added it in its own way.
    pass.refresh();
    const { view, elements } = settled;
    const hasOnlyItsElement = elements.has(item.id) && !view.listed.has(item.id);
    const wasAdded = view.layout.length > layout.length || !!findItem(view.layout, item.id);
    if (wasAdded && !hasOnlyItsElement) return undefined;
    return {
      entry: { ...this.#entry, ...cellOf(this.gesture.from), x: item.x, y: item.y },
      preview: this.gesture.preview === preview ? { for: layout, shown: preview } : undefined,
    };
  }

  /** Drops something new, as an edit of its own. Returns whether it was added. */
  drop(): boolean {
    const landing = this.release();
    return !!landing && this.#needs.commit(() => ({ kind: 'add', landing })) === 'made';
  }

  #end(): void {
    this.#ended = true;
    this.#needs.active.end(this);
    setState(this.#needs.host, 'refused', false);
  }

  #eventExtras(): object {
    return {
      dataTransfer: this.dataTransfer,
      resize: (size: Partial<Size>): void => {
        const { from } = this.gesture;
        const resized = { ...from, ...checkCell(size, ['w', 'h']) };
        if (sameCell(resized, from)) return;
        this.#entry = { ...this.#entry, w: resized.w, h: resized.h };
        this.gesture = this.#startGesture();
      },
    };
  }

  #startGesture(): Gesture {
    const { settled, startGesture } = this.#needs;
    const arriving = { ...withRules(this.#entry, settled.setup), ...this.#rules, ...this.#entry };
    return startGesture([arriving.id], { arriving });
  }
}
