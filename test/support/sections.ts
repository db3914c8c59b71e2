/** Boards with sections. In these tests, the ids of sections start with a capital. */
import { expect } from '@open-wc/testing';
import '../../src/controls.js';
import type { GridSection } from '../../src/controls.js';
import { cellOnScreen, entries, textOf } from './board.js';
import { centreOf } from './gestures.js';
import { mouse } from './input.js';

/** Turns `A[0] B[3 collapsed]` into sections that are named "Part A" and "Part B". */
export const sections = (text: string) =>
  text.replace(
    /\b([A-Z])\[(\d*)([^\]]*)\]/g,
    (_, id, y, rest) =>
      `<grid-section item-id="${id}" ${y && `y="${y}"`}${rest}>Part ${id}</grid-section>`,
  );

/** Three sections of three rows each. */
export const threeSections = ({ A = '', B = '', C = '' } = {}) =>
  sections(`A[0 ${A}] a(0,1,4,2) b(4,1,4,2) B[3 ${B}] c(0,4,4,2) C[6 ${C}] d(0,7,4,2)`);

export const OPEN =
  'A(0,0,12,1) a(0,1,4,2) b(4,1,4,2) B(0,3,12,1) c(0,4,4,2) C(0,6,12,1) d(0,7,4,2)';
export const WITHOUT_B = 'A(0,0,12,1) a(0,1,4,2) b(4,1,4,2) B(0,3,12,1) C(0,4,12,1) d(0,5,4,2)';

export const sectionOf = (board: Element, id: string) =>
  board.querySelector<GridSection>(`:scope > grid-section[item-id="${id}"]`)!;

export const buttonOf = (board: Element, id: string) =>
  sectionOf(board, id).shadowRoot!.querySelector('button')!;

export async function clickSection(board: Element, id: string) {
  const { x, y } = centreOf(buttonOf(board, id));
  await mouse.click(x, y);
}

/** Checks the pixels of every item and section that is drawn. */
export function expectShown(board: Element, text: string, cols?: number) {
  const drawn = [...board.querySelectorAll<GridSection>(':scope > :is(grid-item, grid-section)')]
    .filter((child) => child.getClientRects().length)
    .map((child) => ({ id: child.entry!.id, ...cellOnScreen(board, child, cols) }));
  expect(textOf(drawn), 'screen').to.equal(textOf(entries(text)));
}

/** Each section with its items, from the top: `A: a b | B: c`. */
export const outlineOf = (board: Element) =>
  [...board.querySelectorAll<GridSection>(':scope > grid-section')]
    .filter(({ cell }) => cell)
    .sort((a, b) => a.cell!.y - b.cell!.y)
    .map(({ entry, itemIds }) => [`${entry!.id}:`, ...itemIds.sort()].join(' '))
    .join(' | ');
