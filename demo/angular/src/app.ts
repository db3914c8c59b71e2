import 'grid-board/group';
import { JsonPipe } from '@angular/common';
import { Component, computed, CUSTOM_ELEMENTS_SCHEMA, signal, viewChild } from '@angular/core';
import type { ElementRef } from '@angular/core';
import type { GridGroup } from 'grid-board/group';
import { addNote, breakpoints, changeNote, cols, firstDesk } from '../../notes/desk';
import { notesOn, removeNote, sortNotes, type Desk, type Note } from '../../notes/desk';
import { NoteCard } from './note-card';

@Component({
  selector: 'app-root',
  imports: [JsonPipe, NoteCard],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.component.html',
})
export class App {
  protected readonly grid = { breakpoints, cols };
  protected readonly desk = signal(firstDesk);
  protected readonly main = computed(() => notesOn(this.desk(), 'main'));
  protected readonly shelf = computed(() => notesOn(this.desk(), 'shelf'));
  protected readonly breakpoint = signal('');
  protected readonly shown = signal(true);
  protected readonly group = viewChild<ElementRef<GridGroup>>('boards');

  protected add(): void {
    this.desk.update(addNote);
  }

  protected sort(): void {
    this.desk.update(sortNotes);
  }

  protected remove(id: string): void {
    this.desk.update((desk) => removeNote(desk, id));
  }

  protected change(id: string, changes: Partial<Note>): void {
    this.desk.update((desk) => changeNote(desk, id, changes));
  }

  protected arrange(changes: Partial<Desk>): void {
    this.desk.update((desk) => ({ ...desk, ...changes }));
  }
}
