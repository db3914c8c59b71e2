import { LayoutError } from '../../core/formats/layout-error.js';
import { findItem } from '../../core/layout/cells.js';
import type { Cell, Entry, LayoutItem } from '../../core/model.js';
import type { GestureOptions } from '../../core/state/gesture.js';
import type { GestureKind } from '../../core/state/intents.js';
import {
  entryToAdd,
  placeRequest,
  removeRequest,
  updateRequest,
} from '../../core/state/requests.js';
import { deepCopy } from '../../dom/features.js';
import type { Batch } from './batch.js';
import { commit, travel, type BoardIntent, type EditedBoard } from './commit.js';

export interface BatchedBoard extends EditedBoard {
  readonly host: Element;
  readonly batch: Batch;
}

interface Needs {
  /** The constraints and metrics that a gesture on that item obeys. */
  gestureOptions(id: string): GestureOptions;
  /** An id that no entry or element has, on this board or on another of its group. */
  freeId(type?: string): string;
}

/** The editing methods of a board. Those that return a boolean say whether anything changed. */
export class EditMethods {
  readonly #board: BatchedBoard;
  readonly #needs: Needs;

  constructor(board: BatchedBoard, needs: Needs) {
    this.#board = board;
    this.#needs = needs;
  }

  /** Does at once what a drag or a resize would. */
  place(kind: GestureKind, id: string, cell: Partial<Cell>): boolean {
    const { state } = this.#board;
    return this.#make(() =>
      placeRequest(state, kind, id, cell, this.#needs.gestureOptions(`${id}`)),
    );
  }

  /** Returns the entry as it was placed; none if the board is full or the edit was refused. */
  add(input: unknown): LayoutItem | undefined {
    const { state, notifier } = this.#board;
    let entry!: Entry;
    const result = commit(this.#board, () => {
      entry = entryToAdd(state, input, this.#needs.freeId);
      return { kind: 'add', landing: { entry } };
    });
    if (result === 'impossible') {
      notifier.fail(new LayoutError('full', 'entry', `there is no room for "${entry.id}"`));
    }
    return result === 'made' ? deepCopy(findItem(state.view.layout, entry.id)) : undefined;
  }

  /** In a batch, a quick way to `add` that needs no pass first. None if it does not apply. */
  append(input: unknown): LayoutItem | undefined {
    const { host, batch } = this.#board;
    // Out of the document, only a pass finds out that the children have changed.
    if (!host.isConnected && host.firstElementChild) return undefined;
    const item = batch.append(this.#board, input, (entry) => this.add(entry));
    return item && deepCopy(item);
  }

  update(id: string, fields: object): boolean {
    return this.#make(() => updateRequest(this.#board.state, id, fields));
  }

  remove(ids: readonly string[]): boolean {
    return this.#make(() => removeRequest(this.#board.state, ids));
  }

  /** Takes the board back to its defaults or its markup. */
  reset(): boolean {
    return this.#make(() => ({ kind: 'reset', boards: [this.#board] }));
  }

  travel(way: 'undo' | 'redo'): boolean {
    return travel(this.#board, way);
  }

  #make(intend: () => BoardIntent | undefined): boolean {
    return commit(this.#board, intend) === 'made';
  }
}
