import { css, LitElement, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import type { BoardEventMap } from '../board/events.js';
import { baseElement } from '../dom/base-element.js';
import { Group, type GroupChangeDetail } from './group.js';
import { transfer, type Destination } from './transfer.js';
import type { Registry } from '../board/collect/item-types.js';
import type { LayoutStorage } from '../board/storage/adapter.js';
import type { Problem } from '../core/formats/layout-error.js';
import type { SavedGroup } from '../core/model.js';
import type { SaveState } from '../core/state/saving/ports.js';
import { isNews, isOn, withAttributes } from '../dom/attributes.js';
import type { Listen } from '../dom/listeners.js';

/** The events of `<grid-group>`. */
export interface GroupEventMap {
  layoutchange: CustomEvent<GroupChangeDetail>;
  beforelayoutchange: CustomEvent<GroupChangeDetail>;
  layoutload: CustomEvent<{ saved: SavedGroup }>;
  savestatechange: BoardEventMap['savestatechange'];
  layouterror: BoardEventMap['layouterror'];
}

/**
 * Joins the boards inside it, at any depth. Items drag between them, and they are saved, imported
 * and undone as one.
 *
 * @tag grid-group
 * @slot - Any markup that holds the boards, and `<template data-type>` children for all of them.
 * @cssstate loading - While `saveState` is `loading`.
 * @cssstate saving - While `saveState` is `saving`.
 * @cssstate saved - While `saveState` is `saved`.
 * @cssstate failed - While `saveState` is `failed`.
 * @event {CustomEvent<GroupChangeDetail>} layoutchange - An edit changed one or more of its boards.
 * @event {CustomEvent<GroupChangeDetail>} beforelayoutchange - An edit is about to be made. Cancel it to refuse the edit.
 * @event {CustomEvent<{saved: SavedGroup}>} layoutload - Storage or another tab supplied layouts. It is no edit.
 * @event {CustomEvent<SaveStateChangeDetail>} savestatechange - `saveState` changed.
 * @event {CustomEvent<LayoutErrorDetail>} layouterror - Its storage failed, or held something that was refused.
 */
export class GridGroup extends baseElement(LitElement) {
  static override styles: CSSResultGroup = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
  `;

  static override properties: PropertyDeclarations = {
    ...withAttributes('storageKey'),
    ...withAttributes('rememberRemoved', isOn),
    registry: { attribute: false },
    storage: { attribute: false },
  };

  /**
   * Loads from and saves to this key of `localStorage`. Other tabs follow.
   * @attr storage-key
   */
  declare storageKey?: string;
  /**
   * An item from the markup that was removed stays removed after a reload, until `reset()`.
   * @attr remember-removed
   */
  declare rememberRemoved?: boolean;
  /** Loads and saves every board, in place of `storage-key`. */
  declare storage?: LayoutStorage<SavedGroup>;
  /** How the items of each type are made, on every board. A board's own types come first. */
  declare registry?: Registry;

  /** @internal */
  declare addEventListener: Listen<GroupEventMap, AddEventListenerOptions>;
  /** @internal */
  declare removeEventListener: Listen<GroupEventMap, EventListenerOptions>;

  readonly #group: Group = new Group(this);

  /** How far it is with its storage: `none`, `loading`, `saving`, `saved` or `failed`. */
  get saveState(): SaveState {
    return this.#read().storage.state;
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return !!this.#read().history.previous;
  }

  /** Whether there is an undone edit to redo. */
  get canRedo(): boolean {
    return !!this.#read().history.next;
  }

  /** Moves an item to a board as a drag would: to `x` and `y`, or else to the first free cell. Returns whether it did. */
  moveItem(id: string, destination: Destination): boolean {
    return this.#edit((group) => transfer(group, id, destination), false);
  }

  /** Makes the edits that the function makes on any of its boards one edit, or none if it throws. Returns whether anything changed. */
  batch(edits: () => void): boolean {
    return this.#edit(({ batch }) => batch.run(edits), false);
  }

  /** Takes back the last edit of any board. Returns whether it did. */
  undo(): boolean {
    return this.#edit((group) => group.travel('undo'), false);
  }

  /** Makes the last undone edit again. Returns whether it did. */
  redo(): boolean {
    return this.#edit((group) => group.travel('redo'), false);
  }

  /** Returns every board to its default layout or its markup, as one edit. */
  reset(): boolean {
    return this.#edit((group) => group.reset(), false);
  }

  /** Every board, in the saved format. */
  exportLayout(): SavedGroup {
    return this.#read().layouts.export();
  }

  /** Replaces the layouts of the boards that it names, and returns the repairs. Throws a `LayoutError`. */
  importLayout(input: unknown): Problem[] {
    return this.#edit((group) => {
      const problems = group.layouts.import(input);
      if (group.batch.isOpen) return problems;
      for (const board of group.boards.values()) board.pass.update();
      return problems;
    }, []);
  }

  /** Saves to storage now. Edits save by themselves; an import does not. */
  saveLayout(): void {
    this.#edit(({ storage, batch }) => batch.whenClosed(() => storage.save()), undefined);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit sets properties before this class has its fields.
    if (change[0] && #group in this && isNews(this, change)) this.#group.invalidateTypes();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    const boards = [...this.#read().boards.values()];
    await Promise.all(boards.map(({ host }) => host.updateComplete));
    return result;
  }

  /** The slot is there at once, so that the boards can be measured as they come. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  /** The group, brought up to date. Every getter starts here. */
  #read(): Group {
    this.#group.pass.refresh();
    return this.#group;
  }

  /** Every method that changes something starts here. See `UpdatePass.edit`. */
  #edit<Result>(work: (group: Group) => Result, otherwise: Result): Result {
    return this.#group.pass.edit(() => work(this.#group), otherwise);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-group': GridGroup;
  }
}
