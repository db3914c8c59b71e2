import { Component, input, output, signal } from '@angular/core';
import type { Note } from '../../notes/desk';

/** Its text is the app's state, and its stars are its own. */
@Component({
  selector: 'note-card',
  host: { class: 'note' },
  template: `
    <h2>{{ note().title }}</h2>
    <button (click)="stars.set(stars() + 1)">★ {{ stars() }}</button>
    <button aria-label="Remove" (click)="remove.emit()">✕</button>
    <textarea
      #text
      aria-label="Text"
      [value]="note().text"
      (input)="write.emit(text.value)"
    ></textarea>
  `,
})
export class NoteCard {
  readonly note = input.required<Note>();
  readonly write = output<string>();
  readonly remove = output();
  protected readonly stars = signal(0);
}
