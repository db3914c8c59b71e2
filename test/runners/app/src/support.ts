import '@testing-library/jest-dom';
import type { Layout } from 'grid-board';

/** Lit prints this once in every development build. */
const DEV_NOTICE = /^Lit is in dev mode/;

const complaints: unknown[] = [];
console.warn = console.error = (first: unknown) => {
  if (!DEV_NOTICE.test(`${first}`)) complaints.push(first);
};
window.addEventListener('error', ({ error }) => complaints.push(error));

/** Lets the elements do what they put off until after a frame. */
export const settle = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

// A test fails on any warning or error, also one that comes as the elements leave.
afterEach(async () => {
  await settle();
  document.body.replaceChildren();
  localStorage.clear();
  await settle();
  expect(complaints.splice(0)).toEqual([]);
});

export const cellsOf = (layout: Layout) =>
  layout.map(({ id, x, y, w, h }) => `${id}(${x},${y},${w},${h})`).join(' ');
