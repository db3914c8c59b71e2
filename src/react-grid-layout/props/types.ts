import type { CSSProperties, DragEvent as ReactDragEvent, ReactNode, Ref, RefObject } from 'react';
import type { Cell, Handle } from '../../core/model.js';

export type ResizeHandleAxis = Handle;
export type CompactType = 'vertical' | 'horizontal' | 'wrap' | null;
export type Breakpoint = string;
export type Breakpoints<B extends Breakpoint = Breakpoint> = Record<B, number>;
export type ResponsiveLayouts<B extends Breakpoint = Breakpoint> = Partial<Record<B, Layout>>;

/** Pixels across and down. */
export type Spacing = readonly [x: number, y: number];

export interface LayoutItem extends Cell {
  /** The `key` of its child. */
  i: string;
  minW?: number;
  maxW?: number;
  minH?: number;
  maxH?: number;
  static?: boolean;
  isDraggable?: boolean;
  isResizable?: boolean;
  isBounded?: boolean;
  resizeHandles?: ResizeHandleAxis[];
  constraints?: LayoutConstraint[];
  /** Always reported as false. */
  moved?: boolean;
}

export type Layout = readonly LayoutItem[];

/** A rectangle in pixels. */
export interface Position {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Compactor {
  readonly type: CompactType;
  readonly allowOverlap: boolean;
  readonly preventCollision?: boolean;
  compact(layout: Layout, cols: number): Layout;
}

export interface PositionStrategy {
  readonly type: 'transform' | 'absolute';
  readonly scale: number;
  calcStyle(position: Position): CSSProperties;
}

export interface ConstraintContext {
  cols: number;
  maxRows: number;
  rowHeight: number;
  margin: Spacing;
  containerWidth: number;
  containerHeight: number;
  layout: Layout;
}

export interface LayoutConstraint {
  readonly name: string;
  constrainPosition?(
    item: LayoutItem,
    x: number,
    y: number,
    context: ConstraintContext,
  ): { x: number; y: number };
  constrainSize?(
    item: LayoutItem,
    w: number,
    h: number,
    handle: ResizeHandleAxis,
    context: ConstraintContext,
  ): { w: number; h: number };
}

/** `event` is a pointer event, or a key event when the keyboard is used. */
export type EventCallback = (
  layout: Layout,
  oldItem: LayoutItem | null,
  newItem: LayoutItem | null,
  placeholder: LayoutItem | null,
  event: Event,
  element: HTMLElement | null,
) => void;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The ref has to fit any element.
export type ResizeHandle = ReactNode | ((axis: ResizeHandleAxis, ref: Ref<any>) => ReactNode);

/** The size of what is dragged in and how far it is from the pointer, or `false` to refuse it. */
export type DragOverResult =
  { w?: number; h?: number; dragOffsetX?: number; dragOffsetY?: number } | false | void;

export interface GridConfig {
  cols: number;
  rowHeight: number;
  maxRows: number;
  margin: Spacing;
  /** The margin if null. */
  containerPadding: Spacing | null;
}

export interface DragConfig {
  enabled: boolean;
  bounded: boolean;
  handle?: string;
  cancel?: string;
  threshold: number;
  allowMobileScroll?: boolean;
  enableUserSelectHack?: boolean;
}

export interface ResizeConfig {
  enabled: boolean;
  handles: readonly ResizeHandleAxis[];
  handleComponent?: ResizeHandle;
  enableUserSelectHack?: boolean;
}

export interface DropConfig {
  enabled: boolean;
  defaultItem: Partial<LayoutItem> & { w: number; h: number };
  onDragOver?: (event: DragEvent) => DragOverResult;
  /** Not honoured. */
  touchEnabled?: boolean;
  /** Not honoured. */
  touchDragSource?: string;
}

/** The props that both grids take. A config object outranks the flat props. */
export interface CommonProps {
  children?: ReactNode;
  /** Pixels. Without it the grid measures itself. */
  width?: number;
  autoSize?: boolean;
  className?: string;
  style?: CSSProperties;
  innerRef?: Ref<HTMLDivElement>;
  rowHeight?: number;
  maxRows?: number;
  droppingItem?: Partial<LayoutItem>;

  dragConfig?: Partial<DragConfig>;
  resizeConfig?: Partial<ResizeConfig>;
  dropConfig?: Partial<DropConfig>;
  compactor?: Compactor;
  positionStrategy?: PositionStrategy;
  constraints?: readonly LayoutConstraint[];

  compactType?: CompactType;
  verticalCompact?: boolean;
  preventCollision?: boolean;
  allowOverlap?: boolean;
  isDraggable?: boolean;
  isBounded?: boolean;
  draggableHandle?: string;
  draggableCancel?: string;
  allowMobileScroll?: boolean;
  isResizable?: boolean;
  resizeHandles?: readonly ResizeHandleAxis[];
  resizeHandle?: ResizeHandle;
  isDroppable?: boolean;
  useCSSTransforms?: boolean;
  /** Not needed: the scale is measured. */
  transformScale?: number;
  /** For `WidthProvider`: renders no children until the width is known. */
  measureBeforeMount?: boolean;

  onDragStart?: EventCallback;
  onDrag?: EventCallback;
  onDragStop?: EventCallback;
  onResizeStart?: EventCallback;
  onResize?: EventCallback;
  onResizeStop?: EventCallback;
  onDrop?: (layout: Layout, item: LayoutItem | undefined, event: Event) => void;
  onDropDragOver?: (event: ReactDragEvent) => DragOverResult;
}

export interface GridLayoutProps extends CommonProps {
  layout?: Layout;
  gridConfig?: Partial<GridConfig>;
  cols?: number;
  margin?: Spacing;
  containerPadding?: Spacing | null;
  onLayoutChange?: (layout: Layout) => void;
}

export interface ResponsiveProps<B extends Breakpoint = Breakpoint> extends CommonProps {
  layouts?: ResponsiveLayouts<B>;
  /** Shows this one, whatever the width. */
  breakpoint?: B;
  /** Each applies above its width. */
  breakpoints?: Breakpoints<B>;
  cols?: Breakpoints<B>;
  margin?: Spacing | Partial<Record<B, Spacing>>;
  containerPadding?: Spacing | Partial<Record<B, Spacing | null>> | null;
  onLayoutChange?: (layout: Layout, layouts: ResponsiveLayouts<B>) => void;
  onBreakpointChange?: (breakpoint: B, cols: number) => void;
  onWidthChange?: (width: number, margin: Spacing, cols: number, padding: Spacing | null) => void;
}

export interface WidthProviderProps {
  measureBeforeMount?: boolean;
  className?: string;
  style?: CSSProperties;
}

export interface UseContainerWidthOptions {
  /** Keeps `mounted` false until the width is known. */
  measureBeforeMount?: boolean;
  /** 1280 if absent. */
  initialWidth?: number;
}

export interface UseContainerWidthResult {
  width: number;
  mounted: boolean;
  containerRef: RefObject<HTMLDivElement> & { current: HTMLDivElement | null };
  measureWidth: () => void;
}
