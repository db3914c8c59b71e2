import { GridBoard, GridGroup, GridItem, ResponsiveGrid } from 'grid-board/react';
import { useRef, useState } from 'react';
import { addNote, breakpoints, changeNote, cols, firstDesk } from '../../notes/desk';
import { notesOn, removeNote, sortNotes, type Note } from '../../notes/desk';
import { NoteCard } from './NoteCard';

export function App() {
  const [desk, setDesk] = useState(firstDesk);
  const [breakpoint, setBreakpoint] = useState('');
  const [shown, setShown] = useState(true);
  const group = useRef<GridGroup>(null);

  const change = (id: string, changes: Partial<Note>) =>
    setDesk((now) => changeNote(now, id, changes));

  const items = (board: Note['board']) =>
    notesOn(desk, board).map((note) => (
      <GridItem key={note.id} itemId={note.id} label={note.title} w={4} h={2} minW={3} minH={2}>
        <NoteCard
          note={note}
          onWrite={(text) => change(note.id, { text })}
          onRemove={() => setDesk((now) => removeNote(now, note.id))}
        />
      </GridItem>
    ));

  return (
    <main>
      <div className="toolbar">
        <h1>Notes in React</h1>
        <button onClick={() => setDesk(addNote)}>Add</button>
        <button onClick={() => setDesk(sortNotes)}>Sort</button>
        <button onClick={() => group.current?.undo()}>Undo</button>
        <button onClick={() => setShown(!shown)}>{shown ? 'Hide' : 'Show'}</button>
        <output aria-label="Breakpoint">{breakpoint}</output>
      </div>
      {shown && (
        <GridGroup ref={group} className="boards">
          <ResponsiveGrid
            name="main"
            breakpoints={breakpoints}
            cols={cols}
            rowHeight={60}
            layouts={desk.layouts}
            onLayoutChange={({ detail }) => setDesk((now) => ({ ...now, layouts: detail.layouts }))}
            onItemAdd={({ detail }) => change(detail.item.id, { board: 'main' })}
            onBreakpointChange={({ detail }) => setBreakpoint(detail.breakpoint)}
          >
            {items('main')}
          </ResponsiveGrid>
          <GridBoard
            name="shelf"
            cols={4}
            rowHeight={60}
            layout={desk.shelf}
            onLayoutChange={({ detail }) => setDesk((now) => ({ ...now, shelf: detail.layout }))}
            onItemAdd={({ detail }) => change(detail.item.id, { board: 'shelf' })}
          >
            {items('shelf')}
          </GridBoard>
        </GridGroup>
      )}
      <details>
        <summary>The app’s state</summary>
        <pre>{JSON.stringify(desk, null, 2)}</pre>
      </details>
    </main>
  );
}
