import { html, LitElement } from 'lit';
import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import { travelByKey } from '../board/input/keys.js';
import { withAttributes } from '../dom/attributes.js';
import { baseElement } from '../dom/base-element.js';
import { setState } from '../dom/states.js';
import { whileConnected } from '../dom/while-connected.js';
import { gridMenuStyles } from './grid-menu.styles.js';
import type { MenuAction } from './menu-action-names.js';
import { commandsFor, hasCommands, wordsFor, type Command } from './menu-commands.js';
import { MenuConnection } from './menu-connection.js';
import { menuContent } from './menu-content.js';
import { icon } from './menu-icons.js';
import { MenuPopover } from './menu-popover.js';

/**
 * A button in an item that opens a menu, which moves, resizes, maximizes and removes that item
 * with single clicks.
 *
 * @tag grid-menu
 * @slot - The page's own actions. A click on a button or link closes the menu, unless it has `data-keep-open`.
 * @slot icon - Replaces the three dots of the button.
 * @csspart button - The button that opens the menu.
 * @csspart popover - The open menu.
 * @csspart action - The button of each action.
 * @csspart move-left - The button for Move left.
 * @csspart move-right - The button for Move right.
 * @csspart move-up - The button for Move up.
 * @csspart move-down - The button for Move down.
 * @csspart wider - The button for Wider.
 * @csspart narrower - The button for Narrower.
 * @csspart taller - The button for Taller.
 * @csspart shorter - The button for Shorter.
 * @csspart maximize - The button for Maximize, or Restore.
 * @csspart move-to-section - The button for each section.
 * @csspart move-to-board - The button for each board.
 * @csspart remove - The button for Remove.
 * @csspart icon - Each icon.
 * @csspart separator - The line between two kinds of action.
 * @cssstate open - While the menu is open.
 * @cssstate empty - While it has nothing to offer, and so is not displayed.
 * @cssproperty [--grid-menu-target-size=44px] - The least width and height of its button and of each action.
 * @cssproperty [--grid-accent-color=#3b82f6] - The focus rings.
 * @cssproperty [--grid-danger-color=#dc2626] - The icon of Remove.
 * @cssproperty [--grid-lifted-shadow=0 0 0 1px #8886, 0 8px 24px #0004] - The popover's `box-shadow`.
 * @cssproperty [--grid-radius=8px] - The corner radius.
 */
export class GridMenu extends baseElement(LitElement) {
  static override styles: CSSResultGroup = gridMenuStyles;

  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override properties: PropertyDeclarations = withAttributes('actions label');

  /**
   * The actions that it offers, space-separated; all of them if absent.
   * @attr actions
   */
  declare actions?: string | readonly MenuAction[];
  /**
   * Names the button when spoken; the board's `menu` message if absent.
   * @attr label
   */
  declare label?: string;

  readonly #connection: MenuConnection = new MenuConnection(this, () => this.#followBoard());
  readonly #popover: MenuPopover = new MenuPopover(this);
  #drawn?: ClosedLook;

  constructor() {
    super();
    whileConnected(this, ({ listen }) => listen(this, 'keydown', (event) => this.#travel(event)));
  }

  /** Whether the menu is open. */
  get open(): boolean {
    return this.#popover.isOpen;
  }

  /** Opens the menu, and focuses its first action. */
  show(): void {
    if (this.open || !this.isConnected) return;
    const board = this.#connection.join();
    board?.pass.update();
    if (!board) console.warn(`<${this.localName}> is in no item of a board, so it has no actions`);
    if (this.#closedLook().isEmpty) return;
    this.#popover.show(() => this.#renderNow());
  }

  /** Closes the menu. Focus that was in it returns to the button. */
  hide(): void {
    this.#popover.hide();
  }

  protected override render(): TemplateResult {
    const { name } = (this.#drawn = this.#closedLook());
    return html`<button
        type="button"
        part="button"
        popovertarget="popover"
        data-grid-no-drag
        aria-label=${name}
        aria-expanded=${this.open}
        @click=${this.#toggle}
      >
        <slot name="icon">${icon('more')}</slot>
      </button>
      <div id="popover" part="popover" popover role="group" aria-label=${name}>
        ${this.open ? this.#content() : html`<slot @slotchange=${this.#followBoard}></slot>`}
      </div>`;
  }

  protected override updated(): void {
    const subject = this.#connection.subject;
    setState(this, 'open', this.open);
    setState(this, 'empty', this.#drawn!.isEmpty);
    if (this.open && subject) this.#popover.matchColours(subject.element);
  }

  #content(): TemplateResult {
    const subject = this.#connection.subject;
    return menuContent({
      commands: subject && commandsFor(subject),
      hasOwnActions: this.#hasOwnActions(),
      repeat: (command) => this.#run(command),
      finishWith: (command) => {
        if (!command.isPossible) return;
        this.hide();
        this.#run(command);
      },
    });
  }

  #run(command: Command): void {
    this.#connection.subject?.board.pass.edit(() => command.run(), undefined);
  }

  #toggle(event: Event): void {
    // The browser's own toggling would show the popover before it has its content and its place.
    event.preventDefault();
    if (this.open) this.hide();
    else this.show();
  }

  #travel(event: KeyboardEvent): void {
    const subject = this.#connection.subject;
    const isOnOurButton = this.shadowRoot!.contains(event.composedPath()[0] as Node);
    if (!subject || !isOnOurButton || !subject.board.settled.editable) return;
    const { board, item } = subject;
    if (travelByKey(event, board) && !board.settled.shownItem(item.id)) board.focus.beside(item);
  }

  #renderNow(): void {
    this.requestUpdate();
    this.performUpdate();
  }

  /** A board may have thousands of closed menus, so one is rendered only if its look has changed. */
  #followBoard(): void {
    if (this.open && !this.#connection.subject) this.hide();
    const { name, isEmpty } = this.#closedLook();
    const drawn = this.#drawn;
    if (this.open || name !== drawn?.name || isEmpty !== drawn.isEmpty) this.requestUpdate();
  }

  #closedLook(): ClosedLook {
    const subject = this.#connection.subject;
    return {
      name: this.label || (subject ? wordsFor(subject, 'menu') : 'Menu'),
      isEmpty: !!subject && !hasCommands(subject) && !this.#hasOwnActions(),
    };
  }

  #hasOwnActions(): boolean {
    return !!this.querySelector(':scope > :not([slot], [hidden])');
  }
}

/** All that a closed menu shows of its board. */
interface ClosedLook {
  name: string;
  isEmpty: boolean;
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-menu': GridMenu;
  }
}
