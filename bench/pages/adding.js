import 'grid-board';
import { ROW_HEIGHT, seeded } from './board.js';
import { tile } from './content.js';

const KEY = 'bench';
const board = document.createElement('grid-board');

export function mount() {
  const registry = { tile: { render: ({ id }) => tile(id) } };
  Object.assign(board, { registry, rowHeight: ROW_HEIGHT, storageKey: KEY });
  document.getElementById('container').append(board);
}

export function addEach(count) {
  const random = seeded();
  for (let i = 0; i < count; i++)
    board.addItem({ type: 'tile', w: 1 + random(4), h: 1 + random(4) });
}

export function addInBatch(count) {
  board.batch(() => addEach(count));
}

export function check(count) {
  const saved = JSON.parse(localStorage.getItem(KEY)).layout.length;
  const drawn = board.querySelectorAll('.tile').length;
  if (saved !== count || drawn !== count) throw new Error(`${saved} saved, and ${drawn} drawn`);
}
