import { GridStack } from 'gridstack';
import 'gridstack/dist/gridstack.min.css';
import { COLS, GAP, ROW_HEIGHT } from './board.js';
import { tile } from './content.js';

GridStack.renderCB = (content, { id }) => content.append(tile(id));

export function mount(container, children) {
  const settings = { column: COLS, cellHeight: ROW_HEIGHT + GAP, margin: GAP / 2 };
  GridStack.addGrid(container, { ...settings, children });
}
