import type { Store } from '../../core/state/saving/ports.js';

/** Copies unreadable text to the first key beside `key` that is free, or already has it. */
export function keepCopy(key: string, text: string): void {
  let copy = `${key}:unreadable`;
  for (let n = 2; (localStorage.getItem(copy) ?? text) !== text; n++) {
    copy = `${key}:unreadable-${n}`;
  }
  localStorage.setItem(copy, text);
}

/** A key of `localStorage`. A save over text that has not been loaded is a conflict. */
export function localStore(key: string): Store {
  let seen: string | null = null;
  return {
    source: key,
    place: `localStorage ${key}`,
    immediate: true,
    load: () => (seen = localStorage.getItem(key)),
    save(saved): void {
      const present = localStorage.getItem(key);
      if (present !== null && present !== seen) {
        throw Object.assign(new Error(`"${key}" keeps being changed`), { code: 'conflict' });
      }
      const text = JSON.stringify(saved);
      localStorage.setItem(key, text);
      seen = text;
    },
    setAside: (text) => keepCopy(key, text as string),
  };
}
