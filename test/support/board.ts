/** Mounts boards and drives them, so that tests speak of cells and not of shadow trees. */
import { expect, fixtureCleanup, fixtureSync } from '@open-wc/testing';
import '../../src/group.js';
import type { GridBoard, GridItem, ResponsiveGrid } from '../../src/index.js';
import { centreOf, expectNear, frames } from './gestures.js';
import { mouse, resetInput } from './input.js';

export type AnyBoard = GridBoard | ResponsiveGrid;

/** Pixels from one column or row to the next, on a board 1,210 px wide with rows of 30. */
export const COLUMN = 100;
export const ROW = 40;

const sheet = new CSSStyleSheet();
sheet.replaceSync('body{margin:0} :root{--grid-duration:0s}');
document.adoptedStyleSheets = [sheet];

/** Call in a `describe`: each test starts with no input held, no storage and no scrolling. */
export function cleanUpAfterEach() {
  afterEach(async () => {
    await resetInput();
    fixtureCleanup();
    localStorage.clear();
    scrollTo(0, 0);
  });
}

/** Turns `a(0,0,2,2) b(2,0,2,2 min-w=2)` into items. */
export const items = (text: string) =>
  text.replace(
    /([\w-]+)\((\d+),(\d+),(\d+),(\d+)([^)]*)\)/g,
    '<grid-item item-id="$1" x="$2" y="$3" w="$4" h="$5"$6></grid-item>',
  );

/** Turns `a(0,0,2,2) b(2,0,2,2)` into entries. */
export const entries = (text: string) =>
  [...text.matchAll(/([\w-]+)\((\d+),(\d+),(\d+),(\d+)\)/g)].map(([, id, x, y, w, h]) => ({
    id,
    x: +x,
    y: +y,
    w: +w,
    h: +h,
  }));

/** The reverse of `entries`, sorted by id. */
export const textOf = (layout: readonly any[]) =>
  layout
    .map(({ id, x, y, w, h }) => `${id}(${x},${y},${w},${h})`)
    .sort()
    .join(' ');

/** Waits until observers, timers and updates have had their turn. */
export async function settle() {
  await frames(2);
  await new Promise((resolve) => setTimeout(resolve));
  await frames(1);
}

export const sleep = (milliseconds: number) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Mounts markup, in which `items` notation may be used, in a box of that width. */
export async function mount(markup: string, width = 1210) {
  const box = fixtureSync<HTMLElement>(`<div style="width:${width}px">${items(markup)}</div>`);
  await settle();
  return box;
}

export async function mountBoard(content: string, attributes = '', width = 1210) {
  const box = await mount(
    `<grid-board ${attributes} row-height="30">${content}</grid-board>`,
    width,
  );
  return box.firstElementChild as GridBoard;
}

export async function mountResponsive(content: string, attributes = '', width = 1210) {
  const box = await mount(
    `<responsive-grid ${attributes} row-height="30">${content}</responsive-grid>`,
    width,
  );
  return box.firstElementChild as ResponsiveGrid;
}

export async function setWidth(board: Element, width: number) {
  board.parentElement!.style.width = `${width}px`;
  await settle();
}

export const itemsOf = (board: Element) =>
  [...board.children].filter((child): child is GridItem => child.localName === 'grid-item');

export const itemOf = (board: Element, id: string) =>
  itemsOf(board).find((item) => item.entry?.id === id)!;

export const handleOf = (item: Element, side = 'se') =>
  item.shadowRoot!.querySelector<HTMLElement>(`[part~=handle-${side}]`)!;

export const tabStopOf = (item: Element) =>
  item.shadowRoot!.querySelector<HTMLElement>('[part=focus]');

export const placeholdersOf = (board: Element) => [
  ...board.shadowRoot!.querySelectorAll<HTMLElement>('[part=placeholder]'),
];

/** What the board's live region last said. */
export const spoken = (board: Element) =>
  board.shadowRoot!.querySelector('[aria-live]')?.textContent?.trim() ?? '';

/** An element's box, from the board's top left corner. */
export function rectIn(board: Element, element: Element) {
  const origin = board.getBoundingClientRect();
  const { left, top, width, height } = element.getBoundingClientRect();
  return { left: left - origin.left, top: top - origin.top, width, height };
}

/** The cell that an element covers on a board with rows of 30 and the default gap. */
export function cellOnScreen(board: Element, element: Element, cols = (board as GridBoard).cols) {
  const column = (board.getBoundingClientRect().width - 10) / cols;
  const { left, top, width, height } = rectIn(board, element);
  const cell = [(left - 10) / column, (top - 10) / ROW, (width + 10) / column, (height + 10) / ROW];
  const [x, y, w, h] = cell.map((value) => Math.round(value) + 0);
  expectNear(cell, { 0: x, 1: y, 2: w, 3: h }, 0.05);
  return { x, y, w, h };
}

/** The items that are drawn, by their pixels, in the notation of `textOf`. */
export const onScreen = (board: Element, cols?: number) =>
  textOf(
    itemsOf(board)
      .filter((item) => item.getClientRects().length)
      .map((item) => ({ id: item.entry!.id, ...cellOnScreen(board, item, cols) })),
  );

/** Checks both the board's `layout` and its pixels. */
export function expectLayout(board: AnyBoard, text: string, cols?: number) {
  const expected = textOf(entries(text));
  expect(textOf(board.layout), 'layout').to.equal(expected);
  expect(onScreen(board, cols), 'screen').to.equal(expected);
}

/** Presses an element's centre. Returns a function that moves to so many columns and rows from there. */
export async function grab(element: Element) {
  const { x, y } = centreOf(element);
  await mouse.move(x, y);
  await mouse.down();
  return (columns: number, rows: number, steps = 1) =>
    mouse.move(x + columns * COLUMN, y + rows * ROW, steps);
}

/** Drags an item or a handle by columns and rows. */
export async function drag(element: Element, columns: number, rows: number, steps = 1) {
  const moveTo = await grab(element);
  await moveTo(columns, rows, steps);
  await mouse.up();
}

/** Moves the mouse to a point given from an element's top left corner, by default its centre. */
export async function moveOver(element: Element, x?: number, y?: number, steps = 2) {
  const { left, top, width, height } = element.getBoundingClientRect();
  await mouse.move(Math.round(left + (x ?? width / 2)), Math.round(top + (y ?? height / 2)), steps);
}

/** Runs with the console's errors and warnings collected, and not printed. */
export async function logged(run: () => unknown) {
  const { error, warn } = console;
  const messages: string[] = [];
  console.error = console.warn = (message) => messages.push(message);
  try {
    await run();
    await settle();
  } finally {
    Object.assign(console, { error, warn });
  }
  return messages;
}
