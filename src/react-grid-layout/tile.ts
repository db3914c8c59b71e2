/** One child of the app, in a `<grid-item>`. The child gets the class names and the handles. */
import { cloneElement, createElement, isValidElement, memo, useRef, version } from 'react';
import type { CSSProperties, DOMAttributes, ReactElement, ReactNode, RefObject } from 'react';
import type { Child } from './children.js';
import type { Position, ResizeHandle, ResizeHandleAxis } from './props/types.js';

export type GestureKind = 'drag' | 'resize';

export interface TileProps {
  id: string;
  child: Child;
  isStatic: boolean;
  draggable: boolean;
  resizable: boolean;
  usesTransforms: boolean;
  handles: readonly ResizeHandleAxis[];
  handleComponent?: ResizeHandle;
  gesture?: GestureKind;
  /** Its place in the stack, where items may overlap. */
  level?: number;
  /** Pixels, for a component: it may size its content by its `style`. */
  width?: number;
  height?: number;
  /** Where it goes in server markup, which no board has placed yet. */
  serverRect?: Position;
}

export const classNames = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(' ');

function renderHandle(axis: ResizeHandleAxis, custom: ResizeHandle): ReactNode {
  const marked = { key: `handle-${axis}`, 'data-grid-resize': axis };
  if (!custom) {
    const className = `react-resizable-handle react-resizable-handle-${axis}`;
    return createElement('span', { ...marked, className });
  }
  // A component may pass on its props, its ref, or both.
  const ref = (element: Element | null): void => element?.setAttribute?.('data-grid-resize', axis);
  if (typeof custom === 'function') {
    const handle = custom(axis, ref);
    return isValidElement(handle) ? cloneElement(handle, marked) : handle;
  }
  if (!isValidElement<object>(custom)) return custom;
  const forComponent = typeof custom.type === 'string' ? {} : { handleAxis: axis };
  return cloneElement(custom, { ...marked, ...forComponent, ref } as object);
}

/** With a size in pixels, the limits keep the child filling its cell between two renders. */
function fillStyle({ width, height }: TileProps): CSSProperties {
  const corner = { position: 'absolute', top: 0, left: 0 } as const;
  if (width === undefined) return { ...corner, width: '100%', height: '100%' };
  const limits = { minWidth: '100%', maxWidth: '100%', minHeight: '100%', maxHeight: '100%' };
  return { ...corner, width: `${width}px`, height: `${height}px`, ...limits };
}

const ignore = (): void => {};

/**
 * A component that was written for react-grid-layout may read its ref, and call these handlers.
 * The board listens for itself, so they have nothing to do.
 */
function expectedProps(child: Child, ref: RefObject<unknown>): object {
  if (typeof child.type === 'string') return {};
  const own: DOMAttributes<Element> & { ref?: unknown } = child.props;
  const { onMouseDown = ignore, onMouseUp = ignore, onTouchEnd = ignore } = own;
  // React 18 keeps a ref beside the props.
  const ownRef = own.ref ?? (child as { ref?: unknown }).ref;
  return { onMouseDown, onMouseUp, onTouchEnd, ...(!ownRef && takesRef(child) && { ref }) };
}

/** Before React 19 a plain function takes none. */
const takesRef = ({ type }: Child): boolean => parseInt(version) >= 19 || typeof type === 'object';

export const Tile = memo(function Tile(props: TileProps): ReactElement {
  const { child, gesture, serverRect } = props;
  const own = child.props;
  const ref = useRef(null);
  const className = classNames(
    'react-grid-item',
    own.className,
    props.isStatic && 'static',
    gesture === 'resize' && 'resizing',
    props.draggable && 'react-draggable',
    gesture === 'drag' && 'react-draggable-dragging',
    props.usesTransforms && 'cssTransforms',
    !props.resizable && 'react-resizable-hide',
    'react-resizable',
  );
  const content = cloneElement(
    child,
    { ...expectedProps(child, ref), className, style: { ...own.style, ...fillStyle(props) } },
    own.children,
    props.handles.map((axis) => renderHandle(axis, props.handleComponent)),
  );
  const style = {
    ...(serverRect && { position: 'absolute', ...serverRect }),
    // The item is a stacking context, so inside it the child's own would have no effect.
    zIndex: gesture ? undefined : (props.level ?? own.style?.zIndex),
  };
  const attributes: object = { 'item-id': props.id, label: own['aria-label'], style };
  return createElement('grid-item', attributes, content);
});
