import { isRecord, parseText } from '../../formats/json.js';
import { readGroup } from '../../formats/read-group.js';
import { readRemoved } from '../../formats/read-removed.js';
import { readSheets } from '../../formats/read.js';
import { UNNAMED, type GridOptions, type Layout, type Sheets } from '../../model.js';
import { sectioning } from '../sections/sectioning.js';
import { guessSetup } from './fitter.js';
import { mergeBoards, type SetupOf } from './merge.js';
import { NO_BOARDS, toSaved, type Saved, type StoredBoards } from './saved.js';

/** How the board places its items. By default gaps stay, and overlaps are pushed down. */
export interface MergeLayoutsOptions extends Pick<GridOptions, 'compact' | 'collision'> {
  /** The ids of the entries that are the headings of sections. */
  sections?: readonly string[];
}

function readGroupSave(input: unknown): StoredBoards {
  const boards = [...readGroup(input).boards];
  return new Map(
    boards.map(([name, sheets]) => [name, { sheets, removed: readRemoved(input, name) }]),
  );
}

function readBoardSave(input: unknown): StoredBoards {
  return new Map([[UNNAMED, { sheets: readSheets(input).sheets, removed: readRemoved(input) }]]);
}

/** A lone layout beside layouts by breakpoint is the first breakpoint's. */
function withNamesOf(ours: StoredBoards, other: StoredBoards): StoredBoards {
  const renamed = (sheets: Sheets, like?: Sheets): Sheets => {
    const [key] = like?.keys() ?? [];
    const [first] = sheets.values();
    const isMismatch = key !== undefined && first && (key === UNNAMED) !== sheets.has(UNNAMED);
    return isMismatch ? new Map([[key, first]]) : sheets;
  };
  return new Map(
    [...other].map(([name, board]) => [
      name,
      { ...board, sheets: renamed(board.sheets, ours.get(name)?.sheets) },
    ]),
  );
}

/**
 * Merges two layouts that both began as `base`, item by item. Where both changed the same thing,
 * `ours` wins, and an edit wins over a removal. Each is a layout or a save, or null for nothing
 * saved; the result has the form of `ours`, and shares nothing with them. Throws a `LayoutError`.
 */
export function mergeLayouts<Form extends Layout | Saved>(
  base: Form | null | undefined,
  ours: Form,
  theirs: Form | null | undefined,
  { compact = 'none', collision = 'push', sections = [] }: MergeLayoutsOptions = {},
): Form {
  const form = parseText(ours, '');
  const read = isRecord(form) && form.boards ? readGroupSave : readBoardSave;
  const our = read(form);
  const before = base == null ? NO_BOARDS : withNamesOf(our, read(base));
  const their = theirs == null ? before : withNamesOf(our, read(theirs));
  const setupOf: SetupOf = (name, ids) => ({
    ...guessSetup([before, their, our].flatMap((side) => side.get(name)?.sheets ?? [])),
    compact,
    collision,
    ...(sections.length && {
      sectioning,
      declared: new Map(sections.map((id) => [id, { entry: { id }, section: true }])),
      expected: ids,
    }),
  });
  const saved = toSaved(mergeBoards({ base: before, ours: our, theirs: their }, { setupOf }));
  return (Array.isArray(form) && 'layout' in saved ? saved.layout : saved) as Form;
}
