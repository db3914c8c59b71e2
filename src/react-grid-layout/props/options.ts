/** Reads the flat props of version 1 and the config objects of version 2 into one form. */
import type { Collision, Compactor, CompactorName } from '../../core/model.js';
import { collisionOf, compactModeOf, getCompactor } from './compactors.js';
import { absoluteStrategy, builtInStrategy, transformStrategy } from './positioning.js';
import type {
  CommonProps,
  GridConfig,
  LayoutItem,
  PositionStrategy,
  ResizeHandle,
  ResizeHandleAxis,
  Spacing,
} from './types.js';
import { warnOnce } from '../warn.js';

export interface Options {
  /** The app is written for version 1, where that differs from version 2. */
  version1: boolean;
  cols: number;
  rowHeight: number;
  maxRows: number;
  margin: Spacing;
  padding: Spacing;
  compact: CompactorName | Compactor;
  collision: Collision;
  strategy: PositionStrategy;
  draggable: boolean;
  bounded: boolean;
  dragHandle?: string;
  dragCancel?: string;
  dragThreshold: number;
  allowSelect: boolean;
  resizable: boolean;
  handles: readonly ResizeHandleAxis[];
  handleComponent?: ResizeHandle;
  droppable: boolean;
  droppingItem: LayoutItem;
}

export const DEFAULT_MARGIN: Spacing = [10, 10];
const DEFAULT_HANDLES: readonly ResizeHandleAxis[] = ['se'];
const DEFAULT_DROPPING_ITEM: LayoutItem = { i: '__dropping-elem__', x: 0, y: 0, w: 1, h: 1 };

/** The props that only version 1 has, on either grid. `WidthProvider` always passes the last. */
const FLAT_PROPS: readonly (keyof CommonProps)[] = [
  'compactType',
  'verticalCompact',
  'preventCollision',
  'allowOverlap',
  'isDraggable',
  'isBounded',
  'draggableHandle',
  'draggableCancel',
  'isResizable',
  'resizeHandles',
  'resizeHandle',
  'isDroppable',
  'useCSSTransforms',
  'transformScale',
  'measureBeforeMount',
];

export const hasFlatProps = (props: CommonProps): boolean =>
  FLAT_PROPS.some((name) => props[name] !== undefined);

function readCompaction(props: CommonProps): Pick<Options, 'compact' | 'collision'> {
  const { compactType = 'vertical', verticalCompact, allowOverlap, preventCollision } = props;
  const type = verticalCompact === false ? null : compactType;
  const compactor = props.compactor ?? getCompactor(type, allowOverlap, preventCollision);
  return { compact: compactModeOf(compactor), collision: collisionOf(compactor) };
}

function readStrategy({ positionStrategy, useCSSTransforms }: CommonProps): PositionStrategy {
  if (positionStrategy) return builtInStrategy(positionStrategy);
  return useCSSTransforms === false ? absoluteStrategy : transformStrategy;
}

function warnOfUnhonoured({ dragConfig, dropConfig, allowMobileScroll }: CommonProps): void {
  if (dropConfig?.touchEnabled || dropConfig?.touchDragSource) {
    warnOnce(
      'dropConfig.touchEnabled and dropConfig.touchDragSource are not honoured. ' +
        'Make the source draggable, for the browser to drag it.',
    );
  }
  if ((dragConfig?.allowMobileScroll ?? allowMobileScroll) === false)
    warnOnce(
      'allowMobileScroll: false is not honoured. A swipe scrolls, and a rest lifts an item.',
    );
}

export function readOptions(
  props: CommonProps,
  grid: Partial<GridConfig>,
  { version1 }: { version1: boolean },
): Options {
  const { dragConfig: drag, resizeConfig: resize, dropConfig: drop } = props;
  const margin = grid.margin ?? DEFAULT_MARGIN;
  warnOfUnhonoured(props);
  return {
    version1,
    cols: grid.cols ?? 12,
    rowHeight: grid.rowHeight ?? props.rowHeight ?? 150,
    maxRows: grid.maxRows ?? props.maxRows ?? Infinity,
    margin,
    padding: grid.containerPadding ?? margin,
    ...readCompaction(props),
    strategy: readStrategy(props),
    draggable: drag?.enabled ?? props.isDraggable ?? true,
    bounded: drag?.bounded ?? props.isBounded ?? false,
    dragHandle: (drag?.handle ?? props.draggableHandle) || undefined,
    dragCancel: (drag?.cancel ?? props.draggableCancel) || undefined,
    dragThreshold: drag?.threshold ?? 3,
    allowSelect: drag?.enableUserSelectHack === false || resize?.enableUserSelectHack === false,
    resizable: resize?.enabled ?? props.isResizable ?? true,
    handles: resize?.handles ?? props.resizeHandles ?? DEFAULT_HANDLES,
    handleComponent: resize?.handleComponent ?? props.resizeHandle,
    droppable: drop?.enabled ?? props.isDroppable ?? false,
    droppingItem: { ...DEFAULT_DROPPING_ITEM, ...drop?.defaultItem, ...props.droppingItem },
  };
}

export const isDraggable = (item: LayoutItem, options: Options): boolean =>
  item.isDraggable ?? (!item.static && options.draggable);

export const isResizable = (item: LayoutItem, options: Options): boolean =>
  item.isResizable ?? (!item.static && options.resizable);
