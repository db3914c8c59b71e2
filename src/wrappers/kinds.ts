import { ReactiveElement } from 'lit';
import { boardBehind, boardOf } from '../board/directory.js';
import { GridBoard } from '../board/grid-board.js';
import { GridItem } from '../board/grid-item.js';
import { ResponsiveGrid } from '../board/responsive-grid.js';
import { DragBox } from '../boxes/drag-box.js';
import { ResizeBox } from '../boxes/resize-box.js';
import { repeatToggle } from '../controls/board-sections.js';
import { GridSection } from '../controls/grid-section.js';
import { sectioning } from '../core/state/sections/sectioning.js';
import type { Sectioning } from '../core/state/setup.js';
import { GridMenu } from '../controls/grid-menu.js';
import { define } from '../dom/upgrade.js';
import { GridGroup } from '../group/grid-group.js';
import { GridSource } from '../group/grid-source.js';
import { GridTrash } from '../group/grid-trash.js';
import type { Props } from './data.js';
import { BOARD_EVENTS, DRAG_BOX_EVENTS, GROUP_EVENTS, RESIZE_BOX_EVENTS } from './events.js';
import { SECTION_EVENTS, type Tag } from './events.js';

/** What a framework's component has to know of an element. Its class tells the properties. */
export interface Kind {
  tag: Tag;
  Element: (new () => HTMLElement) & Pick<typeof ReactiveElement, 'elementProperties'>;
  /** The React prop for each event, by the event's type. */
  events?: Readonly<Record<string, string>>;
  /** The properties that Vue's `v-model` binds, each with the events that report a new value. */
  models?: Readonly<Record<string, readonly string[]>>;
  /** Properties that are plain fields, of which Lit does not know. */
  fields?: readonly string[];
  /** Its content is not shown until it has rendered its template. */
  hasTemplate?: boolean;
  /** The board that has to be drawn before the element's content is shown. */
  shownBy?(element: HTMLElement): { drawNow(): void } | undefined;
  /** An element that has to be defined before this one. */
  needs?: Kind;
  /** Properties that server markup has already set. To set them again would undo what a person did. */
  setByMarkup?: readonly string[];
  /** Fires again what the element may have told before its component was listening. */
  repeatEvents?(element: HTMLElement): void;
  /** For the heading of a section: the rules by which a server places its board's items. */
  sectioning?: Sectioning;
}

/** The kind of each component, by which a board on a server knows its children. */
export const componentKinds: WeakMap<object, Kind> = new WeakMap();

export type ElementOf<K extends Kind> = HTMLElementTagNameMap[K['tag']];

const LAYOUT_EVENTS = ['layoutchange', 'layoutload'] as const;

// Bundlers keep an object that has a spread in it, and with that its element.
const SELECTION_EVENTS = ['itemselect'] as const;
const MAXIMIZE_EVENTS = ['maximizechange'] as const;

const repeatSizeEvents = (element: HTMLElement): void => boardBehind(element)?.repeatSizeEvents();

export const gridItem = {
  tag: 'grid-item',
  Element: GridItem,
  shownBy: boardOf,
  fields: ['constraints'],
} as const satisfies Kind;

export const gridBoard = {
  tag: 'grid-board',
  Element: GridBoard,
  events: BOARD_EVENTS,
  models: { layout: LAYOUT_EVENTS, selection: SELECTION_EVENTS, maximized: MAXIMIZE_EVENTS },
  repeatEvents: repeatSizeEvents,
  shownBy: boardBehind,
  needs: gridItem,
} as const satisfies Kind;

export const responsiveGrid = {
  tag: 'responsive-grid',
  Element: ResponsiveGrid,
  events: BOARD_EVENTS,
  models: {
    layouts: LAYOUT_EVENTS,
    layout: LAYOUT_EVENTS,
    selection: SELECTION_EVENTS,
    maximized: MAXIMIZE_EVENTS,
  },
  repeatEvents: repeatSizeEvents,
  shownBy: boardBehind,
  needs: gridItem,
} as const satisfies Kind;

export const gridSection = {
  tag: 'grid-section',
  Element: GridSection,
  shownBy: boardOf,
  events: SECTION_EVENTS,
  models: { collapsed: ['sectiontoggle'] },
  setByMarkup: ['collapsed'],
  repeatEvents: repeatToggle,
  sectioning,
} as const satisfies Kind;

export const gridGroup = {
  tag: 'grid-group',
  Element: GridGroup,
  events: GROUP_EVENTS,
} as const satisfies Kind;

export const gridSource = { tag: 'grid-source', Element: GridSource } as const satisfies Kind;

export const gridTrash = { tag: 'grid-trash', Element: GridTrash } as const satisfies Kind;

export const gridMenu = { tag: 'grid-menu', Element: GridMenu } as const satisfies Kind;

export const dragBox = {
  tag: 'drag-box',
  Element: DragBox,
  hasTemplate: true,
  events: DRAG_BOX_EVENTS,
  models: { x: ['boxdragend'], y: ['boxdragend'] },
} as const satisfies Kind;

export const resizeBox = {
  tag: 'resize-box',
  Element: ResizeBox,
  hasTemplate: true,
  events: RESIZE_BOX_EVENTS,
  models: { width: ['boxresizeend'], height: ['boxresizeend'] },
} as const satisfies Kind;

/**
 * The attributes of an element's properties. This asks Lit's own getter: an item's class takes a
 * call of its getter to mean that it is being defined.
 */
export const attributesOf = ({ Element }: Kind): readonly string[] =>
  Reflect.get(ReactiveElement, 'observedAttributes', Element);

const knownProperties = new WeakMap<Kind, ReadonlySet<string>>();

/** The names of the properties that a component sets on its element. */
export function propertiesOf(kind: Kind): ReadonlySet<string> {
  let names = knownProperties.get(kind);
  if (!names) {
    // Lit collects `elementProperties` when it is first asked for the attributes.
    attributesOf(kind);
    const declared = [...kind.Element.elementProperties.keys()].map(String);
    names = new Set([...declared, ...(kind.fields ?? [])]);
    knownProperties.set(kind, names);
  }
  return names;
}

/**
 * For when a component mounts. Not at import: server markup is to upgrade with its listeners and
 * functions in place, and a bundler can then drop the elements that an app does not use.
 */
export function defineKind({ tag, Element, needs }: Kind): void {
  if (needs) defineKind(needs);
  define(tag, Element);
}

/** A framework fails when a node that it rendered has been moved or removed by someone else. */
export const withBoardDefaults = (props: Props): Props => ({
  ...props,
  keepChildren: props.keepChildren ?? !props.registry,
});
