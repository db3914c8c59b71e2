import type { CSSResultGroup, PropertyDeclarations } from 'lit';
import type { Constraint } from '../core/layout/constraints.js';
import type { Axis, Handle, JsonValue } from '../core/model.js';
import { fromJsonOrText, isOn, withAttributes } from '../dom/attributes.js';
import { BoardChild } from './board-child.js';
import { registerItemClass } from './item-host.js';
import { gridItemStyles } from './grid-item.styles.js';
import { handleStyles } from '../dom/handles.styles.js';

/**
 * One item of a board: the box that its content fills. Its attributes give its starting position.
 *
 * @tag grid-item
 * @attr {string} id - Its id in the layout, if it has no `item-id`.
 * @attr {boolean} hidden - Takes it out of the grid. Its entry is kept.
 * @attr {string} style - With `display: none`, as Vue's `v-show` writes it, the item is as if `hidden`.
 * @attr {string} aria-label - Names it when spoken, if it has no `label`.
 * @slot - The content.
 * @slot handle-n - Replaces the grip of the north handle.
 * @slot handle-e - Replaces the grip of the east handle.
 * @slot handle-s - Replaces the grip of the south handle.
 * @slot handle-w - Replaces the grip of the west handle.
 * @slot handle-ne - Replaces the grip of the north-east handle.
 * @slot handle-nw - Replaces the grip of the north-west handle.
 * @slot handle-se - Replaces the grip of the south-east handle.
 * @slot handle-sw - Replaces the grip of the south-west handle.
 * @csspart handle - Every resize handle.
 * @csspart handle-n - The north handle.
 * @csspart handle-e - The east handle.
 * @csspart handle-s - The south handle.
 * @csspart handle-w - The west handle.
 * @csspart handle-ne - The north-east handle.
 * @csspart handle-nw - The north-west handle.
 * @csspart handle-se - The south-east handle.
 * @csspart handle-sw - The south-west handle.
 * @csspart focus - The tab stop, which covers the item and draws its focus and selection rings.
 * @cssstate dragging - While it is lifted.
 * @cssstate resizing - While it is resized.
 * @cssstate gliding - While it glides to a new cell.
 * @cssstate refused - While it is held where it cannot go.
 * @cssstate discarding - While it is held over a bin.
 * @cssstate maximized - While it fills its board.
 * @cssstate selected - While it is in the board's selection.
 * @cssstate grabbable - While the mouse is on a part of it that starts a drag.
 * @cssstate locked - While a person may not move it.
 * @cssstate auto-height - While its height follows its content.
 * @cssstate carrying - While an item of a board inside it is being dragged.
 * @cssproperty [--grid-accent-color=#3b82f6] - The focus and selection rings.
 * @cssproperty [--grid-item-background=inherit] - The background colour. A board gives a light one under dark text, a dark one under light.
 * @cssproperty [--grid-item-shadow=0 0 0 1px #8884] - The frame, as a `box-shadow`.
 * @cssproperty [--grid-lifted-shadow=0 0 0 1px #8886, 0 8px 24px #0004] - The `box-shadow` during a gesture.
 * @cssproperty [--grid-radius=8px] - The corner radius.
 * @cssproperty [--grid-handle-size=20px] - The size of a handle; 44px for fingers.
 * @cssproperty [--grid-handle-opacity=0] - The opacity of a grip while a mouse is elsewhere.
 * @cssproperty [--grid-handle-color=#808690] - The colour of a handle's grip.
 */
export class GridItem extends BoardChild {
  static override styles: CSSResultGroup = [gridItemStyles, handleStyles];

  static override properties: PropertyDeclarations = {
    ...withAttributes('itemId type label showAt handles movable resizable'),
    ...withAttributes('x y w h minW maxW minH maxH aspectRatio metadata', fromJsonOrText),
    ...withAttributes('static autoHeight', isOn),
    ...withAttributes('bounded', (text) => (text === null ? undefined : isOn(text))),
  };

  static override get observedAttributes(): string[] {
    // The registry reads this as it defines a class, which tells boards what to create.
    registerItemClass(this);
    return super.observedAttributes;
  }

  /**
   * Its id in the layout. Without one it is its `id`, or else `item-0`, `item-1`, … by order.
   * @attr item-id
   */
  declare itemId?: string;
  /**
   * The starting column, from 0. Without `x` and `y` it takes the first free cell.
   * @attr x
   */
  declare x?: number;
  /**
   * The starting row, from 0.
   * @attr y
   */
  declare y?: number;
  /**
   * The starting width in columns; 1 if absent.
   * @attr w
   */
  declare w?: number;
  /**
   * The starting height in rows; 1 if absent.
   * @attr h
   */
  declare h?: number;
  /**
   * The least width.
   * @attr min-w
   */
  declare minW?: number;
  /**
   * The greatest width.
   * @attr max-w
   */
  declare maxW?: number;
  /**
   * The least height.
   * @attr min-h
   */
  declare minH?: number;
  /**
   * The greatest height.
   * @attr max-h
   */
  declare maxH?: number;
  /**
   * Never pushed; not moved or resized unless `movable` or `resizable` says so.
   * @attr static
   */
  static: boolean = false;
  /**
   * Overrides the board's.
   * @attr movable
   */
  declare movable?: Axis | boolean;
  /**
   * Overrides the board's.
   * @attr resizable
   */
  declare resizable?: Axis | boolean;
  /**
   * Overrides the board's.
   * @attr handles
   */
  declare handles?: string | readonly Handle[];
  /**
   * Overrides the board's.
   * @attr bounded
   */
  declare bounded?: boolean;
  /**
   * Width over height, in pixels, kept while it is resized.
   * @attr aspect-ratio
   */
  declare aspectRatio?: number;
  /**
   * Its height follows its content.
   * @attr auto-height
   */
  autoHeight: boolean = false;
  /**
   * Its type, for the registry's defaults and a board's `accept`.
   * @attr type
   */
  declare type?: string;
  /**
   * The app's own data, saved with the layout.
   * @attr metadata
   */
  declare metadata?: JsonValue;
  /**
   * Names it when spoken.
   * @attr label
   */
  declare label?: string;
  /**
   * The only breakpoints at which it is shown.
   * @attr show-at
   */
  declare showAt?: string | readonly string[];
  /** Functions that adjust or refuse its position or size, after the board's. */
  constraints?: readonly Constraint[];

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'grid-item': GridItem;
  }
}
