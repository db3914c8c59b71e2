/** What the apps of both versions have in common. It knows nothing of either library. */
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const LAYOUT = [
  { i: 'a', x: 0, y: 0, w: 2, h: 2 },
  { i: 'b', x: 2, y: 0, w: 4, h: 3, minW: 2, maxW: 6 },
  { i: 'c', x: 0, y: 9, w: 3, h: 2, note: 'an own field' },
  { i: 'd', x: 10, y: 0, w: 2, h: 2, static: true },
];

export const tiles = (ids) =>
  [...ids].map((id) => (
    <div key={id} id={id} className="tile">
      <b className="title">{id}</b> <i className="still">text</i>
    </div>
  ));

/** Fields that say nothing of an item: version 1 marks a placeholder, and `moved` is scratch. */
const UNTOLD = ['placeholder', 'moved'];

/** As `a(0,0,2,2 minW=2)`, which makes a difference easy to find. */
function describeItem({ i, x, y, w, h, ...rest }) {
  const fields = Object.entries(rest)
    .filter(([name, value]) => value !== undefined && !UNTOLD.includes(name))
    .map(([name, value]) => `${name}=${value}`)
    .filter((field) => field !== 'static=false');
  return `${i}(${[[x, y, w, h], ...fields.sort()].join(' ')})`;
}

function describeArgument(value) {
  if (value instanceof Element) return `#${value.closest('[id]')?.id}`;
  if (value?.nativeEvent) return describeArgument(value.nativeEvent);
  if (value instanceof Event) return value instanceof MouseEvent ? 'MouseEvent' : value.type;
  if (Array.isArray(value)) return `[${value.map(describeArgument).join(' ')}]`;
  if (value?.i !== undefined) return describeItem(value);
  if (!value || typeof value !== 'object') return String(value);
  const entries = Object.entries(value).map(([key, each]) => `${key}: ${describeArgument(each)}`);
  return `{${entries.sort().join(', ')}}`;
}

export function log(name, ...values) {
  (globalThis.calls ??= []).push([name, ...values.map(describeArgument)].join(' '));
}

const CALLBACKS = [
  'onLayoutChange',
  'onDragStart',
  'onDrag',
  'onDragStop',
  'onResizeStart',
  'onResize',
  'onResizeStop',
];

/** Every callback of a grid. Each logs its arguments, and then calls its namesake in `own`. */
export function callbacks(own = {}) {
  const logging = (name) => {
    return (...values) => {
      log(name, ...values);
      own[name]?.(...values);
    };
  };
  const names = [...CALLBACKS, ...Object.keys(own)];
  return Object.fromEntries(names.map((name) => [name, logging(name)]));
}

/** Gives the page `render(name, props)`, which mounts an app or gives it new props; with no name, it unmounts. */
export function offer(apps) {
  const root = createRoot(document.getElementById('root'));
  window.render = (name, props) => {
    const App = apps[name];
    flushSync(() => root.render(<StrictMode>{App && <App {...props} />}</StrictMode>));
  };
}
