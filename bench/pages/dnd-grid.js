import { DndGrid, fastVerticalCompactor } from '@dnd-grid/react';
import '@dnd-grid/react/styles.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { COLS, GAP, ROW_HEIGHT } from './board.js';
import { tilesOf } from './react-tiles.js';

const settings = { cols: COLS, rowHeight: ROW_HEIGHT, gap: GAP, compactor: fastVerticalCompactor };

export function mount(container, layout) {
  createRoot(container).render(createElement(DndGrid, { ...settings, layout }, tilesOf(layout)));
}
