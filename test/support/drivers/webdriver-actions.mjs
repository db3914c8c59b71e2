/** Input as WebDriver actions, which Firefox and WebKit both take. */

const buttons = { left: 0, middle: 1, right: 2 };

const namedKeys = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

function keyValue(key) {
  const value = [...key].length === 1 ? key : namedKeys[key];
  if (!value) throw new Error(`"${key}" is neither one character nor a key in namedKeys.`);
  return value;
}

const at = ({ x, y }) => ({ x: Math.round(x), y: Math.round(y) });
const moveTo = (point) => ({ type: 'pointerMove', duration: 0, ...at(point) });
const press = (button = 'left') => ({ type: 'pointerDown', button: buttons[button] });
const release = (button = 'left') => ({ type: 'pointerUp', button: buttons[button] });

/** The devices of `input.ts`, given a function that performs one input source's actions. */
export function webDriverDevices(perform) {
  const pointer = (pointerType, id, ...actions) =>
    perform({ type: 'pointer', id, parameters: { pointerType }, actions });
  const mouse = (action) => pointer('mouse', 'mouse', action);
  const pen = (action) => pointer('pen', 'pen', action);
  const touch = ({ id }, ...actions) => pointer('touch', `finger-${id}`, ...actions);
  const key = (type, name) =>
    perform({ type: 'key', id: 'keyboard', actions: [{ type, value: keyValue(name) }] });

  return {
    mouseMove: (point) => mouse(moveTo(point)),
    mouseDown: ({ button }) => mouse(press(button)),
    mouseUp: ({ button }) => mouse(release(button)),
    wheel: ({ dx, dy, ...point }) =>
      perform({
        type: 'wheel',
        id: 'wheel',
        actions: [{ type: 'scroll', duration: 0, ...at(point), deltaX: dx, deltaY: dy }],
      }),
    keyDown: (details) => key('keyDown', details.key),
    keyUp: (details) => key('keyUp', details.key),
    touchStart: ({ finger }) => touch(finger, moveTo(finger), press()),
    touchMove: ({ finger }) => touch(finger, moveTo(finger)),
    touchEnd: ({ finger }) => touch(finger, release()),
    penDown: () => pen(press()),
    penMove: (point) => pen(moveTo(point)),
    penUp: () => pen(release()),
  };
}
