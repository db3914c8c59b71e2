/** Mounts groups of boards, and carries things between them. */
import type { GridGroup } from '../../src/group.js';
import { mount, moveOver, settle } from './board.js';
import { mouse } from './input.js';

/** A board of six columns, 610 px wide. */
export const board = (name: string, content = '', attributes = '') =>
  `<grid-board name="${name}" ${attributes} cols="6" row-height="30" min-rows="6" style="width:610px">${content}</grid-board>`;

/** Mounts a group whose children stand side by side, and wrap. */
export async function mountGroup(content: string, attributes = '') {
  const box = await mount(
    `<grid-group ${attributes} style="display:flex;flex-wrap:wrap;align-items:start;gap:40px">${content}</grid-group>`,
    1260,
  );
  return box.firstElementChild as GridGroup;
}

export const boardsIn = (parent: Element) => [...parent.querySelectorAll('grid-board')];

/** Presses the centre of `element`, and moves to a point of `target` given from its top left. */
export async function carry(element: Element, target: Element, x?: number, y?: number) {
  await moveOver(element, undefined, undefined, 1);
  await mouse.down();
  await moveOver(target, x, y, 3);
}

export async function drop(element: Element, target: Element, x?: number, y?: number) {
  await carry(element, target, x, y);
  await mouse.up();
  await settle();
}
