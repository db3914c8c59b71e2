/** Small steps shared by the tests of pointer tracking and the free boxes. */
import { expect } from '@open-wc/testing';
import { mouse } from './input.js';

export function centreOf(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

/** Presses the centre of the element and moves, without releasing. Returns a function that moves on. */
export async function hold(element: Element, dx: number, dy: number) {
  const { x, y } = centreOf(element);
  await mouse.move(x, y);
  await mouse.down();
  const moveBy = (byX: number, byY: number) => mouse.move(x + byX, y + byY);
  await moveBy(dx, dy);
  return moveBy;
}

export async function dragBy(element: Element, dx: number, dy: number) {
  await hold(element, dx, dy);
  await mouse.up();
}

export function expectNear(actual: object, expected: Record<string, number>, tolerance = 1) {
  for (const [key, value] of Object.entries(expected)) {
    expect(actual[key as keyof object], key).to.be.closeTo(value, tolerance);
  }
}

/** Collects the given events, each as its type with the fields of its `detail`. */
export function record(target: EventTarget, ...types: string[]) {
  const log: Record<string, unknown>[] = [];
  for (const type of types) {
    target.addEventListener(type, (event) => log.push({ type, ...(event as CustomEvent).detail }));
  }
  return log;
}

export async function loggedErrors(run: () => Promise<unknown>) {
  const { error } = console;
  const messages: string[] = [];
  console.error = (message) => messages.push(message);
  try {
    await run();
  } finally {
    console.error = error;
  }
  return messages;
}

export async function frames(count: number) {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
}
