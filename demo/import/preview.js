import { counted, element } from './dom.js';

/** A saved board's entries: one for each id, from whichever breakpoint has it first. */
export function entriesOf({ layout, layouts }) {
  const byId = Map.groupBy(layout ?? Object.values(layouts).flat(), ({ id }) => id);
  return [...byId.values()].map(([first]) => first);
}

/** A `<grid-group>` with a board for each saved one, and a tile for each entry. */
export function createGroup(boards) {
  const waiting = new Map(Object.entries(boards));

  function createBoard(name, nested) {
    const saved = waiting.get(name);
    waiting.delete(name);
    const entries = entriesOf(saved);
    const board = element(saved.layouts ? 'responsive-grid' : 'grid-board', {
      name,
      className: 'board',
      cols: saved.layouts && !breakpointsOf(saved).length ? undefined : saved.cols,
      rowHeight: nested ? 'fit' : rowHeightFor(entries),
      gap: 6,
      showGrid: 'editing',
    });
    if (saved.layouts) showBreakpoints(board, breakpointsOf(saved));
    for (const entry of entries) {
      const item = createItem(entry);
      // A sub-grid is read as a board that is named after its item.
      if (waiting.has(entry.id)) item.append(createBoard(entry.id, true));
      board.append(item);
    }
    return board;
  }

  const group = element('grid-group');
  for (const [name, saved] of waiting) group.append(createSection(createBoard(name), saved));
  return group;
}

const breakpointsOf = ({ cols }) => Object.keys(cols).sort((a, b) => cols[b] - cols[a]);

/** No tool saves its breakpoints' widths. Only their order matters here, since one is forced. */
function showBreakpoints(board, names) {
  if (!names.length) return;
  board.breakpoints = Object.fromEntries(names.map((name, rank) => [name, names.length - rank]));
  board.forceBreakpoint = names[0];
}

/** Nor is the row height saved. This one makes a typical item about 120 px high. */
function rowHeightFor(entries) {
  const heights = entries.map(({ h }) => h).sort((a, b) => a - b);
  return Math.max(22, Math.round(110 / (heights[heights.length >> 1] ?? 1)));
}

function createItem({ id, type, title, static: isStatic }) {
  const label = typeof title === 'string' && title ? title : id;
  const notes = [type !== label && type, isStatic && 'static'].filter(Boolean).join(', ');
  const tile = element('div', { className: 'tile' }, label, ' ', element('span', {}, notes));
  const item = element('grid-item', { label }, tile);
  item.setAttribute('item-id', id);
  return item;
}

function createSection(board, saved) {
  const entries = entriesOf(saved);
  const hidden = entries.filter((entry) => entry.hidden).length;
  const items = counted(entries.length, 'item') + (hidden ? `, ${hidden} of them hidden` : '');
  const facts = element('span', { className: 'hint' });
  const showColumns = (cols) => {
    facts.textContent = `${counted(cols, 'column')}, ${items}`;
    board.style.setProperty('--cols', cols);
  };
  board.addEventListener('widthchange', ({ detail }) => showColumns(detail.cols));

  const header = element('header', {}, element('h2', {}, board.name), facts);
  if (board.forceBreakpoint) header.append(createBreakpointChoice(board, breakpointsOf(saved)));
  return element('section', {}, header, board);
}

function createBreakpointChoice(board, names) {
  const choices = names.map((name) => {
    const radio = element('input', {
      type: 'radio',
      name: `breakpoint of ${board.name}`,
      checked: name === board.forceBreakpoint,
      onchange: () => (board.forceBreakpoint = name),
    });
    return element('label', {}, radio, name);
  });
  const ariaLabel = `Breakpoint of ${board.name}`;
  return element('div', { className: 'choices', role: 'radiogroup', ariaLabel }, ...choices);
}
