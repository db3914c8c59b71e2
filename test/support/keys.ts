import { keyboard } from './input.js';

/** Presses keys and chords in turn, with `Right` for `ArrowRight` and so on. */
export async function press(keys: string) {
  for (const key of keys.split(' '))
    await keyboard.press(key.replace(/Left|Right|Up|Down/, 'Arrow$&'));
}
