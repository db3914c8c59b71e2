<script setup lang="ts">
import { GridBoard, GridGroup, ResponsiveGrid } from 'grid-board/vue';
import { ref, useTemplateRef } from 'vue';
import { addNote, breakpoints, changeNote, cols, firstDesk } from '../../notes/desk';
import { notesOn, removeNote, sortNotes } from '../../notes/desk';
import NoteItem from './NoteItem.vue';

const desk = ref(firstDesk);
const breakpoint = ref('');
const shown = ref(true);
const group = useTemplateRef('group');
</script>

<template>
  <main>
    <div class="toolbar">
      <h1>Notes in Vue</h1>
      <button @click="desk = addNote(desk)">Add</button>
      <button @click="desk = sortNotes(desk)">Sort</button>
      <button @click="group?.undo()">Undo</button>
      <button @click="shown = !shown">{{ shown ? 'Hide' : 'Show' }}</button>
      <output aria-label="Breakpoint">{{ breakpoint }}</output>
    </div>
    <GridGroup v-if="shown" ref="group" class="boards">
      <ResponsiveGrid
        v-model:layouts="desk.layouts"
        name="main"
        :breakpoints="breakpoints"
        :cols="cols"
        row-height="60"
        @itemadd="desk = changeNote(desk, $event.detail.item.id, { board: 'main' })"
        @breakpointchange="breakpoint = $event.detail.breakpoint"
      >
        <NoteItem
          v-for="note in notesOn(desk, 'main')"
          :key="note.id"
          :note="note"
          @write="desk = changeNote(desk, note.id, { text: $event })"
          @remove="desk = removeNote(desk, note.id)"
        />
      </ResponsiveGrid>
      <GridBoard
        v-model:layout="desk.shelf"
        name="shelf"
        cols="4"
        row-height="60"
        @itemadd="desk = changeNote(desk, $event.detail.item.id, { board: 'shelf' })"
      >
        <NoteItem
          v-for="note in notesOn(desk, 'shelf')"
          :key="note.id"
          :note="note"
          @write="desk = changeNote(desk, note.id, { text: $event })"
          @remove="desk = removeNote(desk, note.id)"
        />
      </GridBoard>
    </GridGroup>
    <details>
      <summary>The app’s state</summary>
      <pre>{{ desk }}</pre>
    </details>
  </main>
</template>
