/** What both grids render: a container as react-grid-layout's, with a `<grid-board>` in it. */
import { createElement, useCallback, useMemo, useRef, useState } from 'react';
import type { CSSProperties, HTMLAttributes, ReactElement, Ref } from 'react';
import type { GridBoard } from '../board/grid-board.js';
import { bottomOf } from '../core/layout/cells.js';
import { boardHeight, cellToRect, type Metrics } from '../core/layout/geometry.js';
import { sameJson } from '../core/same-json.js';
import { BoardLink, defineTags } from './board-link.js';
import type { Child } from './children.js';
import { adaptConstraints } from './props/constraints.js';
import { OutsideDrops } from './drops.js';
import { GestureCallbacks, type GridHandle, type Preview } from './gestures.js';
import { useCommitEffect, useIsServerMarkup } from './hooks.js';
import type { LayoutState } from './layout-state.js';
import { isDraggable, isResizable, type Options } from './props/options.js';
import { stackLevels } from './stacking.js';
import { classNames, Tile } from './tile.js';
import type { CommonProps } from './props/types.js';

export interface GridProps {
  props: CommonProps;
  options: Options;
  width: number;
  tiles: ReadonlyMap<string, Child>;
  state: LayoutState;
  containerRef: Ref<HTMLDivElement>;
}

/** The parts that exist once the board is in the page. */
interface Mounted {
  link: BoardLink;
  gestures: GestureCallbacks;
  drops: OutsideDrops;
}

/**
 * Columns count from the left in any page. The board's width in pixels must not keep a flex or
 * grid container from getting narrower.
 */
const FRAME: CSSProperties = {
  position: 'relative',
  height: '100%',
  direction: 'ltr',
  contain: 'inline-size',
};

/** Overlapping items each have a level. The lifted one is above them. */
function frameStyle({ options, tiles }: GridProps): CSSProperties {
  if (options.collision !== 'overlap') return FRAME;
  return { ...FRAME, '--grid-lifted-z-index': tiles.size + 1 } as CSSProperties;
}

function metricsOf({ options, width }: GridProps): Metrics {
  const { cols, rowHeight, margin } = options;
  const [x, y] = options.padding;
  return { width, cols, rowHeight, gap: margin, padding: { top: y, right: x, bottom: y, left: x } };
}

function mount(board: GridBoard, current: () => GridProps & GridHandle): Mounted {
  const constraint = adaptConstraints(() => {
    const { props, options, state, width } = current();
    const { cols, maxRows, rowHeight, margin } = options;
    const sizes = { cols, maxRows, rowHeight, margin, containerWidth: width };
    return {
      constraints: props.constraints ?? [],
      context: {
        ...sizes,
        layout: state.layout,
        get containerHeight() {
          return board.offsetHeight;
        },
      },
    };
  });
  const link = new BoardLink(board, constraint);
  const gestures = new GestureCallbacks(link, current);
  return { link, gestures, drops: new OutsideDrops(board, current) };
}

function useTiles(grid: GridProps, preview: Preview | undefined, served: boolean): ReactElement[] {
  const { id, kind, rect: resized } = preview ?? {};
  return useMemo(() => {
    const { options, tiles, state } = grid;
    const metrics = metricsOf(grid);
    const levels = options.collision === 'overlap' ? stackLevels(tiles) : undefined;
    return state.layout.map((item) => {
      const child = tiles.get(item.i)!;
      const rect = (item.i === id && resized) || cellToRect(item, metrics);
      const size = typeof child.type === 'string' ? {} : { width: rect.width, height: rect.height };
      return createElement(Tile, {
        key: item.i,
        id: item.i,
        child,
        isStatic: !!item.static,
        draggable: isDraggable(item, options),
        resizable: isResizable(item, options),
        usesTransforms: options.strategy.type === 'transform',
        handles: item.resizeHandles ?? options.handles,
        handleComponent: options.handleComponent,
        gesture: item.i === id ? kind : undefined,
        level: levels?.get(item.i),
        serverRect: served ? rect : undefined,
        ...size,
      });
    });
  }, [grid, id, kind, resized, served]);
}

/** It lies under the board, which stacks as one: any `z-index` would lift it over the dragged item. */
function renderPlaceholder(grid: GridProps, { kind, cell }: Preview): ReactElement {
  const { strategy } = grid.options;
  const box = strategy.calcStyle(cellToRect(cell, metricsOf(grid)));
  return createElement('div', {
    className: classNames(
      'react-grid-item react-grid-placeholder',
      kind === 'resize' && 'placeholder-resizing',
      strategy.type === 'transform' && 'cssTransforms',
      'react-resizable-hide react-resizable',
    ),
    style: { top: 0, left: 0, ...box, zIndex: 'auto' },
  });
}

function boardStyle(grid: GridProps, served: boolean): CSSProperties {
  const { props, options, state, width } = grid;
  if (props.autoSize === false) return { position: 'absolute', width, height: '100%' };
  const emptyHeight = Math.max(0, 2 * options.padding[1] - options.margin[1]);
  const style = { display: 'grid', width, minHeight: emptyHeight };
  if (!served) return style;
  return { ...style, height: boardHeight(bottomOf(state.layout), metricsOf(grid)) };
}

export function Grid(grid: GridProps): ReactElement {
  const { props, options, state } = grid;
  const served = useIsServerMarkup();
  // happy-dom tells an upgraded element nothing of its attributes. Server markup waits for its settings.
  if (!served) defineTags();
  const [preview, setPreview] = useState<Preview>();
  const mounted = useRef<Mounted>(undefined);
  const current = useRef<GridProps & GridHandle>(undefined);

  // The ref of an element before the board is set before any effect of the children runs.
  const beforeChildren = useCallback(
    (marker: HTMLElement | null) => {
      if (!marker) return;
      const board = marker.nextElementSibling as GridBoard;
      const frame = marker.parentElement!;
      const show = (next?: Preview): void =>
        setPreview((last) => (sameJson(last, next) ? last : next));
      current.current = { ...grid, show };
      mounted.current ??= mount(board, () => current.current!);
      const { direction } = getComputedStyle(frame.parentElement!);
      frame.style.setProperty('--_content-direction', direction);
      mounted.current.link.update(options, state.layout);
    },
    [grid],
  );
  useCommitEffect(() => mounted.current?.gestures.listen(), []);
  useCommitEffect(() => () => mounted.current?.drops.cancel(), [options.droppable]);

  const dropHandlers: HTMLAttributes<HTMLElement> = {
    onDragEnter: (event) => mounted.current?.drops.enter(event),
    onDragOver: (event) => mounted.current?.drops.over(event),
    onDragLeave: (event) => mounted.current?.drops.leave(event),
    onDrop: (event) => mounted.current?.drops.drop(event),
  };
  const container: HTMLAttributes<HTMLElement> = {
    className: classNames('react-grid-layout', props.className),
    style: props.autoSize === false ? props.style : { height: 'auto', ...props.style },
    onMouseDown: (event) => mounted.current?.gestures.press(event.nativeEvent),
    ...(options.droppable && dropHandlers),
  };
  const tiles = useTiles(grid, preview, served);
  return createElement(
    'div',
    { ...container, ref: grid.containerRef },
    createElement(
      'div',
      { style: frameStyle(grid) },
      preview && renderPlaceholder(grid, preview),
      createElement('span', { ref: beforeChildren, hidden: true }),
      createElement('grid-board', { style: boardStyle(grid, served) }, tiles),
    ),
  );
}
