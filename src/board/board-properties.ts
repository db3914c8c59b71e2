import { ReactiveElement, type PropertyDeclarations } from 'lit';
import { baseElement } from '../dom/base-element.js';
import type { Messages } from './messages.js';
import type { Positioning } from './collect/positioning.js';
import type { Registry } from './collect/item-types.js';
import type { Constraint } from '../core/layout/constraints.js';
import type { Axis, Collision, Compactor, CompactorName, Entry, Handle } from '../core/model.js';
import { fromJsonOrText, isOn, withAttributes } from '../dom/attributes.js';

/** A layout in any saved form, ours or another tool's, as a value or as JSON text. */
export type LayoutInput = string | object | null | undefined;

/** The settings of a board, as the page gives them. `collect/settings.ts` checks them. */
export abstract class BoardProperties extends baseElement(ReactiveElement) {
  static override properties: PropertyDeclarations = {
    ...withAttributes(
      'cols rowHeight gap padding minRows maxRows dragThreshold touchDelay mouseDelay',
      fromJsonOrText,
    ),
    ...withAttributes(
      'compact collision movable resizable handles dragHandle dragCancel positioning',
    ),
    ...withAttributes('defaultLayout storageKey accept'),
    ...withAttributes('readonly bounded reflect droppable keepChildren selectable lazy', isOn),
    ...withAttributes('noAutoscroll allowSelect rememberRemoved renderAll', isOn),
    ...withAttributes('showGrid', (text) => (text === 'editing' ? text : isOn(text))),
    // A form knows its fields by their attribute.
    name: { reflect: true },
    constraints: { attribute: false },
    registry: { attribute: false },
    storage: { attribute: false },
    messages: { attribute: false },
  };

  /**
   * The board is never shorter than this many rows.
   * @attr min-rows
   */
  minRows: number = 0;
  /**
   * No item is moved or pushed past this row.
   * @attr max-rows
   */
  declare maxRows?: number;
  /**
   * Where items come to rest.
   * @attr compact
   */
  compact: CompactorName | Compactor = 'vertical';
  /**
   * What happens when an item meets another.
   * @attr collision
   */
  collision: Collision = 'push';
  /**
   * View mode: no gestures, no handles, no extra tab stops.
   * @attr readonly
   */
  readonly: boolean = false;
  /**
   * The directions in which items may be moved.
   * @attr movable
   */
  movable: Axis | boolean = 'both';
  /**
   * The directions in which items may be resized.
   * @attr resizable
   */
  resizable: Axis | boolean = 'both';
  /**
   * The resize handles, space-separated; `all` for eight.
   * @attr handles
   */
  handles: string | readonly Handle[] = 'se';
  /**
   * Only what matches this selector starts a drag.
   * @attr drag-handle
   */
  declare dragHandle?: string;
  /**
   * What matches this selector never starts a drag.
   * @attr drag-cancel
   */
  declare dragCancel?: string;
  /**
   * Pixels a press travels before it is a drag.
   * @attr drag-threshold
   */
  dragThreshold: number = 3;
  /**
   * Milliseconds a finger rests before an item lifts. Handles lift at once.
   * @attr touch-delay
   */
  touchDelay: number = 250;
  /**
   * Milliseconds a mouse button is held before an item lifts. Handles lift at once.
   * @attr mouse-delay
   */
  mouseDelay: number = 0;
  /**
   * Holding an item near an edge scrolls nothing.
   * @attr no-autoscroll
   */
  noAutoscroll: boolean = false;
  /**
   * Leaves the page's text selection alone during a gesture.
   * @attr allow-select
   */
  allowSelect: boolean = false;
  /**
   * A dragged item stays inside the board.
   * @attr bounded
   */
  bounded: boolean = false;
  /**
   * How items are put in place. `absolute` leaves no transform and no stacking context.
   * @attr positioning
   */
  positioning: Positioning = 'transform';
  /**
   * Draws the cells: always, or with `editing` only during a gesture.
   * @attr show-grid
   */
  showGrid: boolean | 'editing' = false;
  /**
   * The layout to start from when none is stored, and the one that `reset()` returns to.
   * @attr default-layout
   */
  declare defaultLayout?: LayoutInput;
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
  /**
   * Its key in a group, and its field in a form.
   * @attr name
   */
  declare name?: string;
  /**
   * Writes positions back to the items' attributes, for editors that save HTML.
   * @attr reflect
   */
  reflect: boolean = false;
  /**
   * Accepts `<grid-source>` items and native drags.
   * @attr droppable
   */
  droppable: boolean = false;
  /**
   * The types that may be dragged in, or a function that decides.
   * @attr accept
   */
  declare accept?: string | readonly string[] | ((entry: Entry, from: string | null) => boolean);
  /**
   * Never adds, moves or removes a child: the framework renders them.
   * @attr keep-children
   */
  keepChildren: boolean = false;
  /**
   * Shift- or Ctrl-click selects several items, which move as one.
   * @attr selectable
   */
  selectable: boolean = false;
  /**
   * Creates registry content only when its item nears the viewport.
   * @attr lazy
   */
  lazy: boolean = false;
  /**
   * Has the browser render every item, also those far from the view on a large board.
   * @attr render-all
   */
  renderAll: boolean = false;
  /** Functions that adjust or refuse a position or size. */
  declare constraints?: readonly Constraint[];
  /** How the items of each type are made. */
  declare registry?: Registry;
  /** Replaces what is spoken. */
  declare messages?: Partial<Messages>;
}
