import type { Cell } from '../core/model.js';
import { announce } from '../dom/announce.js';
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
}

export type Message = string | ((context: MessageContext) => string);

const place = ({ column, row }: MessageContext): string => `column ${column}, row ${row}`;
const size = ({ w, h }: MessageContext): string => `${w} wide, ${h} high`;

const DEFAULTS = {
  /** The role and the description of an item's tab stop. */
  role: 'grid item',
  instructions: 'Enter lifts and drops. Arrows move, Shift and arrows resize, Escape cancels.',
  lifted: (at) => `${at.label} lifted: ${place(at)}, ${size(at)}.`,
  moved: (at) => `${at.label} moved to ${place(at)}.`,
  resized: (at) => `${at.label} resized to ${size(at)}.`,
  blocked: (at) => `${at.label} cannot go further.`,
  dropped: (at) => `${at.label} dropped: ${place(at)}, ${size(at)}.`,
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

/** The words of menus and of maximizing. A page that has neither need not translate them. */
const MENU_DEFAULTS = {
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

interface SpeakerHost extends HTMLElement {
  name?: string;
  messages?: Partial<Messages>;
}

/** A board's words for screen readers. */
export class Speaker {
  readonly #host: SpeakerHost;
  readonly #settled: Pick<SettledState, 'elements'>;
  readonly #nameInGroup: () => string | null | undefined;

  constructor(
    host: SpeakerHost,
    settled: Pick<SettledState, 'elements'>,
    nameInGroup: () => string | null | undefined,
  ) {
    this.#host = host;
    this.#settled = settled;
    this.#nameInGroup = nameInGroup;
  }

  get boardName(): string {
    const host = this.#host;
    return host.getAttribute('aria-label') ?? this.#nameInGroup() ?? host.name ?? 'the board';
  }

  labelOf(id: string): string {
    const element = this.#settled.elements.get(id);
    return element?.label || element?.getAttribute('aria-label') || id;
  }

  wordsFor(
    key: keyof Messages,
    label: string,
    { x, y, w, h }: Cell,
    more?: Partial<MessageContext>,
  ): string {
    const host = this.#host;
    const message = host.messages?.[key] ?? EVERY_DEFAULT[key];
    if (typeof message !== 'function') return message;
    const board = this.boardName;
    return message({ label, x, y, w, h, column: x + 1, row: y + 1, board, ...more });
  }

  say(key: keyof Messages, label: string, cell: Cell): void {
    announce(this.#host.shadowRoot!, this.wordsFor(key, label, cell));
  }
}
