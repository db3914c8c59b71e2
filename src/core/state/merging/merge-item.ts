import type { Entry } from '../../model.js';
import { sameJson } from '../../same-json.js';
import { PER_BREAKPOINT } from '../edits.js';
import type { ItemVersion } from './item-versions.js';

type Fields = Record<string, unknown>;

const CELL_FIELDS = ['x', 'y', 'w', 'h'] as const;

function fieldsWhere(entry: Entry, wanted: (field: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(entry).filter(([field]) => wanted(field)));
}

const isCellField = (field: string): boolean => CELL_FIELDS.some((each) => each === field);

const withoutCell = (entry: Entry): Fields => fieldsWhere(entry, (field) => !isCellField(field));

const inSameCell = (a: Entry, b: Entry): boolean =>
  CELL_FIELDS.every((field) => a[field] === b[field]);

/** The fields that an edit changes at every breakpoint. */
function sharedFields({ entries }: ItemVersion): Fields {
  const [entry] = entries.values();
  return fieldsWhere(entry, (field) => !PER_BREAKPOINT.has(field));
}

/** Takes each field from the side that changed it, and from ours if both did. */
function mergeFields(base: Fields, ours: Fields, theirs: Fields): Fields {
  const [inBase, inOurs, inTheirs] = [base, ours, theirs].map(
    (fields) => new Map(Object.entries(fields)),
  );
  const merged = [...new Set([...inOurs.keys(), ...inTheirs.keys()])].map((field) => {
    const side = sameJson(inBase.get(field), inOurs.get(field)) ? inTheirs : inOurs;
    return [field, side.get(field)];
  });
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}

/** `entry`, with the changes that `side` made to the fields that all breakpoints share. */
function withSharedChanges(entry: Entry, base: ItemVersion, side: ItemVersion): Entry {
  return mergeFields(sharedFields(base), sharedFields(side), entry) as Entry;
}

/** Whether someone gave the item another cell on purpose. */
function wasPlaced(base: ItemVersion, side: ItemVersion): boolean {
  if (base.board !== side.board) return true;
  return [...side.entries].some(([breakpoint, entry]) => {
    const before = base.entries.get(breakpoint);
    return before && !inSameCell(before, entry) && !side.displacedAt.has(breakpoint);
  });
}

/** Whether someone changed the item on purpose. */
export function wasEdited(base: ItemVersion, side: ItemVersion): boolean {
  if (wasPlaced(base, side) || !sameJson(sharedFields(base), sharedFields(side))) return true;
  return [...side.entries].some(([breakpoint, entry]) => {
    const before = base.entries.get(breakpoint);
    return before && !sameJson(withoutCell(before), withoutCell(entry));
  });
}

/** An item that the two sides have on different boards goes where the one that moved it put it. */
function mergeAcrossBoards(base: ItemVersion, ours: ItemVersion, theirs: ItemVersion): ItemVersion {
  const shared = mergeFields(sharedFields(base), sharedFields(ours), sharedFields(theirs));
  const winner = wasPlaced(base, ours) ? ours : theirs;
  const entries = [...winner.entries].map(([breakpoint, entry]) => {
    const merged = mergeFields(sharedFields(winner), shared, entry);
    return [breakpoint, { ...merged, id: winner.id } as Entry] as const;
  });
  return { ...winner, entries: new Map(entries) };
}

/** Merges an item that all three saves have. */
export function mergeItem(base: ItemVersion, ours: ItemVersion, theirs: ItemVersion): ItemVersion {
  if (ours.board !== theirs.board) return mergeAcrossBoards(base, ours, theirs);

  const mergeAt = (breakpoint: string): Entry => {
    const our = ours.entries.get(breakpoint);
    const their = theirs.entries.get(breakpoint);
    const before = base.board === ours.board ? base.entries.get(breakpoint) : undefined;
    if (!our) return withSharedChanges(their!, base, ours);
    if (!their) {
      const shared = mergeFields(sharedFields(base), sharedFields(ours), sharedFields(theirs));
      return mergeFields(sharedFields(ours), shared, our) as Entry;
    }
    const weOnlyMadeWay = ours.displacedAt.has(breakpoint) && !theirs.displacedAt.has(breakpoint);
    const takesTheirCell =
      before && (inSameCell(before, our) || (weOnlyMadeWay && !inSameCell(before, their)));
    const cell = fieldsWhere(takesTheirCell ? their : our, isCellField);
    const others = mergeFields(
      before ? withoutCell(before) : sharedFields(base),
      withoutCell(our),
      withoutCell(their),
    );
    return { id: ours.id, ...cell, ...others };
  };

  const breakpoints = new Set([...ours.entries.keys(), ...theirs.entries.keys()]);
  const entries = [...breakpoints].map((key) => [key, { ...mergeAt(key), id: ours.id }] as const);
  return { ...ours, entries: new Map(entries) };
}
