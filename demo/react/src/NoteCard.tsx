import { useState } from 'react';
import type { Note } from '../../notes/desk';

interface Props {
  note: Note;
  onWrite(text: string): void;
  onRemove(): void;
}

/** Its text is the app's state, and its stars are its own. */
export function NoteCard({ note, onWrite, onRemove }: Props) {
  const [stars, setStars] = useState(0);
  return (
    <div className="note">
      <h2>{note.title}</h2>
      <button onClick={() => setStars(stars + 1)}>★ {stars}</button>
      <button aria-label="Remove" onClick={onRemove}>
        ✕
      </button>
      <textarea
        aria-label="Text"
        value={note.text}
        onChange={(event) => onWrite(event.target.value)}
      />
    </div>
  );
}
