import 'grid-board';
import { COLS, GAP, ROW_HEIGHT } from './board.js';
import { tile } from './content.js';

export function mount(container, layout, settings) {
  const board = document.createElement('grid-board');
  Object.assign(board, { cols: COLS, rowHeight: ROW_HEIGHT, gap: GAP, layout }, settings);
  for (const { id } of layout) {
    const item = board.appendChild(document.createElement('grid-item'));
    item.setAttribute('item-id', id);
    item.append(tile(id));
  }
  container.append(board);
}
