/** The least that any grid must do: positioned divs, one of which follows the pointer. */
import { COLS, GAP, ROW_HEIGHT } from './board.js';
import { tile } from './content.js';

const across = (cols) => `(100% - ${GAP}px) * ${cols / COLS}`;
const down = (rows) => rows * (ROW_HEIGHT + GAP);

function follow(press) {
  const box = press.target.closest('.tile').parentNode;
  press.preventDefault();
  box.setPointerCapture(press.pointerId);
  box.style.willChange = 'transform';
  box.onpointermove = ({ x, y }) => {
    box.style.transform = `translate(${x - press.x}px, ${y - press.y}px)`;
  };
  box.onpointerup = () => (box.onpointermove = null);
}

export function mount(container, layout) {
  const board = document.createElement('div');
  const rows = Math.max(...layout.map(({ y, h }) => y + h));
  board.style.cssText = `position: relative; height: ${down(rows) + GAP}px`;
  board.onpointerdown = follow;
  for (const { id, x, y, w, h } of layout) {
    const box = board.appendChild(document.createElement('div'));
    box.style.cssText = `position: absolute;
      left: calc(${across(x)} + ${GAP}px); width: calc(${across(w)} - ${GAP}px);
      top: ${down(y) + GAP}px; height: ${down(h) - GAP}px`;
    box.append(tile(id));
  }
  container.append(board);
}
