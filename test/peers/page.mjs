/** Runs in the browser: has each library draw a layout, and measures what it drew. */
import { GridStack } from 'gridstack';
import 'gridstack/dist/gridstack.css';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { GridLayout, Responsive, noCompactor, verticalCompactor } from 'react-grid-layout';
import { readBoards } from '../../src/core.ts';
import '../../src/group.ts';

const ROW_HEIGHT = 40;
const GAP = 10;

async function settle() {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) animation.finish();
}

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function emptyStage(width) {
  const stage = element('div', { style: `width: ${width}px` });
  document.body.replaceChildren(stage);
  return stage;
}

/** Each item's box in pixels from its own grid's corner, by id. */
async function measure(selector, idAttribute, gridSelector) {
  await settle();
  const boxes = [...document.querySelectorAll(selector)].map((item) => {
    const grid = item.parentElement.closest(gridSelector).getBoundingClientRect();
    const { left, top, width, height } = item.getBoundingClientRect();
    return [item.getAttribute(idAttribute), [left - grid.left, top - grid.top, width, height]];
  });
  return Object.fromEntries(boxes);
}

let gridstack;

const startGridstack = (options, width) => {
  gridstack?.destroy();
  const plain = { cellHeight: ROW_HEIGHT, margin: 0, animate: false };
  gridstack = GridStack.addGrid(emptyStage(width), { ...plain, ...options });
};

let root;
let reported;

const peers = {
  gridstack: {
    start: startGridstack,
    grid: () => gridstack,
    measure: () => measure('.grid-stack-item', 'gs-id', '.grid-stack'),
    async setWidth(width) {
      document.body.firstElementChild.style.width = `${width}px`;
      gridstack.onResize();
      await settle();
    },
  },

  reactGridLayout: {
    start({ layout, layouts, cols, floating }, width) {
      root?.unmount();
      root = createRoot(emptyStage(width));
      const items = (layout ?? layouts.lg).map(({ i }) =>
        createElement('div', { key: i, 'data-id': i }),
      );
      const props = {
        width,
        compactor: floating ? noCompactor : verticalCompactor,
        onLayoutChange: (current, all) => (reported = all ?? current),
      };
      const spacing = { rowHeight: ROW_HEIGHT, margin: [GAP, GAP] };
      const grid = layouts
        ? createElement(Responsive, { ...props, ...spacing, layouts }, items)
        : createElement(GridLayout, { ...props, layout, gridConfig: { ...spacing, cols } }, items);
      reported = layouts ?? layout;
      flushSync(() => root.render(grid));
    },
    save: () => JSON.stringify(reported),
    measure: () => measure('[data-id]', 'data-id', '.react-grid-layout'),
  },

  ours: {
    /** Draws a save. `tree` lists the ids of the markup, as `[id, tree of its board]` where nested. */
    async draw(save, tree, { width, tag = 'grid-board', attributes, nested = {} }) {
      const board = (ids, own) => {
        const items = ids.map((entry) => {
          const [id, inner] = Array.isArray(entry) ? entry : [entry];
          const content = inner ? [board(inner, nested[id])] : [];
          return element('grid-item', { 'item-id': id }, ...content);
        });
        return element(tag, { 'row-height': ROW_HEIGHT, ...attributes, ...own }, ...items);
      };
      const group = element('grid-group', {}, board(tree, { name: 'main' }));
      emptyStage(width).append(group);
      await settle();
      const problems = group.importLayout(save);
      return { problems, boxes: await measure('grid-item', 'item-id', tag) };
    },
  },
};

Object.assign(window, { peers, readBoards });
