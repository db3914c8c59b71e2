import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { GridLayout, useContainerWidth } from 'react-grid-layout';
import 'react-grid-layout/css/styles.css';
import { fastVerticalCompactor } from 'react-grid-layout/extras';
import { COLS, GAP, ROW_HEIGHT, WIDTH } from './board.js';
import { tilesOf } from './react-tiles.js';

const gridConfig = { cols: COLS, rowHeight: ROW_HEIGHT, margin: [GAP, GAP] };

function Board({ layout, children }) {
  const { width, containerRef } = useContainerWidth({ initialWidth: WIDTH });
  const props = { layout, width, gridConfig, compactor: fastVerticalCompactor };
  return createElement('div', { ref: containerRef }, createElement(GridLayout, props, children));
}

export function mount(container, items) {
  const layout = items.map(({ id, ...cell }) => ({ i: id, ...cell }));
  createRoot(container).render(createElement(Board, { layout }, tilesOf(items)));
}
