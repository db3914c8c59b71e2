import { toWords } from '../board/collect/item-fields.js';
import { LayoutError } from '../core/formats/layout-error.js';

const SHORTHANDS = {
  move: ['move-left', 'move-right', 'move-up', 'move-down'],
  resize: ['wider', 'narrower', 'taller', 'shorter'],
  'move-to': ['move-to-section', 'move-to-board'],
} as const;

const NAMES = [
  ...SHORTHANDS.move,
  ...SHORTHANDS.resize,
  'maximize',
  ...SHORTHANDS['move-to'],
  'remove',
] as const;

/** One thing that a menu can do. */
export type ActionName = (typeof NAMES)[number];

/** A word of a menu's `actions`: one action, or a shorthand for several. */
export type MenuAction = ActionName | keyof typeof SHORTHANDS;

const MEANINGS = new Map<string, readonly ActionName[]>([
  ...Object.entries(SHORTHANDS),
  ...NAMES.map((name) => [name, [name]] as const),
]);

const EVERY_ACTION: ReadonlySet<ActionName> = new Set(NAMES);

/** The actions that a menu's `actions` picks. An unknown word is reported, and the others hold. */
export function readActions(
  actions: string | readonly string[] | null | undefined,
  fail: (error: LayoutError) => void,
): ReadonlySet<ActionName> {
  if (actions == null) return EVERY_ACTION;
  const meaningOf = (word: string): readonly ActionName[] => {
    if (!MEANINGS.has(word)) {
      const cause = `${JSON.stringify(word)} is none of ${[...MEANINGS.keys()].join(', ')}`;
      fail(new LayoutError('value', 'actions', cause));
    }
    return MEANINGS.get(word) ?? [];
  };
  return new Set(toWords(actions).flatMap(meaningOf));
}
