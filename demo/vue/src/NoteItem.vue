<script setup lang="ts">
import { GridItem } from 'grid-board/vue';
import { ref } from 'vue';
import type { Note } from '../../notes/desk';

defineProps<{ note: Note }>();
const emit = defineEmits<{ write: [text: string]; remove: [] }>();

// Its text is the app's state, and its stars are its own.
const stars = ref(0);
</script>

<template>
  <GridItem :item-id="note.id" :label="note.title" w="4" h="2" min-w="3" min-h="2">
    <div class="note">
      <h2>{{ note.title }}</h2>
      <button @click="stars++">★ {{ stars }}</button>
      <button aria-label="Remove" @click="emit('remove')">✕</button>
      <textarea
        aria-label="Text"
        :value="note.text"
        @input="emit('write', ($event.target as HTMLTextAreaElement).value)"
      />
    </div>
  </GridItem>
</template>
