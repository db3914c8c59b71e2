import type { CSSResultGroup, PropertyDeclarations, ReactiveElement, WarningKind } from 'lit';
import type { Problem } from '../core/formats/layout-error.js';
import type { Entry, Layout, LayoutItem, Position, Size } from '../core/model.js';
import type { SaveState } from '../core/state/saving/ports.js';
import { isNews } from '../dom/attributes.js';
import { deepCopy } from '../dom/features.js';
import type { Listen } from '../dom/listeners.js';
import { BoardProperties, type LayoutInput } from './board-properties.js';
import { Board } from './wiring/board.js';
import { boardStyles } from './board.styles.js';
import { toWords } from './collect/item-fields.js';
import type { BoardEventMap } from './events.js';
import { beginDrop, type Drop } from './input/scripted-drop.js';

/** Lit sets properties before a subclass has its fields, so the board is not one of those. */
const boards = new WeakMap<BoardElement, Board>();

/** The element's board, for a write, which waits for the next pass. */
export const boardToWrite = (element: BoardElement): Board => boards.get(element)!;

/** The element's board, brought up to date. Every getter starts here. */
export function boardToRead(element: BoardElement): Board {
  const board = boards.get(element)!;
  board.pass.refresh();
  return board;
}

/** The fields of an entry to change. `null` takes one away. */
export type EntryChanges = { [Key in keyof Entry]?: Entry[Key] | null } & Record<string, unknown>;

/**
 * What `<grid-board>` and `<responsive-grid>` have in common.
 *
 * @slot - The items, and any `<template data-type>` elements.
 * @csspart placeholder - Shows where a lifted item will land.
 * @csspart cells - The cells that `show-grid` draws.
 * @cssstate refused - While something from outside is over a cell that cannot take it.
 * @cssstate maximized - While one of its items is maximized.
 * @cssstate loading - While `saveState` is `loading`.
 * @cssstate saving - While `saveState` is `saving`.
 * @cssstate saved - While `saveState` is `saved`.
 * @cssstate failed - While `saveState` is `failed`.
 * @cssproperty [--grid-accent-color=#3b82f6] - The placeholder's border.
 * @cssproperty [--grid-placeholder-color=#3b82f626] - The placeholder's fill.
 * @cssproperty [--grid-cell-color=#8882] - The colour of the cells.
 * @cssproperty [--grid-radius=8px] - The placeholder's corner radius.
 * @cssproperty [--grid-duration=200ms] - How long an item takes to glide to its place.
 * @cssproperty [--grid-easing=cubic-bezier(0.2, 0, 0, 1)] - The easing of that motion.
 * @cssproperty [--grid-lifted-z-index=3] - The `z-index` of an item during a gesture.
 * @event {CustomEvent<LayoutChangeDetail>} layoutchange - An edit changed the layout. Never for mounting, a write, an import or a width.
 * @event {CustomEvent<LayoutChangeDetail>} beforelayoutchange - An edit is about to be made. Cancel it to refuse the edit.
 * @event {CustomEvent<{saved: SavedBoard | SavedResponsive}>} layoutload - Storage or another tab supplied a layout. It is no edit.
 * @event {CustomEvent<WidthChangeDetail>} widthchange - The board was measured, or its measures changed.
 * @event {CustomEvent<GestureDetail>} itemdragstart - A drag begins. Cancel it to refuse the drag.
 * @event {CustomEvent<GestureDetail>} itemdrag - The dragged item moved.
 * @event {CustomEvent<GestureEndDetail>} itemdragend - The drag has ended, or was cancelled.
 * @event {CustomEvent<GestureDetail>} itemresizestart - A resize begins. Cancel it to refuse the resize.
 * @event {CustomEvent<GestureDetail>} itemresize - The resized item changed size.
 * @event {CustomEvent<GestureEndDetail>} itemresizeend - The resize has ended, or was cancelled.
 * @event {ArrivalEvent} itemdragover - Something from outside is over a new cell. Cancel it to refuse.
 * @event {CustomEvent<{item: LayoutItem}>} itemdragleave - Something from outside has left without a drop.
 * @event {ArrivalEvent} itemdrop - Something from outside was dropped. Cancel it to refuse.
 * @event {CustomEvent<{item: LayoutItem, from: string | null}>} itemadd - An edit added an item.
 * @event {CustomEvent<{item: LayoutItem, to: string | null}>} itemremove - An edit removed an item.
 * @event {CustomEvent<{ids: string[]}>} itemselect - A person changed the selection.
 * @event {CustomEvent<MaximizeChangeDetail>} maximizechange - An item was maximized or restored, by any cause. It is no edit.
 * @event {CustomEvent<SaveStateChangeDetail>} savestatechange - `saveState` changed.
 * @event {CustomEvent<LayoutErrorDetail>} layouterror - Input was refused, or storage failed.
 */
export abstract class BoardElement extends BoardProperties {
  static override styles: CSSResultGroup = boardStyles;

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  /** A board measures and tells the page after an update, which rightly leads to another. */
  static override enabledWarnings: WarningKind[] = ['async-perform-update'];

