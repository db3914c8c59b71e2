import type { CSSResultGroup, PropertyDeclarations, ReactiveElement, WarningKind } from 'lit';
import { beginDrop, type Drop } from './input/arrival.js';
import { Board } from './board.js';
import { travel } from './commit.js';
import { addItem, placeItem, removeItems, reset, updateItem } from './editing.js';
import type { BoardEventMap } from './events.js';
import { boardsByHost } from './hosts.js';
import { toWords } from './collect/item-fields.js';
import { KeyboardInput } from './input/keyboard.js';
import { NativeDrop } from './input/native-drop.js';
import { PointerInput } from './input/pointer.js';
import type { Problem } from '../core/formats/layout-error.js';
import type { Entry, Layout, LayoutItem, Position, Size } from '../core/model.js';
import { isNews } from '../dom/attributes.js';
import { boardStyles } from './board.styles.js';
import { BoardProperties, type LayoutInput } from './board-properties.js';
import type { Listen } from '../dom/listeners.js';

/** The fields of an entry to change. `null` takes one away. */
export type EntryChanges = { [Key in keyof Entry]?: Entry[Key] | null } & Record<string, unknown>;

/**
 * What `<grid-board>` and `<responsive-grid>` have in common.
 *
 * @slot - The items, and any `<template data-type>` elements.
 * @csspart placeholder - Shows where a lifted item will land.
 * @csspart cells - The cells that `show-grid` draws.
 * @cssstate refused - While something from outside is over a cell that cannot take it.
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
  };

  /** @internal */
  declare addEventListener: Listen<BoardEventMap, AddEventListenerOptions>;
  /** @internal */
  declare removeEventListener: Listen<BoardEventMap, EventListenerOptions>;

  readonly #board: Board;

  protected constructor(responsive: boolean) {
    super();
    this.#board = new Board(this, responsive);
    new PointerInput(this.#board);
    new KeyboardInput(this.#board);
    new NativeDrop(this.#board);
  }

  /**
   * The current layout, as a copy. Writing replaces it, and is not an edit.
   * @attr layout
   */
  get layout(): Layout {
    return structuredClone(this.#board.read().layout);
  }

  set layout(input: LayoutInput) {
    this.#board.intake.write(input);
  }

  /** The ids of the selected items. */
  get selection(): string[] {
    this.#board.read();
    return this.#board.selection.ids;
  }

  set selection(ids: readonly string[] | null | undefined) {
    this.#board.selection.ids = toWords(ids ?? []).map(String);
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    this.#board.read();
    return !!this.#board.history.previous;
  }

  /** Whether there is an undone edit to redo. */
  get canRedo(): boolean {
    this.#board.read();
    return !!this.#board.history.next;
  }

  /** Moves an item as a drag would. Returns whether anything changed. */
  moveItem(id: string, position: Partial<Position>): boolean {
    return placeItem(this.#board, 'drag', id, position);
  }

  /** Resizes an item as a handle would. Returns whether anything changed. */
  resizeItem(id: string, size: Partial<Size>): boolean {
    return placeItem(this.#board, 'resize', id, size);
  }

  /**
   * Adds an entry at its position, or in the first free cell. Returns it as placed, if it was.
   * @param {Partial<Entry>} entry
   */
  addItem<Fields extends Partial<Entry>>(entry: Fields): LayoutItem | undefined {
    return addItem(this.#board, entry);
  }

  /** Changes an entry's fields; `null` takes one away. Returns whether anything changed. */
  updateItem(id: string, fields: EntryChanges): boolean {
    return updateItem(this.#board, id, fields);
  }

  /** Removes one item or several, at every breakpoint, as one edit. Returns whether it did. */
  removeItem(id: string | readonly string[]): boolean {
    return removeItems(this.#board, [id].flat());
  }

  /**
   * Previews an entry that another library drags in. None if `accept` or `readonly` refuses it.
   * @param {Partial<Entry>} [entry]
   */
  beginDrop<Fields extends Partial<Entry>>(entry?: Fields): Drop | undefined {
    return beginDrop(this.#board, entry ?? {});
  }

  /** Takes back the last edit. Returns whether it did. */
  undo(): boolean {
    return this.canUndo && travel(this.#board.history, 'undo');
  }

  /** Makes the last undone edit again. Returns whether it did. */
  redo(): boolean {
    return this.canRedo && travel(this.#board.history, 'redo');
  }

  /** Returns to the default layout or the markup, as an edit. Returns whether anything changed. */
  reset(): boolean {
    return reset([this.#board]);
  }

  /** Replaces every layout, and returns the repairs it made. Throws a `LayoutError`. */
  importLayout(input: unknown): Problem[] {
    return this.#board.intake.import(input);
  }

  /** Saves to storage now. Edits save by themselves; a write or an import does not. */
  saveLayout(): void {
    this.#board.read();
    this.#board.intake.storage.save();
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
    if (change[0] && isNews(this, change)) boardsByHost.get(this)?.invalidate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#board.stage.root);
    return root;
  }
}
