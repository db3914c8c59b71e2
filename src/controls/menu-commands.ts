// What a menu offers for an item, and what each of those does. It draws nothing.
import { directionOf } from '../board/input/keys.js';
import { removeMovable } from '../board/input/remove-movable.js';
import type { Step } from '../board/input/steps.js';
import type { ItemHost } from '../board/item-host.js';
import type { BoardLink } from '../board/links.js';
import type { Messages } from '../board/messages.js';
import { allows } from '../core/layout/rules.js';
import type { LayoutItem } from '../core/model.js';
import { scrollToRest } from '../dom/glide.js';
import type { ActionName } from './menu-action-names.js';
import type { IconName } from './menu-icons.js';
import { listSections, moveToSection } from './section-actions.js';

/** The item that a menu is in, and the actions that the page has picked for it. */
export interface MenuSubject {
  board: BoardLink;
  element: ItemHost;
  item: LayoutItem;
  picked: ReadonlySet<ActionName>;
}

export interface Command {
  action: ActionName;
  icon: IconName;
  text: string;
  isPossible: boolean;
  run(): void;
}

/** The commands of an open menu, by where they are drawn. */
export interface Commands {
  moves: Command[];
  resizes: Command[];
  maximize: Command[];
  destinations: Command[];
  remove: Command[];
}

/** A step is named by the arrow key that takes it. */
type StepRow = readonly [action: ActionName, message: keyof Messages, key: string];

const MOVES: readonly StepRow[] = [
  ['move-left', 'moveLeft', 'ArrowLeft'],
  ['move-right', 'moveRight', 'ArrowRight'],
  ['move-up', 'moveUp', 'ArrowUp'],
  ['move-down', 'moveDown', 'ArrowDown'],
];

const RESIZES: readonly StepRow[] = [
  ['wider', 'wider', 'ArrowRight'],
  ['narrower', 'narrower', 'ArrowLeft'],
  ['taller', 'taller', 'ArrowDown'],
  ['shorter', 'shorter', 'ArrowUp'],
];

const FOR_SECTIONS: readonly ActionName[] = ['move-up', 'move-down', 'remove'];

/** Whether an action has a place in this item's menu, even if it is not possible just now. */
function offers({ board, item, picked }: MenuSubject, action: ActionName): boolean {
  const { settings, view, maximizedId } = board.settled;
  // Someone with no Escape key needs the way back.
  if (item.id === maximizedId) return action === 'maximize';
  if (!picked.has(action) || (settings.readonly && action !== 'maximize')) return false;
  return !view.outline?.sections.has(item.id) || FOR_SECTIONS.includes(action);
}

/** Whether the menu may have commands. It tries nothing out, so a closed menu can afford it. */
export function hasCommands(subject: MenuSubject): boolean {
  const { settled, group } = subject.board;
  const hasEntries = (action: ActionName): boolean => {
    if (action === 'move-to-section') return !!settled.view.outline?.sections.size;
    // Other boards come, go and change without this one being drawn.
    return action !== 'move-to-board' || !!group;
  };
  const actions: ActionName[] = ['maximize', ...subject.picked];
  return actions.some((action) => offers(subject, action) && hasEntries(action));
}

export function wordsFor(
  { board: { speaker }, item }: MenuSubject,
  message: keyof Messages,
  destination?: string,
): string {
  return speaker.wordsFor(message, speaker.labelOf(item.id), item, { destination });
}

/** This tries every step out, so it is for an open menu only. */
export function commandsFor(subject: MenuSubject): Commands {
  const { metrics } = subject.board.settled;
  const isOffered = ([action]: StepRow): boolean => offers(subject, action);
  const [left, right, ...upAndDown] = MOVES;
  // Left stays on the left.
  const moves = metrics?.rtl ? [right, left, ...upAndDown] : MOVES;
  const ifOffered = (action: ActionName, make: (subject: MenuSubject) => Command[]): Command[] =>
    offers(subject, action) ? make(subject) : [];
  const commands = {
    moves: moves
      .filter(isOffered)
      .map((row) =>
        stepOf(subject, row, { kind: 'drag', direction: directionOf(row[2], metrics)! }),
      ),
    resizes: RESIZES.filter(isOffered).map((row) =>
      stepOf(subject, row, { kind: 'resize', direction: directionOf(row[2])! }),
    ),
    maximize: ifOffered('maximize', maximizing),
    destinations: [
      ...ifOffered('move-to-section', movesToSections),
      ...ifOffered('move-to-board', movesToBoards),
    ],
    remove: ifOffered('remove', removing),
  };
  const isBare = Object.values(commands).every((list) => !list.length);
  return isBare && hasCommands(subject)
    ? { ...commands, destinations: [nowhere(subject)] }
    : commands;
}

/** For a menu that has only destinations, and just now none. */
function nowhere(subject: MenuSubject): Command {
  const text = wordsFor(subject, 'noDestination');
  return { action: 'move-to-board', icon: 'move-to-board', text, isPossible: false, run() {} };
}

function stepOf(subject: MenuSubject, [action, message]: StepRow, step: Step): Command {
  const { board, element, item } = subject;
  return {
    action,
    icon: action,
    text: wordsFor(subject, message),
    isPossible: board.steps.canTake(item, step),
    run(): void {
      if (board.steps.take(item, step)) scrollToRest(element);
    },
  };
}

function maximizing(subject: MenuSubject): Command[] {
  const { board, item } = subject;
  const way = board.settled.maximizedId === item.id ? 'restore' : 'maximize';
  const run = (): void => board.maximizer.switchTo(way === 'restore' ? null : item.id);
  return [{ action: 'maximize', icon: way, text: wordsFor(subject, way), isPossible: true, run }];
}

function movesToSections(subject: MenuSubject): Command[] {
  const { board, element, item } = subject;
  const { outline, shown } = board.settled.view;
  if (!outline) return [];
  const own = outline.sectionOf(item.id)?.id ?? null;
  const places: { id: string | null; text: string }[] = listSections(board).map(
    ({ id, label }) => ({ id, text: wordsFor(subject, 'moveTo', label) }),
  );
  const hasItemsAbove = shown.some(({ id }) => !outline.sections.has(id) && !outline.sectionOf(id));
  if (hasItemsAbove) places.unshift({ id: null, text: wordsFor(subject, 'moveToTop') });
  return places
    .filter(({ id }) => id !== own)
    .map(({ id, text }) => ({
      action: 'move-to-section',
      icon: 'move-to-section',
      text,
      isPossible: allows(board.settled.moveAxis(item), 'y'),
      run(): void {
        if (moveToSection(board, item.id, id)) scrollToRest(element);
      },
    }));
}

function movesToBoards(subject: MenuSubject): Command[] {
  const { board, item } = subject;
  const { settled, group } = board;
  const mayLeave = settled.moveAxis(item) === 'both' && !(item.bounded ?? settled.settings.bounded);
  return (group?.destinationsOf(board, item.id) ?? []).map(({ host, speaker }) => ({
    action: 'move-to-board',
    icon: 'move-to-board',
    text: wordsFor(subject, 'moveTo', speaker.boardName),
    isPossible: mayLeave,
    run: () => board.steps.carry(item, host),
  }));
}

function removing(subject: MenuSubject): Command[] {
  const { board, item } = subject;
  const run = (): void => {
    if (removeMovable(board, [item.id])) board.focus.beside(item);
  };
  const isPossible = board.settled.moveAxis(item) !== 'none';
  return [{ action: 'remove', icon: 'remove', text: wordsFor(subject, 'remove'), isPossible, run }];
}
