/**
 * Real input, sent by the browser's driver. Positions are client coordinates, and each call
 * resolves once the page has received its events.
 */
import { executeServerCommand } from '@web/test-runner-commands';

type Button = 'left' | 'middle' | 'right';
type Engine = 'chromium' | 'firefox' | 'webkit';
type Capability =
  | 'otherButtons'
  | 'touch'
  | 'touchScroll'
  | 'touchCancel'
  | 'pen'
  | 'wheel'
  | 'emulate'
  | 'viewport'
  | 'nativeDrag';

interface Point {
  x: number;
  y: number;
}

interface MediaFeatures {
  media?: 'screen' | 'print' | null;
  reducedMotion?: 'reduce' | 'no-preference' | null;
  forcedColors?: 'active' | 'none' | null;
  colorScheme?: 'light' | 'dark' | null;
}

const { userAgent } = navigator;
export const engine: Engine = userAgent.includes('Firefox/')
  ? 'firefox'
  : userAgent.includes('Chrome/')
    ? 'chromium'
    : 'webkit';

/** What each driver cannot do, and why. */
const limitsByEngine: Record<Engine, Partial<Record<Capability, string>>> = {
  chromium: {},
  firefox: {
    touchScroll: "Firefox's driver sends touches past the part of the browser that scrolls",
    touchCancel: "Firefox's driver cannot cancel a touch",
    pen: "Firefox's driver has no pen",
    nativeDrag: "Firefox's driver cannot complete a native drag",
    emulate: "Firefox's driver cannot emulate media features",
  },
  webkit: {
    nativeDrag: "WebKitGTK's driver cannot complete a native drag",
    otherButtons: "WebKitGTK's driver cannot release the right or middle button",
    touch: "WebKitGTK's driver turns touches into mouse events",
    touchScroll: "WebKitGTK's driver turns touches into mouse events",
    touchCancel: "WebKitGTK's driver turns touches into mouse events",
    emulate: "WebKitGTK's driver cannot emulate media features",
  },
};
const limits = limitsByEngine[engine];

/** `it`, or a skipped test whose title says why this engine's driver cannot perform it. */
export function itNeeds(
  needs: Capability | Capability[],
  title: string,
  test: Mocha.AsyncFunc | Mocha.Func,
) {
  const reason = [needs]
    .flat()
    .map((capability) => limits[capability])
    .find(Boolean);
  return reason ? it.skip(`${title} (skipped: ${reason})`, test) : it(title, test);
}

/** Fails before the driver is left in a state that would spoil the tests that follow. */
function need(capability: Capability) {
  const reason = limits[capability];
  if (reason) throw new Error(`${reason}: declare this test with itNeeds('${capability}', …).`);
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

async function send(action: string, details: object = {}) {
  await executeServerCommand('input', { action, details });
}

function path(from: Point, to: Point, steps: number): Point[] {
  return Array.from({ length: steps }, (_, index) => ({
    x: from.x + ((to.x - from.x) * (index + 1)) / steps,
    y: from.y + ((to.y - from.y) * (index + 1)) / steps,
  }));
}

let mouseAt: Point = { x: 0, y: 0 };
const heldButtons = new Set<Button>();

export const mouse = {
  async move(x: number, y: number, steps = 1) {
    for (mouseAt of path(mouseAt, { x, y }, steps)) await send('mouseMove', mouseAt);
  },
  async down(button: Button = 'left') {
    if (button !== 'left') need('otherButtons');
    heldButtons.add(button);
    await send('mouseDown', { button });
  },
  async up(button: Button = 'left') {
    heldButtons.delete(button);
    await send('mouseUp', { button });
  },
  async click(x: number, y: number) {
    await mouse.move(x, y);
    await mouse.down();
    await mouse.up();
  },
  async wheel(dx: number, dy: number) {
    await send('wheel', { ...mouseAt, dx, dy });
    for (let frame = 0; frame < 4; frame++) await nextFrame();
  },
};

const heldKeys = new Set<string>();

export const keyboard = {
  async down(key: string) {
    heldKeys.add(key);
    await send('keyDown', { key });
  },
  async up(key: string) {
    heldKeys.delete(key);
    await send('keyUp', { key });
  },
  /** Presses a key or a chord, such as `Escape`, `Space` or `Shift+ArrowDown`. */
  async press(chord: string) {
    const keys = chord.split(/\+(?!$)/);
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  },
  async type(text: string) {
    for (const character of text) await keyboard.press(character);
  },
};

const fingers = new Map<number, Point & { id: number }>();

async function sendTouch(action: string, finger?: Point) {
  await send(action, { finger, fingers: [...fingers.values()] });
  await nextFrame();
}

function fingerDown(id: number) {
  const finger = fingers.get(id);
  if (!finger) throw new Error(`Finger ${id} is not down: call touch.start first.`);
  return finger;
}

export const touch = {
  async start(x: number, y: number, id = 0) {
    need('touch');
    fingers.set(id, { x, y, id });
    await sendTouch('touchStart', fingers.get(id));
  },
  async move(x: number, y: number, id = 0, steps = 1) {
    for (const point of path(fingerDown(id), { x, y }, steps)) {
      fingers.set(id, { ...point, id });
      await sendTouch('touchMove', fingers.get(id));
    }
  },
  async end(id = 0) {
    const finger = fingerDown(id);
    fingers.delete(id);
    await sendTouch('touchEnd', finger);
  },
  async cancel() {
    need('touchCancel');
    fingers.clear();
    await sendTouch('touchCancel');
  },
};

let penAt: Point = { x: 0, y: 0 };
let penPressed = false;

export const pen = {
  /** Presses at the given point, or where the pen hovers. */
  async down(x = penAt.x, y = penAt.y) {
    await pen.move(x, y);
    penPressed = true;
    await send('penDown', penAt);
  },
  async move(x: number, y: number, steps = 1) {
    need('pen');
    for (penAt of path(penAt, { x, y }, steps)) {
      await send('penMove', { ...penAt, pressed: penPressed });
    }
  },
  async up() {
    penPressed = false;
    await send('penUp', penAt);
  },
};

/** Releases every button, key, finger and pen that is still held. */
export async function resetInput() {
  for (const button of heldButtons) await mouse.up(button);
  for (const key of heldKeys) await keyboard.up(key);
  for (const id of fingers.keys()) await touch.end(id);
  if (penPressed) await pen.up();
}

/** Overrides the given media features until `null` restores them. */
export async function emulate(features: MediaFeatures) {
  need('emulate');
  await send('emulate', features);
  await nextFrame();
}

export async function setViewport(size: { width: number; height: number }) {
  await send('setViewport', size);
  await nextFrame();
}

/** Whether the browser offers screen readers that element under that name. */
export async function isSpokenAs(selector: string, expected: string) {
  const request = { action: 'spokenName', details: { selector, expected } };
  const { result } = await executeServerCommand<{ result?: string }, unknown>('input', request);
  return result === expected;
}

/** Runs before each test file. */
export async function preparePage() {
  // A native context menu would take all later input.
  addEventListener('contextmenu', (event) => event.preventDefault());
  await setViewport({ width: 1300, height: 900 });
}
