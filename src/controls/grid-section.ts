import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from 'lit';
import { BoardChild } from '../board/board-child.js';
import { boardOf, recollectBoards } from '../board/directory.js';
import { travelByKey } from '../board/input/keys.js';
import { registerSection, registerSectionSupport } from '../board/section-host.js';
import { FIRST_CELL, type Axis, type JsonValue } from '../core/model.js';
import { sectioning } from '../core/state/sections/sectioning.js';
import { fromJsonOrText, isOn, withAttributes } from '../dom/attributes.js';
import { setState } from '../dom/states.js';
import { registerFace, sectionsOf, type BoardSections } from './board-sections.js';
import { gridSectionStyles } from './grid-section.styles.js';
import { buildSectionParts, type SectionParts } from './section-parts.js';

export interface SectionToggleDetail {
  id: string;
  collapsed: boolean;
}

export interface SectionEventMap {
  sectiontoggle: CustomEvent<SectionToggleDetail>;
}

const DEFAULT_HEADING_LEVEL = 2;

/**
 * A heading across a board. It owns the items down to the next one, and collapses and moves them.
 *
 * @tag grid-section
 * @attr {string} id - Its id in the layout, if it has no `item-id`.
 * @attr {boolean} hidden - Takes the heading out of the grid. Its items stay, in the section above.
 * @attr {string} style - With `display: none`, as Vue's `v-show` writes it, it is as if `hidden`.
 * @attr {string} aria-label - Names it when spoken, if it has no text.
 * @fires {CustomEvent<SectionToggleDetail>} sectiontoggle - It has collapsed or opened, other than by a write to `collapsed`. It bubbles.
 * @slot - Its name, inside the disclosure button.
 * @slot actions - Controls at the end of the heading, outside the button.
 * @csspart heading - The box with the `heading` role.
 * @csspart button - The disclosure button.
 * @csspart icon - The chevron.
 * @csspart label - The box that holds its name.
 * @csspart actions - The box that holds the `actions` slot's content.
 * @csspart focus - The tab stop from which it is moved.
 * @cssstate collapsed - While its items are out of sight.
 * @cssstate receiving - While it is collapsed, and an item that is held would join it.
 * @cssstate dragging - While it is lifted.
 * @cssstate refused - While it is held where it cannot go.
 * @cssstate locked - While a person may not move it.
 * @cssproperty [--grid-section-background=transparent] - The background colour.
 * @cssproperty [--grid-section-shadow=inset 0 -1px 0 #8884] - The line under it, as a `box-shadow`.
 * @cssproperty [--grid-accent-color=#3b82f6] - The focus rings.
 * @cssproperty [--grid-item-background=inherit] - The background colour while it is lifted.
 * @cssproperty [--grid-lifted-shadow=0 0 0 1px #8886, 0 8px 24px #0004] - The `box-shadow` while it is lifted.
 * @cssproperty [--grid-radius=8px] - The corner radius of its button.
 * @cssproperty [--grid-duration=200ms] - How long the chevron takes to turn.
 */
export class GridSection extends BoardChild {
  static override styles: CSSResultGroup = gridSectionStyles;