  static formAssociated: boolean = true;

  static override properties: PropertyDeclarations = {
    layout: { noAccessor: true },
    selection: { noAccessor: true, attribute: false },
    maximized: { noAccessor: true },
  };

  /** @internal */
  declare addEventListener: Listen<BoardEventMap, AddEventListenerOptions>;
  /** @internal */
  declare removeEventListener: Listen<BoardEventMap, EventListenerOptions>;

  protected constructor(kind: { responsive: boolean }) {
    super();
    boards.set(this, new Board(this, kind));
  }

  /**
   * The current layout, as a copy. Writing replaces it, and is not an edit.
   * @attr layout
   */
  get layout(): Layout {
    return deepCopy(boardToRead(this).settled.view.layout);
  }

  set layout(input: LayoutInput) {
    boardToWrite(this).writes.write(input);
  }

  /** The ids of the selected items. */
  get selection(): string[] {
    return boardToRead(this).selection.ids;
  }

  set selection(ids: readonly string[] | null | undefined) {
    boardToWrite(this).selection.ids = toWords(ids ?? []).map(String);
  }

  /**
   * The id of the item that fills the board's width and the visible height, or `null`. It is not saved.
   * @attr maximized
   */
  get maximized(): string | null {
    return boardToRead(this).settled.maximizedId;
  }

  set maximized(id: string | null | undefined) {
    boardToWrite(this).maximizer.write(`${id ?? ''}` || null);
  }

  /** How far it is with its storage: `none`, `loading`, `saving`, `saved` or `failed`. */
  get saveState(): SaveState {
    return boardToRead(this).storage.state;
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return !!boardToRead(this).history.previous;
  }

  /** Whether there is an undone edit to redo. */
  get canRedo(): boolean {
    return !!boardToRead(this).history.next;
  }

  /** Moves an item as a drag would. Returns whether anything changed. */
  moveItem(id: string, position: Partial<Position>): boolean {
    return this.#edit(({ methods }) => methods.place('drag', id, position), false);
  }

  /** Resizes an item as a handle would. Returns whether anything changed. */
  resizeItem(id: string, size: Partial<Size>): boolean {
    return this.#edit(({ methods }) => methods.place('resize', id, size), false);
  }

  /**
   * Adds an entry at its position, or in the first free cell. Returns it as placed, if it was.
   * @param {Partial<Entry>} entry
   */
  addItem<Fields extends Partial<Entry>>(entry: Fields): LayoutItem | undefined {
    const appended = boardToWrite(this).methods.append(entry);
    return appended ?? this.#edit(({ methods }) => methods.add(entry), undefined);
  }

  /** Changes an entry's fields; `null` takes one away. Returns whether anything changed. */
  updateItem(id: string, fields: EntryChanges): boolean {
    return this.#edit(({ methods }) => methods.update(id, fields), false);
  }

  /** Removes one item or several, at every breakpoint, as one edit. Returns whether it did. */
  removeItem(id: string | readonly string[]): boolean {
    return this.#edit(({ methods }) => methods.remove([id].flat()), false);
  }

  /** Makes the edits that the function makes one edit, or none if it throws. Returns whether anything changed. */
  batch(edits: () => void): boolean {
    return this.#edit(({ batch }) => batch.run(edits), false);
  }

  /**
   * Previews an entry that another library drags in. None if `accept` or `readonly` refuses it.
   * @param {Partial<Entry>} [entry]
   */
  beginDrop<Fields extends Partial<Entry>>(entry?: Fields): Drop | undefined {
    const board = boardToRead(this);
    return board.pass.busy ? undefined : beginDrop(board, entry ?? {});
  }

  /** Takes back the last edit. Returns whether it did. */
  undo(): boolean {
    return this.#edit(({ methods }) => methods.travel('undo'), false);
  }

  /** Makes the last undone edit again. Returns whether it did. */
  redo(): boolean {
    return this.#edit(({ methods }) => methods.travel('redo'), false);
  }

  /** Returns to the default layout or the markup, as an edit. Returns whether anything changed. */
  reset(): boolean {
    return this.#edit(({ methods }) => methods.reset(), false);
  }

  /** Replaces every layout, and returns the repairs it made. Throws a `LayoutError`. */
  importLayout(input: unknown): Problem[] {
    return this.#edit(({ writes, pass, batch }) => {
      const problems = writes.import(input);
      if (!batch.isOpen) pass.update();
      return problems;
    }, []);
  }

  /** Saves to storage now. Edits save by themselves; a write or an import does not. */
  saveLayout(): void {
    this.#edit(({ storage, batch }) => batch.whenClosed(() => storage.save()), undefined);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] && isNews(this, change)) boards.get(this)?.invalidateSettings();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(boards.get(this)!.surface);
    return root;
  }

  /** Every method that changes something starts here. See `UpdatePass.edit`. */
  #edit<Result>(work: (board: Board) => Result, otherwise: Result): Result {
    const board = boards.get(this)!;
    return board.pass.edit(() => work(board), otherwise);
  }
}
