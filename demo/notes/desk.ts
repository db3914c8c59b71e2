// The state of the React, Vue and Angular demos, and the ways in which it changes.

export interface Note {
  id: string;
  title: string;
  text: string;
  board: 'main' | 'shelf';
}

type Layout = readonly { id: string; x: number; y: number; w: number; h: number }[];

export interface Desk {
  notes: readonly Note[];
  /** The main board's layouts, by breakpoint. */
  layouts: Record<string, Layout>;
  shelf: Layout;
  /** How many notes there have been. */
  count: number;
}

export const breakpoints = { wide: 900, medium: 560, narrow: 0 };
export const cols = { wide: 12, medium: 8, narrow: 4 };

export const firstDesk: Desk = {
  notes: [
    { id: 'plan', title: 'Plan', text: 'Drag a note by its title.', board: 'main' },
    { id: 'build', title: 'Build', text: 'Pull its corner to resize it.', board: 'main' },
    { id: 'ship', title: 'Ship', text: 'Put it on the shelf for later.', board: 'main' },
    { id: 'ideas', title: 'Ideas', text: 'Drag this one to the main board.', board: 'shelf' },
  ],
  layouts: {
    wide: [
      { id: 'plan', x: 0, y: 0, w: 4, h: 2 },
      { id: 'build', x: 4, y: 0, w: 4, h: 3 },
      { id: 'ship', x: 0, y: 2, w: 3, h: 2 },
    ],
  },
  shelf: [{ id: 'ideas', x: 0, y: 0, w: 4, h: 2 }],
  count: 4,
};

export const notesOn = (desk: Desk, board: Note['board']): Note[] =>
  desk.notes.filter((note) => note.board === board);

/** The new note has no entry in any layout, so it takes the first free cell. */
export function addNote(desk: Desk): Desk {
  const count = desk.count + 1;
  const note: Note = { id: `note-${count}`, title: `Note ${count}`, text: '', board: 'main' };
  return { ...desk, count, notes: [...desk.notes, note] };
}

export const changeNote = (desk: Desk, id: string, changes: Partial<Note>): Desk => ({
  ...desk,
  notes: desk.notes.map((note) => (note.id === id ? { ...note, ...changes } : note)),
});

/** A board keeps an entry whose element has gone, so the entries are taken out too. */
export function removeNote(desk: Desk, id: string): Desk {
  const without = <T extends { id: string }>(list: readonly T[]): T[] =>
    list.filter((each) => each.id !== id);
  const layouts = Object.entries(desk.layouts).map(([name, layout]) => [name, without(layout)]);
  return {
    ...desk,
    notes: without(desk.notes),
    layouts: Object.fromEntries(layouts),
    shelf: without(desk.shelf),
  };
}

/** Sorts the list by title, and lays the main board out in that order, three to a row. */
export function sortNotes(desk: Desk): Desk {
  const notes = [...desk.notes].sort((a, b) => a.title.localeCompare(b.title));
  const wide = notesOn({ ...desk, notes }, 'main').map(({ id }, index) => ({
    id,
    x: (index % 3) * 4,
    y: Math.floor(index / 3) * 2,
    w: 4,
    h: 2,
  }));
  return { ...desk, notes, layouts: { wide } };
}