  static override properties: PropertyDeclarations = {
    ...withAttributes('itemId type showAt movable'),
    ...withAttributes('y h headingLevel metadata', fromJsonOrText),
    collapsed: { converter: isOn, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    // The registry reads this as it defines a class, which tells boards what to create.
    if (registerSectionSupport({ Element: this, sectioning })) recollectBoards();
    return super.observedAttributes;
  }

  /**
   * Its id in the layout. Without one it is its `id`, or else `item-0`, `item-1`, … by order.
   * @attr item-id
   */
  declare itemId?: string;
  /**
   * The starting row, from 0. Without it, it owns the items that follow it in the markup.
   * @attr y
   */
  declare y?: number;
  /**
   * The starting height in rows; 1 if absent.
   * @attr h
   */
  declare h?: number;
  /**
   * Overrides the board's. A section only ever moves up and down.
   * @attr movable
   */
  declare movable?: Axis | boolean;
  /**
   * Its level among the page's headings; 2 if absent.
   * @attr heading-level
   */
  declare headingLevel?: number;
  /**
   * Its type, which is saved with the layout.
   * @attr type
   */
  declare type?: string;
  /**
   * The app's own data, saved with the layout.
   * @attr metadata
   */
  declare metadata?: JsonValue;
  /**
   * The only breakpoints at which the heading is shown.
   * @attr show-at
   */
  declare showAt?: string | readonly string[];

  #parts?: SectionParts;
  /** What the page has said. */
  #declared?: boolean;
  /** What the page has last said, or been told. */
  #known = false;
  #reflecting = false;

  constructor() {
    super();
    registerSection(this, { declaredCollapsed: () => this.#declared, name: () => this.#name() });
    registerFace(this, {
      draw: (collapsed, title) => {
        const label = this.#parts?.label;
        if (label && label.textContent !== title) label.textContent = title;
        this.#showCollapsed(collapsed);
      },
      reflect: (collapsed) => {
        this.#reflecting = true;
        this.toggleAttribute('collapsed', collapsed);
        this.#reflecting = false;
      },
      isNews: (collapsed) => collapsed !== this.#known,
      tell: (id, collapsed) => this.#tell({ id, collapsed }),
      forgetTold: () => {
        this.#known = !!this.#declared;
      },
      focusButton: () => this.#parts?.button.focus(),
    });
  }

  /**
   * Whether its items are out of sight. The attribute says how it starts. Setting either is a write, not an edit.
   * @attr collapsed
   */
  get collapsed(): boolean {
    return this.#sections?.read(this)?.collapsed ?? !!this.#declared;
  }

  set collapsed(value: boolean | undefined) {
    const collapsed = value == null ? undefined : isOn(value);
    // Until its first update it is still getting its starting values, which are no write.
    const sections = this.hasUpdated ? this.#sections : undefined;
    if (sections && collapsed !== undefined) {
      // A framework hands back what a person has just done. Undo and reset must still lead past it.
      if (collapsed === sections.read(this)?.collapsed) return;
      sections.write(this, collapsed);
    }
    this.#declared = collapsed;
    if (collapsed !== undefined) this.#known = collapsed;
    this.requestUpdate();
  }

  /** The ids of the items that it owns, in reading order. */
  get itemIds(): string[] {
    return [...(this.#sections?.read(this)?.itemIds ?? [])];
  }

  /** Collapses or opens it as a click does: an edit, unless the board is `readonly`. Returns whether it changed. */
  toggle(collapsed?: boolean): boolean {
    return this.#sections?.toggle(this, collapsed == null ? undefined : !!collapsed) ?? false;
  }

  /** Moves one item of its board or several to its first free cells, as one edit. Returns whether any moved. */
  take(id: string | readonly string[]): boolean {
    return this.#sections?.take(this, [id].flat()) ?? false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const board = boardOf(this);
    if (board) sectionsOf(board);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'collapsed' && (this.#reflecting || value === old)) return;
    super.attributeChangedCallback(name, old, value);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const { button, label } = (this.#parts = buildSectionParts(root));
    button.addEventListener('click', () => this.toggle());
    button.addEventListener('keydown', (event) => this.#travel(event));
    // Its tab stop is named after its content.
    label.addEventListener('slotchange', () => boardOf(this)?.pass.request());
    this.#showCollapsed(!!this.#declared);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const level = Number(this.headingLevel);
    const isLevel = Number.isInteger(level) && level > 0;
    this.#parts!.heading.setAttribute('aria-level', `${isLevel ? level : DEFAULT_HEADING_LEVEL}`);
  }

  get #sections(): BoardSections | undefined {
    const board = boardOf(this);
    return board && sectionsOf(board);
  }

  #showCollapsed(collapsed: boolean): void {
    this.#parts?.button.setAttribute('aria-expanded', `${!collapsed}`);
    setState(this, 'collapsed', collapsed);
  }

  #tell(detail: SectionToggleDetail): void {
    // The page may have written another value since this one was drawn.
    if (detail.collapsed === this.#known || detail.collapsed !== this.collapsed) return;
    this.#known = detail.collapsed;
    this.dispatchEvent(new CustomEvent('sectiontoggle', { detail, bubbles: true }));
  }

  /** Undo and redo work from its button too. */
  #travel(event: KeyboardEvent): void {
    const board = boardOf(this);
    if (!board || board.settled.settings.readonly) return;
    const cell = this.cell ?? FIRST_CELL;
    if (travelByKey(event, board) && !this.isConnected) board.focus.beside(cell);
  }

  #name(): string {
    const nodes = this.#parts?.label.assignedNodes({ flatten: true }) ?? [];
    const text = nodes.map(({ textContent }) => textContent).join('');
    return text.replace(/\s+/g, ' ').trim();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-section': GridSection;
  }
  interface GlobalEventHandlersEventMap {
    sectiontoggle: SectionEventMap['sectiontoggle'];
  }
}
