/** Runs one scenario on two builds of an app, and checks that they agree at each `look`. */
import assert from 'node:assert/strict';

const nameOf = (call) => call.split(' ')[0];

/** react-grid-layout tells of a drag from outside as of an item's, and never of its end. */
const isOfArrival = (call) => nameOf(call) !== 'onDrop' && call.includes('__dropping-elem__');

const LAST_COUNTS = ['onDrag', 'onResize', 'onLayoutChange'];

/**
 * The calls, less what differs on purpose. react-grid-layout repeats a call, and reports a layout
 * that is not yet compacted before the one that is. So of the moves, and of the layouts, the last counts.
 */
function essentials(calls) {
  const told = calls.filter((call) => !isOfArrival(call));
  const names = told.map(nameOf);
  const kept = told.filter((call, index) =>
    LAST_COUNTS.includes(names[index])
      ? index === names.lastIndexOf(names[index])
      : index === told.indexOf(call),
  );
  // It also reports a new breakpoint's layout on both sides of the new width.
  const isWidth = (call) => nameOf(call) === 'onWidthChange';
  return [...kept.filter((call) => !isWidth(call)), ...kept.filter(isWidth)];
}

/** Our boxes and theirs as text, which is the same where they are within a pixel. */
function describeBoxes(ours, theirs) {
  const text = ({ name, box }) => `${name} at ${box.map(Math.round)}`;
  const isNear = (one, other) =>
    one.name === other?.name &&
    one.box.every((value, side) => Math.abs(value - other.box[side]) <= 1);
  const snapped = ours.map((one, index) => (isNear(one, theirs[index]) ? theirs[index] : one));
  return [snapped.map(text), theirs.map(text)];
}

/**
 * `act(app, look)` works the app. It is looked at after mounting, at each `look()`, and at the end.
 * With `only`, just those callbacks are compared.
 */
export async function compare(drivers, { app: name, props, act, only }) {
  const run = async (app) => {
    const looks = [];
    const look = async () => {
      const { calls, boxes } = await app.look();
      const chosen = calls.filter((call) => only?.includes(nameOf(call)) ?? true);
      looks.push({ calls: essentials(chosen), boxes });
    };
    await app.mount(name, props);
    await look();
    if (!act) return looks;
    await act(app, look);
    await look();
    return looks;
  };
  const [ours, theirs] = await Promise.all([run(drivers.ours), run(drivers.theirs)]);
  assert.ok(theirs[0].boxes.length, 'The app shows no grid.');
  const differences = theirs.flatMap(({ calls, boxes }, index) => {
    const [ourBoxes, theirBoxes] = describeBoxes(ours[index].boxes, boxes);
    return [
      ...differingLines(ourBoxes, theirBoxes),
      ...differingLines(ours[index].calls, calls),
    ].map((difference) => `Look ${index}:\n${difference}`);
  });
  assert.ok(!differences.length, differences.join('\n'));
}

function differingLines(ours, theirs) {
  const indexes = [...Array(Math.max(ours.length, theirs.length)).keys()];
  return indexes
    .filter((index) => ours[index] !== theirs[index])
    .map((index) => `  ours:   ${ours[index]}\n  theirs: ${theirs[index]}`);
}
