/** What is on screen, read in the same way for every contender. */
import { COLS, GAP, ROW_HEIGHT } from './board.js';

export { useContent } from './content.js';

export function cellsIn(container) {
  const column = (container.clientWidth - GAP) / COLS;
  const row = ROW_HEIGHT + GAP;
  return [...container.querySelectorAll('.tile')].map((tile) => {
    const { left, top, width, height } = tile.getBoundingClientRect();
    return {
      id: tile.dataset.id,
      x: Math.round((left - GAP) / column) || 0,
      y: Math.round((top + scrollY - GAP) / row) || 0,
      w: Math.round((width + GAP) / column),
      h: Math.round((height + GAP) / row),
    };
  });
}

/** The frames in which a pressed mouse moved. */
export const framesWithMoves = new Set();

addEventListener(
  'pointermove',
  ({ buttons }) => buttons && framesWithMoves.add(document.timeline.currentTime),
  { capture: true, passive: true },
);
