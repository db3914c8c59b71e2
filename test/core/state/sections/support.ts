import { BoardState, edits, sectioning } from '../../../../src/core.js';
import { aimed, print, sheetsOf } from '../../layout/engine-support.js';

/** In these tests, the ids of sections start with a capital. */
export const isHeading = ({ id }) => /^[A-Z]/.test(id);

export const declare = (entries) =>
  new Map(entries.map((entry) => [entry.id, { entry, section: isHeading(entry) }]));

export const elementsFor = (entries) => declare(entries.map(({ id }) => ({ id })));

export function boardWith(setup) {
  const state = new BoardState();
  state.configure({ sectioning, ...setup });
  return state;
}

/** A board that was given `layout`, and has an element for each entry. */
export function boardOf(layout, { cols = 12, ...setup } = {}) {
  const columns = new Map([['', cols]]);
  const state = boardWith({ columns, declared: elementsFor(layout), ...setup });
  state.write(sheetsOf(layout));
  return state;
}

/** The items above every section, then each section with its own: `a | A: b c | B: d`. */
export function outlineOf({ view }) {
  const { outline, layout } = view;
  const loose = layout.filter(({ id }) => !outline.sections.has(id) && !outline.sectionOf(id));
  const parts = [...outline.sections.values()].map(({ id, itemIds }) =>
    [`${id}:`, ...[...itemIds].sort()].join(' '),
  );
  if (loose.length) parts.unshift(loose.map(({ id }) => id).join(' '));
  return parts.join(' | ');
}

export const inOrder = (layout) => print([...layout].sort((a, b) => a.y - b.y || a.x - b.x));

export function collapse(state, id, collapsed = true) {
  state.snapshot = edits.updated(state, id, { collapsed } as object);
}

export function drag(state, ids, target, pointerRow?) {
  const gesture = aimed(state, ids, []);
  gesture.aim({ ...gesture.from, ...target }, pointerRow);
  state.snapshot = edits.rearranged(state, gesture.preview);
  return gesture;
}
