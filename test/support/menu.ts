/** Opens item menus and picks their actions, with the real mouse. */
import { expect } from '@open-wc/testing';
import '../../src/controls.js';
import type { GridMenu } from '../../src/controls.js';
import { items } from './board.js';
import { centreOf } from './gestures.js';
import { mouse } from './input.js';

/** As `items`, with a menu in each. */
export const withMenus = (text: string, attributes = '', content = '') =>
  items(text).replaceAll(
    '</grid-item>',
    `<grid-menu ${attributes}>${content}</grid-menu></grid-item>`,
  );

export const menuOf = (parent: Element, id: string) =>
  parent.querySelector<GridMenu>(`[item-id="${id}"] grid-menu`)!;

export const partOf = (menu: Element, part: string) =>
  menu.shadowRoot!.querySelector<HTMLElement>(`[part~=${part}]`)!;

export const actionsOf = (menu: Element) => [
  ...menu.shadowRoot!.querySelectorAll<HTMLElement>('[part~=action]'),
];

const textOf = (action: Element) => action.textContent!.trim();

export const offeredBy = (menu: Element) => actionsOf(menu).map(textOf);

export const disabledIn = (menu: Element) =>
  actionsOf(menu)
    .filter((action) => action.ariaDisabled === 'true')
    .map(textOf);

export const actionOf = (menu: Element, text: string) =>
  actionsOf(menu).find((action) => textOf(action) === text)!;

export async function click(element: Element) {
  const { x, y } = centreOf(element);
  await mouse.click(x, y);
}

export async function openMenu(parent: Element, id: string) {
  const menu = menuOf(parent, id);
  await click(partOf(menu, 'button'));
  expect(menu.open, 'open').to.be.true;
  return menu;
}

export async function pick(menu: Element, text: string) {
  expect(offeredBy(menu)).to.include(text);
  await click(actionOf(menu, text));
}

export function focused() {
  let active = document.activeElement!;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

/** Compares by identity, and spares Chai the printing of two elements. */
export const expectFocus = (element: Element | null) =>
  expect(focused() === element, `focus is on ${focused().cloneNode().outerHTML}`).to.be.true;
