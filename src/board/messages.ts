import { findItem } from '../core/layout/cells.js';
import type { Cell } from '../core/model.js';
import { announce } from '../dom/announce.js';
import type { ActiveGesture } from './active-gesture.js';
import { sectionHostOf } from './section-host.js';
import type { SettledState } from './settled-state.js';

/** What a message may speak of. `column` and `row` count from 1. */
export interface MessageContext extends Cell {
  label: string;
  column: number;
  row: number;
  /** The name of the board. */
  board: string;
  /** For `moveTo`: the name of the section or the board. */
  destination?: string;
  /** For an item in a section: that section. */
  section?: { label: string; collapsed: boolean };
  /** For a section: its place among the board's sections, from 1. */
  order?: { position: number; count: number };
}

export type Message = string | ((context: MessageContext) => string);

function place({ column, row, section, order }: MessageContext): string {
  if (order) return `position ${order.position} of ${order.count}`;
  if (section?.collapsed) return `the collapsed section ${section.label}`;
  return `column ${column}, row ${row}${section ? `, in ${section.label}` : ''}`;
}

const size = ({ w, h }: MessageContext): string => `${w} wide, ${h} high`;
const placeAndSize = (at: MessageContext): string =>
  at.order ? place(at) : `${place(at)}, ${size(at)}`;

const DEFAULTS = {
  /** The role and the description of an item's tab stop. */
  role: 'grid item',
  instructions: 'Enter lifts and drops. Arrows move, Shift and arrows resize, Escape cancels.',
  lifted: (at) => `${at.label} lifted: ${placeAndSize(at)}.`,
  moved: (at) => `${at.label} moved to ${place(at)}.`,
  resized: (at) => `${at.label} resized to ${size(at)}.`,
  blocked: (at) => `${at.label} cannot go further.`,
  dropped: (at) => `${at.label} dropped: ${placeAndSize(at)}.`,
  canceled: (at) => `Cancelled. ${at.label} stays where it was.`,
  selected: (at) => `${at.label} selected.`,
  deselected: (at) => `${at.label} deselected.`,
  undone: 'Undone.',
  redone: 'Redone.',
  entered: (at) => `${at.label} is over ${at.board}: ${place(at)}.`,
  overTrash: (at) => `${at.label} is over the bin.`,
  offered: 'Enter lifts a new item. Arrows move it, Enter drops it, Escape cancels.',
  removed: (at) => `${at.label} removed.`,
  refused: (at) => `There is no place for ${at.label}.`,
} satisfies Record<string, Message>;

/** The words of sections, menus and maximizing. A page without those need not translate them. */
const MENU_DEFAULTS = {
  sectionRole: 'section',
  sectionInstructions: 'Enter lifts and drops. Up and down arrows move, Escape cancels.',
  menu: (at) => `Menu for ${at.label}`,
  moveLeft: 'Move left',
  moveRight: 'Move right',
  moveUp: 'Move up',
  moveDown: 'Move down',
  wider: 'Wider',
  narrower: 'Narrower',
  taller: 'Taller',
  shorter: 'Shorter',
  moveTo: (at) => `Move to ${at.destination}`,
  moveToTop: 'Move to the top',
  noDestination: 'Nowhere to move it',
  remove: 'Remove',
  maximize: 'Maximize',
  restore: 'Restore',
  maximized: (at) => `${at.label} maximized. Escape restores it.`,
  restored: (at) => `${at.label} restored.`,
  maximizedInstructions: 'Maximized. Escape restores it.',
} satisfies Record<string, Message>;

const EVERY_DEFAULT: Required<Messages> = { ...DEFAULTS, ...MENU_DEFAULTS };

/** Everything that is spoken. Each is text, or a function that returns it. */
export type Messages = Record<keyof typeof DEFAULTS, Message> &
  Partial<Record<keyof typeof MENU_DEFAULTS, Message>>;

/** A cell, with the id of its item if it has one. */
type Subject = Cell & { id?: string };

interface SpeakerHost extends HTMLElement {
  name?: string;
  messages?: Partial<Messages>;
}

/** A board's words for screen readers. */
export class Speaker {
  readonly #host: SpeakerHost;
  readonly #settled: Pick<SettledState, 'elements' | 'view'>;
  readonly #active: Pick<ActiveGesture, 'current'>;
  readonly #nameInGroup: () => string | null | undefined;

  constructor(
    host: SpeakerHost,
    settled: Pick<SettledState, 'elements' | 'view'>,
    active: Pick<ActiveGesture, 'current'>,
    nameInGroup: () => string | null | undefined,
  ) {
    this.#host = host;
    this.#settled = settled;
    this.#active = active;
    this.#nameInGroup = nameInGroup;
  }

  get boardName(): string {
    const host = this.#host;
    return host.getAttribute('aria-label') ?? this.#nameInGroup() ?? host.name ?? 'the board';
  }

  labelOf(id: string): string {
    const element = this.#settled.elements.get(id);
    const heading = element && sectionHostOf(element)?.name();
    return heading || element?.label || element?.getAttribute('aria-label') || id;
  }

  wordsFor(
    key: keyof Messages,
    label: string,
    cell: Subject,
    more?: Partial<MessageContext>,
  ): string {
    const { id, x, y, w, h } = cell;
    const host = this.#host;
    const message = host.messages?.[key] ?? EVERY_DEFAULT[key];
    if (typeof message !== 'function') return message;
    const where = { x, y, w, h, column: x + 1, row: y + 1, ...this.#among(id) };
    return message({ label, ...where, board: this.boardName, ...more });
  }

  say(key: keyof Messages, label: string, cell: Subject): void {
    announce(this.#host.shadowRoot!, this.wordsFor(key, label, cell));
  }

  /** Where an item stands among the sections: in a gesture of its own, where it would land. */
  #among(id: string | undefined): Pick<MessageContext, 'section' | 'order'> {
    const { outline, shown } = this.#settled.view;
    if (!outline || id === undefined) return {};
    const gesture = this.#active.current?.gesture;
    const preview = gesture?.ids[0] === id && gesture.target ? gesture.preview : undefined;
    const previewed = preview && findItem(preview, id);
    if (outline.sections.has(id)) {
      const headings = (preview ?? shown).filter((item) => outline.sections.has(item.id));
      const { y } = findItem(headings, id)!;
      const position = headings.filter((heading) => heading.y <= y).length;
      return { order: { position, count: headings.length } };
    }
    const section = previewed ? outline.sectionIn(preview, previewed) : outline.sectionOf(id);
    if (!section) return {};
    return { section: { label: this.labelOf(section.id), collapsed: section.collapsed } };
  }
}
