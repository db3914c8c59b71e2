import { FIRST_CELL } from '../../core/model.js';
import type { EditMethods } from '../edit/edit-methods.js';
import type { Speaker } from '../messages.js';
import type { UpdatePass } from '../update-pass.js';

/** Columns and rows. */
export type Direction = [dx: number, dy: number];

export const MESSAGE_OF_WAY = { undo: 'undone', redo: 'redone' } as const;

export const isActivationKey = (key: string): boolean => key === 'Enter' || key === ' ';

export const isDeletionKey = (key: string): boolean => key === 'Delete' || key === 'Backspace';

/** The step that an arrow key asks for, on a board with those metrics. */
export function directionOf(key: string, metrics?: { rtl?: boolean }): Direction | undefined {
  const rightward = metrics?.rtl ? -1 : 1;
  switch (key) {
    case 'ArrowLeft':
      return [-rightward, 0];
    case 'ArrowRight':
      return [rightward, 0];
    case 'ArrowUp':
      return [0, -1];
    case 'ArrowDown':
      return [0, 1];
    default:
      return undefined;
  }
}

/** The way through the history that a key asks for. */
export function historyWayOf(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!event.ctrlKey && !event.metaKey) return undefined;
  const letter = event.key.toLowerCase();
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' ? 'redo' : undefined;
}

interface HistoryNeeds {
  pass: Pick<UpdatePass, 'edit'>;
  methods: Pick<EditMethods, 'travel'>;
  speaker: Pick<Speaker, 'say'>;
}

/** Undoes or redoes for a key that is pressed on no item. Returns whether anything changed. */
export function travelByKey(
  event: KeyboardEvent,
  { pass, methods, speaker }: HistoryNeeds,
): boolean {
  const way = historyWayOf(event);
  if (!way || event.defaultPrevented) return false;
  event.preventDefault();
  if (!pass.edit(() => methods.travel(way), false)) return false;
  speaker.say(MESSAGE_OF_WAY[way], '', FIRST_CELL);
  return true;
}
